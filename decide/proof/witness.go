// Package proof holds the evidence behind verdicts, and checks it.
//
// A witness shows that something can happen, an invariant that it cannot. A
// certificate joins one of them to a system, a query and a verdict, and is
// saved as JSON. The checks use only the certificate: no procedure is imported here.
package proof

import (
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A Node is a configuration with the reason why it is reachable. It is one of
//
//   - an initial configuration: Left is nil;
//   - a rule applied to Left, and to Right if the rule branches;
//   - a Cycle repeated Times times on Left.
//
// Nodes are shared, so a run of 2^2000 nodes may take a few thousand.
type Node struct {
	system.Config
	Left, Right *Node
	Rule        int // an index into the system's rules
	Cycle       []Step
	Times       num.Int
}

// A Step of a cycle applies a rule to the current configuration. If the rule
// branches, Side is its other source: the first if SideFirst, else the second.
type Step struct {
	Rule      int
	Side      *Node
	SideFirst bool
}

// A Pump is a cycle that can be repeated any number of times at a node of a
// run, making the root ever larger.
type Pump struct {
	At    *Node
	Cycle []Step
}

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
}

// sources returns the nodes that n rests on.
func (n *Node) sources() []*Node {
	var sources []*Node
	if n.Left != nil {
		sources = append(sources, n.Left)
	}
	if n.Right != nil {
		sources = append(sources, n.Right)
	}
	return append(sources, sides(n.Cycle)...)
}

func sides(cycle []Step) (nodes []*Node) {
	for _, step := range cycle {
		if step.Side != nil {
			nodes = append(nodes, step.Side)
		}
	}
	return nodes
}

// Nodes returns each node once, after those that it rests on.
func (w *Witness) Nodes() []*Node {
	type visit struct {
		node    *Node
		leaving bool
	}
	var stack []visit
	push := func(nodes ...*Node) {
		for i := range nodes {
			stack = append(stack, visit{node: nodes[len(nodes)-1-i]})
		}
	}
	if w.Root != nil {
		push(w.Root)
	}
	if w.Pump != nil {
		push(sides(w.Pump.Cycle)...)
	}
	var order []*Node
	for seen := map[*Node]bool{}; len(stack) > 0; {
		v := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if v.leaving {
			order = append(order, v.node)
		} else if !seen[v.node] {
			seen[v.node] = true
			stack = append(stack, visit{v.node, true})
			push(v.node.sources()...)
		}
	}
	return order
}

// Len returns the number of nodes of the run once it is unfolded into a tree.
func (w *Witness) Len() num.Int {
	size := map[*Node]num.Int{}
	for _, n := range w.Nodes() {
		if len(n.Cycle) == 0 {
			size[n] = size[n.Left].Add(size[n.Right]).Plus(1)
			continue
		}
		turn := num.Of(len(n.Cycle))
		for _, side := range sides(n.Cycle) {
			turn = turn.Add(size[side])
		}
		size[n] = size[n.Left].Add(turn.Mul(n.Times))
	}
	return size[w.Root]
}
