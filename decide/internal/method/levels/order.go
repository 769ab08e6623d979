package levels

import (
	"iter"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// An order is levels in strictly ascending order, from 0. Gap i lies above level i, and the last has no top.
type order []level

// A level is a constant or a parameter, with the parameters that equal it.
type level struct {
	fixed  bool
	value  num.Int
	params []string
}

// placements yields every way to put one more parameter in the order, lowest first.
func (o order) placements(param string) iter.Seq[order] {
	return func(yield func(order) bool) {
		for i := range o {
			at := slices.Clone(o)
			at[i].params = append(slices.Clip(at[i].params), param)
			if !yield(at) || !yield(slices.Insert(slices.Clone(o), i+1, level{params: []string{param}})) {
				return
			}
		}
	}
}

func (o order) levelOf(param string) int {
	return slices.IndexFunc(o, func(l level) bool { return slices.Contains(l.params, param) })
}

// A ruler tells which tests hold where. Zone 2i is level i, and zone 2i + 1 is gap i.
type ruler struct {
	constants map[num.Key]int
	params    map[string]int
}

func (o order) ruler() ruler {
	r := ruler{map[num.Key]int{}, map[string]int{}}
	for i, l := range o {
		if l.fixed {
			r.constants[l.value.Key()] = 2 * i
		}
		for _, x := range l.params {
			r.params[x] = 2 * i
		}
	}
	return r
}

// holds reports whether the tests hold in a zone. That of a parameter which is not in the order does.
func (r ruler) holds(tests []system.Test, zone int) bool {
	for _, t := range tests {
		at, placed := r.params[t.Param]
		if t.Param == "" {
			at, placed = r.constants[t.Value.Key()], true
			if t.Value.Sign() < 0 {
				at = -1
			}
		}
		if placed && !t.Op.Holds(zone-at) {
			return false
		}
	}
	return true
}

// A box is one progression of allowed widths for each gap but the last.
type box []prog.P

func (o order) anyWidths() box {
	b := make(box, len(o)-1)
	for i := range b {
		b[i] = prog.P{Lo: num.Of(1), Hi: num.Inf(), Step: num.Of(1)}
	}
	return b
}

// heights returns the values that a level can have, with the widths in the box,
// as far as the gaps between the constants on either side of it go.
func (o order) heights(m *budget.Meter, b box, at int) natset.Set {
	if o[at].fixed {
		return natset.Of(o[at].value)
	}
	below, above := at, at
	for !o[below].fixed {
		below--
	}
	for above < len(o) && !o[above].fixed {
		above++
	}
	if above == len(o) {
		return sum(m, o[below].value, b[below:at], num.Inf())
	}
	top := o[above].value
	var heights []prog.P
	rest := sum(m, num.Int{}, b[at:above], top)
	for p := range sum(m, o[below].value, b[below:at], top).Progressions() {
		for q := range rest.Progressions() {
			m.Step(4)
			if h, ok := prog.Split(m, p, q, top); ok {
				heights = append(heights, h)
			}
		}
	}
	return natset.From(m, heights...)
}

// sum returns base plus one width from each progression, up to a limit.
func sum(m *budget.Meter, base num.Int, widths box, limit num.Int) natset.Set {
	total := natset.Of(base)
	for _, p := range widths {
		total = natset.Sum(m, total, natset.From(m, p), num.Int{}, limit)
	}
	return total
}

// settle returns the order with every level at the least value that the box allows, if it allows any.
func (o order) settle(m *budget.Meter, b box) (order, bool) {
	o = slices.Clone(o)
	for i := range o {
		if o[i].fixed {
			continue
		}
		if !slices.ContainsFunc(o[i:], func(l level) bool { return l.fixed }) {
			o[i].value, o[i].fixed = o[i-1].value.Add(b[i-1].Lo), true
			continue
		}
		if o[i].value, o[i].fixed = o.heights(m, b, i).Min(); !o[i].fixed {
			return nil, false
		}
	}
	return o, true
}
