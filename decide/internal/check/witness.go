package check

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
// run, making the root ever larger. At a start it may have a Shift in place of
// a cycle, which can be added any number of times to give another start.
type Pump struct {
	At    *Node
	Cycle []Step
	Shift []num.Int
	Feeds []Feed
}

// A Feed says that the cycle of a later node turns Rate more times for each turn of a pump.
type Feed struct {
	Node *Node
	Rate num.Int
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

// A Part of a witness is a node or an inner cycle. The zero part is neither.
type Part struct {
	Node  *Node
	Cycle *Cycle
}

// sources appends the parts that p rests on.
func (p Part) sources(parts []Part) []Part {
	if p.Node == nil {
		return used(parts, p.Cycle.Steps)
	}
	return used(append(parts, Part{Node: p.Node.Left}, Part{Node: p.Node.Right}), p.Node.Cycle)
}

func used(parts []Part, steps []Step) []Part {
	for _, step := range steps {
		if step.Inner != nil {
			parts = append(parts, Part{Cycle: step.Inner.Cycle})
		} else if step.Side != nil {
			parts = append(parts, Part{Node: step.Side})
		}
	}
	return parts
}

// Parts returns each part once, after those that it rests on.
func (w *Witness) Parts() []Part {
	type visit struct {
		Part
		leaving bool
	}
	var stack []visit
	push := func(parts []Part) {
		for _, p := range slices.Backward(parts) {
			if p != (Part{}) {
				stack = append(stack, visit{Part: p})
			}
		}
	}
	push([]Part{{Node: w.Root}})
	if w.Pump != nil {
		push(used(nil, w.Pump.Cycle))
	}
	var order, sources []Part
	for nodes, cycles := map[*Node]bool{}, map[*Cycle]bool{}; len(stack) > 0; {
		v := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch {
		case v.leaving:
			order = append(order, v.Part)
			continue
		case nodes[v.Node] || cycles[v.Cycle]:
			continue
		case v.Node != nil:
			nodes[v.Node] = true
		default:
			cycles[v.Cycle] = true
		}
		stack, sources = append(stack, visit{v.Part, true}), v.sources(sources[:0])
		push(sources)
	}
	return order
}
