package decide

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// mostBoxes limits the goals into which the targets of a system with several counters fall.
const mostBoxes = 100_000

// A reach says how much of a question's goals a procedure takes at once. The rest is put to it one by one.
type reach uint8

const (
	// plainGoal is a configuration, or all those that cover one.
	plainGoal reach = iota
	oneGoal
	allGoals
)

func cloneTargets(targets []system.Target) []system.Target {
	targets = slices.Clone(targets)
	for i := range targets {
		targets[i].Values = slices.Clone(targets[i].Values)
	}
	return targets
}

func (q Query) checkTargets(sys *system.System) error {
	switch {
	case len(q.Targets) == 0:
		return nil
	case !slices.Contains([]Kind{Reach, Shortest, Solutions, Starts}, q.Kind):
		return fmt.Errorf("%s takes no set or list of targets; reach, shortest, starts and solutions do", q.Kind)
	case q.Counters != nil || len(q.States) > 0 && q.Kind != Starts:
		return fmt.Errorf("%s takes targets in place of a state and its counters, not both", q.Kind)
	}
	var boxes num.Int
	for _, t := range q.Targets {
		if err := sys.CheckTarget(t); err != nil {
			return err
		}
		if sys.Counters() > 1 {
			boxes = boxes.Add(countBoxes(t))
		}
	}
	if num.Of(mostBoxes).Less(boxes) {
		return fmt.Errorf("these targets are too irregular: with several counters they may have %d combinations of ranges", mostBoxes)
	}
	return nil
}

func countBoxes(t system.Target) num.Int {
	boxes := num.Of(1)
	for _, set := range t.Values {
		n := 0
		for range set.Progressions() {
			if n++; n > mostBoxes {
				break
			}
		}
		boxes = num.Min(boxes.Mul(num.Of(n)), num.Of(mostBoxes+1))
	}
	return boxes
}

// aim gives a question the goals that make up the targets. Its other fields then
// describe the goal that looks hardest, for the sake of the choice of procedures.
func aim(q ask.Question, targets []system.Target, counters int) ask.Question {
	q.States, q.Counters, q.Goals, q.Targets = nil, make([]num.Int, counters), []ask.Goal{}, targets
	for _, t := range targets {
		q.States, q.Goals = append(q.States, t.State), append(q.Goals, goalsOf(t, counters)...)
	}
	q.States = slices.Compact(slices.Sorted(slices.Values(q.States)))
	covers := true
	for _, g := range q.Goals {
		for i, p := range g.Values {
			if q.Counters[i], q.Mod = num.Max(q.Counters[i], p.Lo), num.Max(q.Mod, p.Step); !p.Hi.IsInf() {
				q.Counters[i] = num.Max(q.Counters[i], p.Hi)
			}
		}
		covers = covers && g.IsCover()
	}
	if covers && q.Kind == ask.Reach {
		q.Kind = ask.Cover
	}
	return q
}

func goalsOf(t system.Target, counters int) []ask.Goal {
	goals := []ask.Goal{{State: t.State}}
	for i := range counters {
		var longer []ask.Goal
		for _, p := range slices.SortedFunc(t.Set(i).Progressions(), prog.ByLo) {
			for _, g := range goals {
				longer = append(longer, ask.Goal{State: t.State, Values: append(slices.Clip(g.Values), p)})
			}
		}
		goals = longer
	}
	return goals
}

// parts returns the goals to put to the procedure one by one. For one that takes no range, a short one is its values.
func (p procedure) parts(q ask.Question) (parts []ask.Goal) {
	const short = 16
	for _, g := range q.Goals {
		if values := g.Values[0]; p.takes != plainGoal || len(g.Values) > 1 || num.Of(short).Less(values.Len()) {
			parts = append(parts, g)
		} else {
			for v := range natset.From(nil, values).Values() {
				parts = append(parts, ask.Goal{State: g.State, Values: []prog.P{prog.Point(v)}})
			}
		}
	}
	return parts
}

// answersGoals is applies for a question with goals.
func (p procedure) answersGoals(q ask.Question, f system.Features) bool {
	if p.takes == allGoals || len(q.Goals) == 0 {
		q.Goals, q.Mod = nil, num.Of(1)
		return p.applies(q, f)
	}
	return !slices.ContainsFunc(p.parts(q), func(g ask.Goal) bool {
		part := q.Toward(g)
		ranged := part.Goals != nil
		part.Goals = nil
		return ranged && p.takes == plainGoal || !p.applies(part, f)
	})
}

// answer puts a question to the worker, goal by goal if it takes no more.
func (w *worker) answer(m *budget.Meter, p procedure, q ask.Question) (a ask.Answer) {
	if q.Goals == nil || p.takes == allGoals && q.Kind != ask.Solutions || q.Kind == ask.Starts {
		return w.Decide(m, q)
	}
	parts := p.parts(q)
	if len(parts) == 1 {
		return w.Decide(m, q.Toward(parts[0]))
	}
	var solutions []natset.Set
	for _, g := range parts {
		if m.Step(16); q.Kind == ask.Solutions {
			solutions = append(solutions, w.Decide(m, q.Toward(g)).Set)
		} else if a = w.Decide(m, q.Toward(g)); a.Holds {
			return a
		}
	}
	return ask.Answer{Set: natset.Union(m, solutions...), Note: fmt.Sprintf("parts of the target, taken one by one: %d", len(parts))}
}

// inPart returns the question with the states of the workspace's graph.
func (w *workspace) inPart(q ask.Question) ask.Question {
	q.States, q.Goals, q.Targets = w.part.Find(q.States), slices.Clone(q.Goals), slices.Clone(q.Targets)
	for i, t := range q.Targets {
		q.Targets[i].State = w.part.Find([]system.State{t.State})[0]
	}
	for i, g := range q.Goals {
		q.Goals[i].State = w.part.Find([]system.State{g.State})[0]
	}
	return q
}

// describeTargets returns targets as they are written in a script, without the middle of a long list.
func describeTargets(sys *system.System, targets []system.Target) string {
	const most = 20
	var parts []string
	for i, t := range targets {
		if i < most-1 || i == len(targets)-1 {
			parts = append(parts, sys.Name()+"."+sys.DescribeTarget(t))
		} else if i == most-1 {
			parts = append(parts, "…")
		}
	}
	if len(parts) == 1 {
		return parts[0]
	}
	return "[" + strings.Join(parts, ", ") + "]"
}
