package value

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// EqualSystems reports whether two systems have the same counters, parameters,
// states, initial and avoided configurations, and rules. Their names and labels do not
// count, nor does order or repetition. A nil system equals only nil.
func (env *Env) EqualSystems(a, b *System) bool {
	if a == b || a == nil || b == nil {
		return a == b
	}
	return a.compared.outcome(b, func() bool { return env.sameItems(a.System, b.System) })
}

func (env *Env) equalStates(p, q State) bool {
	return p.Name() == q.Name() && env.EqualSystems(p.Owner, q.Owner)
}

func (env *Env) sameItems(a, b *system.System) bool {
	if a.Counters() != b.Counters() || len(view.States(a)) != len(view.States(b)) || !sameMembers(env, a.Params(), b.Params()) ||
		!slices.Equal(a.CounterNames(), b.CounterNames()) ||
		slices.ContainsFunc(a.Params(), func(x string) bool { return !natset.Equal(env.Meter, a.Range(x), b.Range(x)) }) {
		return false
	}
	matched, ok := matchAll(env, len(view.States(a)), func(p system.State) (system.State, bool) {
		q, ok := b.Lookup(a.StateName(p))
		return q, ok && sameElements(a.AvoidedSets(p), b.AvoidedSets(q), func(x, y system.Target) bool { return env.sameSets(x.Values, y.Values) })
	})
	return ok && env.sameStarts(env.normalInitial(a, matched), env.normalInitial(b, unchanged)) &&
		slices.EqualFunc(env.normalRules(a, matched), env.normalRules(b, unchanged), func(x, y system.Rule) bool { return compareRules(x, y) == 0 })
}

// sameStarts compares two results of normalInitial.
func (env *Env) sameStarts(xs, ys []system.Initial) bool {
	for len(xs) > 0 && len(ys) > 0 {
		alike := func(all []system.Initial) (n int) {
			for n < len(all) && compareInitial(all[n], xs[0]) == 0 {
				n++
			}
			return n
		}
		i, j := alike(xs), alike(ys)
		if !sameElements(xs[:i], ys[:j], func(x, y system.Initial) bool {
			return natset.Equal(env.Meter, x.Values, y.Values) && env.sameSets(x.Sets, y.Sets)
		}) {
			return false
		}
		xs, ys = xs[i:], ys[j:]
	}
	return len(xs) == len(ys)
}

func (env *Env) sameSets(xs, ys []natset.Set) bool {
	env.Step(1)
	return slices.EqualFunc(xs, ys, func(x, y natset.Set) bool { return natset.Equal(env.Meter, x, y) })
}

// sameElements reports whether each element of either list is in the other.
func sameElements[T any](xs, ys []T, same func(x, y T) bool) bool {
	within := func(xs, ys []T) bool {
		return !slices.ContainsFunc(xs, func(x T) bool { return !slices.ContainsFunc(ys, func(y T) bool { return same(x, y) }) })
	}
	return slices.EqualFunc(xs, ys, same) || within(xs, ys) && within(ys, xs)
}

// parametersByName renumbers the parameters of s in the order of their names.
func parametersByName(s *system.System) renumbering[net.Place] {
	sorted := slices.Sorted(slices.Values(s.Params()))
	return func(v net.Place) net.Place {
		if _, ok := system.ParamOf(v); ok {
			return system.Param(slices.Index(sorted, s.VariableName(v)))
		}
		return v
	}
}

// normalInitial returns the initial configurations with their states renumbered, in the order of compareInitial.
func (env *Env) normalInitial(s *system.System, renumber renumbering[system.State]) []system.Initial {
	initial, byName := meteredClone(env, view.Initial(s)), parametersByName(s)
	for i := range initial {
		in := &initial[i]
		in.State, in.Terms = renumber(in.State), slices.Clone(in.Terms)
		for j, t := range in.Terms {
			in.Terms[j] = renamedTerm(t, byName)
		}
	}
	slices.SortFunc(initial, compareInitial)
	return initial
}

// normalRules returns the distinct standardRules, in a standard order.
func (env *Env) normalRules(s *system.System, renumber renumbering[system.State]) []system.Rule {
	return distinct(env, env.standardRules(s, renumber), compareRules)
}

// standardRules returns the rules with their states renumbered, and their sources and tests in a standard order.
func (env *Env) standardRules(s *system.System, renumber renumbering[system.State]) []system.Rule {
	rules, byName := meteredClone(env, view.Rules(s)), parametersByName(s)
	for i := range rules {
		r := &rules[i]
		r.Left, r.To = renumber(r.Left), renumber(r.To)
		if r.Branches() {
			right := renumber(r.Right)
			r.Left, r.Right = min(r.Left, right), max(r.Left, right)
		}
		r.When, r.Assign = renamed(r.When, byName), renamedAssignments(r.Assign, byName)
		r.Tests = distinct(env, meteredClone(env, r.Tests), compareTests)
	}
	return rules
}

// compareInitial ignores the sets, which have no order.
func compareInitial(x, y system.Initial) int {
	return cmp.Or(cmp.Compare(x.State, y.State), slices.CompareFunc(x.Vector, y.Vector, num.Int.Cmp), slices.CompareFunc(x.Terms, y.Terms, orderTerms))
}

func compareRules(x, y system.Rule) int {
	if order := cmp.Or(cmp.Compare(x.Left, y.Left), cmp.Compare(x.Right, y.Right), cmp.Compare(x.To, y.To)); order != 0 {
		return order
	}
	return cmp.Or(x.Update.Cmp(y.Update), slices.CompareFunc(x.Vector, y.Vector, num.Int.Cmp), slices.CompareFunc(x.Tests, y.Tests, compareTests),
		compareConditions(x.When, y.When), slices.CompareFunc(x.Assign, y.Assign, compareAssignments))
}

func compareTests(x, y system.Test) int {
	return cmp.Or(cmp.Compare(x.Op, y.Op), cmp.Compare(x.Param, y.Param), x.Value.Cmp(y.Value))
}

func sameMembers(env *Env, xs, ys []string) bool {
	return slices.Equal(distinct(env, slices.Clone(xs), cmp.Compare), distinct(env, slices.Clone(ys), cmp.Compare))
}
