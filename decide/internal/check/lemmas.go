package check

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// lemma returns the sum of the uses of the moves in question, the rows that hold if it is 0, and any that hold if it is not.
func (e *equations) lemma(c *flow.Case) (inQuestion []linear.Term, unused, used []linear.Row, err error) {
	e.meter.Alloc(64 * (len(c.Pieces) + len(e.Moves)))
	set := make(map[int]bool, len(c.Pieces))
	for _, piece := range c.Pieces {
		set[piece] = true
		if !e.has(piece) {
			return nil, nil, nil, errors.New("a lemma names no piece")
		}
	}
	switch {
	case c.Axis < 0 || c.Axis > len(e.params):
		err = errors.New("a lemma names no parameter")
	case c.Lemma == flow.Fits && c.Move >= 0 && c.Move < len(e.Moves):
		inQuestion, used = []linear.Term{term(c.Move, one)}, e.room(c.Move)
		unused = []linear.Row{linear.AtMost(inQuestion, num.Int{})}
	case c.Lemma == flow.Linked && !set[e.Goal]:
		inQuestion, unused = e.linked(set)
	case c.Lemma == flow.Floor:
		inQuestion, unused = e.greatestSum(set, c.Axis, -1)
	case c.Lemma == flow.Ceiling:
		inQuestion, unused = e.greatestSum(set, c.Axis, 1)
	default:
		err = errors.New("a lemma is a floor, a ceiling, the fit of a move, or a link of pieces other than the goal")
	}
	return inQuestion, unused, used, err
}

// linked rests on this: a run that enters the set must leave it to get to the goal.
func (e *equations) linked(set map[int]bool) (leaving []linear.Term, unused []linear.Row) {
	var entering []linear.Term
	for j, mv := range e.Moves {
		if set[mv.To] {
			entering = append(entering, term(j, one))
		} else if slices.ContainsFunc(mv.Sources(), func(piece int) bool { return set[piece] }) {
			leaving = append(leaving, term(j, one))
		}
	}
	return leaving, []linear.Row{linear.AtMost(append(entering, leaving...), num.Int{})}
}

// greatestSum rests on this: the values that a run puts into the set, less those that
// it takes out, are the final value if the goal is in the set, and otherwise 0.
// With the sign 1 it bounds that sum from above, and with -1 from below. On the axis
// of a parameter, each value counts less that parameter. The run is then a path, and has one start.
func (e *equations) greatestSum(set map[int]bool, axis, sign int) (unbounded []linear.Term, unused []linear.Row) {
	var sum []linear.Term
	var rest num.Int
	if set[e.Goal] {
		sum, rest = append(sum, term(e.final, e.wanted.Step.Neg())), e.wanted.Lo
	}
	started := axis > 0 && slices.ContainsFunc(e.Moves, func(mv flow.Move) bool { return mv.Rule == flow.None && set[mv.To] })
	if axis > 0 {
		sum = append(sum, term(e.final+axis, num.Of(bit(set[e.Goal])-bit(started))))
	}
	for j, mv := range e.Moves {
		if mv.Rule == flow.None {
			if set[mv.To] {
				sum = append(sum, e.yield(j)...)
			} else if started {
				unbounded = append(unbounded, term(j, one))
			}
			continue
		}
		t, a, b, r := sign*bit(set[mv.To]), sign*bit(set[mv.Left]), sign*bit(set[mv.Right]), e.ranges[j]
		most := greatestProduct(r.before[axis], t-a)
		if mv.Right != flow.None && a != b {
			most = greatestProduct(r.left, t-a).Add(greatestProduct(r.right, t-b))
		}
		if most.IsInf() {
			unbounded = append(unbounded, term(j, one))
		} else if most = most.Add(e.rule(mv).Update.Mul(num.Of(t))); most.Sign() != 0 {
			e.meter.Step(most.Words())
			sum = append(sum, term(j, most.Mul(num.Of(sign))))
		}
	}
	row := linear.AtMost(sum, rest)
	if sign > 0 {
		row = linear.AtLeast(sum, rest)
	}
	return unbounded, []linear.Row{linear.AtMost(unbounded, num.Int{}), row}
}

// greatestProduct returns the greatest product of a member and a factor of -1, 0 or 1.
func greatestProduct(v arith.Interval, factor int) num.Int {
	return [...]num.Int{v.Down, {}, v.Up}[factor+1]
}

// room rests on this: if c - x is at least -down and c - y is at most up, then x - y is at most down + up.
func (e *equations) room(move int) (rows []linear.Row) {
	param := func(axis, sign int) []linear.Term {
		return []linear.Term{term(e.final+axis, num.Of(sign))}[:min(axis, 1)]
	}
	for a, low := range e.ranges[move].before {
		for b, high := range e.ranges[move].before {
			if bound := low.Down.Add(high.Up); a != b && !bound.IsInf() {
				rows = append(rows, linear.AtMost(append(param(a, 1), param(b, -1)...), bound))
			}
			e.meter.Alloc(128 + 8*(low.Down.Words()+high.Up.Words()))
		}
	}
	return rows
}

// The ranges of a move hold the value of each source, and on each axis their sum or, for
// a start, the value that it gives. They are empty only for a move that no run uses.
type ranges struct {
	left, right arith.Interval
	before      []arith.Interval
}

func (e *equations) rangesOf(mv flow.Move) (r ranges) {
	to := e.regions[mv.To]
	add := func(v arith.Interval) {
		e.meter.Alloc(96 + 24*(v.Down.Words()+v.Up.Words()))
		r.before = append(r.before, v)
	}
	if mv.Rule == flow.None {
		for axis, given := range e.anywhere(arith.P(mv.Values)) {
			add(given.Meet(to[axis].Interval))
		}
		return r
	}
	left, right := e.regions[mv.Left], e.values(mv.Right).Range().Interval
	for axis, l := range e.limits(e.rule(mv)) {
		add(left[axis].Plus(right).Meet(l.Interval).Meet(to[axis].Interval.Shift(e.rule(mv).Update.Neg())))
	}
	r.left, r.right = left[0].Meet(r.before[0].Plus(right.Neg())), right.Meet(r.before[0].Plus(left[0].Neg()))
	return r
}
