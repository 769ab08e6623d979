package race

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
)

// An Appetite says how much of a question's goals a method takes at once. The rest is put to it one by one.
type Appetite uint8

// The appetites.
const (
	// PlainGoal is a configuration, or all those that cover one.
	PlainGoal Appetite = iota
	OneGoal
	AllGoals
)

// parts returns the goals to put to the method one by one. For one that takes no range, a short one is its values.
func (p *Method) parts(q ask.Question) (parts []ask.Goal) {
	const short = 16
	for _, g := range q.Goals {
		values := g.Values[0]
		if p.Goals != PlainGoal || len(g.Values) > 1 || num.Of(short).Less(values.Len()) {
			parts = append(parts, g)
			continue
		}
		for v := range natset.From(nil, values).Values() {
			parts = append(parts, ask.Goal{State: g.State, Values: []prog.P{prog.Point(v)}})
		}
	}
	return parts
}

// answersGoals is Applies for a question with goals.
func (p *Method) answersGoals(q ask.Question, f ask.Features) bool {
	if p.Goals == AllGoals || len(q.Goals) == 0 {
		q.Goals, q.Mod = nil, num.Of(1)
		return p.Applies(q, f)
	}
	return !slices.ContainsFunc(p.parts(q), func(g ask.Goal) bool {
		part := q.Toward(g)
		ranged := part.Goals != nil
		part.Goals = nil
		return ranged && p.Goals == PlainGoal || !p.Applies(part, f)
	})
}

// put puts a question to the method's procedure, goal by goal if it takes no more.
func (p *Method) put(m *budget.Meter, procedure ask.Procedure, q ask.Question) (a ask.Answer) {
	if q.Goals == nil || p.Goals == AllGoals && q.Kind != ask.Solutions || q.Kind == ask.Starts {
		return procedure.Decide(m, q)
	}
	parts := p.parts(q)
	if len(parts) == 1 {
		return procedure.Decide(m, q.Toward(parts[0]))
	}
	var solutions []natset.Set
	for _, g := range parts {
		m.Step(16)
		a = procedure.Decide(m, q.Toward(g))
		if q.Kind == ask.Solutions {
			solutions = append(solutions, a.Set)
		} else if a.Holds {
			return a
		}
	}
	return ask.Answer{Set: natset.Union(m, solutions...), Note: fmt.Sprintf("parts of the target, taken one by one: %d", len(parts))}
}
