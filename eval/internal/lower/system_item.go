package lower

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/spell"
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
		d.addParameters(s)
	case *ast.Counters:
		d.setCounters(s)
	default:
		return false
	}
	return true
}

func (d *systemDraft) evalState(ref *ast.Ref) system.State {
	q := d.builder.State(d.nameOf(ref))
	if int(q) == len(d.nodes) {
		d.addNode(ref)
	}
	return q
}

func (d *systemDraft) addRule(s *ast.Rule) {
	d.countRule(s.Start)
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
	r.Tests = d.evalTests(s.Tests)
	d.expectNode(int(r.To))
	d.builder.Add(r)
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

func (d *systemDraft) evalTests(tests []ast.Test) []system.Test {
	if len(tests) == 0 {
		return nil
	}
	d.needOneCounter(tests[0].Start, "tests")
	lowered := make([]system.Test, len(tests))
	for i, test := range tests {
		lowered[i].Op = value.Comparisons[test.Op]
		bound := d.Eval(test.Bound)
		if x, ok := bound.(value.Parameter); ok {
			lowered[i].Param = x.Name
		} else {
			lowered[i].Value = d.AsFinite(test.Bound.Extent().Start, "the right side of a test", bound)
		}
	}
	return lowered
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

func (d *systemDraft) addParameters(s *ast.Unknowns) {
	d.needOneCounter(s.Start, "parameters")
	d.params = append(d.params, s.Names...)
	for _, name := range s.Names {
		d.builder.Param(name.Name)
	}
}

func (d *systemDraft) setCounters(s *ast.Counters) {
	k := d.EvalFinite(s.Count, "the number of counters").Clamp(maxCounters + 1)
	switch {
	case k < 1 || k > maxCounters:
		d.Fail(s.Count.Extent().Start, "a system has from 1 to %d counters", maxCounters)
	case d.counters != 0 && d.counters != k:
		d.Fail(s.Start, "the system already has %s", spell.Count(d.counters, "counter"))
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
