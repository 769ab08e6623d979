package formula

import (
	"slices"
	"strconv"

	"github.com/bva-lang/bva/decide/budget"
)

// A circuit is what a QCIR file declares. The limit on a file's size keeps its nodes fewer than MaxVariable.
type circuit struct {
	meter  *budget.Meter
	text   string         // of the file
	nodes  []node         // in the order of the file, so the variables come first
	index  map[string]int // into nodes, by name
	output wire
}

// A node is a variable or a gate.
type node struct {
	name   token
	kind   string // the keyword that declares it
	inputs []wire
	number Literal
}

func (n *node) isGate() bool { return n.kind != "free" && n.kind != "exists" && n.kind != "forall" }

// A wire is a use of a name.
type wire struct {
	token
	negated bool
	source  int // the index of the node, once connected
}

func (c *circuit) define(n node) error {
	if earlier, twice := c.index[n.name.text]; twice {
		return c.errorAt(n.name, "%v is already defined on line %d", n.name, c.lineOf(c.nodes[earlier].name))
	}
	c.meter.Alloc(256)
	c.index[n.name.text], c.nodes = len(c.nodes), append(c.nodes, n)
	return nil
}

// formula gives each gate an innermost existential variable that equals it.
func (c *circuit) formula() (*Formula, error) {
	if err := c.connect(); err != nil {
		return nil, err
	}
	if err := c.checkAcyclic(); err != nil {
		return nil, err
	}
	c.number()
	var out converter
	out.add(Clause{c.literal(c.output)})
	for _, n := range c.nodes {
		c.meter.Alloc(64 + 80*len(n.inputs))
		if n.kind != "free" {
			out.prefix = append(out.prefix, Quantifier{n.kind == "forall", n.number})
		}
		v, in := n.number, make([]Literal, len(n.inputs))
		for i, w := range n.inputs {
			in[i] = c.literal(w)
		}
		switch n.kind {
		case "and":
			out.defineAnd(v, in)
		case "or":
			for i := range in {
				in[i] = -in[i]
			}
			out.defineAnd(-v, in)
		case "xor":
			out.defineChoice(v, in[0], -in[1], in[1])
		case "ite":
			out.defineChoice(v, in[0], in[1], in[2])
		}
	}
	return &Formula{len(c.nodes), out.prefix, out.clauses}, nil
}

func (c *circuit) literal(w wire) Literal {
	if w.negated {
		return -c.nodes[w.source].number
	}
	return c.nodes[w.source].number
}

// connect finds the source of every wire.
func (c *circuit) connect() error {
	if err := c.findSource(&c.output); err != nil {
		return err
	}
	for _, n := range c.nodes {
		for i := range n.inputs {
			if err := c.findSource(&n.inputs[i]); err != nil {
				return err
			}
		}
	}
	return nil
}

func (c *circuit) findSource(w *wire) error {
	c.meter.Step(1)
	source, ok := c.index[w.text]
	if !ok {
		return c.errorAt(w.token, "%v is not defined: it is no gate, and is in no free(…), exists(…) or forall(…)", w.token)
	}
	w.source = source
	return nil
}

// checkAcyclic searches depth first. It keeps its own stack, since a circuit may be as deep as it is large.
func (c *circuit) checkAcyclic() error {
	c.meter.Alloc(32 * len(c.nodes))
	followed, onPath := make([]int, len(c.nodes)), make([]bool, len(c.nodes))
	var path []int
	for root := range c.nodes {
		for path = append(path, root); len(path) > 0; {
			c.meter.Step(1)
			top := path[len(path)-1]
			inputs := c.nodes[top].inputs[followed[top]:]
			onPath[top] = len(inputs) > 0
			switch {
			case len(inputs) == 0:
				path = path[:len(path)-1]
			case onPath[inputs[0].source]:
				return c.errorAt(inputs[0].token, "the gates form a cycle: %v depends on itself", inputs[0].token)
			default:
				followed[top]++
				path = append(path, inputs[0].source)
			}
		}
	}
	return nil
}

// number gives the nodes the numbers from 1 up, without gaps. A name that is one of those keeps it.
func (c *circuit) number() {
	taken := make([]bool, len(c.nodes)+1)
	for i, n := range c.nodes {
		c.meter.Step(1)
		if first := n.name.text[0]; first < '1' || first > '9' {
			continue
		}
		if own, err := strconv.Atoi(n.name.text); err == nil && own <= len(c.nodes) {
			c.nodes[i].number, taken[own] = Literal(own), true
		}
	}
	spare := 1
	for i, n := range c.nodes {
		if n.number == 0 {
			spare += slices.Index(taken[spare:], false)
			c.nodes[i].number, taken[spare] = Literal(spare), true
		}
	}
}
