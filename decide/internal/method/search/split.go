package search

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
)

// A splitter yields the values that a rule's first source may have.
type splitter interface {
	next(m *budget.Meter) (num.Int, bool)
}

// splits returns the ways to share total between the sources of a branching rule, or nil if there is none.
func (s *hunt) splits(m *budget.Meter, rule int, total num.Int) splitter {
	r := &s.Rules[rule]
	left, right := s.nodes[r.Left], s.nodes[r.Right]
	lo, hi := left.shape.lo, num.Min(left.shape.hi, total.Sub(right.shape.lo))
	if !right.shape.hi.IsInf() {
		lo = num.Max(lo, total.Sub(right.shape.hi))
	}
	if r.Left == r.Right { // the other half of the splits are mirror images
		hi = num.Min(hi, total.Div(num.Of(2)))
	}
	if hi.Less(lo) {
		return nil
	}
	columns, known := s.columns[rule]
	if !known {
		columns = align(left.shape.digits, right.shape.digits, num.Int.Add)
		s.columns[rule] = columns
	}
	m.Step(8 + len(columns)/2)
	o := newOdometer(columns, total.Sub(left.shape.offset).Sub(right.shape.offset), left.shape.offset, lo, hi)
	switch left, right := s.known(r.Left), s.known(r.Right); {
	case o == nil:
		return nil
	case len(o.wheels) == 0:
	case left != nil && right != nil:
		if x, ok := natset.Split(m, *left, *right, total); ok {
			return &listing{rest: []prog.P{prog.Point(x)}}
		}
		return nil
	case left != nil || right != nil:
		if l := listSplits(m, left, right, total, lo, hi); l.count().Less(o.count()) {
			return l
		}
	}
	return o
}

// A listing yields the members of progressions.
type listing struct{ rest []prog.P }

// listSplits lists the splits that the source whose values are known allows.
func listSplits(m *budget.Meter, left, right *natset.Set, total, lo, hi num.Int) *listing {
	if left != nil {
		return &listing{slices.Collect(left.Within(m, prog.P{Lo: lo, Hi: hi, Step: num.Of(1)}))}
	}
	l := &listing{}
	for p := range right.Within(m, prog.P{Lo: total.Sub(hi), Hi: total.Sub(lo), Step: num.Of(1)}) {
		l.rest = append(l.rest, prog.P{Lo: total.Sub(p.Hi), Hi: total.Sub(p.Lo), Step: p.Step})
	}
	return l
}

func (l *listing) count() (n num.Int) {
	for _, p := range l.rest {
		n = n.Add(p.Len())
	}
	return n
}

func (l *listing) next(*budget.Meter) (num.Int, bool) {
	if len(l.rest) == 0 {
		return num.Int{}, false
	}
	p := &l.rest[0]
	v := p.Lo
	if p.Lo = v.Add(p.Step); p.Hi.Less(p.Lo) {
		l.rest = l.rest[1:]
	}
	return v, true
}

// An odometer yields, in ascending order, the values within lo..hi that are
// base plus a setting of its wheels.
type odometer struct {
	base, lo, hi num.Int
	wheels       []wheel // least significant first
	started      bool
}

// A wheel adds 0..limit times unit; the wheels below it add at most below.
type wheel struct {
	unit, limit, below num.Int
	// value is the sum of the base and the wheels down to this one, which can turn until it is last.
	value, last num.Int
}

// newOdometer shares each digit of n between the two limits of its column. No
// column carries, so there is no other way to share n. It returns nil if one cannot be shared.
func newOdometer(columns []column, n, offset, lo, hi num.Int) *odometer {
	if n.Sign() < 0 || len(columns) == 0 && !n.Is(0) {
		return nil
	}
	digits := numeralOf(n)
	if len(columns) > 0 && !digits.startsAt(columns[0].position) {
		return nil
	}
	o, base := &odometer{lo: lo, hi: hi}, newComposer(digits.length)
	var below num.Int
	for i := range columns {
		c, end := &columns[i], digits.length
		if i+1 < len(columns) {
			end = columns[i+1].position
		}
		d := digits.field(c.position, end)
		least, most := d.Sub(num.Min(d, c.right)), num.Min(d, c.left)
		if most.Less(least) {
			return nil
		}
		if base.put(least, c.position); least.Less(most) {
			w := wheel{unit: num.Of(1).Lsh(c.position), limit: most.Sub(least), below: below}
			o.wheels, below = append(o.wheels, w), below.Add(w.limit.Mul(w.unit))
		}
	}
	o.base = base.value().Add(offset)
	return o
}

func (o *odometer) count() num.Int {
	n := num.Of(1)
	for _, w := range o.wheels {
		n = n.Mul(w.limit.Plus(1))
	}
	return num.Min(n, o.hi.Sub(o.lo).Plus(1))
}

func (o *odometer) next(m *budget.Meter) (num.Int, bool) {
	fresh := !o.started // whether wheel i is to be set, not turned
	o.started = true
	if len(o.wheels) == 0 {
		return o.base, fresh && !o.base.Less(o.lo) && !o.hi.Less(o.base)
	}
	i := 0
	if fresh {
		i = len(o.wheels) - 1
	}
	for i >= 0 && i < len(o.wheels) {
		m.Step(4)
		w := &o.wheels[i]
		if fresh {
			o.set(i)
		} else {
			w.value = w.value.Add(w.unit)
		}
		if fresh = !w.last.Less(w.value); fresh {
			i--
		} else {
			i++
		}
	}
	return o.wheels[0].value, i < 0
}

// set puts a wheel at its first setting that leaves lo within reach.
func (o *odometer) set(i int) {
	w, above := &o.wheels[i], o.base
	if i+1 < len(o.wheels) {
		above = o.wheels[i+1].value
	}
	w.value, w.last = above, num.Min(o.hi, above.Add(w.limit.Mul(w.unit)))
	if short := o.lo.Sub(above).Sub(w.below); short.Sign() > 0 {
		w.value = above.Add(short.CeilDiv(w.unit).Mul(w.unit))
	}
}
