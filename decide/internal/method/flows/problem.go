package flows

import (
	"maps"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/counter/pieces"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/internal/solve/ilp"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

var one = num.Of(1)

// A problem is the flow equations for some values of one piece. It numbers the
// pieces that matter from 0, in the cover's order.
//
// Its variables are the uses of each move; then for each start the number of
// steps by which its values exceed the least, in all; then the same for the final value;
// then the parameters.
type problem struct {
	cover     *pieces.Cover
	pieces    []int // the cover's numbers
	constants []*proof.Node
	moves     []flow.Move
	guards    []pieces.Guard // by move
	starts    []int          // the moves without a rule
	goal      int
	wanted    prog.P
	high      bool
	root      *flow.Case
}

// constants returns a run for each piece that is a single value and follows from such pieces alone.
func constants(m *budget.Meter, c *pieces.Cover) []*proof.Node {
	nodes := make([]*proof.Node, len(c.Pieces))
	if len(c.Params) > 0 { // how a value is reached then restricts them
		return nodes
	}
	var fresh []int
	for i, p := range c.Pieces {
		for _, in := range c.Initial(p.State) {
			if p.Values.IsPoint() && in.Values.Contains(p.Values.Lo) {
				nodes[i], fresh = run.Start(p.State, p.Values.Lo), append(fresh, i)
			}
		}
	}
	uses := graph.Group(len(c.Pieces), func(add func(int, int)) {
		for j, mv := range c.Moves {
			for _, i := range mv.Sources() {
				add(i, j)
			}
		}
	})
	for ; len(fresh) > 0; fresh = fresh[1:] {
		for _, j := range uses.Of(fresh[0]) {
			m.Step(8)
			mv := c.Moves[j]
			if nodes[mv.To] != nil || !c.Values(mv.To).IsPoint() || slices.ContainsFunc(mv.Sources(), func(i int) bool { return nodes[i] == nil }) {
				continue
			}
			var right *proof.Node
			if mv.Right != flow.None {
				right = nodes[mv.Right]
			}
			nodes[mv.To], fresh = run.Apply(c.Sys, mv.Rule, nodes[mv.Left], right), append(fresh, mv.To)
		}
	}
	return nodes
}

func newProblem(m *budget.Meter, c *pieces.Cover, constants []*proof.Node, goal int, wanted prog.P) *problem {
	p := &problem{cover: c, wanted: wanted, root: new(flow.Case)}
	number := map[int]int{goal: 0}
	for pending := []int{goal}; len(pending) > 0; pending = pending[1:] {
		for _, mv := range movesInto(m, c, pending[0], constants[pending[0]] != nil) {
			m.Alloc(2 * prog.Bytes)
			p.moves = append(p.moves, mv)
			for _, i := range mv.Sources() {
				if _, seen := number[i]; !seen {
					number[i], pending = 0, append(pending, i)
				}
			}
		}
	}
	p.pieces = slices.Sorted(maps.Keys(number))
	for n, i := range p.pieces {
		number[i], p.constants = n, append(p.constants, constants[i])
	}
	p.goal, p.guards = number[goal], make([]pieces.Guard, len(p.moves))
	for j, mv := range p.moves {
		p.moves[j] = renumbered(mv, func(i int) int { return number[i] })
		if mv.Rule == flow.None {
			p.starts = append(p.starts, j)
		} else {
			p.guards[j] = pieces.GuardOf(&c.Rules[mv.Rule], c.Params)
		}
	}
	return p
}

func movesInto(m *budget.Meter, c *pieces.Cover, piece int, constant bool) (moves []flow.Move) {
	start := flow.Move{To: piece, Rule: flow.None, Left: flow.None, Right: flow.None, Values: c.Values(piece)}
	if constant {
		return []flow.Move{start}
	}
	for _, in := range c.Initial(c.Pieces[piece].State) {
		for start.Values = range in.Values.Within(m, c.Values(piece)) {
			if c.Meets(m, piece, c.StartBox(start.Values)) {
				moves = append(moves, start)
			}
		}
	}
	for _, j := range c.MovesInto(piece) {
		moves = append(moves, c.Moves[j])
	}
	return moves
}

func renumbered(mv flow.Move, number func(int) int) flow.Move {
	for _, piece := range []*int{&mv.To, &mv.Left, &mv.Right} {
		if *piece != flow.None {
			*piece = number(*piece)
		}
	}
	return mv
}

func (p *problem) piece(i int) flow.Piece { return p.cover.Pieces[p.pieces[i]] }

// values returns those of a piece, or only 0 for flow.None.
func (p *problem) values(i int) prog.P {
	if i == flow.None {
		return prog.Point(num.Int{})
	}
	return p.piece(i).Values
}

func (p *problem) box(i int) pieces.Box { return p.cover.Boxes[p.pieces[i]] }

// final returns the variable of the final value. That of the parameter on axis i is i further on.
func (p *problem) final() int { return len(p.moves) + len(p.starts) }

func (p *problem) variables() int { return p.final() + 1 + len(p.cover.Params) }

func (p *problem) valuation(x []num.Int) []num.Int { return x[p.final()+1 : p.variables()] }

// equations returns the rows that every run meets, in the order in which a certificate numbers them.
func (p *problem) equations() []linear.Row {
	rows := make([]linear.Row, len(p.pieces))
	for i := range rows {
		rows[i].Equal = true
	}
	rows[p.goal].Bound = one
	for j, mv := range p.moves {
		rows[mv.To].Terms = append(rows[mv.To].Terms, linear.Term{Index: j, Factor: one})
		for _, i := range mv.Sources() {
			rows[i].Terms = append(rows[i].Terms, linear.Term{Index: j, Factor: one.Neg()})
		}
	}
	total, _ := p.balance(flow.Floor, 0, slices.Repeat([]bool{true}, len(p.pieces)))
	total.Equal = true
	rows = append(rows, total)
	for k, j := range p.starts {
		steps := []linear.Term{{Index: len(p.moves) + k, Factor: one}, {Index: j, Factor: one.Sub(p.moves[j].Values.Len())}}
		rows = append(rows, linear.AtMost(steps, num.Int{}))
	}
	if !p.wanted.Hi.IsInf() {
		rows = append(rows, linear.AtMost([]linear.Term{{Index: p.final(), Factor: one}}, p.wanted.Len().Plus(-1)))
	}
	return rows
}

// refutation returns the problem's cases with a proof at each leaf, and with the pieces numbered by index.
func (p *problem) refutation(m *budget.Meter, index []int) flow.Flow {
	number := func(i int) int { return index[p.pieces[i]] }
	var prove func(c *flow.Case, rows []linear.Row) *flow.Case
	prove = func(c *flow.Case, rows []linear.Row) *flow.Case {
		if c.Lemma == flow.Solved {
			return &flow.Case{Rows: ilp.Refute(m, linear.Problem{Variables: p.variables(), Rows: rows})}
		}
		l := p.lemma(c)
		proved := &flow.Case{Lemma: c.Lemma, Axis: c.Axis, Move: c.Move, Unused: prove(c.Unused, append(slices.Clip(rows), l.unused...))}
		if c.Used != nil {
			proved.Used = prove(c.Used, slices.Concat(rows, l.used))
		}
		for _, i := range c.Pieces {
			proved.Pieces = append(proved.Pieces, number(i))
		}
		return proved
	}
	f := flow.Flow{Goal: number(p.goal), Wanted: new(p.wanted), Case: prove(p.root, p.equations())}
	for _, mv := range p.moves {
		f.Moves = append(f.Moves, renumbered(mv, number))
	}
	return f
}
