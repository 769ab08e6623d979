package proof

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/codec"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// An Invariant gives each state a set that holds its initial configurations
// and is closed under the rules, and so holds all that is reachable.
type Invariant struct {
	System *system.System
	// Sets is indexed by state, where there is one counter.
	Sets []natset.Set
	// Boxes is indexed by state, where there are several; a state's set is their union.
	Boxes [][]Box
}

var invariants = evidence{
	in: func(c *Certificate) bool { return c.Invariant != nil },
	checks: map[string]checker{"system": byClaim(func(m *budget.Meter, c *Certificate, claim check.Claim) error {
		return claim.ByInvariant(m, c.Invariant.plain())
	})},
	takes:   system.Machine,
	section: "proof",
	names:   named("invariant"),
	early:   func(*Certificate) bool { return true },
	read:    func(r *reader, e codec.Element, c *Certificate) { c.Invariant = r.invariant(e) },
	write:   func(w *writer, c *Certificate) { w.invariant(c.Invariant) },
}

// String returns one line for each state.
func (inv *Invariant) String() string {
	sets := len(inv.Sets)
	if inv.Boxes != nil {
		sets = len(inv.Boxes)
	}
	if inv.System == nil || sets != len(view.States(inv.System)) {
		return "no invariant"
	}
	lines := []string{"invariant of " + inv.System.Name()}
	for q, name := range view.States(inv.System) {
		if inv.Boxes == nil {
			lines = append(lines, fmt.Sprintf("  %s: %s", name, inv.Sets[q]))
		} else {
			lines = append(lines, fmt.Sprintf("  %s: {%s}", name, strings.Join(codec.Each(inv.Boxes[q], Box.String), ", ")))
		}
	}
	return strings.Join(lines, "\n")
}

// Check returns nil if the sets hold the initial configurations and are closed
// under the rules. Inclusion between unions of progressions is coNP-hard, so
// evidence from strangers is best checked with a meter.
func (inv *Invariant) Check(m *budget.Meter) error { return new(inv.plain()).Check(m) }

// Bound returns the largest value of any counter in q's set, which may be infinite, or -1 if the set is empty.
func (inv *Invariant) Bound(m *budget.Meter, q system.State) num.Int {
	return new(inv.plain()).Bound(m, q)
}

func (inv *Invariant) plain() check.Invariant { return check.Invariant(*inv) }

// A Box is the vectors between its fields Lo and Hi. Hi may have infinite entries.
type Box = check.Box

// AlsoProves reports whether the invariant of c, which must have passed Check, proves
// the verdict of another certificate too. The other's own proof is not looked at.
func (c *Certificate) AlsoProves(m *budget.Meter, other *Certificate) bool {
	if other == nil || c.Invariant == nil || other.System != c.System || c.stray() != nil || other.stray() != nil {
		return false
	}
	q, from := other.Query.plain(), c.Query.From
	sameStart := q.From == from || q.From != nil && from != nil && q.From.State == from.State && slices.EqualFunc(q.From.Counters, from.Counters, num.Int.Eq)
	q.From = nil // the invariant has dealt with it
	claim, err := check.NewClaim(c.System, q, other.Holds)
	return sameStart && err == nil && claim.ByCheckedInvariant(m, c.Invariant.plain()) == nil
}

func (r *reader) invariant(e codec.Element) *Invariant {
	sets := r.ByState(e.Field("sets"), "the sets come in the order of the states")
	if r.Counters == 1 {
		return &Invariant{System: r.started, Sets: codec.Map(sets, func(item codec.Element) natset.Set { return r.Set(item.Field("values")) })}
	}
	return &Invariant{System: r.started, Boxes: codec.Map(sets, func(item codec.Element) []Box { return codec.Map(item.Field("values"), r.box) })}
}

func (r *reader) box(e codec.Element) Box {
	return Box{Lo: r.Vector(e.Field("low")), Hi: codec.Map(e.Field("high").Sized(r.Counters, r.Counters), r.UpperEnd)}
}

func (w *writer) invariant(inv *Invariant) {
	w.Field("kind", `"invariant"`)
	w.Rows("sets", len(w.States), func(q int) string {
		if inv.Boxes == nil {
			return w.Values(system.State(q), w.Set(inv.Sets[q]))
		}
		return w.Values(system.State(q), codec.List(inv.Boxes[q], w.box))
	})
}

func (w *writer) box(b Box) string {
	return codec.Object("low", w.Vector(b.Lo), "high", w.Vector(b.Hi))
}
