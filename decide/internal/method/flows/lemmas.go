package flows

import (
	"slices"

	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/counter/pieces"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// A lemma says that every run meets the rows unused, or else the rows used, if there are any.
type lemma struct {
	flow.Case
	unused, used []linear.Row
}

func (l lemma) excludes(x []num.Int) bool {
	fails := func(r linear.Row) bool { return !r.Holds(x) }
	return slices.ContainsFunc(l.unused, fails) && (l.used == nil || slices.ContainsFunc(l.used, fails))
}

func count(j int) linear.Term { return linear.Term{Index: j, Factor: one} }

func (p *problem) mark(set []int) []bool {
	in := make([]bool, len(p.pieces))
	for _, i := range set {
		in[i] = true
	}
	return in
}

func members(in []bool) (set []int) {
	for i := range in {
		if in[i] {
			set = append(set, i)
		}
	}
	return set
}

// lemma writes the rows of a case.
func (p *problem) lemma(c *flow.Case) lemma {
	l, in := lemma{Case: *c}, p.mark(c.Pieces)
	var open []linear.Term
	switch c.Lemma {
	case flow.Fits:
		open = []linear.Term{count(c.Move)}
		l.unused, l.used = []linear.Row{linear.AtMost(open, num.Int{})}, p.room(c.Move)
	case flow.Linked:
		var touching []linear.Term
		for j, mv := range p.moves {
			if in[mv.To] {
				touching = append(touching, count(j))
			} else if slices.ContainsFunc(mv.Sources(), func(i int) bool { return in[i] }) {
				touching, open = append(touching, count(j)), append(open, count(j))
			}
		}
		l.unused = []linear.Row{linear.AtMost(touching, num.Int{})}
	default:
		var row linear.Row
		row, open = p.balance(c.Lemma, c.Axis, in)
		l.unused = []linear.Row{linear.AtMost(open, num.Int{}), row}
	}
	if open != nil {
		l.used = slices.Insert(l.used, 0, linear.AtLeast(open, one))
	}
	return l
}

// before returns the values on an axis with which a move that does not branch can be used. For a start they are those that it gives.
func (p *problem) before(j, axis int) pieces.Interval {
	mv := p.moves[j]
	made := p.box(mv.To)[axis].Interval
	if mv.Rule == flow.None {
		return made.Meet(p.cover.StartBox(mv.Values)[axis].Interval)
	}
	return made.Shift(p.cover.Rules[mv.Rule].Update.Neg()).Meet(p.guards[j].Within[axis]).Meet(p.box(mv.Left)[axis].Interval)
}

// room returns the bounds on the parameters, and on their differences, that a use of a move implies.
func (p *problem) room(j int) (rows []linear.Row) {
	within := make([]pieces.Interval, 1+len(p.cover.Params))
	for axis := range within {
		within[axis] = p.before(j, axis)
	}
	param := func(axis int) []linear.Term { return []linear.Term{count(p.final() + axis)}[:min(axis, 1)] }
	for a, low := range within {
		for b, high := range within {
			if bound := low.Down.Add(high.Up); a != b && !bound.IsInf() {
				rows = append(rows, linear.AtMost(append(param(a), linear.Negate(param(b))...), bound))
			}
		}
	}
	return rows
}

// balance returns the row that bounds the value left in a set of pieces at the
// end of a run, and the moves that it leaves out because they have no such bound.
func (p *problem) balance(kind flow.Lemma, axis int, in []bool) (row linear.Row, open []linear.Term) {
	started := axis > 0 && slices.ContainsFunc(p.starts, func(j int) bool { return in[p.moves[j].To] })
	for j, mv := range p.moves {
		if mv.Rule == flow.None {
			if started && !in[mv.To] { // the parameter counts once, if the run starts in the set
				open = append(open, count(j))
			}
		} else if added, ok := p.adds(j, axis, in, kind); !ok {
			open = append(open, count(j))
		} else if !added.Is(0) {
			row.Terms = append(row.Terms, linear.Term{Index: j, Factor: added})
		}
	}
	for k, j := range p.starts {
		if mv := p.moves[j]; in[mv.To] {
			row.Terms = append(row.Terms, linear.Term{Index: j, Factor: mv.Values.Lo}, linear.Term{Index: len(p.moves) + k, Factor: mv.Values.Step})
		}
	}
	if in[p.goal] {
		row.Terms, row.Bound = append(row.Terms, linear.Term{Index: p.final(), Factor: p.wanted.Step.Neg()}), p.wanted.Lo
	}
	if param := count(p.final() + axis); axis > 0 && started != in[p.goal] {
		if started {
			param.Factor = one.Neg()
		}
		row.Terms = append(row.Terms, param)
	}
	if kind == flow.Ceiling {
		row = linear.AtLeast(row.Terms, row.Bound)
	}
	return row, open
}

// adds returns the least or the most that one use of a move adds to the values in a set, if that is finite.
func (p *problem) adds(j, axis int, in []bool, kind flow.Lemma) (added num.Int, finite bool) {
	mv := p.moves[j]
	to, left, right := in[mv.To], in[mv.Left], in[mv.Left]
	if mv.Right != flow.None {
		right = in[mv.Right]
	}
	if to {
		added = p.cover.Rules[mv.Rule].Update
	}
	if left == to && right == to {
		return added, true
	}
	var crossing pieces.Interval
	if mv.Right == flow.None {
		crossing = p.before(j, axis)
	} else {
		crossing = p.summands(j, left != to, right != to)
	}
	end, sign := crossing.Down, -1
	if to == (kind == flow.Ceiling) {
		end, sign = crossing.Up, 1
	}
	if !to {
		sign = -sign
	}
	if end.IsInf() {
		return end, false
	}
	return added.Add(end.Mul(num.Of(sign))), true
}

// summands returns the values of the left source of a branching move, of the right one, or of their sum.
func (p *problem) summands(j int, left, right bool) pieces.Interval {
	mv := p.moves[j]
	own, other := p.box(mv.Left)[0].Interval, p.box(mv.Right)[0].Interval
	sum := pieces.Interval{Down: own.Down.Add(other.Down), Up: own.Up.Add(other.Up)}
	sum = sum.Meet(p.guards[j].Within[0]).Meet(p.box(mv.To)[0].Shift(p.cover.Rules[mv.Rule].Update.Neg()))
	if left && right {
		return sum
	} else if right {
		own, other = other, own
	}
	return own.Meet(pieces.Interval{Down: sum.Down.Add(other.Up), Up: sum.Up.Add(other.Down)})
}
