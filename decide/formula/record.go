package formula

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/qbf"
	"github.com/bva-lang/bva/decide/internal/solve/sat"
)

// A record is the trace of the solvers of one formula, with the origin of each clause that they were given.
type record struct {
	sat.Trace
	origins map[sat.ID]origin
}

// An origin tells why a solver was given a clause.
type origin struct {
	kind   originKind
	clause int // the index of a clause of the formula
	// A loss and a reply rest on the failure of a later player, but for a reply of the last.
	failure []sat.ID
	// A reply has the player that made it, and the variables that it made true.
	player int
	move   []Literal
}

type originKind uint8

const (
	ofFormula  originKind = iota
	definition            // of a universal player's hope
	loss                  // of a later existential player
	reply                 // with which an existential player has won
)

// expect notes the origin of the clause that is added next. A nil record notes nothing.
func (r *record) expect(o origin) {
	if r != nil {
		r.origins[r.Next()] = o
	}
}

// victory tells why a player has won with its current move, if the game has a record.
func (g *game) victory(m *budget.Meter, winner int) origin {
	if g.record == nil {
		return origin{}
	}
	o, p := origin{kind: loss, player: winner}, g.players[winner]
	if winner+1 < len(g.players) {
		o.failure = []sat.ID{g.players[winner+1].Failure()}
	}
	if !p.universal {
		o.kind, o.move = reply, p.chosen()
	}
	m.Alloc(128 + 4*len(p.names))
	return o
}

// needs returns the steps on which a step rests.
func (r *record) needs(id sat.ID) []sat.ID {
	if hints := r.Steps[id].Hints; len(hints) > 0 {
		return hints
	}
	return r.origins[id].failure
}

// cone returns the roots and all that they rest on, in order.
func (r *record) cone(m *budget.Meter, roots ...sat.ID) (ids []sat.ID) {
	needed := make([]bool, len(r.Steps))
	for _, id := range roots {
		needed[id] = true
	}
	for id := r.Next() - 1; id >= 0; id-- {
		if m.Step(1); needed[id] {
			ids = append(ids, id)
			m.Alloc(64 + 8*len(r.Steps[id].Lits) + 8*len(r.needs(id)))
			for _, earlier := range r.needs(id) {
				needed[earlier] = true
			}
		}
	}
	slices.Reverse(ids)
	return ids
}

// renumbered returns the numbers that the steps have in a proof.
func renumbered(ids []sat.ID, numbers []int) []int {
	hints := make([]int, len(ids))
	for i, id := range ids {
		hints[i] = numbers[id]
	}
	return hints
}

// resolution returns the inferences that lead to the root, which stands for the empty clause.
// Translate gives the clause of the formula's variables that a step stands for.
func (r *record) resolution(m *budget.Meter, clauses int, root sat.ID, translate func(sat.Step) []qbf.Literal) (steps []qbf.Inference) {
	numbers := make([]int, len(r.Steps))
	for _, id := range r.cone(m, root) {
		switch step, o := r.Steps[id], r.origins[id]; {
		case len(step.Hints) > 0:
			steps = append(steps, qbf.Inference{Clause: translate(step), Hints: renumbered(step.Hints, numbers)})
			numbers[id] = clauses + len(steps)
		case o.kind == loss: // the checker's reduction takes the universal player's move out
			numbers[id] = numbers[o.failure[0]]
		default:
			numbers[id] = o.clause + 1
		}
	}
	if len(r.Steps[root].Hints) == 0 {
		steps = append(steps, qbf.Inference{Hints: []int{numbers[root]}})
	}
	return steps
}
