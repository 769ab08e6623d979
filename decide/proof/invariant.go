package proof

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/view"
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
	if inv.System == nil || max(len(inv.Sets), len(inv.Boxes)) != len(view.States(inv.System)) {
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
func (inv *Invariant) Check(m *budget.Meter) error {
	sys := inv.System
	switch {
	case sys == nil || len(sys.Params()) > 0:
		return errors.New("an invariant needs a system without parameters")
	case sys.Counters() > 1:
		return inv.checkBoxes(m)
	case len(inv.Sets) != len(view.States(sys)) || inv.Boxes != nil:
		return errors.New("an invariant has one set for each state")
	}
	for _, in := range view.Initial(sys) {
		if !inv.holds(m, in.State, in.Values) {
			return inv.lacksInitial(in.State)
		}
	}
	for i := range view.Rules(sys) {
		if r := &view.Rules(sys)[i]; !inv.closed(m, r) {
			return inv.notClosed(r)
		}
	}
	return nil
}

func (inv *Invariant) lacksInitial(q system.State) error {
	return fmt.Errorf("the set of %s lacks an initial configuration", view.States(inv.System)[q])
}

func (inv *Invariant) notClosed(r *system.Rule) error {
	return fmt.Errorf("the sets are not closed under the rule %s", inv.System.DescribeRule(r))
}

// holds reports whether q's set has all the values that are not avoided.
func (inv *Invariant) holds(m *budget.Meter, q system.State, values natset.Set) bool {
	return natset.Subset(m, values, natset.Union(m, inv.Sets[q], inv.System.Avoided(q)))
}

func (inv *Invariant) closed(m *budget.Meter, r *system.Rule) bool {
	m.Step(4 + r.Update.Words())
	if natset.Subset(m, naturals, inv.Sets[r.To]) {
		return true
	}
	guard, other := r.Guard(), zero
	if r.Branches() {
		other = inv.Sets[r.Right]
	}
	before := natset.Minus(m, natset.Sum(m, inv.Sets[r.Left], other, guard.Lo, guard.Hi), natset.Of(guard.Holes...))
	return inv.holds(m, r.To, natset.Shift(m, before, r.Update))
}

var naturals, zero = natset.Naturals(), natset.Of(num.Int{})

// Bound returns the largest value of any counter in q's set, which may be infinite, or -1 if the set is empty.
func (inv *Invariant) Bound(m *budget.Meter, q system.State) num.Int {
	bound := num.Of(-1)
	if q < 0 || int(q) >= max(len(inv.Sets), len(inv.Boxes)) {
		return bound
	}
	if inv.Boxes == nil {
		if greatest, ok := inv.Sets[q].Max(); ok {
			return greatest
		}
		return bound
	}
	for _, b := range inv.Boxes[q] {
		m.Step(len(b.Hi))
		bound = num.Max(bound, slices.MaxFunc(b.Hi, num.Int.Cmp))
	}
	return bound
}
