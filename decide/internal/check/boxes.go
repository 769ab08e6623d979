package check

import (
	"errors"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/internal/check/play"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A Box is the vectors between Lo and Hi. Hi may have infinite entries.
type Box struct{ Lo, Hi []num.Int }

// String returns the box as a tuple of values and spans, such as (0.., 0..1, 3).
func (b Box) String() string {
	parts := each(b.Lo, num.Int.String)
	for i, hi := range b.Hi[:min(len(b.Lo), len(b.Hi))] {
		if hi.IsInf() {
			parts[i] += ".."
		} else if !hi.Eq(b.Lo[i]) {
			parts[i] += ".." + hi.String()
		}
	}
	return "(" + strings.Join(parts, ", ") + ")"
}

func (b Box) wellFormed(counters int) bool {
	ok := len(b.Lo) == counters && len(b.Hi) == counters
	for i := 0; ok && i < counters; i++ {
		ok = b.Lo[i].Sign() >= 0 && !b.Lo[i].IsInf() && !b.Hi[i].Less(b.Lo[i])
	}
	return ok
}

func (b Box) isPoint() bool { return slices.EqualFunc(b.Lo, b.Hi, num.Int.Eq) }

// checkBoxes asks for each image to lie within a single box. It heeds tests and what is avoided only for single vectors.
func (inv *Invariant) checkBoxes(m *budget.Meter) error {
	sys := inv.System
	if len(inv.Boxes) != len(view.States(sys)) {
		return errors.New("an invariant has one list of boxes for each state")
	}
	if slices.ContainsFunc(slices.Concat(inv.Boxes...), func(b Box) bool { return !b.wellFormed(sys.Counters()) }) {
		return errors.New("a box has, for each counter, a natural lower end and an upper end that is no lower")
	}
	unions := each(inv.Boxes, func(boxes []Box) union { return newUnion(m, boxes) })
	for _, in := range view.Initial(sys) {
		if !inv.startsWithin(m, in, Box{}, unions[in.State]) {
			return inv.lacksInitial(in.State)
		}
	}
	for i := range view.Rules(sys) {
		if r := &view.Rules(sys)[i]; !inv.imagesWithin(m, r, unions[r.To]) {
			return inv.notClosed(r)
		}
	}
	return nil
}

// startsWithin checks the initial configurations whose first few counters are the single values of a box.
// It tries the hull of the other counters' sets, and then each value of the next, up to where the hull of the rest will do.
func (inv *Invariant) startsWithin(m *budget.Meter, in system.Initial, chosen Box, to union) bool {
	next, hull := len(chosen.Lo), Box{slices.Clone(chosen.Lo), slices.Clone(chosen.Hi)}
	m.Step(8 * inv.System.Counters())
	if in.Vector != nil {
		hull = Box{in.Vector, in.Vector}
	}
	for i := len(hull.Lo); i < inv.System.Counters(); i++ {
		lo, values := num.Inf(), arith.Read(m, in.Sets[i])
		for _, p := range values {
			lo = num.Min(lo, p.Lo)
		}
		hull.Lo, hull.Hi = append(hull.Lo, lo), append(hull.Hi, greatest(values))
	}
	if to.holds(m, hull) {
		return true
	}
	if hull.isPoint() {
		return replay{meter: m, sys: inv.System}.mayBeAvoided(play.New(m, hull.Lo), in.State)
	}
	if next == len(hull.Lo) {
		return false
	}
	for _, p := range arith.Read(m, in.Sets[next]) {
		for hull.Lo[next] = p.Lo; !p.Hi.Less(hull.Lo[next]) && !to.holds(m, hull); hull.Lo[next] = hull.Lo[next].Add(p.Step) {
			if fixed := hull.Lo[:next+1]; !inv.startsWithin(m, in, Box{fixed, fixed}, to) {
				return false
			}
		}
	}
	return true
}

func (inv *Invariant) imagesWithin(m *budget.Meter, r *system.Rule, to union) bool {
	zeros := make([]num.Int, len(r.Vector))
	others := []Box{{zeros, zeros}}
	if r.Branches() {
		others = inv.Boxes[r.Right]
	}
	for _, a := range inv.Boxes[r.Left] {
		m.Step(1)
		for _, b := range others {
			sum := Box{add(m, a.Lo, b.Lo), add(m, a.Hi, b.Hi)}
			if !to.holds(m, sum.image(m, r)) && (!sum.isPoint() || replay{meter: m, sys: inv.System}.fire(play.New(m, sum.Lo), r) == nil) {
				return false
			}
		}
	}
	return true
}

// image returns the least box around what a rule makes of the vectors in b, whatever its tests say. A lower end may be negative.
func (b Box) image(m *budget.Meter, r *system.Rule) Box {
	made := Box{add(m, b.Lo, r.Vector), add(m, b.Hi, r.Vector)}
	for _, a := range r.Assign {
		lo, hi, loss := a.Value.Offset(), a.Value.Offset(), num.Int{}
		for _, f := range a.Value.Factors() {
			least, most := b.Lo[f.Place].Mul(f.Count.Abs()), b.Hi[f.Place]
			if m.Step(2 + least.Words()); !most.IsInf() {
				most = most.Mul(f.Count.Abs())
			}
			if f.Count.Sign() > 0 {
				lo, hi = lo.Add(least), hi.Add(most)
			} else {
				loss, hi = loss.Add(most), hi.Add(least.Neg())
			}
		}
		made.Lo[a.Place], made.Hi[a.Place] = lo.Sub(num.Min(loss, lo)), hi
	}
	return made
}

// A union keeps single vectors in a table, since a finite system's invariant is many of them.
type union struct {
	points map[string]bool
	boxes  []Box
}

func newUnion(m *budget.Meter, boxes []Box) union {
	u := union{map[string]bool{}, nil}
	for _, b := range boxes {
		if m.Step(4 * len(b.Lo)); b.isPoint() {
			u.points[b.String()] = true
		} else {
			u.boxes = append(u.boxes, b)
		}
	}
	return u
}

// holds reports whether the vectors of naturals in b, if there are any, lie in one of the boxes.
func (u union) holds(m *budget.Meter, b Box) bool {
	if slices.ContainsFunc(b.Hi, func(v num.Int) bool { return v.Sign() < 0 }) {
		return true
	}
	b.Lo = each(b.Lo, func(v num.Int) num.Int { return num.Max(v, num.Int{}) })
	if b.isPoint() && u.points[b.String()] {
		return true
	}
	m.Step(4 + len(u.boxes)*len(b.Lo)/8)
	return slices.ContainsFunc(u.boxes, func(c Box) bool {
		for i := range b.Lo {
			if b.Lo[i].Less(c.Lo[i]) || c.Hi[i].Less(b.Hi[i]) {
				return false
			}
		}
		return true
	})
}
