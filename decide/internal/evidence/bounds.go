package evidence

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/method/sets"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// isValue reports whether the verdict is a value of a system that a certificate can prove.
func (v *Verdict) isValue() bool { return v.Question.Kind == ask.Max || v.Question.Kind == ask.Values }

// bounds proves the answer of Max or Values from both sides.
func bounds(j job, c *proof.Certificate) (err error) {
	var b check.Bounds
	if j.Question.Kind == ask.Max {
		err = maxBounds(j, &b)
	} else {
		err = j.within(func(m *budget.Meter) {
			whole := j.whole(m)
			b.Invariant = (*check.Invariant)(whole.Invariant(m))
			b.Facts = sets.Facts(m, whole.Outcome.Graph, c.Query.States[0], j.Answer.Set)
			if _, origin := c.System.Split(m, key.Key{}); origin != nil {
				renumber(b.Facts, origin)
			}
		})
	}
	c.Query.Max, c.Query.Set, c.Bounds = j.Answer.Max, j.Answer.Set, check.Seal(b)
	return err
}

// maxBounds asks whether the maximum is covered and the next value is not, or whether the state is unbounded.
func maxBounds(j job, b *check.Bounds) error {
	greatest := j.Answer.Max
	if greatest.IsInf() {
		return side(j, b, proof.Query{Kind: proof.Bounded}, false)
	}
	if greatest.Sign() >= 0 {
		if err := side(j, b, proof.Query{Kind: proof.Cover, Counters: []num.Int{greatest}}, true); err != nil {
			return err
		}
	}
	return side(j, b, proof.Query{Kind: proof.Cover, Counters: []num.Int{greatest.Plus(1)}}, false)
}

// side adds to the bounds the evidence for a verdict that the maximum implies.
func side(j job, b *check.Bounds, q proof.Query, holds bool) error {
	q.States, q.From = j.Claim.Query.States, j.Claim.Query.From
	implied, err := j.Ask(q)
	if err != nil {
		return err
	} else if implied.Claim.Holds != holds {
		return ask.Disagreement(j.Outcome.Winner.Name, implied.Outcome.Winner.Name)
	}
	prove := implied.Checked
	if j.steps == 0 {
		prove = implied.Certificate
	}
	c, err := prove()
	switch {
	case err != nil:
	case c.Witness != nil:
		b.Witness = (*check.Witness)(c.Witness)
	case c.Refutation != nil:
		b.Refutation = flow.Open(c.Refutation)
	default:
		b.Invariant = (*check.Invariant)(c.Invariant)
	}
	return err
}

// renumber puts the declared rules in place of their parts. Facts share no steps.
func renumber(facts []check.Fact, origin []int) {
	var cycle func([]proof.Step)
	cycle = func(steps []proof.Step) {
		for i, s := range steps {
			if s.Inner != nil {
				cycle(s.Inner.Cycle.Steps)
			} else {
				steps[i].Rule = origin[s.Rule]
			}
		}
	}
	for _, f := range facts {
		for i, use := range f.Uses {
			f.Uses[i].Rule = origin[use.Rule]
		}
		for _, steps := range f.Cycles {
			cycle(steps)
		}
	}
}
