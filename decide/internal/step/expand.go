package step

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

// Expand returns a net with one initial marking for one that may have many, and the step to it. See [petri.Expand].
func Expand(m *budget.Meter, n *net.Net) (*petri.Net, ask.Step) {
	expanded := petri.Expand(m, n)
	return expanded, func(_ *budget.Meter, q ask.Question) (ask.Question, ask.Back) {
		if q.Places = n.Places(); expanded.Control != nil {
			q.Begun = petri.Reaches([]petri.Arc{{Index: expanded.Control[1], Factor: num.Of(1)}}, num.Of(1))
		}
		return q, func(_ *budget.Meter, a ask.Answer) ask.Answer {
			if run := a.Run; q.Shows(a) {
				a.Firings = func(m *budget.Meter) *proof.Firings { return ownFirings(m, n, expanded, run) }
			}
			return a
		}
	}
}

// ownFirings returns a run of an expanded net as one of the user's: what the setup transitions give is there from the start.
func ownFirings(m *budget.Meter, n *net.Net, expanded *petri.Net, run []petri.Firing) *proof.Firings {
	f, start := &proof.Firings{Net: n}, slices.Clone(expanded.Initial)
	for _, step := range run {
		var kept []net.Firing
		for _, inner := range step.Turn() {
			m.Alloc(64)
			if t := &expanded.Transitions[inner.Transition]; !t.Setup {
				kept = append(kept, inner)
			} else {
				for _, a := range t.Effect {
					start[a.Index] = start[a.Index].Add(a.Factor.Mul(inner.Times).Mul(step.Times))
				}
			}
		}
		f.Steps = appendTurns(f.Steps, kept, step.Times)
	}
	for p, count := range start[:n.Places()] {
		if count.Sign() > 0 {
			f.Start = append(f.Start, net.Arc{Place: net.Place(p), Count: count})
		}
	}
	return f
}

// appendTurns adds so many turns of a block to a run, in the plainest form.
func appendTurns(steps, block []net.Firing, times num.Int) []net.Firing {
	hasRate := len(block) == 1 && times.IsInf() && !block[0].Times.Is(1) // which matters where pumps must keep in step
	if len(block) > 1 && !times.Is(1) || hasRate {
		return append(steps, net.Firing{Block: block, Times: times})
	}
	for _, f := range block {
		f.Times = f.Times.Mul(times)
		if last := len(steps) - 1; last >= 0 && steps[last].Block == nil && steps[last].Transition == f.Transition && !steps[last].Times.IsInf() && !times.IsInf() {
			steps[last].Times = steps[last].Times.Add(f.Times)
		} else {
			steps = append(steps, f)
		}
	}
	return steps
}
