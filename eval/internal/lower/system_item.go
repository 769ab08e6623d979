package lower

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view/key"
)

func (d *systemDraft) Add(item ast.Stmt) bool {
	switch s := item.(type) {
	case *ast.Rule:
		d.addRule(s)
	case *ast.Configs:
		d.addConfigs(s)
	case *ast.States:
		for i := range s.List {
			d.expectNode(int(d.evalState(&s.List[i])))
		}
	case *ast.Unknowns:
		d.addParameters(s.Start, s.Names...)
	case *ast.Counters:
		d.setCounters(s.Start, d.evalCount(s.Count))
	case *ast.Include:
		d.include(s)
	default:
		return false
	}
	return true
}

func (d *systemDraft) evalState(ref *ast.Ref) system.State {
	return d.state(d.evalName(ref), mentionIn(ref))
}

func (d *systemDraft) state(name string, m mention) system.State {
	q := d.builder.State(name)
	if int(q) == len(d.nodes) {
		d.addNode(m)
	}
	return q
}

func (d *systemDraft) addRule(s *ast.Rule) {
	d.countRules(s.Start, 1)
	d.checkShape(s)
	r := system.Rule{Label: d.evalLabel(s.Label)}
	if d.topDown {
		r.To = d.evalState(&s.Left[0])
		r.Left, r.Right = d.evalSources(s.Right)
	} else {
		r.Left, r.Right = d.evalSources(s.Left)
		r.To = d.evalState(&s.Right[0])
	}
	if s.Update != nil {
		r.Update, r.Vector = d.evalUpdate(s.Update)
	}
	d.expectNode(int(r.To))
	var sets []system.Membership
	if r.Tests, sets = d.evalTests(s.Tests); sets != nil {
		d.addExpanded(s, r, sets)
	} else {
		d.builder.Add(r)
	}
}

func (d *systemDraft) checkShape(s *ast.Rule) {
	switch {
	case d.topDown && len(s.Left) > 1:
		d.Fail(s.Left[1].Start, "a topdown rule has one state on the left, as in q -> l, r")
	case d.topDown && len(s.Tests) > 0:
		d.Fail(s.Tests[0].Start, "a topdown system takes no when; write it bottom-up")
	case !d.topDown && len(s.Right) > 1:
		d.Fail(s.Right[1].Start, "a rule has one state on the right, as in l, r -> q, unless the system is declared topdown")
	}
}

func (d *systemDraft) evalSources(refs []ast.Ref) (left, right system.State) {
	left = d.evalState(&refs[0])
	if len(refs) == 1 {
		return left, system.None
	}
	return left, d.evalState(&refs[1])
}

// evalUpdate returns the bottom-up update: a number, or a vector if a list is written.
func (d *systemDraft) evalUpdate(e ast.Expr) (num.Int, []num.Int) {
	pos, o := e.Extent().Start, d.EvalOperand(e)
	if o.Other == nil && !o.Number.IsInf() {
		if !o.Number.Is(0) {
			d.noteWidth(pos, 1)
		}
		return d.orient(o.Number), nil
	}
	l, ok := o.Other.(*value.List)
	if !ok {
		return d.AsFinite(pos, "an update", d.Resolved(o.Box())), nil
	}
	d.noteWidth(pos, l.Len())
	d.Meter.Alloc(16 * l.Len())
	vector := make([]num.Int, l.Len())
	for i, v := range l.Elems() {
		vector[i] = d.orient(d.AsFinite(pos, "each part of an update", v))
	}
	return num.Int{}, vector
}

func (d *systemDraft) orient(update num.Int) num.Int {
	if d.topDown {
		return update.Neg()
	}
	return update
}

// evalTests returns the comparisons, and the tests against sets.
func (d *systemDraft) evalTests(tests []ast.Test) (comparisons []system.Test, sets []system.Membership) {
	if len(tests) == 0 {
		return nil, nil
	}
	d.needOneCounter(tests[0].Start, "tests")
	comparisons = make([]system.Test, 0, len(tests))
	for _, test := range tests {
		if test.Op == ast.In || test.Op == ast.NotIn {
			sets = append(sets, system.Membership{Set: d.evalTested(test.Bound), Negated: test.Op == ast.NotIn, After: len(comparisons)})
			continue
		}
		lowered, bound := system.Test{Op: value.Comparisons[test.Op]}, d.Eval(test.Bound)
		if x, ok := bound.(value.Parameter); ok {
			lowered.Param = x.Name
		} else {
			lowered.Value = d.AsFinite(test.Bound.Extent().Start, "the right side of a test", bound)
		}
		comparisons = append(comparisons, lowered)
	}
	return comparisons, sets
}

// evalTested returns the naturals in what follows the in of a test.
func (d *systemDraft) evalTested(e ast.Expr) natset.Set {
	switch v := d.Eval(e).(type) {
	case value.Set:
		return v.Set
	case value.Range:
		if v.Len().Is(0) {
			return natset.Set{}
		}
		lo, hi := v.Ends()
		return natset.Span(lo, hi, v.Step.Abs())
	default:
		panic(d.Mismatch(e.Extent().Start, "what follows in", "a set or a range", v))
	}
}

// addExpanded adds the rules that stand for r with its tests against sets.
func (d *systemDraft) addExpanded(s *ast.Rule, r system.Rule, sets []system.Membership) {
	pos := s.Tests[sets[0].After].Start
	var err error
	rules := value.Metered(d.Env, pos, func(m *budget.Meter) (rules []system.Rule) {
		rules, err = system.Expand(m, key.Key{}, r, sets)
		return rules
	})
	if err != nil {
		d.Fail(pos, "%v", err)
	}
	d.countRules(s.Start, len(rules)-1)
	for _, part := range rules {
		d.builder.Add(part)
	}
}

func (d *systemDraft) addConfigs(s *ast.Configs) {
	switch {
	case s.Role == ast.Init && d.topDown:
		d.Fail(s.Start, "a topdown system has final in place of init")
	case s.Role == ast.Final && !d.topDown:
		d.Fail(s.Start, "final belongs to a topdown system; write init, or declare the system topdown")
	}
	for i := range s.List {
		d.Meter.Alloc(128)
		if s.Role == ast.Avoid {
			d.addAvoided(&s.List[i])
		} else {
			d.addInitial(&s.List[i])
		}
	}
}

func (d *systemDraft) addInitial(c *ast.Config) {
	q := d.evalState(&c.State)
	d.expectNode(int(q))
	if len(c.Values) > 0 {
		d.noteWidth(c.Start, len(c.Values))
	} else {
		d.blanks++
	}
	if len(c.Values) == 1 {
		d.builder.InitSet(q, d.evalValues(c.Values[0]))
	} else {
		d.builder.Init(q, d.evalCounters(c.Values)...)
	}
}

func (d *systemDraft) addAvoided(c *ast.Config) {
	d.needOneCounter(c.Start, "avoid")
	if len(c.Values) != 1 {
		d.Fail(c.Start, "avoid takes one integer or one finite set, as in %s(5) or %[1]s({3..9})", d.Quote(c.State))
	}
	d.builder.Avoid(d.evalState(&c.State), d.evalValues(c.Values[0]))
}

// evalValues evaluates the values of the one counter: an integer or a finite set.
func (d *systemDraft) evalValues(e ast.Expr) natset.Set {
	v := d.Eval(e)
	switch v := v.(type) {
	case value.Integer:
		return natset.Of(d.AsNatural(e.Extent().Start, "a counter", v))
	case value.Set:
		if !v.IsFinite() {
			d.Fail(e.Extent().Start, "this set must be finite, and %s is infinite", d.Brief(v))
		}
		return v.Set
	}
	panic(d.Mismatch(e.Extent().Start, "the value of a counter", "an integer or a finite set such as {3..9}", v))
}

func (d *systemDraft) addParameters(pos ast.Pos, names ...ast.Ident) {
	d.needOneCounter(pos, "parameters")
	d.params = append(d.params, names...)
	for _, name := range names {
		d.builder.Param(name.Name)
	}
}

func (d *systemDraft) evalCount(e ast.Expr) int {
	k := d.EvalFinite(e, "the number of counters").Clamp(maxCounters + 1)
	if k < 1 || k > maxCounters {
		d.Fail(e.Extent().Start, "a system has from 1 to %d counters", maxCounters)
	}
	return k
}

func (d *systemDraft) setCounters(pos ast.Pos, k int) {
	if d.counters != 0 && d.counters != k {
		d.Fail(pos, "the system already has %s", spell.Count(d.counters, "counter"))
	}
	d.counters = k
	d.builder.Counters(k)
}

func (d *systemDraft) evalCounters(values []ast.Expr) []num.Int {
	counters := make([]num.Int, len(values))
	for i, e := range values {
		counters[i] = d.AsNatural(e.Extent().Start, "a counter", d.Eval(e))
	}
	return counters
}
