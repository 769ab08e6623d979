package proof

import (
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// Bounds prove the answer of Max or Values: runs from below, and an invariant or a refutation
// from above. They cannot be changed, and are read by writing their certificate as JSON.
type Bounds = check.Sealed

// The kinds of query that hold their answer. Only a yes of them has a proof.
const (
	Max    Kind = "max"
	Values Kind = "values"
)

func (k Kind) computes() bool { return k == Max || k == Values }

func (c *Certificate) valueFact() string {
	q := c.Query
	state := shown(c.System.StateName(q.States[0]))
	switch {
	case q.Kind == Values:
		return "the reachable values of " + state + " are exactly " + q.Set.String()
	case q.Max.IsInf():
		return "infinitely many configurations of " + state + " are reachable"
	case q.Max.Sign() < 0:
		return "no configuration of " + state + " is reachable"
	}
	return "the greatest reachable value of " + state + " is " + q.Max.Compact()
}

func (w *writer) value(q Query) string {
	switch {
	case q.Kind == Values:
		return w.set(q.Set)
	case q.Max.Sign() < 0:
		return "null"
	}
	return w.integer(q.Max)
}

func (r *reader) value(e *element, q *Query) {
	switch {
	case q.Kind == Values:
		q.Set = r.set(e)
	case e.null():
		q.Max = num.Of(-1)
	default:
		if q.Max = r.upperEnd(e); q.Max.Sign() < 0 {
			e.fail("a maximum is not negative")
		}
	}
}

func (w *writer) bounds(kind Kind, b check.Bounds) {
	side := func(key string, present bool, write func()) {
		if !present {
			w.field(key, "null")
			return
		}
		w.field(key, "{")
		write()
		w.put("\n    }")
	}
	w.put("\n    \"kind\": \"bounds\"")
	if kind == Values {
		w.rows("lower", len(b.Facts), func(i int) string { return w.fact(b.Facts[i]) })
	} else {
		side("lower", b.Witness != nil, func() { w.witness((*Witness)(b.Witness), false) })
	}
	side("upper", b.Invariant != nil || b.Refutation != nil, func() {
		if b.Invariant != nil {
			w.invariant((*Invariant)(b.Invariant))
		} else {
			w.refutation(b.Refutation, w.state)
		}
	})
}

func (r *reader) bounds(e *element, kind Kind) *Bounds {
	var b check.Bounds
	e.only("kind", "lower", "upper")
	if lower := e.field("lower"); kind == Values {
		b.Facts = each(lower.list(), r.fact)
	} else if !lower.null() {
		lower.field("kind").choice("witness")
		b.Witness = (*check.Witness)(r.witness(lower, true, false))
	}
	switch upper := e.field("upper"); {
	case upper.null():
	case upper.field("kind").choice("invariant", "refutation") == 0:
		b.Invariant = (*check.Invariant)(r.invariant(upper))
	default:
		b.Refutation = r.refutation(upper, r.state)
	}
	return check.Seal(b)
}

func (w *writer) span(p arith.P) string { return w.progression(prog.P(p)) }

func (r *reader) span(e *element) arith.P { return arith.P(r.progression(e)) }

func (w *writer) fact(f check.Fact) string {
	fields := []string{"state", w.state(f.State), "values", list(f.Values, w.span)}
	if len(f.Cycles) == 0 {
		return object(append(fields, "rules", list(f.Uses, func(use check.Use) string {
			return object("rule", ordinal(use.Rule), "on", list(use.Sources, w.span))
		}))...)
	}
	var sides []system.Config
	var inner [][]Step
	for _, p := range f.Parts() {
		if p.Node != nil {
			w.nodes[p.Node], sides = ordinal(len(sides)), append(sides, p.Node.Config)
		} else {
			w.cycles[p.Cycle], inner = ordinal(len(inner)), append(inner, p.Cycle.Steps)
		}
	}
	cycle := func(steps []Step) string { return list(steps, w.step) }
	return object(append(fields, "starts", w.span(f.Starts), "sides", list(sides, w.config), "cycles", list(inner, cycle), "turns", list(f.Cycles, cycle))...)
}

func (r *reader) fact(e *element) check.Fact {
	r.meter.Alloc(256)
	f := check.Fact{State: r.state(e.field("state")), Values: each(e.field("values").list(), r.span)}
	if e.find("rules") != nil {
		e.only("state", "values", "rules")
		f.Uses = each(e.field("rules").list(), func(use *element) check.Use {
			use.only("rule", "on")
			return check.Use{Rule: r.ruleIndex(use.field("rule")), Sources: each(use.field("on").sized(0, 2), r.span)}
		})
		return f
	}
	e.only("state", "values", "starts", "sides", "cycles", "turns")
	r.nodes, r.cycles = each(e.field("sides").list(), func(side *element) *Node { return &Node{Config: r.config(side)} }), nil
	for _, item := range e.field("cycles").list() {
		r.cycles = append(r.cycles, &Cycle{Steps: r.cycle(item)})
	}
	f.Starts, f.Cycles = r.span(e.field("starts")), each(e.field("turns").sized(1, 2), r.cycle)
	return f
}
