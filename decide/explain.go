package decide

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/bva-lang/bva/decide/internal/race"
	"github.com/bva-lang/bva/decide/net"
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
	if r.Verdict == No && r.question.AboutFuture() {
		lines = slices.Insert(lines, 1, "  fails: "+r.failure())
	}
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

// failure tells what goes wrong in a No of Home, Live or Sound.
func (r *Result) failure() string {
	switch a := r.answer; {
	case r.query.Kind == Home:
		return "the condition cannot be reached from the end of the witness"
	case r.query.Kind == Live:
		return "after the witness, " + transitionName(r.solver.Net(), *a.Never) + " cannot fire again"
	case a.Never != nil:
		return "no dead transitions: " + transitionName(r.solver.Net(), *a.Never) + " cannot fire in any run"
	case a.Exclusion == nil:
		return "proper completion: the witness piles up tokens without limit, so not every run can end with just one"
	}
	_, sink, _ := workflow(r.solver.Net())
	if r.marksAtEnd(sink) {
		return "proper completion: the witness ends with a token in " + r.solver.Net().PlaceName(sink) + ", and others left over"
	}
	return "option to complete: after the witness, the net cannot end with one token in " + r.solver.Net().PlaceName(sink) + " and none elsewhere"
}

// marksAtEnd reports whether the run of a net leaves a token in a place.
func (r *Result) marksAtEnd(p net.Place) bool {
	run := r.answer.Firings(nil)
	end, _ := run.At(run.Len().Plus(-1))
	return slices.ContainsFunc(end, func(a net.Arc) bool { return a.Place == p })
}

// transitionName returns a transition's label, or else its number from 1 and its arcs.
func transitionName(n *net.Net, i int) string {
	t := n.Transition(i)
	if t.Label != "" {
		return "the transition " + t.Label
	}
	side := func(arcs []net.Arc) string {
		names := make([]string, len(arcs))
		for k, a := range arcs {
			if names[k] = n.PlaceName(a.Place); !a.Count.Is(1) {
				names[k] += "(" + a.Count.Compact() + ")"
			}
		}
		return cmp.Or(strings.Join(names, ", "), "none")
	}
	return fmt.Sprintf("transition %d (%s)", i+1, abridged(side(t.Takes)+" -> "+side(t.Gives)))
}
