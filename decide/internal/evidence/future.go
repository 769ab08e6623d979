package evidence

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/proof"
)

func (v *Verdict) aboutFuture() bool { return v.Question.AboutFuture() }

// future proves a verdict of home, live or sound by the run and the markings that its answer has.
func future(m *budget.Meter, v *Verdict, c *proof.Certificate) {
	a := v.Answer
	if a.Witness != nil {
		c.Bounds = check.Seal(check.Bounds{Witness: (*check.Witness)(a.Witness(m)), Exclusion: a.Exclusion(m)})
		return
	}
	if a.Firings != nil {
		c.Firings = a.Firings(m)
	}
	if a.Exclusion != nil {
		c.Exclusion = exclusion.Seal(a.Exclusion(m))
	}
}
