// Package play replays rules with tests and assignments on many configurations at once.
//
// The configurations are a family: each counter is a linear form of the numbers of turns that the
// enclosing cycles have taken. A turn of a cycle is an affine map. So once two turns in a row add
// the same, all later ones do, and the rest of the cycle is one more unknown of the family.
package play

import (
	"cmp"
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A Form is a constant and multiples of the family's unknowns, in order and without zeros.
type Form struct {
	Terms  []linear.Term
	Offset num.Int
}

func (a Form) plus(b Form, k num.Int) Form {
	if len(b.Terms) > 0 {
		a.Terms = linear.Merge(a.Terms, linear.Times(b.Terms, k))
	}
	a.Offset = a.Offset.Add(b.Offset.Mul(k))
	return a
}

// Grows reports whether the form of a family outside any cycle has no upper bound.
func (a Form) Grows() bool { return len(a.Terms) > 0 && a.Terms[0].Factor.Sign() > 0 }

// A Family is the Values for each choice of the unknowns. The first unknown is the size of all pumps, and has no bound.
type Family struct {
	Values []Form
	// Fixed gives the variables of a term that are beyond the Values.
	Fixed  func(net.Place) num.Int
	meter  *budget.Meter
	turns  []num.Int // each unknown is below its number of turns
	blind  bool      // set while only the values are wanted
	convex bool      // set while only convex tests may pass
}

// New returns the family of one configuration. The meter may be nil.
func New(m *budget.Meter, values []num.Int) *Family {
	f := &Family{Values: make([]Form, len(values)), meter: m, turns: []num.Int{num.Inf()}}
	m.Step(1 + len(values))
	for i, v := range values {
		f.Values[i].Offset = v
	}
	return f
}

// Clone returns a family that can be changed on its own.
func (f *Family) Clone() *Family {
	g := *f
	f.meter.Step(1 + len(f.Values))
	g.Values = slices.Clone(f.Values)
	return &g
}

// Is reports whether the family is just these values.
func (f *Family) Is(values []num.Int) bool {
	return slices.EqualFunc(f.Values, values, func(a Form, v num.Int) bool { return len(a.Terms) == 0 && a.Offset.Eq(v) })
}

// Of returns the value of a term.
func (f *Family) Of(t net.Term) Form {
	sum := Form{Offset: t.Offset()}
	for _, a := range t.Factors() {
		if int(a.Place) < len(f.Values) {
			sum = sum.plus(f.Values[a.Place], a.Count)
		} else {
			sum.Offset = sum.Offset.Add(a.Count.Mul(f.Fixed(a.Place)))
		}
		f.meter.Step(2 + sum.Offset.Words())
	}
	return sum
}

// Add adds a constant to a counter.
func (f *Family) Add(counter int, z num.Int) {
	f.meter.Step(1 + z.Words())
	f.Values[counter].Offset = f.Values[counter].Offset.Add(z)
}

// Join adds the counters of another family.
func (f *Family) Join(g *Family) {
	for i, v := range g.Values {
		f.Values[i] = f.Values[i].plus(v, one)
	}
}

// Assign makes the assignments at once.
func (f *Family) Assign(assign []net.Assignment) {
	values := make([]Form, len(assign))
	for i, a := range assign {
		values[i] = f.Of(a.Value)
		f.meter.Alloc(8 * values[i].Offset.Words())
	}
	for i, a := range assign {
		f.Values[a.Place] = values[i]
	}
}

// A Size is the numbers of turns that pumps take: the multiples of Stride from Least times Stride on.
// Infinitely many are all that a pump needs, so a checker may choose those on which tests have settled.
type Size struct{ Least, Stride num.Int }

// Raise adds the step to the counters, once for each turn of a pump.
func (f *Family) Raise(step []num.Int, s Size) {
	turns := Form{[]linear.Term{{Factor: s.Stride}}, s.Least.Mul(s.Stride)}
	for i, z := range step {
		if !z.Is(0) {
			f.Values[i] = f.Values[i].plus(turns, z)
		}
	}
}

// A Turn takes the steps of a cycle once.
type Turn func(*Family) error

// mostSingleTurns is how many turns of a cycle are played one by one before they must have become linear.
const mostSingleTurns = 1 << 20

// Repeat takes a finite number of turns.
func (f *Family) Repeat(times num.Int, turn Turn) error {
	for single := 0; times.Sign() > 0; single++ {
		if single > mostSingleTurns {
			return errors.New("the turns of a long cycle do not all add the same")
		}
		if num.Of(4).Less(times) {
			if step, err := f.steady(times, turn); err != nil || step != nil {
				for i, z := range step {
					f.Add(i, z.Mul(times))
				}
				return err
			}
		}
		if err := turn(f); err != nil {
			return err
		}
		times = times.Plus(-1)
	}
	return nil
}

// Pump takes the turns of the size, which must all add the same. Either any number of turns is
// possible, or the tests are convex and pass on the first turn and on the last.
func (f *Family) Pump(turn Turn, s Size) error {
	step, err := f.steady(num.Inf(), turn)
	if step == nil {
		return cmp.Or(err, errors.New("the turns of a pump do not all add the same"))
	}
	first := f.Clone()
	if f.Raise(step, s); err == nil {
		return nil
	}
	last := f.Clone()
	for i, z := range step {
		last.Add(i, z.Neg())
	}
	first.convex, last.convex = true, true
	return cmp.Or(turn(first), turn(last))
}

// steady checks so many turns at once and returns what each adds, or nil if that is no constant. It leaves f as it is.
func (f *Family) steady(times num.Int, turn Turn) (step []num.Int, err error) {
	once := f.Clone()
	once.blind = true
	if err := turn(once); err != nil {
		return nil, err
	}
	twice := once.Clone()
	if err := turn(twice); err != nil {
		return nil, err
	}
	for i, v := range f.Values {
		first, second := once.Values[i].plus(v, minusOne), twice.Values[i].plus(once.Values[i], minusOne)
		if len(first.Terms)+len(second.Terms) > 0 || !first.Offset.Eq(second.Offset) {
			return nil, nil
		}
		step = append(step, first.Offset)
	}
	if f.blind {
		return step, nil
	}
	return step, turn(f.Over(times, step))
}

// Over returns the family after any number of steps below a bound, which may be infinite.
func (f *Family) Over(times num.Int, step []num.Int) *Family {
	all, unknown := f.Clone(), Form{Terms: []linear.Term{{Index: len(f.turns), Factor: one}}}
	all.turns = append(slices.Clip(f.turns), times)
	for i, z := range step {
		if !z.Is(0) {
			all.Values[i] = all.Values[i].plus(unknown, z)
		}
	}
	return all
}

var one, minusOne = num.Of(1), num.Of(-1)
