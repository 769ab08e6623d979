package proof

import (
	"errors"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/check/nets"
	"github.com/bva-lang/bva/decide/internal/codec"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// termBounds are the Bounds for the Max of a term of a system: a run, and an exclusion unless the run has a pump.
// They also hold a no of Home, which is a run and an exclusion from its end.
var termBounds = evidence{
	in: func(c *Certificate) bool { return c.Bounds != nil && c.Query.hasTerms() },
	checks: map[string]checker{"system": byClaim(func(m *budget.Meter, c *Certificate, claim check.Claim) error {
		b := check.Open(c.Bounds)
		if c.Query.Kind == Home {
			return nets.CheckHome(m, claim, b.Witness, b.Exclusion)
		} else if b.Witness == nil {
			return errors.New("the maximum of a term has a run")
		}
		return nets.CheckMax(m, claim, *b.Witness, b.Exclusion)
	})},
	takes:   system.Machine,
	terms:   true,
	section: "proof",
	since:   codec.Version4,
	names:   named("extremes"),
	read: func(r *reader, e codec.Element, c *Certificate) {
		e.Field("lower").Field("kind").Choice("witness")
		b := check.Bounds{Witness: (*check.Witness)(r.witness(e.Field("lower"), false))}
		if upper := e.Field("upper"); !upper.Null() {
			var inner Certificate
			upper.Field("kind").Choice("exclusion")
			r.exclusion(upper, &inner)
			b.Exclusion = exclusion.Open(inner.Exclusion)
		}
		c.Bounds = check.Seal(b)
	},
	write: func(w *writer, c *Certificate) {
		b := check.Open(c.Bounds)
		w.Field("kind", `"extremes"`)
		w.Field("lower", "")
		w.Nested("\n    ", func() { w.witness((*Witness)(b.Witness), false) })
		if b.Exclusion == nil {
			w.Field("upper", "null")
			return
		}
		w.Field("upper", "")
		w.Nested("\n    ", func() { w.exclusion(&Certificate{System: c.System, Exclusion: exclusion.Seal(b.Exclusion)}) })
	},
}

// termsFact is fact for a query with a condition or a term.
func (c *Certificate) termsFact() string {
	q, name := c.Query, func(v net.Place) string { return shown(c.System.VariableName(v)) }
	if q.Kind == Home {
		return c.either("every", "not every") + " reachable configuration can reach one that meets " + abridged(q.Condition.Worded(key.Key{}, name, system.IsState))
	} else if q.Condition != nil {
		return c.either("a", "no") + " reachable configuration meets " + abridged(q.Condition.Worded(key.Key{}, name, system.IsState))
	}
	term := abridged(q.Term.Text(name))
	if c.Bounds == nil {
		return term + c.either(" has a", " has no") + " largest value"
	} else if b := check.Open(c.Bounds); b.Exclusion != nil && b.Witness != nil {
		return "the largest value of " + term + " is " + nets.ValueAt(*q.Term, b.Witness.Root.Config).Compact()
	}
	return term + " has no largest value"
}
