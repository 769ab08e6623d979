package eval

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

// An invariant is the sets behind a verdict.
type invariant struct {
	*proof.Invariant
	owner *systemValue
}

func (invariant) kind() string { return "an invariant" }

func (inv invariant) write(p *printer) { p.text(detached(p.t, inv.String)) }

// index returns the set of a state. With several counters that is a list of boxes, each with a set for each counter.
func (inv invariant) index(t *thread, e ast.Expr) value {
	q := as[state](t, start(e), "the index of an invariant", t.eval(e))
	if !t.equalSystems(q.owner, inv.owner) {
		t.fail(start(e), "this is no state of %s, which the invariant is about", inv.owner.Name())
	}
	id, _ := inv.System.Lookup(q.name())
	if inv.Boxes == nil {
		return set{inv.Sets[id]}
	}
	boxes := &list{}
	for _, box := range inv.Boxes[id] {
		sides := &list{}
		for i, lo := range box.Lo {
			t.meter.Alloc(128)
			t.add(start(e), sides, set{natset.From(t.meter, natset.Progression{Lo: lo, Hi: box.Hi[i], Step: num.Of(1)})})
		}
		t.add(start(e), boxes, sides)
	}
	return boxes
}

func builtinInvariant(c *call) value {
	v, result := c.knownVerdict()
	s, ok := v.subject.(*systemValue)
	if !ok {
		c.fail(c.pos, "invariant gives sets for the states of a system; for a net, certified(v) checks the proof, and save(v, \"proof.json\") writes it")
	}
	ctx, cancel := c.deadline(c.options.Timeout)
	defer cancel()
	inv, err := result.Invariant(ctx)
	if c.checkInterrupt(); err != nil {
		c.fail(c.pos, "cannot build an invariant for \"%s\": %v", c.brief(v), err)
	}
	return invariant{inv, s}
}
