package lower

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/value"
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
		d.addUnknowns(s)
	case *ast.Counters:
		d.addCounters(s)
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
	switch {
	case s.Changes != nil:
		r.Assign = d.evalChanges(s.Changes, func(c *ast.Change, a *net.Assignment) { d.settleChange(&r, c, a) })
	case s.Update == nil:
	case d.hasTerms(s.Update):
		r.Assign = d.evalAdded(&r, s.Update)
	default:
		o := d.EvalOperand(s.Update)
		if m, ok := o.Other.(*value.Map); ok {
			r.Assign = d.assignmentsOf(s.Update, m, func(c *ast.Change, a *net.Assignment) { d.settleChange(&r, c, a) })
		} else {
			r.Update, r.Vector = d.updateOf(s.Update.Extent().Start, o)
		}
	}
	d.expectNode(int(r.To))
	if s.When != nil {
		r.When = d.evalCondition(s.When)
	} else if s.Tests != nil {
		d.evalTests(&r, s.Tests)
	}
	d.builder.Add(r)
}

// settleChange checks an update against the shape of its rule, and makes it bottom-up.
func (d *systemDraft) settleChange(r *system.Rule, c *ast.Change, a *net.Assignment) {
	switch {
	case d.topDown && readsCounter(a.Change()):
		d.Fail(c.Start, "a topdown rule only adds and subtracts numbers and parameters; write the system bottom-up")
	case d.topDown:
		a.Value = net.Sum(net.Tokens(a.Place), a.Change().Times(num.Of(-1)))
	case r.Branches() && readsCounter(a.Value) && readsCounter(a.Change()):
		d.Fail(c.Start, "a branching rule takes no update that reads a counter; do this in a rule of its own")
	}
}

func readsCounter(t net.Term) bool {
	return slices.ContainsFunc(t.Factors(), func(a net.Arc) bool {
		_, isParam := system.ParamOf(a.Place)
		return !isParam
	})
}

// hasTerms reports whether a value to add, or a list of them, names a parameter or a counter.
func (d *systemDraft) hasTerms(e ast.Expr) bool {
	if list, ok := e.(*ast.List); ok {
		return (d.mayRead || !d.unnamed) && slices.ContainsFunc(list.Elems, d.hasTerms)
	}
	_, isLiteral := e.(*ast.Int)
	return !isLiteral && (d.mayRead || !d.unnamed) && d.reads(e)
}

// evalAdded returns the assignments that add a term, or each term of a list to its counter.
func (d *systemDraft) evalAdded(r *system.Rule, e ast.Expr) (all []net.Assignment) {
	terms := []ast.Expr{e}
	if list, ok := e.(*ast.List); ok {
		terms = list.Elems
	}
	d.noteWidth(e.Extent().Start, len(terms))
	for i, term := range terms {
		a := net.Assignment{Place: system.Counter(i), Value: net.Sum(net.Tokens(system.Counter(i)), d.evalTerm(term))}
		d.settleChange(r, &ast.Change{Span: term.Extent()}, &a)
		all = append(all, a)
	}
	return all
}

func (d *systemDraft) checkShape(s *ast.Rule) {
	switch {
	case d.topDown && len(s.Left) > 1:
		d.Fail(s.Left[1].Start, "a topdown rule has one state on the left, as in q -> l, r")
	case d.topDown && len(s.Tests) > 0:
		d.Fail(s.Tests[0].Start, "a topdown system takes no when; write it bottom-up")
	case d.topDown && s.When != nil:
		d.Fail(s.When.Extent().Start, "a topdown system takes no when; write it bottom-up")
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

// updateOf returns the bottom-up update: a number, or a vector if a list is written.
func (d *systemDraft) updateOf(pos ast.Pos, o value.Operand) (num.Int, []num.Int) {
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

// evalTests gives r the tests of c. Those that are plain comparisons take no detour through a condition.
func (d *systemDraft) evalTests(r *system.Rule, tests []ast.Test) {
	var others []*net.Condition
	for _, test := range tests {
		pos := test.Bound.Extent().Start
		_, isName := test.Bound.(*ast.Ident)
		_, isLiteral := test.Bound.(*ast.Int)
		isSum := !isLiteral && test.Op.Mirrored() != 0 && d.reads(test.Bound) && (!isName || d.claims(test.Bound.(*ast.Ident), false))
		if !d.unnamed || isSum || test.Op == ast.NotIn || others != nil && test.Op != ast.In {
			others = append(others, d.compare(d.tested(test.Start), test.Op, test.Bound))
			continue
		}
		bound := d.Eval(test.Bound)
		if pairs, ok := bound.(*value.List); ok && test.Op == ast.In {
			d.eachListedTest(pos, pairs, func(op net.Op, bound value.Value) {
				if x, ok := bound.(value.Parameter); ok {
					d.parameter(pos, x)
				}
				r.Tests = append(r.Tests, d.comparison(pos, op, bound))
			})
		} else if test.Op == ast.In {
			others = append(others, d.within(pos, d.tested(test.Start), bound))
		} else {
			r.Tests = append(r.Tests, d.comparison(pos, value.Comparisons[test.Op], bound))
		}
	}
	if r.Tests != nil {
		d.needOneCounter(tests[0].Start)
	}
	if others != nil {
		r.When = net.And(others...)
	}
}

// tested returns what the c of a test stands for. Beside named counters, that may be a variable.
func (d *systemDraft) tested(pos ast.Pos) linear {
	if !d.unnamed && !d.stems["c"] {
		if v := d.Named("c"); v != nil {
			return linear{term: d.termOf(pos, d.Resolved(v))}
		}
	}
	return linear{term: net.Tokens(d.variable(pos, "c"))}
}

func (d *systemDraft) comparison(pos ast.Pos, op system.Op, bound value.Value) system.Test {
	if x, ok := bound.(value.Parameter); ok {
		return system.Test{Op: op, Param: x.Name}
	}
	return system.Test{Op: op, Value: d.AsFinite(pos, "the right side of a test", bound)}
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
	values, terms := d.evalValues(c)
	isSet := func(v value.Value) bool { return v.Kind() == value.Set{}.Kind() }
	switch {
	case len(values) == 0:
		d.blanks++
		d.builder.Init(q)
	case len(values) == 1 && terms == nil:
		d.builder.InitSet(q, d.setsOf(c, values)[0])
	case terms != nil || slices.ContainsFunc(values, isSet):
		d.builder.InitSets(q, d.setsOf(c, values), terms)
	default:
		counters := make([]num.Int, len(values))
		for i, v := range values {
			counters[i] = d.AsNatural(valueAt(c, i), "a counter", v)
		}
		d.builder.Init(q, counters...)
	}
}

// evalValues returns a value for each counter. Where a term of parameters is written, the value is 0 and terms has the term.
func (d *systemDraft) evalValues(c *ast.Config) (values []value.Value, terms []net.Term) {
	for i, e := range c.Values {
		if !d.mayRead || !d.reads(e) {
			values = append(values, d.Eval(e))
			continue
		}
		if terms == nil {
			terms = make([]net.Term, len(c.Values))
		}
		if terms[i], values = d.evalTerm(e), append(values, value.Integer{}); readsCounter(terms[i]) {
			d.Fail(e.Extent().Start, "a start is made of numbers and parameters, not of counters")
		}
	}
	if len(values) == 1 {
		if vector, ok := values[0].(*value.List); ok && vector.Len() > 0 {
			values = vector.Elems()
		}
	}
	if d.Meter.Alloc(16 * len(values)); len(values) > 0 {
		d.noteWidth(c.Start, len(values))
	}
	return values, terms
}

// valueAt returns where the value of a counter is written, which may be in a list of them all.
func valueAt(c *ast.Config, counter int) ast.Pos {
	return c.Values[min(counter, len(c.Values)-1)].Extent().Start
}

func (d *systemDraft) addAvoided(c *ast.Config) {
	if len(c.Values) == 0 {
		d.Fail(c.Start, "avoid takes an integer or a finite set for each counter, as in %s(5) or %[1]s({3..9})", d.Quote(c.State))
	}
	q := d.evalState(&c.State)
	values, terms := d.evalValues(c)
	if terms != nil {
		d.Fail(c.Start, "avoid takes no parameter; test it in the rules that lead here, as in when c != x")
	}
	sets := d.setsOf(c, values)
	for i, set := range sets {
		if !set.IsFinite() {
			d.Fail(valueAt(c, i), "this set must be finite, and %s is infinite", d.Brief(values[i]))
		}
	}
	d.builder.AvoidSets(q, sets...)
}

// setsOf returns the values that c allows each counter.
func (d *systemDraft) setsOf(c *ast.Config, values []value.Value) []natset.Set {
	sets := make([]natset.Set, len(values))
	for i, v := range values {
		switch v := v.(type) {
		case value.Integer:
			sets[i] = natset.Of(d.AsNatural(valueAt(c, i), "a counter", v))
		case value.Set:
			sets[i] = v.Set
		default:
			panic(d.Mismatch(valueAt(c, i), "the value of a counter", "an integer or a set such as {3..9}", v))
		}
	}
	return sets
}
