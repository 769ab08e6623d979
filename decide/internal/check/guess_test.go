package check

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/solve/ilp"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// Whatever the rows refute must be out of reach.
func TestRowsAreSound(t *testing.T) {
	const ceiling = 40
	lemmas := map[flow.Lemma]int{}
	for seed := range 900 {
		random := rand.New(rand.NewPCG(uint64(seed), 7))
		sys := brute.Shape{States: 3, Update: 6, Constant: 8, Branching: seed % 2 * 35, Disequality: 10, Comparison: 30}.Random(seed)
		state := system.State(random.IntN(len(sys.States())))
		q := Query{Kind: []Kind{Reach, Cover, Bounded}[seed%3], States: []system.State{state}}
		if q.Kind != Bounded {
			q.Counters = []num.Int{num.Of(random.IntN(8))}
		}
		var r *flow.Refutation
		_ = budget.Run(t.Context(), 0, func(m *budget.Meter) {
			m.Try(300_000, func() { r = guessRefutation(m, sys, q, random) })
		})
		if r == nil {
			continue
		}
		if err := (Claim{q, sys, q.Kind == Bounded}).ByRefutation(nil, r); err != nil {
			t.Fatalf("%v\n%s", err, brute.Script(sys))
		}
		for v, has := range brute.Explore(sys, ceiling).Has[state] {
			if has && q.Wanted(0).Contains(num.Of(v)) && !num.Of(v).Less(r.Above) {
				t.Fatalf("%+v is refuted, but %d is reachable in\n%s", q, v, brute.Script(sys))
			}
		}
		for _, f := range r.Flows {
			lemmas[f.Case.Lemma]++
		}
	}
	if lemmas[flow.Linked] == 0 || lemmas[flow.Floor] == 0 || lemmas[flow.Ceiling] == 0 {
		t.Errorf("%v are too few lemmas for this test to mean much", lemmas)
	}
}

// With parameters, it must be out of reach under every valuation.
func TestRowsOnAxesAreSound(t *testing.T) {
	fits, onAxis := 0, 0
	for seed := range 1200 {
		random := rand.New(rand.NewPCG(uint64(seed), 8))
		sys := brute.Shape{States: 3, Update: 4, Constant: 6, Params: 1, Comparison: 80}.Random(seed)
		q := Query{Kind: Reach, States: []system.State{system.State(random.IntN(len(sys.States())))}, Counters: []num.Int{num.Of(random.IntN(8))}}
		var r *flow.Refutation
		_ = budget.Run(t.Context(), 0, func(m *budget.Meter) {
			m.Try(200_000, func() { r = guessRefutation(m, sys, q, random) })
		})
		if r == nil {
			continue
		}
		if err := (Claim{Query: q, System: sys}).ByRefutation(nil, r); err != nil {
			t.Fatalf("%v\n%s", err, brute.Script(sys))
		}
		for _, valuation := range brute.Valuations(len(sys.Params()), 12) {
			if bound, _ := sys.Valuate(valuation); brute.Explore(bound, 30).Has[q.States[0]][q.Counters[0].Clamp(30)] {
				t.Fatalf("%+v is refuted, but is reachable with %v in\n%s", q, valuation, brute.Script(sys))
			}
		}
		for _, f := range r.Flows {
			fits, onAxis = fits+bit(f.Case.Lemma == flow.Fits), onAxis+bit(f.Case.Axis > 0)
		}
	}
	if t.Log(fits, onAxis); fits == 0 || onAxis == 0 {
		t.Error("too few lemmas for this test to mean much")
	}
}

// onAxis cuts each piece in two at a random distance from the one parameter.
func onAxis(pieces []flow.Piece, random *rand.Rand) (halves []flow.Piece) {
	for _, p := range pieces {
		at := num.Of(random.IntN(3) - 1)
		for _, o := range []flow.Offset{{Down: num.Inf(), Up: at.Plus(-1), Step: one}, {Down: at.Neg(), Up: num.Inf(), Step: one}} {
			halves = append(halves, flow.Piece{State: p.State, Values: p.Values, Offsets: []flow.Offset{o}})
		}
	}
	return halves
}

// guessRefutation cuts the states at random values, takes random lemmas, and gives
// the checker's own rows to the solver. It returns nil if a case has a solution.
// A row that some run breaks would let it refute what is reachable.
func guessRefutation(m *budget.Meter, sys *system.System, q Query, random *rand.Rand) *flow.Refutation {
	r := &flow.Refutation{}
	for _, state := range (Query{}).Subjects(sys) {
		var lo num.Int
		for range random.IntN(3) {
			hi := lo.Plus(random.IntN(4))
			r.Pieces, lo = append(r.Pieces, flow.Piece{State: state, Values: prog.P{Lo: lo, Hi: hi, Step: one}}), hi.Plus(1)
		}
		r.Pieces = append(r.Pieces, flow.Piece{State: state, Values: prog.P{Lo: lo, Hi: num.Inf(), Step: one}})
	}
	if len(sys.Params()) > 0 {
		r.Pieces = onAxis(r.Pieces, random)
	}
	p, _ := newPartition(m, sys, r.Pieces) // they hold everything
	wanted := q.Wanted(0)
	if q.Kind == Bounded {
		r.Above = num.Of(random.IntN(12))
		wanted.Lo = r.Above
	}
	for i, piece := range r.Pieces {
		goal, ok := p.values(i).Intersect(m, wanted)
		if !ok || !slices.Contains(q.States, piece.State) {
			continue
		}
		e := p.equations(flow.Flow{Goal: i, Moves: p.allMoves()}, goal)
		if e.Case = e.guess(e.firstRows(), 4, random); e.Case == nil {
			return nil
		}
		r.Flows = append(r.Flows, e.Flow)
	}
	return r
}

func (p *partition) allMoves() (moves []flow.Move) {
	for i, piece := range p.pieces {
		for _, initial := range p.starts[piece.State] {
			values, ok := piece.Values.Intersect(prog.P(initial))
			if !ok {
				continue
			}
			moves = append(moves, flow.Move{To: i, Rule: flow.None, Left: flow.None, Right: flow.None, Values: values})
		}
		for _, w := range p.ways[i] {
			moves = append(moves, flow.Move{To: i, Rule: w.rule, Left: w.left, Right: w.right})
		}
	}
	return moves
}

func (e *equations) guess(rows []linear.Row, depth int, random *rand.Rand) *flow.Case {
	problem := linear.Problem{Variables: e.variables(), Rows: rows}
	point, solvable := ilp.Solve(e.meter, problem)
	if !solvable {
		return &flow.Case{Rows: ilp.Refute(e.meter, problem)}
	}
	for range 20 * depth {
		c := &flow.Case{Lemma: flow.Lemma(1 + random.IntN(3+len(e.params))), Move: random.IntN(1 + len(e.Moves))}
		if c.Lemma == flow.Floor || c.Lemma == flow.Ceiling {
			c.Axis = random.IntN(1 + len(e.params))
		}
		for i := range e.pieces {
			if random.IntN(2) == 0 {
				c.Pieces = append(c.Pieces, i)
			}
		}
		inQuestion, unused, more, err := e.lemma(c)
		used := append([]linear.Row{linear.AtLeast(inQuestion, one)}, more...)
		fails := func(r linear.Row) bool { return !r.Holds(point) }
		if err != nil || !slices.ContainsFunc(used, fails) || !slices.ContainsFunc(unused, fails) {
			continue
		}
		if c.Unused = e.guess(slices.Concat(rows, unused), depth-1, random); c.Unused == nil {
			return nil
		}
		if len(inQuestion) > 0 {
			if c.Used = e.guess(slices.Concat(rows, used), depth-1, random); c.Used == nil {
				return nil
			}
		}
		return c
	}
	return nil
}
