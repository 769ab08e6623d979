package decide

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/descent"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/method/search"
	"github.com/bva-lang/bva/decide/proof"
)

// mayDescend reports whether the verdict is a no for one configuration, which the method search has given, or would give in the end.
func (r *Result) mayDescend() bool {
	if r.excludes() != nil || r.query.Kind != Reach || len(r.query.Counters) != 1 || len(r.query.Targets) > 0 {
		return false
	}
	return r.Method == Search || r.workspace.graph.Acyclic(r.question.States[0])
}

// standIns returns the same verdict with each other kind of evidence that could replace a costly one, the likeliest first.
func (r *Result) standIns() (others []*Result) {
	if r.mayDescend() {
		others = append(others, r.provedBy(Search))
	}
	if r.mayRefute() {
		others = append(others, r.provedBy(Flows))
	}
	return others
}

func (r *Result) provedBy(standIn Method) *Result {
	other := *r
	other.standIn = standIn
	return &other
}

// descend proves the claim of a certificate by a search of the whole system.
func (r *Result) descend(m *budget.Meter, c *proof.Certificate) *proof.Descent {
	sys, err := c.Started()
	giveUpOn(m, err)
	var p descent.Proof
	forEvidence(m, func(m *budget.Meter) { p = search.Refute(m, graph.New(sys), c.Query.States[0], c.Query.Counters[0]) })
	if p == nil {
		m.GiveUp("%w", r.disagreement(Search))
	}
	return descent.Seal(p)
}
