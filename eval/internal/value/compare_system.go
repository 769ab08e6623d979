package value

import (
	"cmp"
	"reflect"
	"slices"
	"weak"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/view"
)

// A comparison is the outcome of == with another system or net. The last one is kept,
// since to compare the states of two systems asks the same for each state.
type comparison[T any] struct {
	with  weak.Pointer[T]
	equal bool
}

func (c *comparison[T]) outcome(with *T, compare func() bool) bool {
	if c.with.Value() != with {
		*c = comparison[T]{weak.Make(with), compare()}
	}
	return c.equal
}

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
	inB := make([]system.State, len(view.States(a)))
	for p, name := range view.States(a) {
		q, ok := b.Lookup(name)
		if env.Step(1); !ok || !natset.Equal(env.Meter, a.Avoided(system.State(p)), b.Avoided(q)) {
			return false
		}
		inB[p] = q
	}
	own := func(q system.State) system.State { return q }
	matched := func(q system.State) system.State { return inB[q] }
	return slices.EqualFunc(env.normalInitial(a, matched), env.normalInitial(b, own), env.sameInitial) &&
		slices.EqualFunc(env.normalRules(a, matched), env.normalRules(b, own), func(x, y system.Rule) bool { return compareRules(x, y) == 0 })
}

func (env *Env) sameInitial(x, y system.Initial) bool {
	return compareInitial(x, y) == 0 && natset.Equal(env.Meter, x.Values, y.Values)
}

// normalInitial returns the initial configurations with their states renumbered, in a standard order.
func (env *Env) normalInitial(s *system.System, renumber func(system.State) system.State) []system.Initial {
	initial := meteredClone(env, view.Initial(s))
	for i := range initial {
		initial[i].State = renumber(initial[i].State)
	}
	return distinct(env, initial, compareInitial)
}

// normalRules returns the rules with their states renumbered. They, their
// sources and their tests are in a standard order.
func (env *Env) normalRules(s *system.System, renumber func(system.State) system.State) []system.Rule {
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
	return distinct(env, rules, compareRules)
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

// distinct sorts xs in place and drops repetitions.
func distinct[T any](env *Env, xs []T, compare func(x, y T) int) []T {
	slices.SortFunc(xs, func(x, y T) int {
		env.Step(1)
		return compare(x, y)
	})
	return slices.CompactFunc(xs, func(x, y T) bool { return compare(x, y) == 0 })
}

func meteredClone[T any](env *Env, xs []T) []T {
	env.Meter.Alloc(len(xs) * int(reflect.TypeFor[T]().Size()))
	return slices.Clone(xs)
}
