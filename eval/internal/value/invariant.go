package value

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

// An Invariant is the sets behind a verdict.
type Invariant struct {
	*proof.Invariant
	Owner *System
}

// Kind implements [Value].
func (Invariant) Kind() string { return "an invariant" }

// Write implements [Value].
func (inv Invariant) Write(p *Printer) { p.Text(Detached(p.env, inv.String)) }

// Index returns the set of a state. With several counters that is a list of boxes, each with a set for each counter.
func (inv Invariant) Index(env *Env, pos ast.Pos, key Value) Value {
	q := As[State](env, pos, "the index of an invariant", key)
	if !env.EqualSystems(q.Owner, inv.Owner) {
		env.Fail(pos, "this is no state of %s, which the invariant is about", inv.Owner.Name())
	}
	id, _ := inv.System.Lookup(q.Name())
	if inv.Boxes == nil {
		return Set{inv.Sets[id]}
	}
	boxes := &List{}
	for _, box := range inv.Boxes[id] {
		sides := &List{}
		for i, lo := range box.Lo {
			env.Meter.Alloc(128)
			env.Append(pos, sides, Set{natset.From(env.Meter, natset.Progression{Lo: lo, Hi: box.Hi[i], Step: num.Of(1)})})
		}
		env.Append(pos, boxes, sides)
	}
	return boxes
}
