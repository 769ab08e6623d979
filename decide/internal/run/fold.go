package run

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// longestFold is the length of the longest cycle that Fold looks for.
const longestFold = 64

// Fold is Follow, with each stretch that repeats a cycle as one node.
func Fold(m *budget.Meter, sys *system.System, n *proof.Node, steps []proof.Step) *proof.Node {
	for len(steps) > 0 {
		m.Alloc(nodeBytes)
		period, times := 1, 1
		for p := 1; p <= min(longestFold, len(steps)/2); p++ {
			end := p
			for end < len(steps) && steps[end] == steps[end-p] {
				end++
			}
			if m.Step(1 + (end-p)/4); end/p > 1 && end/p*p > period*times {
				period, times = p, end/p
			}
		}
		if times > 1 { // steps that can follow themselves are a cycle
			n = Repeat(sys, n, steps[:period:period], num.Of(times))
		} else {
			n = Follow(sys, n, steps[0])
		}
		steps = steps[period*times:]
	}
	return n
}
