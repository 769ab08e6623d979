package ask

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A Goal is the configurations of a state in which each counter has a value in its progression.
type Goal struct {
	State  system.State
	Values []natset.Progression
}

// Contains reports whether c is one of the goal's configurations.
func (g Goal) Contains(c system.Config) bool {
	return c.State == g.State && slices.EqualFunc(g.Values, c.Counters, natset.Progression.Contains)
}

// Least returns the goal's least configuration.
func (g Goal) Least() system.Config {
	counters := make([]num.Int, len(g.Values))
	for i, p := range g.Values {
		counters[i] = p.Lo
	}
	return g.State.At(counters...)
}

// IsPoint reports whether the goal is one configuration.
func (g Goal) IsPoint() bool {
	return !slices.ContainsFunc(g.Values, func(p natset.Progression) bool { return !p.IsPoint() })
}

// IsCover reports whether the goal is that of a Cover, with a modulus only if there is one counter.
func (g Goal) IsCover() bool {
	return !slices.ContainsFunc(g.Values, func(p natset.Progression) bool { return !p.Hi.IsInf() || len(g.Values) > 1 && !p.Step.Is(1) })
}

// AllGoals returns the question's Goals, or the one that its state and counters describe.
func (q Question) AllGoals() []Goal {
	if q.Goals != nil {
		return q.Goals
	}
	g := Goal{q.States[0], []natset.Progression{q.Wanted()}}
	for i := 1; i < len(q.Counters); i++ {
		p := g.Values[0]
		if p.Lo = q.Counters[i]; !p.Hi.IsInf() {
			p.Hi = p.Lo
		}
		g.Values = append(g.Values, p)
	}
	return []Goal{g}
}

// Toward returns the same question about one goal. If that is neither a point nor
// a cover, it is a Reach whose Counters do not tell all, and it keeps the goal.
func (q Question) Toward(g Goal) Question {
	q.States, q.Counters, q.Mod, q.Goals, q.Targets = []system.State{g.State}, g.Least().Counters, num.Of(1), nil, nil
	switch {
	case q.Kind != Reach && q.Kind != Cover:
		q.Goals = []Goal{g}
	case g.IsCover():
		q.Kind, q.Mod = Cover, g.Values[0].Step
	case g.IsPoint():
		q.Kind = Reach
	default:
		q.Kind, q.Goals = Reach, []Goal{g}
	}
	return q
}

// Meets reports whether c is in one of the goals.
func Meets(goals []Goal, c system.Config) bool {
	return slices.ContainsFunc(goals, func(g Goal) bool { return g.Contains(c) })
}

// ByState returns the goals of each state.
func ByState(goals []Goal) map[system.State][]Goal {
	grouped := map[system.State][]Goal{}
	for _, g := range goals {
		grouped[g.State] = append(grouped[g.State], g)
	}
	return grouped
}

// Ends returns the test of whether a configuration is one that the question asks for.
func (q Question) Ends(m *budget.Meter) func(system.Config) bool {
	if q.Targets == nil {
		goals := q.AllGoals()
		return func(c system.Config) bool { return Meets(goals, c) }
	}
	targets := map[system.State][]system.Target{}
	for _, t := range q.Targets {
		targets[t.State] = append(targets[t.State], t)
	}
	return func(c system.Config) bool {
		m.Step(len(targets[c.State]))
		return slices.ContainsFunc(targets[c.State], func(t system.Target) bool { return t.Contains(c) })
	}
}

// Aim gives a question the goals that make up the targets. Its other fields then
// describe the goal that looks hardest, for the sake of the choice of procedures.
func (q Question) Aim(targets []system.Target, counters int) Question {
	q.States, q.Counters, q.Goals, q.Targets = nil, make([]num.Int, counters), []Goal{}, targets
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
	if covers && q.Kind == Reach {
		q.Kind = Cover
	}
	return q
}

func goalsOf(t system.Target, counters int) []Goal {
	goals := []Goal{{State: t.State}}
	for i := range counters {
		var longer []Goal
		for _, p := range slices.SortedFunc(t.Set(i).Progressions(), prog.ByLo) {
			for _, g := range goals {
				longer = append(longer, Goal{State: t.State, Values: append(slices.Clip(g.Values), p)})
			}
		}
		goals = longer
	}
	return goals
}
