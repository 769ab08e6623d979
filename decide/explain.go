package decide

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/bva-lang/bva/decide/internal/race"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// Explain tells how the verdict was reached: the class, what was left out, which
// procedures ran and what each cost.
func (r *Result) Explain() string {
	if r.outcome == nil {
		return r.String()
	}
	r.solver.turn <- struct{}{}
	defer func() { <-r.solver.turn }()
	lines := []string{r.String(), "  class: " + r.solver.model.class(), "  left out: " + r.problem.leftOut(r.outcome)}
	for _, c := range r.outcome.Costs {
		lines = append(lines, fmt.Sprintf("  %s: %d steps, %s, %s", c.Method.Name, c.Steps, c.Elapsed.Round(time.Microsecond), describeEnding(c)))
	}
	if v, err := r.verdict(context.Background()); err == nil && v.Refutes() {
		lines = append(lines, "  evidence: a refutation of the flow equations")
	}
	return strings.Join(lines, "\n")
}

// Steps returns the work that all procedures have done for the query. It is for bva's own use.
func (r *Result) Steps(key.Key) (steps int64) {
	for i := 0; r.outcome != nil && i < len(r.outcome.Costs); i++ {
		steps += r.outcome.Costs[i].Steps
	}
	return steps
}

func describeEnding(c race.Cost) string {
	switch {
	case c.Err != nil:
		return describeReason(c.Err)
	case c.Done != "":
		return c.Done + "; " + c.Note
	case c.Elapsed == 0:
		return "not needed"
	}
	return "overtaken"
}

func (s *netModel) leftOut(o *race.Outcome) string {
	all := s.net.Transitions()
	if live, _ := slices.BinarySearch(o.Net.Live, all); live < all {
		return fmt.Sprintf("%d of %d transitions, since each takes from a place that is never marked", all-live, all)
	}
	return "nothing"
}

func (s *systemModel) leftOut(o *race.Outcome) string {
	if o.Question.FromAnywhere() {
		return "nothing"
	}
	g, states, allRules := o.Graph, view.States(s.sys), len(view.Rules(s.sys))
	kept, rules := map[string]bool{}, allRules
	for _, q := range g.Cone(o.Question.States) {
		kept[g.Sys.StateName(q)] = true
		rules -= len(g.Into(q))
	}
	if len(kept) == len(states) && rules == 0 {
		return "nothing"
	}
	why := "no path of rules leads from an initial state through them to a state that the query asks about"
	if o.Settled != nil {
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
