package value

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/decide/natset"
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
	if a.Counters() != b.Counters() || len(view.States(a)) != len(view.States(b)) || !sameMembers(env, a.Params(), b.Params()) {
		return false
	}
	matched, ok := matchAll(env, len(view.States(a)), func(p system.State) (system.State, bool) {
		q, ok := b.Lookup(a.StateName(p))
		return q, ok && natset.Equal(env.Meter, a.Avoided(p), b.Avoided(q))
	})
	return ok && slices.EqualFunc(env.normalInitial(a, matched), env.normalInitial(b, unchanged), env.sameInitial) &&
		slices.EqualFunc(env.normalRules(a, matched), env.normalRules(b, unchanged), func(x, y system.Rule) bool { return compareRules(x, y) == 0 })
}

func (env *Env) sameInitial(x, y system.Initial) bool {
	return compareInitial(x, y) == 0 && natset.Equal(env.Meter, x.Values, y.Values)
}

// normalInitial returns the initial configurations with their states renumbered, in a standard order.
func (env *Env) normalInitial(s *system.System, renumber renumbering[system.State]) []system.Initial {
	initial := meteredClone(env, view.Initial(s))
	for i := range initial {
		initial[i].State = renumber(initial[i].State)
	}
	return distinct(env, initial, compareInitial)
}

// normalRules returns the distinct standardRules, in a standard order.
func (env *Env) normalRules(s *system.System, renumber renumbering[system.State]) []system.Rule {
	return distinct(env, env.standardRules(s, renumber), compareRules)
}

// standardRules returns the rules with their states renumbered, and their sources and tests in a standard order.
func (env *Env) standardRules(s *system.System, renumber renumbering[system.State]) []system.Rule {
	rules := meteredClone(env, view.Rules(s))
	for i := range rules {
		r := &rules[i]
		r.Left, r.To = renumber(r.Left), renumber(r.To)
		if r.Branches() {
			right := renumber(r.Right)
			r.Left, r.Right = min(r.Left, right), max(r.Left, right)
		}
		r.Tests = distinct(env, meteredClone(env, r.Tests), compareTests)
	}
	return rules
}

// compareInitial ignores Values, since a state that has them is listed once.
func compareInitial(x, y system.Initial) int {
	return cmp.Or(cmp.Compare(x.State, y.State), slices.CompareFunc(x.Vector, y.Vector, num.Int.Cmp))
}

func compareRules(x, y system.Rule) int {
	if order := cmp.Or(cmp.Compare(x.Left, y.Left), cmp.Compare(x.Right, y.Right), cmp.Compare(x.To, y.To)); order != 0 {
		return order
	}
	return cmp.Or(x.Update.Cmp(y.Update), slices.CompareFunc(x.Vector, y.Vector, num.Int.Cmp), slices.CompareFunc(x.Tests, y.Tests, compareTests))
}

func compareTests(x, y system.Test) int {
	return cmp.Or(cmp.Compare(x.Op, y.Op), cmp.Compare(x.Param, y.Param), x.Value.Cmp(y.Value))
}

func sameMembers(env *Env, xs, ys []string) bool {
	return slices.Equal(distinct(env, slices.Clone(xs), cmp.Compare), distinct(env, slices.Clone(ys), cmp.Compare))
}
