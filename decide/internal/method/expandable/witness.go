package expandable

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

// derive returns a run to an entry of a table of reachable values. Each rests on entries that were added before it.
func (s *solver) derive(m *budget.Meter, t *table, root entry) *proof.Node {
	b := run.Builder[entry, entry]{Key: func(e entry) entry { return e }}
	b.Plan = func(e entry) run.Plan[entry] {
		if a, ok := t.anchors[e]; ok {
			return s.planAnchor(m, e, a)
		}
		return t.planRule(m, e)
	}
	return b.Build(m, root)
}

// planAnchor is the pumping of Lemma 14: the cycle is repeated on a run that covers the anchor.
func (s *solver) planAnchor(m *budget.Meter, e entry, a anchor) run.Plan[entry] {
	var steps []proof.Step
	var sides []entry
	for _, l := range a.cycle {
		steps = append(steps, proof.Step{Rule: l.rule, SideFirst: l.sideFirst})
		if s.Rules[l.rule].Branches() {
			sides = append(sides, l.side)
		}
	}
	n, drop := num.Of(e.value), num.Of(a.drop)
	above := s.covers(m, e.state, n, drop).Witness(m).Root
	return run.Plan[entry]{Needs: sides, Make: func(nodes []*proof.Node) *proof.Node {
		return run.Repeat(s.Sys, above, run.WithSides(s.Sys, steps, nodes), above.Counters[0].Sub(n).Div(drop))
	}}
}

func (t *table) planRule(m *budget.Meter, e entry) run.Plan[entry] {
	earlier := func(f entry) bool {
		return t.rows[f.state].low.Has(f.value) && t.rows[f.state].added[f.value] < t.rows[e.state].added[e.value]
	}
	for _, i := range t.Into(e.state) {
		r := &t.Rules[i]
		total := e.value - t.shrink(r.Update)
		if !r.Branches() {
			if source := (entry{r.Left, total}); earlier(source) {
				return run.ByRule(t.Sys, i, source)
			}
			continue
		}
		for v := range t.rows[r.Left].low.All() {
			m.Step(1)
			if left, right := (entry{r.Left, v}), (entry{r.Right, total - v}); earlier(left) && earlier(right) {
				return run.ByRule(t.Sys, i, left, right)
			}
		}
	}
	return run.Done[entry](run.Start(e.state, num.Of(e.value)))
}
