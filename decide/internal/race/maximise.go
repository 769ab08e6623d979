package race

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/num"
)

// maximise finds the least bound of a term. It first asks for any bound. The best run so far gives a value
// from below. Questions of reachability then raise that, or lower the bound, until the two meet.
// It returns the method that gave the bound.
func (o *Outcome) maximise(m *budget.Meter, forced Table) *Method {
	bounder, g, term := o.settle(m, forced), o.Net, o.Asked.Term
	if bounder == nil || !o.Answer.Holds {
		o.Answer.Max = num.Inf()
		return bounder
	}
	best := o.Answer
	run, low := g.Best(m, term)
	if value := g.Value(m, best.Run, term); low.Less(value) {
		run, low = best.Run, value
	}
	// The first bound is mostly the answer or near it, so questions come from above and from below in turn, each side with growing strides.
	strides, two, fromAbove := [2]num.Int{num.Of(1), num.Of(1)}, num.Of(2), true
	for round := 0; low.Less(best.Max); round++ {
		side, middle := round%2, low.Add(best.Max).CeilDiv(two)
		want := num.Max(best.Max.Sub(strides[0]).Plus(1), middle)
		if side == 1 || !fromAbove {
			side, want = 1, num.Min(low.Add(strides[1]), middle)
		}
		o.Question = o.reaches(want)
		switch winner := o.settle(m, forced); {
		case winner == nil && side == 1:
			return nil
		case winner == nil:
			fromAbove = false
		case o.Answer.Holds:
			run, low = o.Answer.Run, g.Value(m, o.Answer.Run, term)
			g.Flood(m, run)
		default:
			best, bounder = o.Answer, winner
			best.Max = want.Plus(-1)
		}
		if round > 0 {
			strides[side] = num.Min(strides[side].Mul(num.Max(strides[side], two)), best.Max.Sub(low))
		}
	}
	// The question is left as the one whose no gives the bound, for a method that is to prove it.
	o.Question, o.Answer, o.Reason = o.reaches(best.Max.Plus(1)), best, nil
	o.Answer.Holds, o.Answer.Run = true, run
	return bounder
}

// reaches returns the question whether the term gets so large.
func (o *Outcome) reaches(value num.Int) ask.Question {
	return ask.Question{Kind: ask.Reach, Goal: petri.Reaches(o.Asked.Term, value), Effort: o.Asked.Effort}
}
