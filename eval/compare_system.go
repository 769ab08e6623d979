package eval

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

// equalSystems reports whether two systems have the same counters, parameters,
// states, initial and avoided configurations, and rules. Their names and labels do not
// count, nor does order or repetition. A nil system equals only nil.
func (t *thread) equalSystems(a, b *systemValue) bool {
	if a == b || a == nil || b == nil {
		return a == b
	}
	return a.compared.outcome(b, func() bool { return t.sameItems(a.System, b.System) })
}

func (t *thread) equalStates(p, q state) bool {
	return p.name() == q.name() && t.equalSystems(p.owner, q.owner)
}

func (t *thread) sameItems(a, b *system.System) bool {
	if a.Counters() != b.Counters() || len(view.States(a)) != len(view.States(b)) || !sameMembers(t, a.Params(), b.Params()) {
		return false
	}
	inB := make([]system.State, len(view.States(a)))
	for p, name := range view.States(a) {
		q, ok := b.Lookup(name)
		if t.step(1); !ok || !natset.Equal(t.meter, a.Avoided(system.State(p)), b.Avoided(q)) {
			return false
		}
		inB[p] = q
	}
	own := func(q system.State) system.State { return q }
	matched := func(q system.State) system.State { return inB[q] }
	return slices.EqualFunc(t.normalInitial(a, matched), t.normalInitial(b, own), t.sameInitial) &&
		slices.EqualFunc(t.normalRules(a, matched), t.normalRules(b, own), func(x, y system.Rule) bool { return compareRules(x, y) == 0 })
}

func (t *thread) sameInitial(x, y system.Initial) bool {
	return compareInitial(x, y) == 0 && natset.Equal(t.meter, x.Values, y.Values)
}

// normalInitial returns the initial configurations with their states renumbered, in a standard order.
func (t *thread) normalInitial(s *system.System, renumber func(system.State) system.State) []system.Initial {
	initial := meteredClone(t, view.Initial(s))
	for i := range initial {
		initial[i].State = renumber(initial[i].State)
	}
	return distinct(t, initial, compareInitial)
}

// normalRules returns the rules with their states renumbered. They, their
// sources and their tests are in a standard order.
func (t *thread) normalRules(s *system.System, renumber func(system.State) system.State) []system.Rule {
	rules := meteredClone(t, view.Rules(s))
	for i := range rules {
		r := &rules[i]
		r.Left, r.To = renumber(r.Left), renumber(r.To)
		if r.Branches() {
			right := renumber(r.Right)
			r.Left, r.Right = min(r.Left, right), max(r.Left, right)
		}
		r.Tests = distinct(t, meteredClone(t, r.Tests), compareTests)
	}
	return distinct(t, rules, compareRules)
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

func sameMembers(t *thread, xs, ys []string) bool {
	return slices.Equal(distinct(t, slices.Clone(xs), cmp.Compare), distinct(t, slices.Clone(ys), cmp.Compare))
}

// distinct sorts xs in place and drops repetitions.
func distinct[T any](t *thread, xs []T, compare func(x, y T) int) []T {
	slices.SortFunc(xs, func(x, y T) int {
		t.step(1)
		return compare(x, y)
	})
	return slices.CompactFunc(xs, func(x, y T) bool { return compare(x, y) == 0 })
}

func meteredClone[T any](t *thread, xs []T) []T {
	t.meter.Alloc(len(xs) * int(reflect.TypeFor[T]().Size()))
	return slices.Clone(xs)
}
