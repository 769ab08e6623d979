package check

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/internal/flow"
	"github.com/bva-lang/bva/decide/internal/linear"
	"github.com/bva-lang/bva/decide/num"
)

// lemma returns the sum of the uses of the moves in question, and the rows that hold if it is 0.
func (e *equations) lemma(c *flow.Case) (inQuestion []linear.Term, unused []linear.Row, err error) {
	e.meter.Alloc(64 * (len(c.Pieces) + len(e.Moves)))
	set := make(map[int]bool, len(c.Pieces))
	for _, piece := range c.Pieces {
		if set[piece] = true; !e.has(piece) {
			return nil, nil, errors.New("a lemma names no piece")
		}
	}
	switch {
	case c.Lemma == flow.Linked && !set[e.Goal]:
		inQuestion, unused = e.linked(set)
	case c.Lemma == flow.Floor:
		inQuestion, unused = e.greatestSum(set, -1)
	case c.Lemma == flow.Ceiling:
		inQuestion, unused = e.greatestSum(set, 1)
	default:
		err = errors.New("a lemma is a floor, a ceiling, or a link of pieces other than the goal")
	}
	return inQuestion, unused, err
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
// With the sign 1 it bounds that sum from above, and with -1 from below.
func (e *equations) greatestSum(set map[int]bool, sign int) (unbounded []linear.Term, unused []linear.Row) {
	var sum []linear.Term
	var rest num.Int
	if set[e.Goal] {
		sum, rest = append(sum, term(e.final, e.wanted.Step.Neg())), e.wanted.Lo
	}
	for j, mv := range e.Moves {
		if mv.Rule == flow.None {
			if set[mv.To] {
				sum = append(sum, e.yield(j)...)
			}
			continue
		}
		t, a, b, r := sign*bit(set[mv.To]), sign*bit(set[mv.Left]), sign*bit(set[mv.Right]), e.ranges[j]
		most := r.sum.greatest(t - a)
		if mv.Right != flow.None && a != b {
			most = r.left.greatest(t - a).Add(r.right.greatest(t - b))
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

// An interval has a finite lower end. It is empty only for a move that no run uses.
type interval struct{ lo, hi num.Int }

// greatest returns the greatest product of a member and a factor of -1, 0 or 1.
func (v interval) greatest(factor int) num.Int {
	switch {
	case factor > 0:
		return v.hi
	case factor < 0:
		return v.lo.Neg()
	}
	return num.Int{}
}

// The ranges of a move by a rule hold the value of each source, and their sum.
type ranges struct{ left, right, sum interval }

func (e *equations) rangesOf(mv flow.Move) ranges {
	rule, l, r, to := e.rule(mv), e.values(mv.Left), e.values(mv.Right), e.values(mv.To)
	guard := arith.GuardOf(rule)
	sum := interval{
		num.Max(num.Max(l.Lo.Add(r.Lo), guard.Lo), to.Lo.Sub(rule.Update)),
		num.Min(num.Min(l.Hi.Add(r.Hi), guard.Hi), to.Hi.Sub(rule.Update)),
	}
	e.meter.Alloc(96 + 24*(sum.lo.Words()+sum.hi.Words()) + len(rule.Tests))
	left, right := interval{l.Lo, l.Hi}, interval{r.Lo, r.Hi}
	return ranges{left.summand(sum, right), right.summand(sum, left), sum}
}

// summand narrows v to the members that give such a sum with a member of the other.
func (v interval) summand(sum, other interval) interval {
	if !other.hi.IsInf() {
		v.lo = num.Max(v.lo, sum.lo.Sub(other.hi))
	}
	return interval{v.lo, num.Min(v.hi, sum.hi.Sub(other.lo))}
}
