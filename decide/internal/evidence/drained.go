package evidence

import (
	"cmp"
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// isDrained reports whether the verdict has no run, and was reached on a system that stands for one with resets.
func (v *Verdict) isDrained() bool {
	return v.Drained && !v.HasRun() && (v.decides() || v.isValue())
}

// mayUnroll reports whether the verdict rules out infinite runs of a system that tests remainders.
func (v *Verdict) mayUnroll() bool {
	return v.Question.Kind == ask.Recur && !v.HasRun() && v.Claim.System.Features().Any(system.Remainders)
}

// drained proves the claim that the checker puts in place of the verdict's.
func drained(j job, c *proof.Certificate) (err error) {
	if j.isValue() {
		c.Query.Max, c.Query.Set = j.Answer.Max, j.Answer.Set
	}
	var claim *proof.Certificate
	if stopped := j.Run(func(m *budget.Meter) { claim, err = c.DrainedClaim(key.Key{}, m) }); stopped != nil || err != nil {
		return cmp.Or(stopped, err)
	}
	inner, err := j.AskDrained(claim)
	switch {
	case err != nil:
	case inner.Claim.Holds != claim.Holds && j.Whole != nil: // a reset outside the part that was searched has become a start
		err = fmt.Errorf("%w: the whole system has resets that the verdict did not need", ask.ErrNoEvidence)
	case inner.Claim.Holds != claim.Holds:
		err = ask.Disagreement(j.Outcome.Winner.Name, inner.Outcome.Winner.Name)
	case j.shown:
		c.Drained, err = inner.Certificate()
	default:
		c.Drained, err = inner.Checked()
	}
	return err
}
