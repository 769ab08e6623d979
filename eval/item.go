package eval

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

var comparisons = [...]system.Op{
	ast.Eq: system.Equal, ast.Ne: system.NotEqual,
	ast.Lt: system.Less, ast.Le: system.AtMost,
	ast.Gt: system.Greater, ast.Ge: system.AtLeast,
}

// execItem adds an item to the system or net being declared.
func (t *thread) execItem(s ast.Stmt) {
	switch s := s.(type) {
	case *ast.Rule:
		t.addRule(s)
	case *ast.Configs:
		t.addConfigs(s)
	case *ast.States:
		for i := range s.List {
			t.draft.expect(t.evalState(&s.List[i]))
		}
	case *ast.Unknowns:
		t.addParameters(s)
	case *ast.Counters:
		t.setCounters(s)
	case *ast.Transition:
		t.addTransition(s)
	case *ast.Marking:
		t.addMarking(s)
	case *ast.Places:
		for i := range s.List {
			t.blueprint.expect(t.evalPlace(&s.List[i]))
		}
	default:
		t.fail(start(s), "this version of bva cannot evaluate this statement")
	}
}

func (t *thread) evalState(ref *ast.Ref) system.State {
	d := t.draft
	q := d.State(t.indexedName(ref.Name, ref.Indices))
	if int(q) == len(d.states) {
		if len(d.states) == maxStates {
			t.fail(ref.Start, "this system is too large: the limit is %d states", maxStates)
		}
		d.states = append(d.states, mention{ref.Start, len(ref.Indices) > 0})
	}
	return q
}

func (d *draft) expect(q system.State) { d.states[q].expected = true }

func (t *thread) addRule(s *ast.Rule) {
	d := t.draft
	if d.rules++; d.rules > maxRules {
		t.fail(s.Start, "this system is too large: the limit is %d rules", maxRules)
	}
	t.checkShape(s)
	r := system.Rule{Label: t.evalLabel(s.Label)}
	if d.decl.TopDown {
		r.To = t.evalState(&s.Left[0])
		r.Left, r.Right = t.evalSources(s.Right)
	} else {
		r.Left, r.Right = t.evalSources(s.Left)
		r.To = t.evalState(&s.Right[0])
	}
	if s.Update != nil {
		r.Update, r.Vector = t.evalUpdate(s.Update)
	}
	r.Tests = t.evalTests(s.Tests)
	d.expect(r.To)
	d.Add(r)
}

// evalLabel returns "" if there is no label.
func (t *thread) evalLabel(label *ast.Ref) string {
	if label == nil {
		return ""
	}
	return t.indexedName(label.Name, label.Indices)
}

func (t *thread) checkShape(s *ast.Rule) {
	switch topDown := t.draft.decl.TopDown; {
	case topDown && len(s.Left) > 1:
		t.fail(s.Left[1].Start, "a topdown rule has one state on the left, as in q -> l, r")
	case topDown && len(s.Tests) > 0:
		t.fail(s.Tests[0].Start, "a topdown system takes no when; write it bottom-up")
	case !topDown && len(s.Right) > 1:
		t.fail(s.Right[1].Start, "a rule has one state on the right, as in l, r -> q, unless the system is declared topdown")
	}
}

func (t *thread) evalSources(refs []ast.Ref) (left, right system.State) {
	left = t.evalState(&refs[0])
	if len(refs) == 1 {
		return left, system.None
	}
	return left, t.evalState(&refs[1])
}

// evalUpdate returns the bottom-up update: a number, or a vector if a list is written.
func (t *thread) evalUpdate(e ast.Expr) (num.Int, []num.Int) {
	pos, o := start(e), t.evalOperand(e)
	if o.other == nil && !o.number.IsInf() {
		if !o.number.Is(0) {
			t.draft.noteWidth(pos, 1)
		}
		return t.draft.orient(o.number), nil
	}
	l, ok := o.other.(*list)
	if !ok {
		return t.finite(pos, "an update", t.resolved(o.box())), nil
	}
	t.draft.noteWidth(pos, len(l.elems))
	t.meter.Alloc(16 * len(l.elems))
	vector := make([]num.Int, len(l.elems))
	for i, v := range l.elems {
		vector[i] = t.draft.orient(t.finite(pos, "each part of an update", v))
	}
	return num.Int{}, vector
}

func (d *draft) orient(update num.Int) num.Int {
	if d.decl.TopDown {
		return update.Neg()
	}
	return update
}

func (t *thread) evalTests(tests []ast.Test) []system.Test {
	if len(tests) == 0 {
		return nil
	}
	t.draft.needOneCounter(tests[0].Start, "tests")
	lowered := make([]system.Test, len(tests))
	for i, test := range tests {
		lowered[i].Op = comparisons[test.Op]
		bound := t.eval(test.Bound)
		if x, ok := bound.(parameter); ok {
			lowered[i].Param = x.name
		} else {
			lowered[i].Value = t.finite(start(test.Bound), "the right side of a test", bound)
		}
	}
	return lowered
}

func (t *thread) addConfigs(s *ast.Configs) {
	switch topDown := t.draft.decl.TopDown; {
	case s.Role == ast.Init && topDown:
		t.fail(s.Start, "a topdown system has final in place of init")
	case s.Role == ast.Final && !topDown:
		t.fail(s.Start, "final belongs to a topdown system; write init, or declare the system topdown")
	}
	for i := range s.List {
		t.meter.Alloc(128)
		if s.Role == ast.Avoid {
			t.addAvoided(&s.List[i])
		} else {
			t.addInitial(&s.List[i])
		}
	}
}

func (t *thread) addInitial(c *ast.Config) {
	d, q := t.draft, t.evalState(&c.State)
	d.expect(q)
	if len(c.Values) > 0 {
		d.noteWidth(c.Start, len(c.Values))
	} else {
		d.blanks++
	}
	if len(c.Values) == 1 {
		d.InitSet(q, t.evalValues(c.Values[0]))
	} else {
		d.Init(q, t.evalCounters(c.Values)...)
	}
}

func (t *thread) addAvoided(c *ast.Config) {
	t.draft.needOneCounter(c.Start, "avoid")
	if len(c.Values) != 1 {
		t.fail(c.Start, "avoid takes one integer or one finite set, as in %s(5) or %[1]s({3..9})", t.quote(c.State))
	}
	t.draft.Avoid(t.evalState(&c.State), t.evalValues(c.Values[0]))
}

// evalValues evaluates the values of the one counter: an integer or a finite set.
func (t *thread) evalValues(e ast.Expr) natset.Set {
	v := t.eval(e)
	switch v := v.(type) {
	case integer:
		return natset.Of(t.natural(start(e), "a counter", v))
	case set:
		if !v.IsFinite() {
			t.fail(start(e), "this set must be finite, and %s is infinite", t.brief(v))
		}
		return v.Set
	}
	panic(t.mismatch(start(e), "the value of a counter", "an integer or a finite set such as {3..9}", v))
}

func (t *thread) addParameters(s *ast.Unknowns) {
	d := t.draft
	d.needOneCounter(s.Start, "parameters")
	d.params = append(d.params, s.Names...)
	for _, name := range s.Names {
		d.Param(name.Name)
	}
}

func (t *thread) setCounters(s *ast.Counters) {
	d, k := t.draft, t.evalFinite(s.Count, "the number of counters").Clamp(maxCounters+1)
	switch {
	case k < 1 || k > maxCounters:
		t.fail(start(s.Count), "a system has from 1 to %d counters", maxCounters)
	case d.counters != 0 && d.counters != k:
		t.fail(s.Start, "the system already has %s", count(d.counters, "counter"))
	}
	d.counters = k
	d.Counters(k)
}
