// Package proof holds the evidence behind verdicts, and checks it.
//
// A witness shows that something can happen, an invariant or a refutation that it
// cannot. A certificate joins one of them to a system, a query and a verdict, and
// is saved as JSON. The checks use only the certificate: no procedure is imported here.
package proof

import (
	"slices"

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
// A step with Inner turns another cycle instead, and has no other field.
type Step struct {
	Rule      int
	Side      *Node
	SideFirst bool
	Inner     *Turns
}

// Turns are Times turns, at least one, of a cycle at the current state.
type Turns struct {
	Cycle *Cycle
	Times num.Int
}

// A Cycle is a cycle within a cycle. It is shared as nodes are, and must not contain itself.
type Cycle struct{ Steps []Step }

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
	// Frozen gives the values that a property's registers take on a run that satisfies it.
	Frozen []Frozen
}

// A Frozen is a value that a freeze stores in its register.
type Frozen struct {
	Register string
	Value    num.Int
}

// A part of a witness is a node or an inner cycle. The zero part is neither.
type part struct {
	node  *Node
	cycle *Cycle
}

// sources appends the parts that p rests on.
func (p part) sources(parts []part) []part {
	if p.node == nil {
		return used(parts, p.cycle.Steps)
	}
	return used(append(parts, part{node: p.node.Left}, part{node: p.node.Right}), p.node.Cycle)
}

func used(parts []part, steps []Step) []part {
	for _, step := range steps {
		if step.Inner != nil {
			parts = append(parts, part{cycle: step.Inner.Cycle})
		} else if step.Side != nil {
			parts = append(parts, part{node: step.Side})
		}
	}
	return parts
}

// parts returns each part once, after those that it rests on.
func (w *Witness) parts() []part {
	type visit struct {
		part
		leaving bool
	}
	var stack []visit
	push := func(parts []part) {
		for _, p := range slices.Backward(parts) {
			if p != (part{}) {
				stack = append(stack, visit{part: p})
			}
		}
	}
	push([]part{{node: w.Root}})
	if w.Pump != nil {
		push(used(nil, w.Pump.Cycle))
	}
	var order, sources []part
	for nodes, cycles := map[*Node]bool{}, map[*Cycle]bool{}; len(stack) > 0; {
		v := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch {
		case v.leaving:
			order = append(order, v.part)
			continue
		case nodes[v.node] || cycles[v.cycle]:
			continue
		case v.node != nil:
			nodes[v.node] = true
		default:
			cycles[v.cycle] = true
		}
		stack, sources = append(stack, visit{v.part, true}), v.sources(sources[:0])
		push(sources)
	}
	return order
}

// Nodes returns each node once, after those that it rests on.
func (w *Witness) Nodes() (nodes []*Node) {
	for _, p := range w.parts() {
		if p.node != nil {
			nodes = append(nodes, p.node)
		}
	}
	return nodes
}

// Cycles returns each inner cycle once, after those that it contains.
func (w *Witness) Cycles() (cycles []*Cycle) {
	for _, p := range w.parts() {
		if p.cycle != nil {
			cycles = append(cycles, p.cycle)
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
	for _, p := range w.parts() {
		switch n := p.node; {
		case n == nil:
			inner[p.cycle] = turn(p.cycle.Steps)
		case len(n.Cycle) == 0:
			size[n] = size[n.Left].Add(size[n.Right]).Plus(1)
		default:
			size[n] = size[n.Left].Add(turn(n.Cycle).Mul(n.Times))
		}
	}
	return size[w.Root]
}
