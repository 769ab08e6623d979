package decide

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bva-lang/bva/internal/base/view"
)

// leftOut tells which states and rules the procedures never saw, and why.
func (r *Result) leftOut() string {
	if r.aboutNet() {
		all := r.solver.net.Transitions()
		if live, _ := slices.BinarySearch(r.workspace.net.Live, all); live < all {
			return fmt.Sprintf("%d of %d transitions, since each takes from a place that is never marked", all-live, all)
		}
		return "nothing"
	}
	if r.inner != nil {
		return "of the product with the property, " + r.inner.leftOut()
	}
	if r.question.FromAnywhere() {
		return "nothing"
	}
	g, states, allRules := r.workspace.graph, view.States(r.solver.sys), len(view.Rules(r.solver.sys))
	kept, rules := map[string]bool{}, allRules
	for _, q := range g.Cone(r.question.States) {
		kept[g.Sys.StateName(q)] = true
		rules -= len(g.Into(q))
	}
	if len(kept) == len(states) && rules == 0 {
		return "nothing"
	}
	why := "no path of rules leads from an initial state through them to a state that the query asks about"
	if r.bounds != nil {
		why += " and that is not yet known to be bounded"
	}
	return fmt.Sprintf("%d of %d states%s and %d of %d rules, since %s", len(states)-len(kept), len(states), firstMissing(states, kept), rules, allRules, why)
}

// firstMissing lists, in brackets, the first few names that are not kept.
func firstMissing(names []string, kept map[string]bool) string {
	const few = 5
	var missing []string
	for _, name := range names {
		if kept[name] {
			continue
		}
		if len(missing) == few {
			missing = append(missing, "…")
			break
		}
		missing = append(missing, name)
	}
	if missing == nil {
		return ""
	}
	return " (" + strings.Join(missing, ", ") + ")"
}
