package proof

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/internal/codec"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/system"
)

// Bounds prove the answer of Max or Values: runs from below, and an invariant or a refutation
// from above. They cannot be changed, and are read by writing their certificate as JSON.
type Bounds = check.Sealed

var bounds = evidence{
	in: func(c *Certificate) bool { return c.Bounds != nil && !c.Query.hasTerms() },
	checks: map[string]checker{"system": byClaim(func(m *budget.Meter, c *Certificate, claim check.Claim) error {
		return claim.ByBounds(m, check.Open(c.Bounds))
	})},
	takes:   system.Conditions | system.Remainders,
	section: "proof",
	names:   named("bounds"),
	read:    (*reader).bounds,
	write:   (*writer).bounds,
}

func (w *writer) bounds(c *Certificate) {
	b := check.Open(c.Bounds)
	side := func(key string, write func()) {
		w.Field(key, "")
		w.Nested("\n    ", write)
	}
	w.Field("kind", `"bounds"`)
	switch {
	case c.Query.Kind == Values:
		w.Rows("lower", len(b.Facts), func(i int) string { return w.fact(b.Facts[i]) })
	case b.Witness != nil:
		side("lower", func() { w.witness((*Witness)(b.Witness), false) })
	default:
		w.Field("lower", "null")
	}
	switch {
	case b.Invariant != nil:
		side("upper", func() { w.invariant((*Invariant)(b.Invariant)) })
	case b.Refutation != nil:
		side("upper", func() { w.refutation(b.Refutation, w.State, false) })
	default:
		w.Field("upper", "null")
	}
}

func (r *reader) bounds(e codec.Element, c *Certificate) {
	var b check.Bounds
	if lower := e.Field("lower"); c.Query.Kind == Values {
		b.Facts = codec.Map(lower, r.fact)
	} else if !lower.Null() {
		lower.Field("kind").Choice("witness")
		b.Witness = (*check.Witness)(r.witness(lower, false))
	}
	switch upper := e.Field("upper"); {
	case upper.Null():
	case upper.Field("kind").Choice("invariant", "refutation") == 0:
		b.Invariant = (*check.Invariant)(r.invariant(upper))
	default:
		b.Refutation = r.refutation(upper, r.State)
	}
	c.Bounds = check.Seal(b)
}

func (w *writer) span(p arith.P) string { return w.Progression(prog.P(p)) }

func (r *reader) span(e codec.Element) arith.P { return arith.P(r.Progression(e)) }

func (w *writer) fact(f check.Fact) string {
	fields := []string{"state", w.State(f.State), "values", codec.List(f.Values, w.span)}
	if len(f.Cycles) == 0 {
		return codec.Object(append(fields, "rules", codec.List(f.Uses, func(use check.Use) string {
			return codec.Object("rule", codec.Ordinal(use.Rule), "on", codec.List(use.Sources, w.span))
		}))...)
	}
	sides, inner := w.number(f.Parts())
	side := func(n *Node) string { return w.Config(n.Config) }
	return codec.Object(append(fields, "starts", w.span(f.Starts), "sides", codec.List(sides, side), "cycles", codec.List(inner, w.cycle), "turns", codec.List(f.Cycles, w.cycle))...)
}

func (r *reader) fact(e codec.Element) check.Fact {
	r.Meter.Alloc(256)
	f := check.Fact{State: r.State(e.Field("state")), Values: codec.Map(e.Field("values"), r.span)}
	if e.Has("rules") {
		f.Uses = codec.Map(e.Field("rules"), func(use codec.Element) check.Use {
			return check.Use{Rule: r.RuleIndex(use.Field("rule")), Sources: codec.Map(use.Field("on").Sized(0, 2), r.span)}
		})
		return f
	}
	r.innerCycles(e.Field("cycles"), codec.Map(e.Field("sides"), func(side codec.Element) *Node { return &Node{Config: r.Config(side)} }))
	f.Starts, f.Cycles = r.span(e.Field("starts")), codec.Map(e.Field("turns").Sized(1, 2), r.cycle)
	return f
}
