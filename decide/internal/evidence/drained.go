package evidence

import (
	"cmp"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// isDrained reports whether the verdict has no run, and was reached on a system that stands for one with resets.
func (v *Verdict) isDrained() bool {
	return v.AskDrained != nil && !v.HasRun() && (v.decides() || v.isValue())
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
	case inner.Claim.Holds != claim.Holds:
		err = ask.Disagreement(j.Outcome.Winner.Name, inner.Outcome.Winner.Name)
	case j.shown:
		c.Drained, err = inner.Certificate()
	default:
		c.Drained, err = inner.Checked()
	}
	return err
}
