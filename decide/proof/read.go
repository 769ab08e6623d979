package proof

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/system"
)

// The names of the two formats, and their versions.
const (
	certificateFormat = "bva-certificate"
	systemFormat      = "bva-system"
	version1          = "1"
	version2          = "2"
)

// MaxBytes is the size of the largest document that is worth reading.
const MaxBytes = 512 << 20

// Parse reads a certificate, which may be hostile. It checks the form only: the proof is left to Check.
func Parse(m *budget.Meter, text string) (*Certificate, error) {
	return decode(m, text, func(e *element) *Certificate {
		if format(e) != certificateFormat {
			e.fail("this is a system, not a certificate; save a verdict to get one")
		}
		if e.find("formula") != nil {
			return formulaCertificate(m, e)
		}
		if e.find("net") != nil {
			return newNetReader(m).certificate(e)
		}
		return (&reader{meter: m}).certificate(e)
	})
}

// ParseSystem reads a saved system, or the system that a certificate is about.
func ParseSystem(m *budget.Meter, text string) (*system.System, error) {
	return decode(m, text, func(e *element) *system.System { return savedSystem(m, e) })
}

func savedSystem(m *budget.Meter, e *element) *system.System {
	r := &reader{meter: m}
	if format(e) == certificateFormat {
		if e.find("formula") != nil {
			panic(malformed{ErrAboutFormula})
		}
		return r.certificate(e).System
	}
	e.only("format", "version", "system")
	return r.system(e.field("system"))
}

// format comes before all else, since another version may have other fields.
func format(e *element) string {
	if e.field("format").token == netFormat {
		e.fail("this is a net, not a system or a certificate")
	}
	e.field("format").choice(certificateFormat, systemFormat)
	e.field("version").version(version1, version2)
	return e.field("format").text()
}

func (r *reader) certificate(e *element) *Certificate {
	e.only("format", "version", "system", "query", "verdict", "proof")
	c := &Certificate{System: r.system(e.field("system"))}
	kinds, second := []string{"witness", "invariant"}, e.field("version").token == version2
	c.Query, c.Holds = r.query(e.field("query"), second), e.field("verdict").choice("no", "yes") == 1
	if second {
		kinds = append(kinds, c.Query.Kind.refutationName(), "bounds", "descent", "exclusion")
	}
	switch p := e.field("proof"); p.field("kind").choice(kinds...) {
	case 0:
		c.Witness = r.witness(p, second, c.Query.Kind.temporal())
	case 1:
		c.Invariant = r.invariant(p)
	case 2:
		c.Refutation = r.sealed(p, c.Query.Kind)
	case 3:
		c.Bounds = r.bounds(p, c.Query.Kind)
	case 4:
		c.Descent = r.descent(p)
	default:
		c.Exclusion = r.exclusion(p)
	}
	sys, err := c.Started()
	switch {
	case err != nil:
		e.field("query").fail("%.300v", err)
	case c.Witness != nil:
		c.Witness.System = sys
	case c.Invariant != nil:
		c.Invariant.System = sys
	}
	return c
}

func (r *reader) query(e *element, second bool) Query {
	q := Query{Kind: Kind(e.field("kind").text())}
	fields := []string{"kind", "states", "counters", "mod", "from"}
	if q.Kind.temporal() {
		if !second {
			e.field("kind").fail("%s needs version 2", q.Kind)
		}
		fields, q.Property = append(fields, "property"), r.property(e.field("property"))
	}
	if q.Kind.computes() && second {
		fields = append(fields, "value")
		r.value(e.field("value"), &q)
	}
	if second && e.find("targets") != nil {
		fields, q.Targets = append(fields, "targets"), each(e.field("targets").sized(1, MaxBytes), r.target)
	}
	e.only(fields...)
	q.States = each(e.field("states").list(), r.state)
	if counters := e.field("counters"); !counters.null() {
		q.Counters = r.vector(counters)
	}
	if mod := e.field("mod"); !mod.null() {
		if q.Mod = r.integer(mod); q.Mod.Sign() <= 0 {
			mod.fail("expected a positive integer or null")
		}
	}
	if from := e.field("from"); !from.null() {
		q.From = new(r.config(from))
	}
	return q
}

func (r *reader) witness(e *element, nested, temporal bool) *Witness {
	fields := []string{"kind", "valuation", "nodes", "root", "pump", "loop"}
	if nested {
		fields = append(fields, "cycles")
	}
	if temporal {
		fields = append(fields, "frozen")
	}
	e.only(fields...)
	nodes := each(e.field("nodes").list(), func(*element) *Node { return &Node{} })
	if r.nodes = nodes; nested { // a side in these may be any node: Check refuses one that rests on itself
		for _, item := range e.field("cycles").list() {
			r.cycles = append(r.cycles, &Cycle{Steps: r.cycle(item)})
		}
	}
	for i, item := range e.field("nodes").list() {
		r.nodes = nodes[:i]
		r.node(item, nodes[i])
	}
	r.nodes = nodes
	valuation := e.field("valuation").sized(len(r.params), len(r.params))
	w := &Witness{Valuation: each(valuation, r.integer), Root: r.earlier(e.field("root"))}
	if temporal {
		w.Frozen = each(e.field("frozen").list(), r.frozen)
	}
	if pump := e.field("pump"); !pump.null() {
		pump.only("at", "cycle")
		w.Pump = &Pump{At: r.earlier(pump.field("at")), Cycle: r.cycle(pump.field("cycle"))}
	}
	if loop := e.field("loop"); !loop.null() {
		w.Loop = r.earlier(loop)
	}
	if len(w.Nodes()) != len(r.nodes) {
		e.field("nodes").fail("some are no part of the run")
	}
	if nested && len(w.Cycles()) != len(r.cycles) {
		e.field("cycles").fail("some are no part of the run")
	}
	return w
}

func (r *reader) node(e *element, n *Node) {
	r.meter.Alloc(128)
	n.Config = r.configIn(e)
	switch e.field("kind").choice("initial", "rule", "cycle") {
	case 0:
		e.only("kind", "state", "counters")
	case 1:
		e.only("kind", "state", "counters", "rule", "on")
		on := append(each(e.field("on").sized(1, 2), r.earlier), nil)
		n.Rule, n.Left, n.Right = r.ruleIndex(e.field("rule")), on[0], on[1]
	default:
		e.only("kind", "state", "counters", "cycle", "times", "on")
		n.Left = r.earlier(e.field("on").sized(1, 1)[0])
		n.Cycle, n.Times = r.cycle(e.field("cycle")), r.integer(e.field("times"))
	}
}

// earlier reads a reference to a node. Only those already read count, which rules out cycles.
func (r *reader) earlier(e *element) *Node {
	return r.nodes[e.ordinal(len(r.nodes), "the number of an earlier node")-1]
}

func (r *reader) ruleIndex(e *element) int { return e.ordinal(r.rules, "the number of a rule") - 1 }

func (r *reader) cycle(e *element) []Step { return each(e.sized(1, MaxBytes), r.step) }

func (r *reader) step(e *element) Step {
	if e.find("cycle") != nil {
		e.only("cycle", "times")
		inner := r.cycles[e.field("cycle").ordinal(len(r.cycles), "the number of an earlier cycle")-1]
		return Step{Inner: &Turns{Cycle: inner, Times: r.integer(e.field("times"))}}
	}
	step := Step{Rule: r.ruleIndex(e.field("rule"))}
	if e.find("side") == nil {
		e.only("rule")
	} else {
		e.only("rule", "side", "side_first")
		step.Side, step.SideFirst = r.earlier(e.field("side")), e.field("side_first").flag()
	}
	return step
}

func (r *reader) invariant(e *element) *Invariant {
	e.only("kind", "sets")
	sets := e.field("sets").sized(len(r.states), len(r.states))
	for q, item := range sets {
		if item.only("state", "values"); r.state(item.field("state")) != system.State(q) {
			item.fail("the sets come in the order of the states")
		}
	}
	if r.counters == 1 {
		return &Invariant{Sets: each(sets, func(item *element) natset.Set { return r.set(item.field("values")) })}
	}
	return &Invariant{Boxes: each(sets, func(item *element) []Box { return each(item.field("values").list(), r.box) })}
}

func (r *reader) box(e *element) Box {
	e.only("low", "high")
	return Box{Lo: r.vector(e.field("low")), Hi: each(e.field("high").sized(r.counters, r.counters), r.upperEnd)}
}
