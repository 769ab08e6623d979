package proof

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/check/descent"
	"github.com/bva-lang/bva/decide/internal/codec"
	"github.com/bva-lang/bva/decide/num"
)

// A Descent shows that a configuration is not reachable, by listing it among goals that no rule makes
// but from other goals, or from values that lie outside their states' bounds. It is for one counter
// without parameters. It cannot be changed, and is read by writing its certificate as JSON.
type Descent = descent.Sealed

var descents = evidence{
	in: func(c *Certificate) bool { return c.Descent != nil },
	checks: map[string]checker{"system": byClaim(func(m *budget.Meter, c *Certificate, claim check.Claim) error {
		return descent.Open(c.Descent).Check(m, claim)
	})},
	section: "proof",
	names:   named("descent"),
	read:    (*reader).descent,
	write:   (*writer).descent,
}

func (w *writer) descent(c *Certificate) {
	p := descent.Open(c.Descent)
	w.Field("kind", `"descent"`)
	w.Rows("states", min(len(p), len(w.States)), func(q int) string {
		return codec.Object("state", w.States[q], "values", w.Set(p[q].Values), "shape", codec.OrNull(p[q].Shape, w.shape), "goals", w.Vector(p[q].Goals))
	})
}

func (w *writer) shape(s descent.Shape) string {
	return codec.Object("offset", w.Integer(s.Offset), "digits", codec.List(s.Digits, func(d descent.Digit) string { return w.Vector([]num.Int{d.Unit, d.Limit}) }))
}

func (r *reader) descent(e codec.Element, c *Certificate) {
	states := r.ByState(e.Field("states"), "the states come in the order of the system's")
	c.Descent = descent.Seal(codec.Map(states, func(item codec.Element) descent.Facts {
		return descent.Facts{Values: r.Set(item.Field("values")), Shape: codec.Maybe(item.Field("shape"), r.shape), Goals: codec.Map(item.Field("goals"), r.Integer)}
	}))
}

func (r *reader) shape(e codec.Element) *descent.Shape {
	return &descent.Shape{Offset: r.Integer(e.Field("offset")), Digits: codec.Map(e.Field("digits"), func(item codec.Element) descent.Digit {
		unit, limit := item.Pair()
		return descent.Digit{Unit: r.Integer(unit), Limit: r.UpperEnd(limit)}
	})}
}
