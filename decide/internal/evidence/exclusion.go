package evidence

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/logic"
	"github.com/bva-lang/bva/decide/internal/race"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/base/view/key"
)

func (v *Verdict) isNetMax() bool { return v.Question.Tight }

// runAndExclusion proves the largest value of a term: a run reaches it or shows that there is none, and nothing exceeds it.
func runAndExclusion(j job, c *proof.Certificate) error {
	err := run(j, c)
	if err == nil && !j.Answer.Max.IsInf() {
		err = metered(excludeNet)(j, c)
	}
	if err == nil && c.System != nil {
		b := check.Bounds{Witness: (*check.Witness)(c.Witness)}
		if c.Exclusion != nil {
			b.Exclusion = exclusion.Open(c.Exclusion)
		}
		c.Bounds, c.Witness, c.Exclusion = check.Seal(b), nil, nil
	}
	return err
}

// excludeNet gives a certificate about a net the proof of the procedure that answered, or of one that has proofs.
func excludeNet(m *budget.Meter, v *Verdict, c *proof.Certificate) {
	a := v.Outcome.Answer
	if a.Exclusion == nil { // which happens only in questions of reachability
		a.Exclusion = v.proved(m).Answer.Exclusion
	}
	seal(m, c, v.Back(m, a).Exclusion(m))
}

// seal gives the certificate a proof, and completes that if it is an invariant.
func seal(m *budget.Meter, c *proof.Certificate, p *exclusion.Proof) {
	if p.Inductive != nil {
		logic.Discharge(m, c.Excluded(m, key.Key{}, p.Bound), p)
	}
	c.Exclusion = exclusion.Seal(p)
}

// excludeCounters is for a system with several counters that a procedure on places answered.
// It takes an invariant if one comes cheaply, since more programs can read that.
func excludeCounters(m *budget.Meter, v *Verdict, c *proof.Certificate) {
	const cheap = 50_000
	if race.Attempt(m, func(m *budget.Meter) { m.Try(cheap, func() { c.Invariant = v.Invariant(m) }) }) == nil && c.Invariant != nil {
		return
	}
	proved := *v
	if v.Answer.Exclusion == nil {
		proved.Outcome = v.proved(m)
		proved.Answer = proved.Outcome.Answer
	}
	if build := proved.Answer.Exclusion; build != nil {
		seal(m, c, build(m))
	} else {
		c.Invariant = proved.Invariant(m)
	}
}

// proved returns the no of whichever of the methods with proofs gets there first.
func (v *Verdict) proved(m *budget.Meter) *race.Outcome {
	q := v.Outcome.Question
	q.Shortest = nil
	again := v.Outcome.Pose(q)
	again.Winner = again.Race(m, again.Automatic(q).Where(func(p *race.Method) bool { return !p.Unproved }))
	if again.Winner == nil {
		m.GiveUp("%w: no method that has proofs reaches the verdict (%w)", ask.ErrNoEvidence, again.Reason)
	} else if again.Answer.Holds {
		v.disagree(m, again.Winner.Name)
	}
	return again
}
