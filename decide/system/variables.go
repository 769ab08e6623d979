package system

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// The terms and conditions of package net serve systems too. In place of places they then have variables:
// first the counters, then the states, and last the parameters.
const (
	firstState net.Place = 1 << 29
	firstParam net.Place = 1<<31 - 1<<24
)

// Counter returns the variable of the counter with the given index.
func Counter(i int) net.Place { return net.Place(i) }

// Param returns the variable of the parameter with the given index, in order of declaration.
func Param(j int) net.Place { return firstParam + net.Place(j) }

// Variable returns the variable that is 1 while the run is in q, and otherwise 0. Only queries can use it.
func (q State) Variable() net.Place { return firstState + net.Place(q) }

// ParamOf returns the index of the parameter that v stands for, if it stands for one.
func ParamOf(v net.Place) (int, bool) { return int(v - firstParam), v >= firstParam }

// StateOf returns the state that v stands for, if it stands for one.
func StateOf(v net.Place) (State, bool) {
	return State(v - firstState), IsState(v)
}

// IsState reports whether v stands for a state.
func IsState(v net.Place) bool { return v >= firstState && v < firstParam }

// CounterNames returns the names of the counters, or nil if they have none.
func (s *System) CounterNames() []string { return slices.Clone(s.names) }

// VariableName returns the name of a counter, a state or a parameter.
// A single counter without a name is c, and several are c[0], c[1] and so on.
func (s *System) VariableName(v net.Place) string {
	q, isState := StateOf(v)
	switch j, isParam := ParamOf(v); {
	case isParam && j < len(s.params):
		return s.params[j]
	case isState:
		return s.StateName(q)
	case v < 0 || int(v) >= s.Counters():
		return "?"
	case s.names != nil:
		return s.names[v]
	case s.counters > 1:
		return fmt.Sprintf("c[%d]", v)
	}
	return "c"
}

func (s *System) spelled(v net.Place) string { return spell.State(s.VariableName(v)) }

func (s *System) checkNames() error {
	if s.names != nil && len(s.names) != s.counters {
		return fmt.Errorf("the system has %s, and names %d", spell.Count(s.counters, "counter"), len(s.names))
	}
	for _, name := range s.names {
		if _, isState := s.byName[name]; isState || slices.Contains(s.params, name) {
			return fmt.Errorf("%s is the name of a counter, so no state or parameter can have it", name)
		} else if name == "" {
			return errors.New("the name of a counter is not empty")
		}
	}
	return nil
}

// CheckTerm reports why t is no term of the system's counters, states and parameters, if it is none.
func (s *System) CheckTerm(t net.Term) error {
	strange := func(a net.Arc) bool {
		q, isState := StateOf(a.Place)
		j, isParam := ParamOf(a.Place)
		return a.Count.IsInf() || (a.Place < 0 || int(a.Place) >= s.counters) && (!isState || !s.Has(q)) && (!isParam || j >= len(s.params))
	}
	if t.Offset().IsInf() || slices.ContainsFunc(t.Factors(), strange) {
		return fmt.Errorf("a term is finite, and names only counters, states and parameters of %s", s.name)
	}
	return nil
}

func (s *System) checkRuleTerm(t net.Term) error {
	for _, a := range t.Factors() {
		if _, isState := StateOf(a.Place); isState {
			return errors.New("a term in a rule names no state")
		}
	}
	return s.CheckTerm(t)
}

// settleTerms checks a rule's condition and assignments, and simplifies them.
func (s *System) settleTerms(r *Rule) (err error) {
	for _, a := range r.Assign {
		if a.Place < 0 || int(a.Place) >= s.counters {
			return errors.New("only a counter can be assigned")
		}
		if (r.Vector != nil || s.counters == 1) && !r.Updates()[a.Place].Is(0) {
			return fmt.Errorf("%s is updated twice in one rule", s.VariableName(a.Place))
		}
		if r.Branches() && readsCounter(a.Value) && readsCounter(a.Change()) {
			return errors.New("a branching rule takes no update that reads a counter")
		}
	}
	if r.When, r.Assign, err = net.Settle(key.Key{}, r.When, r.Assign, s.checkRuleTerm, s.VariableName); err == nil {
		s.simplify(r)
	}
	return err
}

func readsCounter(t net.Term) bool {
	return slices.ContainsFunc(t.Factors(), func(a net.Arc) bool { return a.Place < firstState })
}

// simplify turns into updates the assignments that add a constant, and When into Tests if they can say it. Otherwise the Tests join When,
// unless that has only remainders.
func (s *System) simplify(r *Rule) {
	var kept []net.Assignment
	if s.counters > 1 && r.Assign != nil {
		r.Vector = append(make([]num.Int, 0, s.counters), r.Vector...)[:s.counters]
	}
	for _, a := range r.Assign {
		switch change := a.Change(); {
		case len(change.Factors()) > 0:
			kept = append(kept, a)
		case s.counters > 1:
			r.Vector[a.Place] = change.Offset()
		default:
			r.Update = change.Offset()
		}
	}
	if r.Assign = kept; r.When == nil || s.counters == 1 && len(r.Tests) > 0 && len(r.When.Conjuncts()) > 0 && r.IsSplit(key.Key{}) {
		return
	}
	tests := slices.Clip(r.Tests)
	var rest []*net.Condition
	for _, c := range r.When.Conjuncts() {
		if t, ok := s.asTest(c); ok {
			tests = append(tests, t)
		} else {
			rest = append(rest, c)
		}
	}
	switch {
	case rest == nil:
		r.When, r.Tests = nil, tests
	case slices.ContainsFunc(tests, func(t Test) bool { return t.Param != "" }): // the methods for parameters need those as tests
		r.When, r.Tests = net.And(rest...), tests
	default:
		r.When, r.Tests = s.Condition(r), nil
	}
}

// asTest returns the test that compares the one counter with a constant or a parameter as c does, if there is one.
func (s *System) asTest(c *net.Condition) (Test, bool) {
	if s.counters == 1 && c.Form() == net.Any && len(c.Parts()) == 0 {
		return Test{Op: Less}, true
	}
	term, op, bound := c.Comparison()
	if term.Factor(0).Sign() < 0 {
		term, op, bound = term.Times(num.Of(-1)), op.Mirrored(), bound.Neg()
	}
	switch factors := term.Factors(); {
	case s.counters > 1 || c.Form() != net.Comparison || !term.Factor(0).Is(1):
	case len(factors) == 1:
		return Test{Op: op, Value: bound}, true
	case len(factors) == 2 && factors[1].Count.Is(-1) && bound.Is(0):
		return Test{Op: op, Param: s.VariableName(factors[1].Place)}, true
	}
	return Test{}, false
}

// Condition returns the Tests and the When of a rule as one condition, or nil if it has neither.
func (s *System) Condition(r *Rule) *net.Condition {
	if r == nil {
		return nil
	}
	var parts []*net.Condition
	for _, t := range r.Tests {
		bound := net.Constant(t.Value)
		if t.Param != "" {
			bound = net.Tokens(Param(slices.Index(s.params, t.Param)))
		}
		parts = append(parts, net.Compare(net.Tokens(0), t.Op, bound))
	}
	if r.When != nil {
		parts = append(parts, r.When)
	}
	if parts == nil {
		return nil
	}
	return net.And(parts...)
}

// Assignments returns all that a rule changes, its constant updates included, in order of counter.
func (r *Rule) Assignments() []net.Assignment {
	all := slices.Clone(r.Assign)
	for i, z := range r.Updates() {
		if !z.Is(0) {
			all = append(all, net.Assignment{Place: Counter(i), Value: net.Sum(net.Tokens(Counter(i)), net.Constant(z))})
		}
	}
	slices.SortFunc(all, func(a, b net.Assignment) int { return int(a.Place) - int(b.Place) })
	return all
}

func (s *System) describeUpdates(r *Rule) string {
	var texts []string
	for _, a := range r.Assignments() {
		texts = append(texts, a.Text(s.spelled))
	}
	if texts == nil {
		return ""
	}
	return " : " + strings.Join(texts, ", ")
}

// After returns what a rule without parameters makes of the counters, which with branching are the sums of its sources.
// It looks at no test, and a value may be negative.
func (r *Rule) After(counters []num.Int) []num.Int {
	after := make([]num.Int, len(counters))
	for i, z := range r.Updates()[:min(len(r.Updates()), len(counters))] {
		after[i] = counters[i].Add(z)
	}
	for _, a := range r.Assign {
		after[a.Place] = a.Value.Value(func(v net.Place) num.Int { return counters[v] })
	}
	return after
}

// Fire is After for a rule of s, which has no parameters, and reports whether the rule applies.
func (s *System) Fire(r *Rule, counters []num.Int) ([]num.Int, bool) {
	if r == nil || len(counters) != s.counters {
		return nil, false
	}
	fails := func(t Test) bool { return !t.Op.Holds(counters[0].Cmp(t.Value)) }
	if slices.ContainsFunc(r.Tests, fails) || r.When != nil && !r.When.Holds(func(v net.Place) num.Int { return counters[v] }) {
		return nil, false
	}
	after := r.After(counters)
	return after, !slices.ContainsFunc(after, func(v num.Int) bool { return v.Sign() < 0 }) && !s.Avoids(r.To.At(after...))
}
