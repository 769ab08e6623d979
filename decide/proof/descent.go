package proof

import (
	"github.com/bva-lang/bva/decide/internal/check/descent"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A Descent shows that a configuration is not reachable, by listing it among goals that no rule makes
// but from other goals, or from values that lie outside their states' bounds. It is for one counter
// without parameters. It cannot be changed, and is read by writing its certificate as JSON.
type Descent = descent.Sealed

func (w *writer) descent(d *Descent) {
	p := descent.Open(d)
	w.put("\n    \"kind\": \"descent\"")
	w.rows("states", min(len(p), len(w.states)), func(q int) string {
		return object("state", w.states[q], "values", w.set(p[q].Values), "shape", w.shape(p[q].Shape), "goals", w.vector(p[q].Goals))
	})
}

func (w *writer) shape(s *descent.Shape) string {
	if s == nil {
		return "null"
	}
	return object("offset", w.integer(s.Offset), "digits", list(s.Digits, func(d descent.Digit) string { return w.vector([]num.Int{d.Unit, d.Limit}) }))
}

func (r *reader) descent(e *element) *Descent {
	e.only("kind", "states")
	var p descent.Proof
	for q, item := range e.field("states").sized(len(r.states), len(r.states)) {
		if item.only("state", "values", "shape", "goals"); r.state(item.field("state")) != system.State(q) {
			item.fail("the states come in the order of the system's")
		}
		p = append(p, descent.Facts{Values: r.set(item.field("values")), Shape: r.shape(item.field("shape")), Goals: each(item.field("goals").list(), r.integer)})
	}
	return descent.Seal(p)
}

func (r *reader) shape(e *element) *descent.Shape {
	if e.null() {
		return nil
	}
	e.only("offset", "digits")
	return &descent.Shape{Offset: r.integer(e.field("offset")), Digits: each(e.field("digits").list(), func(item *element) descent.Digit {
		pair := item.sized(2, 2)
		return descent.Digit{Unit: r.integer(pair[0]), Limit: r.upperEnd(pair[1])}
	})}
}
