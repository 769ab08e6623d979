package nets

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// Relaxed returns a plain net that reaches every marking that n does.
//
// It imitates a firing in three stages. Each token that the transition does not take is moved, on its own, to wherever
// the positive factors of the assignments count it. Then the transition fires, with the offsets among its arcs.
// Last, what the negative factors subtract is drained away.
func (n *Net) Relaxed(m *budget.Meter) *Net {
	r := &Net{Initial: slices.Clone(n.Initial)}
	for _, t := range n.Transitions {
		takes, gives := slices.Clone(t.Takes), slices.Clone(t.Gives)
		for _, a := range t.Assign {
			if a.Offset.Sign() < 0 {
				takes = append(takes, arc{Index: a.Place, Factor: a.Offset.Neg()})
			} else {
				gives = append(gives, arc{Index: a.Place, Factor: a.Offset})
			}
		}
		r.add(m, takes, gives)
	}
	for _, t := range n.Transitions {
		var places []int
		images, assigned := map[int][]arc{}, map[int]bool{}
		for _, a := range t.Assign {
			m.Alloc(96 * (1 + len(a.Terms)))
			places, assigned[a.Place] = append(places, a.Place), true
			for _, f := range a.Terms {
				if f.Factor.Sign() > 0 {
					places, images[f.Index] = append(places, f.Index), append(images[f.Index], arc{Index: a.Place, Factor: f.Factor})
				}
			}
		}
		for _, token := range unit(places) {
			image := images[token.Index]
			if !assigned[token.Index] {
				image = append(image, token)
			}
			if len(image) != 1 || image[0].Index != token.Index || !image[0].Factor.Is(1) {
				m.Alloc(48 * len(t.Takes))
				r.add(m, append(slices.Clone(t.Takes), token), slices.Concat(t.Takes, image))
			}
		}
		for _, a := range t.Assign {
			if slices.ContainsFunc(a.Terms, isNegative) {
				r.add(m, single(a.Place), nil)
			}
		}
	}
	return r
}

func isNegative(a arc) bool { return a.Factor.Sign() < 0 }

// withoutRemainders returns the goal in rows. For each remainder, n gets a place that may hold any quotient.
func (n *Net) withoutRemainders(m *budget.Meter, g Goal) Goal {
	if r := g.Remainder; r != nil {
		quotient := n.place(num.Int{})
		n.add(m, nil, single(quotient))
		left := []arc{{Index: quotient, Factor: r.Mod.Neg()}}
		for _, a := range r.Terms {
			m.Alloc(48 + 8*r.Mod.Words())
			left = append(left, arc{Index: a.Index, Factor: a.Factor.Mod(r.Mod)})
		}
		left, offset := linear.Merge(left), r.Offset.Mod(r.Mod)
		if r.Below.Is(1) {
			return exactly(left, offset.Neg())
		}
		return Goal{Parts: []Goal{atLeast(left, offset.Neg()), atMost(left, r.Below.Sub(offset).Plus(-1))}}
	}
	linearised := Goal{Row: g.Row, Any: g.Any}
	for _, part := range g.Parts {
		linearised.Parts = append(linearised.Parts, n.withoutRemainders(m, part))
	}
	return linearised
}

func (g Goal) dividesSomewhere() bool {
	return g.Remainder != nil || slices.ContainsFunc(g.Parts, Goal.dividesSomewhere)
}
