package run

import (
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// Escape continues a run from a node at which a cycle that gains can turn for
// ever, to a wanted state with at least the given value. The system must have
// no branching, no test with an upper bound, and a path to such a state.
func Escape(g *graph.Graph, n *proof.Node, cycle []int, wanted func(system.State) bool, atLeast num.Int) *proof.Node {
	path, _ := g.Path(n.State, wanted)
	least, effect := g.Clearance(path)
	_, gain := g.Clearance(cycle)
	short := num.Max(least, atLeast.Sub(effect)).Sub(n.Counters[0])
	return Follow(g.Sys, Repeat(g.Sys, n, Steps(cycle), num.Max(short.CeilDiv(gain), num.Int{})), Steps(path)...)
}
