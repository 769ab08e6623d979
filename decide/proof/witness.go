// Package proof holds the evidence behind verdicts, and checks it.
//
// A witness shows that something can happen, an invariant or a refutation that it
// cannot. A certificate joins one of them to a system, a query and a verdict, and
// is saved as JSON. The checks use only the certificate, and share no reasoning with the procedures.
package proof

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// The parts of a witness. They are the checker's own types.
type (
	// A Node is a configuration (Config) with the reason why it is reachable. It is one of
	//
	//   - an initial configuration: Left is nil;
	//   - the rule with the index Rule, applied to the node Left, and to Right if it branches;
	//   - the steps Cycle, repeated Times times on Left.
	//
	// Nodes are shared, so a run of 2^2000 nodes may take a few thousand.
	Node = check.Node
	// A Step of a cycle applies Rule to the current configuration. If the rule
	// branches, the node Side is its other source: the first if SideFirst, else the second.
	// A step with Inner turns another cycle instead, and has no other field.
	Step = check.Step
	// Turns are Times turns, at least one, of a Cycle at the current state.
	Turns = check.Turns
	// A Cycle is a list of Steps within a cycle. It is shared as nodes are, and must not contain itself.
	Cycle = check.Cycle
	// A Pump is the steps Cycle, which can be repeated any number of times at
	// the node At of a run, making the root ever larger.
	Pump = check.Pump
	// A Frozen is a Value that a freeze stores in its Register.
	Frozen = check.Frozen
)

// A Witness is a compressed run to Root.
type Witness struct {
	// System is the system that was asked about, and Valuation gives its
	// parameters' values, if it has any.
	System    *system.System
	Valuation []num.Int
	Root      *Node
	// Pump, if set, shows that Root's state is unbounded.
	Pump *Pump
	// Loop, if set, is an earlier node of Root's state: the run from there to
	// Root can be repeated for ever.
	Loop *Node
	// Frozen gives the values that a property's registers take on a run that satisfies it.
	Frozen []Frozen
}

// Check replays the witness. If it returns nil then Root is reachable, a Pump
// makes Root's state unbounded, and a Loop makes it recur. The meter may be nil.
//
// The time is polynomial in the witness's size, unless cycles within cycles
// pass on both sides of a value that a disequality forbids.
func (w *Witness) Check(m *budget.Meter) error { return (*check.Witness)(w).Check(m) }

// Nodes returns each node once, after those that it rests on.
func (w *Witness) Nodes() (nodes []*Node) {
	for _, p := range (*check.Witness)(w).Parts() {
		if p.Node != nil {
			nodes = append(nodes, p.Node)
		}
	}
	return nodes
}

// Cycles returns each inner cycle once, after those that it contains.
func (w *Witness) Cycles() (cycles []*Cycle) {
	for _, p := range (*check.Witness)(w).Parts() {
		if p.Cycle != nil {
			cycles = append(cycles, p.Cycle)
		}
	}
	return cycles
}

// Len returns the number of nodes of the run once it is unfolded into a tree.
func (w *Witness) Len() num.Int {
	size, inner := map[*Node]num.Int{}, map[*Cycle]num.Int{}
	turn := func(steps []Step) (sum num.Int) {
		for _, step := range steps {
			if step.Inner != nil {
				sum = sum.Add(inner[step.Inner.Cycle].Mul(step.Inner.Times))
			} else {
				sum = sum.Add(size[step.Side]).Plus(1)
			}
		}
		return sum
	}
	for _, p := range (*check.Witness)(w).Parts() {
		switch n := p.Node; {
		case n == nil:
			inner[p.Cycle] = turn(p.Cycle.Steps)
		case len(n.Cycle) == 0:
			size[n] = size[n.Left].Add(size[n.Right]).Plus(1)
		default:
			size[n] = size[n.Left].Add(turn(n.Cycle).Mul(n.Times))
		}
	}
	return size[w.Root]
}
