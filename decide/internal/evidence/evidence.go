// Package evidence leads from an answer to its certificate.
//
// Evidence is built only when it is asked for. The table in sources.go says where each kind of verdict gets it: from the
// procedure that answered, or else from one that is asked afresh. Evidence can be exponentially harder than its verdict,
// so each source has an allowance of steps, after which a stand-in is tried.
package evidence

import (
	"errors"
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/race"
	"github.com/bva-lang/bva/decide/proof"
)

// A Verdict is an answered query, with all that its evidence is built from.
type Verdict struct {
	// Claim is the certificate without its proof, and Question is its query as procedures read it.
	Claim    proof.Certificate
	Question ask.Question
	// Outcome is that of the question as the steps changed it. Back leads from there, and Answer has come that way.
	Outcome *race.Outcome
	Back    ask.Back
	Answer  ask.Answer
	// Whole is set if the outcome is about a part of the system. It reaches the verdict again on all of it.
	Whole func(*budget.Meter) *Verdict
	// Ask answers another query about the same model. It must not be called from within Run.
	Ask func(proof.Query) (*Verdict, error)
	// Drained is set if the outcome is about a system that stands for one with resets or infinitely many starts.
	Drained bool
	// AskDrained is Ask for a claim about any system.
	AskDrained func(*proof.Certificate) (*Verdict, error)
	// Run does work in the solver's turn, within the query's limits.
	Run func(func(*budget.Meter)) error
}

var errCostly = errors.New("would cost far more than the verdict did")

// A job is one try at a certificate.
type job struct {
	*Verdict
	source *source
	// steps limits each piece of the work, unless it is 0.
	steps int64
	// shown is set if the certificate is for a reader, and not for the checker alone. Its run is then worth shortening.
	shown bool
}

// within runs a piece of the job's work.
func (j job) within(work func(*budget.Meter)) error {
	return j.Run(func(m *budget.Meter) {
		if j.steps == 0 {
			work(m)
		} else if !m.Try(j.steps, func() { work(m) }) {
			m.GiveUp("%w: %s %w", ask.ErrNoEvidence, j.source.work, errCostly)
		}
	})
}

func (j job) certificate() (*proof.Certificate, error) {
	c := j.Claim
	if err := j.source.build(j, &c); err != nil {
		return nil, err
	}
	return &c, nil
}

// Certificate returns the verdict's certificate, unchecked. It builds the verdict's own evidence
// without a limit only if neither that nor a stand-in comes soon.
func (v *Verdict) Certificate() (*proof.Certificate, error) {
	sources, err := v.sources()
	if err != nil {
		return nil, err
	}
	for i := 0; len(sources) > 1 && i < len(sources); i++ {
		c, err := job{v, sources[i], v.allowance(sources[i]), true}.certificate()
		if !errors.Is(err, ask.ErrNoEvidence) {
			return c, err
		}
	}
	return job{v, sources[0], 0, true}.certificate()
}

// Checked returns a certificate that the checker has accepted. Building it and checking it each get the source's allowance.
func (v *Verdict) Checked() (c *proof.Certificate, first error) {
	sources, err := v.sources()
	if err != nil {
		return nil, err
	}
	for _, s := range sources {
		c, err = job{v, s, v.allowance(s), false}.checked()
		if !errors.Is(err, ask.ErrNoEvidence) {
			return c, err
		} else if first == nil {
			first = err
		}
	}
	return nil, first
}

func (j job) checked() (*proof.Certificate, error) {
	c, err := j.certificate()
	if err != nil {
		return nil, err
	}
	var fault error
	if err := j.within(func(m *budget.Meter) { fault = c.Check(m) }); err != nil {
		return nil, err
	}
	if fault != nil {
		return nil, fmt.Errorf("%w: %w", ask.ErrRejected, fault)
	}
	return c, nil
}

// FollowsFrom reports whether the invariant of a checked certificate soon proves this verdict too.
func (v *Verdict) FollowsFrom(c *proof.Certificate) (proved bool) {
	if !v.Excludes() || v.isDrained() {
		return false
	}
	own := v.own()
	return job{v, own, v.allowance(own), false}.within(func(m *budget.Meter) { proved = c.AlsoProves(m, &v.Claim) }) == nil && proved
}

// Statable is Certificate for the export to SMT-LIB. That cannot state a circuit, which a refutation replaces if one comes soon.
// An invariant replaces any other circuit, and a descent. It replaces a refutation only if it is quickly built:
// a small one is easier for a solver, but its size may follow that of a constant.
func (v *Verdict) Statable() (*proof.Certificate, error) {
	if v.isDrained() && v.Excludes() {
		c := v.Claim
		return &c, v.Run(func(m *budget.Meter) { c.Invariant = v.Invariant(m) })
	}
	c, err := v.Certificate()
	if err == nil && c.Drained != nil {
		return nil, fmt.Errorf("%w: SMT-LIB cannot state this proof, which is about another system; save it as JSON", ask.ErrNoEvidence)
	}
	if err != nil || c.Refutation == nil && c.Descent == nil && c.Circuit == nil || !v.Excludes() {
		return c, err
	}
	j, plain := job{Verdict: v, source: v.own()}, v.Claim
	if c.Circuit != nil {
		if refuted, err := (job{v, &secondRefutation, v.allowance(&secondRefutation), true}).certificate(); err == nil {
			c = refuted
		}
	}
	if c.Refutation != nil {
		j.steps = v.allowance(&source{allowance: brief})
	}
	switch err := j.within(func(m *budget.Meter) { plain.Invariant = v.Invariant(m) }); {
	case err == nil:
		return &plain, nil
	case c.Refutation == nil:
		return nil, err
	}
	return c, v.Run(func(m *budget.Meter) { m.Step(0) }) // which fails if time ran out
}

// disagree stops work that found another method to contradict the verdict.
func (v *Verdict) disagree(m *budget.Meter, other string) {
	m.GiveUp("%w", ask.Disagreement(v.Outcome.Winner.Name, other))
}
