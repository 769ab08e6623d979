package proof

import (
	"strconv"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/codec"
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
	// the node At of a run, making the root ever larger. At a start it may have a Shift instead, which leads to ever more starts.
	Pump = check.Pump
	// A Feed says that the cycle of a later Node turns Rate more times for each turn of a pump.
	Feed = check.Feed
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

var witnesses = evidence{
	in: func(c *Certificate) bool { return c.Witness != nil },
	checks: map[string]checker{"system": byClaim(func(m *budget.Meter, c *Certificate, claim check.Claim) error {
		return claim.ByWitness(m, check.Witness(*c.Witness))
	})},
	takes:   system.Machine,
	terms:   true,
	section: "proof",
	names:   named("witness"),
	early:   func(c *Certificate) bool { return len(c.Witness.Cycles()) == 0 },
	read:    func(r *reader, e codec.Element, c *Certificate) { c.Witness = r.witness(e, c.Query.Kind.temporal()) },
	write:   func(w *writer, c *Certificate) { w.witness(c.Witness, c.Query.Kind.temporal()) },
}

func (r *reader) witness(e codec.Element, temporal bool) *Witness {
	nested := r.Version != codec.Version1
	nodes := codec.Map(e.Field("nodes"), func(codec.Element) *Node { return &Node{} })
	if nested {
		r.innerCycles(e.Field("cycles"), nodes) // a side in these may be any node: Check refuses one that rests on itself
	} else if e.Has("cycles") {
		e.Field("cycles").Fail("inner cycles need version 2")
	}
	for i, item := range e.Field("nodes").List() {
		r.nodes = nodes[:i]
		r.node(item, nodes[i])
	}
	r.nodes = nodes
	valuation := e.Field("valuation").Sized(len(r.Params), len(r.Params))
	w := &Witness{System: r.started, Valuation: codec.Map(valuation, r.Integer), Root: r.earlier(e.Field("root"))}
	if temporal {
		w.Frozen = codec.Map(e.Field("frozen"), r.frozen)
	}
	if pump := e.Field("pump"); !pump.Null() {
		w.Pump = &Pump{At: r.earlier(pump.Field("at"))}
		if r.Version > codec.Version3 && pump.Has("shift") {
			w.Pump.Shift = r.Vector(pump.Field("shift"))
		} else {
			w.Pump.Cycle = r.cycle(pump.Field("cycle"))
		}
		if r.Version > codec.Version3 && pump.Has("feeds") {
			w.Pump.Feeds = codec.Map(pump.Field("feeds"), func(e codec.Element) Feed {
				return Feed{Node: r.earlier(e.Field("node")), Rate: r.Integer(e.Field("rate"))}
			})
		}
	}
	w.Loop = codec.Maybe(e.Field("loop"), r.earlier)
	if len(w.Nodes()) != len(r.nodes) {
		e.Field("nodes").Fail("some are no part of the run")
	}
	if nested && len(w.Cycles()) != len(r.cycles) {
		e.Field("cycles").Fail("some are no part of the run")
	}
	return w
}

// innerCycles reads the cycles to which later steps refer. Their sides are among these nodes.
func (r *reader) innerCycles(e codec.Element, sides []*Node) {
	r.nodes, r.cycles = sides, nil
	for _, item := range e.List() {
		r.cycles = append(r.cycles, &Cycle{Steps: r.cycle(item)})
	}
}

func (r *reader) node(e codec.Element, n *Node) {
	r.Meter.Alloc(128)
	n.Config = r.Config(e)
	switch e.Field("kind").Choice("initial", "rule", "cycle") {
	case 1:
		on := append(codec.Map(e.Field("on").Sized(1, 2), r.earlier), nil)
		n.Rule, n.Left, n.Right = r.RuleIndex(e.Field("rule")), on[0], on[1]
	case 2:
		n.Left = r.earlier(e.Field("on").Only())
		n.Cycle, n.Times = r.cycle(e.Field("cycle")), r.Integer(e.Field("times"))
	}
}

// earlier reads a reference to a node. Only those already read count, which rules out cycles.
func (r *reader) earlier(e codec.Element) *Node {
	return r.nodes[e.Index(len(r.nodes), "an earlier node")]
}

func (r *reader) cycle(e codec.Element) []Step { return codec.Map(e.Some(), r.step) }

func (r *reader) step(e codec.Element) Step {
	if e.Has("cycle") {
		inner := r.cycles[e.Field("cycle").Index(len(r.cycles), "an earlier cycle")]
		return Step{Inner: &Turns{Cycle: inner, Times: r.Integer(e.Field("times"))}}
	}
	step := Step{Rule: r.RuleIndex(e.Field("rule"))}
	if e.Has("side") {
		step.Side, step.SideFirst = r.earlier(e.Field("side")), e.Field("side_first").Flag()
	}
	return step
}

func (r *reader) frozen(e codec.Element) Frozen {
	return Frozen{Register: e.Field("register").Name(), Value: r.Integer(e.Field("value"))}
}

func (w *writer) witness(run *Witness, temporal bool) {
	nodes, cycles := w.number((*check.Witness)(run).Parts())
	w.Field("kind", `"witness"`)
	w.Field("valuation", w.Vector(run.Valuation))
	if temporal {
		w.Field("frozen", codec.List(run.Frozen, w.frozen))
	}
	if w.Version != codec.Version1 {
		w.Rows("cycles", len(cycles), func(i int) string { return w.cycle(cycles[i]) })
	}
	w.Rows("nodes", len(nodes), func(i int) string { return w.node(nodes[i]) })
	w.Field("root", w.nodes[run.Root])
	w.Field("pump", codec.OrNull(run.Pump, w.pump))
	w.Field("loop", w.nodes[run.Loop])
}

func (w *writer) pump(p Pump) string {
	feeds := codec.List(p.Feeds, func(f Feed) string { return codec.Object("node", w.nodes[f.Node], "rate", w.Integer(f.Rate)) })
	return codec.Object("at", w.nodes[p.At], codec.If(p.Shift == nil, "cycle"), w.cycle(p.Cycle), codec.If(p.Shift != nil, "shift"), w.Vector(p.Shift), codec.If(p.Feeds != nil, "feeds"), feeds)
}

// number gives the nodes and the inner cycles the numbers by which steps refer to them.
func (w *writer) number(parts []check.Part) (nodes []*Node, cycles [][]Step) {
	for _, p := range parts {
		if p.Node != nil {
			w.nodes[p.Node], nodes = codec.Ordinal(len(nodes)), append(nodes, p.Node)
		} else {
			w.cycles[p.Cycle], cycles = codec.Ordinal(len(cycles)), append(cycles, p.Cycle.Steps)
		}
	}
	return nodes, cycles
}

func (w *writer) node(n *Node) string {
	kind, on, reason := "initial", w.nodes[n.Left], []string(nil)
	if n.Right != nil {
		on += ", " + w.nodes[n.Right]
	}
	if len(n.Cycle) > 0 {
		kind, reason = "cycle", []string{"cycle", w.cycle(n.Cycle), "times", w.Integer(n.Times), "on", "[" + on + "]"}
	} else if n.Left != nil {
		kind, reason = "rule", []string{"rule", codec.Ordinal(n.Rule), "on", "[" + on + "]"}
	}
	return codec.Object(append([]string{"kind", codec.Quote(kind), "state", w.State(n.State), "counters", w.Vector(n.Counters)}, reason...)...)
}

func (w *writer) cycle(steps []Step) string { return codec.List(steps, w.step) }

func (w *writer) step(s Step) string {
	if s.Inner != nil {
		return codec.Object("cycle", w.cycles[s.Inner.Cycle], "times", w.Integer(s.Inner.Times))
	}
	if s.Side == nil {
		return codec.Object("rule", codec.Ordinal(s.Rule))
	}
	return codec.Object("rule", codec.Ordinal(s.Rule), "side", w.nodes[s.Side], "side_first", strconv.FormatBool(s.SideFirst))
}

func (w *writer) frozen(f Frozen) string {
	return codec.Object("register", codec.Quote(f.Register), "value", w.Integer(f.Value))
}
