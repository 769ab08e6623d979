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
	for _, test := range tests {
		span, bound := test.Bound.Extent(), d.Eval(test.Bound)
		if listed, ok := bound.(*value.List); ok && test.Op == ast.In {
			comparisons = append(comparisons, d.listedTests(span, listed)...)
		} else if test.Op == ast.In || test.Op == ast.NotIn {
			sets = append(sets, system.Membership{Set: d.tested(test.Bound, bound), Negated: test.Op == ast.NotIn, After: len(comparisons)})
		} else {
			comparisons = append(comparisons, d.comparison(span, value.Comparisons[test.Op], bound))
		}
	}
	if comparisons != nil || sets != nil {
		d.needOneCounter(tests[0].Start, "tests")
	}
	return comparisons, sets
}

func (d *systemDraft) comparison(at ast.Span, op system.Op, bound value.Value) system.Test {
	if x, ok := bound.(value.Parameter); ok {
		return system.Test{Op: op, Param: x.Name}
	}
	return system.Test{Op: op, Value: d.AsFinite(at.Start, "the right side of a test", bound)}
}

// listedTests returns the tests of a list such as r.tests gives. Their parameters become this system's own.
func (d *systemDraft) listedTests(at ast.Span, pairs *value.List) (tests []system.Test) {
	d.Meter.Alloc(48 * pairs.Len())
	for _, elem := range pairs.Elems() {
		op := system.Equal
		pair, ok := elem.(*value.List)
		for ok && pair.Len() == 2 && op <= system.AtLeast && pair.At(0) != value.Text(op.String()) {
			op++
		}
		if !ok || pair.Len() != 2 || op > system.AtLeast {
			d.Fail(at.Start, `a list of tests has pairs such as ["<", 9], as r.tests does; a set of values is written in braces, as in c in {1, 2}`)
		}
		tests = append(tests, d.comparison(at, op, pair.At(1)))
		if name := tests[len(tests)-1].Param; name != "" {
			d.includeParameter(inclusion{span: at}, name)
		}
	}
	return tests
}

// tested returns the naturals in what follows the in of a test.
func (d *systemDraft) tested(e ast.Expr, v value.Value) natset.Set {
	switch v := v.(type) {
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
	values := make([]value.Value, len(c.Values))
	for i, e := range c.Values {
		values[i] = d.Eval(e)
	}
	if len(values) == 0 {
		d.blanks++
	} else if vector, ok := values[0].(*value.List); ok && len(values) == 1 && vector.Len() > 0 {
		values = vector.Elems()
	}
	if len(values) > 0 {
		d.noteWidth(c.Start, len(values))
	}
	if len(values) == 1 {
		d.builder.InitSet(q, d.valuesOf(c.Values[0], values[0]))
		return
	}
	d.Meter.Alloc(16 * len(values))
	counters := make([]num.Int, len(values))
	for i, v := range values {
		counters[i] = d.AsNatural(c.Values[min(i, len(c.Values)-1)].Extent().Start, "a counter", v)
	}
	d.builder.Init(q, counters...)
}

func (d *systemDraft) addAvoided(c *ast.Config) {
	d.needOneCounter(c.Start, "avoid")
	if len(c.Values) != 1 {
		d.Fail(c.Start, "avoid takes one integer or one finite set, as in %s(5) or %[1]s({3..9})", d.Quote(c.State))
	}
	d.builder.Avoid(d.evalState(&c.State), d.valuesOf(c.Values[0], d.Eval(c.Values[0])))
}

// valuesOf returns the values of the one counter that e gave: an integer or a finite set.
func (d *systemDraft) valuesOf(e ast.Expr, v value.Value) natset.Set {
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
