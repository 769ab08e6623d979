package proof

import (
	"fmt"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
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
			continue
		}
		parts := make([]string, len(inv.Boxes[q]))
		for i, b := range inv.Boxes[q] {
			parts[i] = b.String()
		}
		lines = append(lines, fmt.Sprintf("  %s: {%s}", name, strings.Join(parts, ", ")))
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
