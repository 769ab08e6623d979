package value

import (
	"reflect"
	"slices"
	"weak"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/net"
)

// A Model is a system or a net: what a query can be about.
type Model interface {
	Value
	Name() string
	// Solver returns the one solver of the model, which keeps the work done on it.
	Solver() *decide.Solver

	// The variables of terms are a net's places, or a system's counters, states and parameters.
	variables() int
	variableName(net.Place) string
	spelling(*Env) func(net.Place) string
	// counterpart returns its own variable for that of an equal model.
	counterpart(other Model, v net.Place) net.Place
}

// A comparison is the outcome of == with another system or net. The last one is kept,
// since to compare the states of two systems asks the same for each state.
type comparison[T any] struct {
	with  weak.Pointer[T]
	equal bool
}

func (env *Env) equalModels(a, b Model) bool { return a == b || env.equal(env.Stmt, a, b) }

func (c *comparison[T]) outcome(with *T, compare func() bool) bool {
	if c.with.Value() != with {
		*c = comparison[T]{weak.Make(with), compare()}
	}
	return c.equal
}

// A renumbering gives each state or place of one model its number in another.
type renumbering[N ~int32] func(N) N

func unchanged[N ~int32](n N) N { return n }

// matchAll asks match for the counterpart of each of so many states or places, and reports whether all have one.
func matchAll[N ~int32](env *Env, count int, match func(N) (N, bool)) (renumbering[N], bool) {
	counterparts := make([]N, count)
	for n := range counterparts {
		env.Step(1)
		var ok bool
		if counterparts[n], ok = match(N(n)); !ok {
			return nil, false
		}
	}
	return func(n N) N { return counterparts[n] }, true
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
