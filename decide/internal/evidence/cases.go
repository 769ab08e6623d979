package evidence

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/base/view/key"
)

func (v *Verdict) hasCases() bool { return v.Answer.Cases != nil }

// byCases proves each of the claims that the checker puts in place of the verdict's.
func byCases(j job, c *proof.Certificate) (err error) {
	c.Cases = slices.Clone(j.Answer.Cases)
	var claims []*proof.Certificate
	if stopped := j.Run(func(m *budget.Meter) { claims, err = c.CaseClaims(key.Key{}, m) }); stopped != nil || err != nil {
		return cmp.Or(stopped, err)
	}
	for i, claim := range claims {
		if claim == nil {
			continue
		}
		inner, err := j.AskDrained(claim)
		switch {
		case err != nil:
		case inner.Claim.Holds != claim.Holds:
			err = ask.Disagreement(j.Outcome.Winner.Name, inner.Outcome.Winner.Name)
		case j.shown:
			c.Cases[i].Proof, err = inner.Certificate()
		default:
			c.Cases[i].Proof, err = inner.Checked()
		}
		if err != nil {
			return err
		}
	}
	return nil
}
