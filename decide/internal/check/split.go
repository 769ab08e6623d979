package check

import (
	"errors"
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// split returns the system whose rules a refutation numbers. It does not trust the splitting: the parts
// of each rule must admit all that the rule does, as far as a refutation reads their tests.
func split(m *budget.Meter, sys *system.System) (*system.System, error) {
	parts, origin := sys.Split(m, key.Key{})
	if parts == nil {
		return sys, nil
	} else if sys.Features().Any(system.ParameterTerms) {
		return nil, errors.New("a refutation takes a parameter only in a comparison with the counter")
	}
	admitted := func(r *system.Rule, ps []arith.P) []arith.P {
		for p := range arith.GuardOf(r).Loosely(m, arith.P{Hi: num.Inf(), Step: one}) {
			m.Alloc(p.Size())
			ps = append(ps, p)
		}
		return ps
	}
	covered := make([][]arith.P, len(view.Rules(sys)))
	for i, from := range origin {
		covered[from] = admitted(&view.Rules(parts)[i], covered[from])
	}
	for i := range covered {
		if r := &view.Rules(sys)[i]; !coversAll(m, arith.Union(m, covered[i]), admitted(r, nil)) {
			return nil, fmt.Errorf("the parts of the rule %s lack one of its values", sys.DescribeRule(r))
		}
	}
	return parts, nil
}

// narrowed returns the least progression with the values of p that meet a guard's When, read loosely, and whether there are any.
func narrowed(m *budget.Meter, p arith.P, g arith.Guard) (hull arith.P, found bool) {
	arith.Meeting(m, p, g.When, true, func(part arith.P) bool {
		if found {
			part = arith.UnionHull(m, hull, part)
		}
		hull, found = part, true
		return true
	})
	return hull, found
}
