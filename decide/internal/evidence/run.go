package evidence

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/proof"
)

// HasRun reports whether a run stands behind the verdict.
func (v *Verdict) HasRun() bool {
	return v.Answer.Firings != nil || v.Answer.Witness != nil && (v.Question.Tight || v.aboutFuture() || v.decides() && v.Answer.Holds != (v.Question.Kind == ask.Bounded))
}

// Shown returns the claim with the run behind it, on which a little is spent to make it short.
func (v *Verdict) Shown() (*proof.Certificate, error) {
	c := v.Claim
	return &c, run(job{Verdict: v, shown: true}, &c)
}

// run gives the certificate its witness or its firings. That has no limit, since a run costs little more than its verdict.
func run(j job, c *proof.Certificate) error {
	return j.Run(func(m *budget.Meter) {
		a := j.Answer
		if j.shown && j.Claim.Query.Property == nil {
			a = j.Back(m, j.Outcome.Shortened(m))
		}
		if a.Firings != nil {
			c.Firings = a.Firings(m)
		} else {
			c.Witness = a.Witness(m)
		}
	})
}
