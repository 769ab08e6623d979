package proof

import (
	"math/rand/v2"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/flow"
	"github.com/bva-lang/bva/decide/internal/ilp"
	"github.com/bva-lang/bva/decide/internal/linear"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// GuessRefutation cuts the states at random values, takes random lemmas, and gives
// the checker's own rows to the solver. It returns nil if a case has a solution.
// A row that some run breaks would let it refute what is reachable.
func GuessRefutation(m *budget.Meter, sys *system.System, q Query, random *rand.Rand) *Refutation {
	r := &flow.Refutation{}
	for _, state := range (Query{}).Subjects(sys) {
		var lo num.Int
		for range random.IntN(3) {
			hi := lo.Plus(random.IntN(4))
			r.Pieces, lo = append(r.Pieces, flow.Piece{State: state, Values: between(lo, hi, one)}), hi.Plus(1)
		}
		r.Pieces = append(r.Pieces, flow.Piece{State: state, Values: between(lo, num.Inf(), one)})
	}
	p, _ := newPartition(m, sys, r.Pieces) // they hold everything
	wanted := q.Wanted(0)
	if q.Kind == Bounded {
		r.Above = num.Of(random.IntN(12))
		wanted.Lo = r.Above
	}
	for i, piece := range r.Pieces {
		goal, ok := piece.Values.Intersect(wanted)
		if !ok || !slices.Contains(q.States, piece.State) {
			continue
		}
		e := p.equations(flow.Flow{Goal: i, Moves: p.allMoves()}, goal)
		if e.Case = e.guess(slices.Concat(e.balances(), e.totals()), 4, random); e.Case == nil {
			return nil
		}
		r.Flows = append(r.Flows, e.Flow)
	}
	return flow.Seal(r)
}

func (p *partition) allMoves() (moves []flow.Move) {
	for i, piece := range p.pieces {
		for values := range p.starts[piece.State].Within(p.meter, piece.Values) {
			moves = append(moves, flow.Move{To: i, Rule: flow.None, Left: flow.None, Right: flow.None, Values: values})
		}
		for _, w := range p.ways[i] {
			moves = append(moves, flow.Move{To: i, Rule: w.rule, Left: w.left, Right: w.right})
		}
	}
	return moves
}

func (e *equations) guess(rows []linear.Row, depth int, random *rand.Rand) *flow.Case {
	problem := linear.Problem{Variables: e.final + 1, Rows: rows}
	point, solvable := ilp.Solve(e.meter, problem)
	if !solvable {
		return &flow.Case{Rows: ilp.Refute(e.meter, problem)}
	}
	for range 20 * depth {
		c := &flow.Case{Lemma: flow.Lemma(1 + random.IntN(3))}
		for i := range e.pieces {
			if random.IntN(2) == 0 {
				c.Pieces = append(c.Pieces, i)
			}
		}
		inQuestion, unused, err := e.lemma(c)
		used := linear.AtLeast(inQuestion, one)
		if err != nil || used.Holds(point) || !slices.ContainsFunc(unused, func(r linear.Row) bool { return !r.Holds(point) }) {
			continue
		}
		if c.Unused = e.guess(slices.Concat(rows, unused), depth-1, random); c.Unused == nil {
			return nil
		}
		if len(inQuestion) > 0 {
			if c.Used = e.guess(append(slices.Clip(rows), used), depth-1, random); c.Used == nil {
				return nil
			}
		}
		return c
	}
	return nil
}
