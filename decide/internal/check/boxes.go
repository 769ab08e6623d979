package check

import (
	"errors"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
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

// checkBoxes asks for each image to lie within a single box.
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
		if !unions[in.State].holds(m, Box{in.Vector, in.Vector}) {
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

func (inv *Invariant) imagesWithin(m *budget.Meter, r *system.Rule, to union) bool {
	zeros := make([]num.Int, len(r.Vector))
	others := []Box{{zeros, zeros}}
	if r.Branches() {
		others = inv.Boxes[r.Right]
	}
	for _, a := range inv.Boxes[r.Left] {
		m.Step(1)
		for _, b := range others {
			if !to.holds(m, Box{add(m, add(m, a.Lo, b.Lo), r.Vector), add(m, add(m, a.Hi, b.Hi), r.Vector)}) {
				return false
			}
		}
	}
	return true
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
