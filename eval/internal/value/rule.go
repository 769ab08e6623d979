package value

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/files/script"
)

// A Rule is an element of rules(S).
type Rule struct {
	Owner *System
	ID    int
}

// A Transition is an element of rules(N).
type Transition struct {
	Owner *Net
	ID    int
}

// Kind implements [Value].
func (Rule) Kind() string { return "a rule" }

// Kind implements [Value].
func (Transition) Kind() string { return "a transition" }

func (r Rule) lowered() *system.Rule { return &view.Rules(r.Owner.System)[r.ID] }

// Write implements [Value].
func (r Rule) Write(p *Printer) {
	p.Text(Detached(p.env, func() string { return r.Owner.DescribeRule(r.lowered()) }))
}

// Write implements [Value].
func (r Transition) Write(p *Printer) {
	tr := r.Owner.Transition(r.ID)
	if tr.Label != "" {
		p.Text(script.Spelt(p.env.Meter, tr.Label) + ": ")
	}
	p.Text(r.Owner.describeArcs(p.env, tr.Takes) + " -> " + r.Owner.describeArcs(p.env, tr.Gives))
	name := func(at net.Place) string { return script.Spelt(p.env.Meter, r.Owner.PlaceName(at)) }
	for i, a := range tr.Assign {
		p.Text([...]string{" : ", ", "}[min(i, 1)] + a.Text(name))
	}
	if tr.When != nil {
		p.Text(" when " + tr.When.Text(name))
	}
}

// describeArcs returns one side of a transition as it is declared.
func (n *Net) describeArcs(env *Env, arcs []net.Arc) string {
	if len(arcs) == 0 {
		return "none"
	}
	parts := make([]string, len(arcs))
	for i, a := range arcs {
		if parts[i] = script.Spelt(env.Meter, n.PlaceName(a.Place)); !a.Count.Is(1) {
			parts[i] += "(" + Costly(env, a.Count.Words(), a.Count.String) + ")"
		}
	}
	return strings.Join(parts, ", ")
}

// Fields implements [Record].
func (Rule) Fields() []string {
	return []string{"label", "sources", "target", "update", "tests", "guard", "when", "updates"}
}

// Fields implements [Record].
func (Transition) Fields() []string { return []string{"label", "takes", "gives", "when", "updates"} }

// Field implements [Record].
func (r Rule) Field(env *Env, pos ast.Pos, name string) Value {
	switch own := r.lowered(); name {
	case "label":
		return labelValue(own.Label)
	case "sources":
		if own.Branches() {
			return NewList(State{r.Owner, own.Left}, State{r.Owner, own.Right})
		}
		return NewList(State{r.Owner, own.Left})
	case "target":
		return State{r.Owner, own.To}
	case "guard":
		return r.guard(env, pos)
	case "when":
		return env.NewCondition(r.Owner, cmp.Or(r.Owner.Condition(own), net.And()))
	case "updates":
		return env.updates(pos, r.Owner, own.Assignments())
	case "update":
		if own.Assign != nil {
			env.Fail(pos, "the rule %s does more than add constants, so it has no .update; see .updates", env.Brief(r))
		}
		return env.counterValue(own.Updates())
	default:
		if own.When != nil {
			env.Fail(pos, "the condition of the rule %s is no list of comparisons of one counter, so it has no .tests; see .when", env.Brief(r))
		}
		return r.tests(env)
	}
}

// updates returns a map from the name of each counter or place that is assigned to the term of its new value.
func (env *Env) updates(pos ast.Pos, owner Model, all []net.Assignment) *Map {
	m := &Map{}
	for _, a := range all {
		env.Put(pos, m, Text(owner.variableName(a.Place)), NewTerm(owner, a.Value))
	}
	return m
}

// guard returns the values that pass the tests, whether or not the update then keeps the counter from going below zero.
func (r Rule) guard(env *Env, pos ast.Pos) Set {
	if r.lowered().When != nil {
		env.Fail(pos, "the condition of the rule %s is no list of comparisons of one counter, so it has no .guard; see .when", env.Brief(r))
	}
	tests := r.lowered().Tests
	if r.Owner.Counters() > 1 || slices.ContainsFunc(tests, func(t system.Test) bool { return t.Param != "" }) {
		env.Fail(pos, "only a rule for one counter, with no test against a parameter, has a guard; when c in r.tests copies the tests of any rule")
	}
	g := (&system.Rule{Tests: tests}).Guard()
	return Set{Metered(env, pos, func(m *budget.Meter) natset.Set {
		holes := slices.DeleteFunc(g.Holes, func(n num.Int) bool { return n.Sign() < 0 })
		return natset.Minus(m, natset.Span(g.Lo, g.Hi, num.Of(1)), natset.Of(holes...))
	})}
}

// tests returns each test as a pair of its operator and an integer or a parameter.
func (r Rule) tests(env *Env) *List {
	tests := &List{}
	for _, test := range r.lowered().Tests {
		var bound Value = Integer{test.Value}
		if test.Param != "" {
			bound = Parameter{r.Owner, test.Param}
		}
		env.Append(env.Stmt, tests, NewList(Text(test.Op.String()), bound))
	}
	return tests
}

// Field implements [Record].
func (r Transition) Field(env *Env, pos ast.Pos, name string) Value {
	tr := r.Owner.Transition(r.ID)
	side := tr.Takes
	switch name {
	case "label":
		return labelValue(tr.Label)
	case "when":
		return env.NewCondition(r.Owner, cmp.Or(tr.When, net.And()))
	case "updates":
		return env.updates(pos, r.Owner, tr.Assign)
	case "gives":
		side = tr.Gives
	}
	pairs := &List{}
	for _, a := range side {
		env.Meter.Alloc(128)
		env.Append(pos, pairs, NewList(Place{r.Owner, a.Place}, Integer{a.Count}))
	}
	return pairs
}

func labelValue(label string) Value {
	if label == "" {
		return None{}
	}
	return Text(label)
}

// counterValue returns the one number, or a list if there are several counters.
func (env *Env) counterValue(counters []num.Int) Value {
	if len(counters) == 1 {
		return Integer{counters[0]}
	}
	env.Meter.Alloc(32 * len(counters))
	return IntegerList(counters)
}

// equalRecords reports whether y is a record of the same kind as x, with equal fields. A rule's guard, tests and update follow from its other fields.
func (env *Env) equalRecords(pos ast.Pos, x Record, y Value) bool {
	other, ok := y.(Record)
	return ok && x.Kind() == y.Kind() && !slices.ContainsFunc(x.Fields(), func(name string) bool {
		return name != "guard" && name != "tests" && name != "update" && !env.equal(pos, x.Field(env, pos, name), other.Field(env, pos, name))
	})
}
