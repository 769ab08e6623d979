package evidence

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/race"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/base/view"
)

// The methods that are asked for evidence after the verdict.
const (
	setsMethod       = "sets"
	karpMillerMethod = "karp-miller"
	flowsMethod      = "flows"
	searchMethod     = "search"
)

// digitsMethod has no evidence of its own.
const digitsMethod = "digits"

// Excludes reports whether an invariant can prove the verdict.
func (v *Verdict) Excludes() bool {
	return v.Outcome.Graph != nil && v.decides() && !v.HasRun() && v.Question.Kind != ask.Recur && !v.has(ask.Parameters)
}

// exclude gives a certificate the evidence of the procedure that answered on the whole system, or else an invariant.
func exclude(m *budget.Meter, v *Verdict, c *proof.Certificate) {
	if v = v.whole(m); v.onPlaces() {
		excludeCounters(m, v, c)
	} else if c.Refutation = v.refutation(m); c.Refutation == nil {
		c.Invariant = v.Invariant(m)
	}
}

func (v *Verdict) whole(m *budget.Meter) *Verdict {
	if v.Whole == nil {
		return v
	}
	return v.Whole(m)
}

// Invariant builds the sets behind the verdict, in memory of their own. If the procedure that answered has none, the exact ones are computed.
func (v *Verdict) Invariant(m *budget.Meter) *proof.Invariant {
	v = v.whole(m)
	build := v.Answer.Invariant
	if build == nil {
		build = v.exactInvariant(m)
	}
	inv := build(m)
	if settled := v.Outcome.Settled; settled != nil {
		open := inv
		inv = settled(m)
		for q, set := range open.Sets {
			inv.Sets[q] = natset.Intersect(m, inv.Sets[q], set)
		}
	}
	if inv = clone(inv); v.Drained {
		sys, err := v.Claim.Started()
		giveUpOn(m, err)
		inv.System, inv.Sets = sys, inv.Sets[:len(view.States(sys))]
	}
	return inv
}

func (v *Verdict) exactInvariant(m *budget.Meter) (build func(*budget.Meter) *proof.Invariant) {
	o, method := v.Outcome, setsMethod
	if v.has(ask.SeveralCounters) {
		method = karpMillerMethod
	}
	if !v.Drained && !v.takes(method) {
		m.GiveUp("%w: no method computes an invariant of such a system", ask.ErrNoEvidence)
	}
	decide := func(m *budget.Meter) { build = o.Procedure(m, o.Methods.Named(method)).Decide(m, o.Question).Invariant }
	if !v.onPlaces() || o.Question.Kind != ask.Reach {
		decide(m)
	} else if race.Attempt(m, decide) != nil {
		m.Step(1) // so that the end of time is reported as such
		m.GiveUp("%w: no union of boxes was found that shows this verdict; save it to get its certificate", ask.ErrNoEvidence)
	}
	if build == nil {
		v.disagree(m, method)
	}
	return build
}

func clone(old *proof.Invariant) *proof.Invariant {
	inv := &proof.Invariant{System: old.System, Sets: slices.Clone(old.Sets), Boxes: slices.Clone(old.Boxes)}
	for q, boxes := range inv.Boxes {
		inv.Boxes[q] = slices.Clone(boxes)
		for i, b := range boxes {
			inv.Boxes[q][i] = proof.Box{Lo: slices.Clone(b.Lo), Hi: slices.Clone(b.Hi)}
		}
	}
	return inv
}
