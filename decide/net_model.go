package decide

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/race"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/internal/step"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/proof"
)

type netModel struct {
	net *net.Net
	own *problem
}

func (s *netModel) claim() proof.Certificate { return proof.Certificate{Net: s.net} }

func (s *netModel) class() string {
	if s.net.Plain() {
		return "Petri net"
	}
	return "net with tests or updates"
}

func (s *netModel) features() ask.Features { return s.own.Features() }

func (s *netModel) question(query Query) (ask.Question, error) {
	return query.onPlaces(), query.checkNet(s.net)
}

// onPlaces returns the question for a query with a condition or a term, as yet without them.
func (q Query) onPlaces() ask.Question {
	asked := ask.Question{Kind: ask.Reach, Effort: q.Effort, Tight: q.Kind == Max}
	switch q.Kind {
	case Max, Bounded:
		asked.Kind = ask.Bounded
	case Home:
		asked.Kind = ask.Home
	case Live:
		asked.Kind = ask.Live
	case Sound:
		asked.Kind = ask.Sound
	case Shortest:
		asked.Shortest = &ask.Best{}
	}
	return asked
}

func (s *netModel) pose(m *budget.Meter, query Query, _ ask.Question, _ bool) problem {
	if s.own == nil {
		expanded, expand := step.Expand(m, s.net)
		g, units := step.Units(m, expanded)
		s.own = &problem{Workspace: race.ForNet(methods, g, 0), step: expand.Then(units), about: s, leftOut: s.leftOut}
	}
	p := *s.own
	p.step = s.toRows(query).Then(p.step)
	return p
}

// toRows returns the step that writes the query's condition or term as procedures read them, the term without its offset.
func (s *netModel) toRows(query Query) ask.Step {
	return func(_ *budget.Meter, q ask.Question) (ask.Question, ask.Back) {
		switch {
		case query.Kind == Deadlock:
			q.Goal = petri.GoalOf(s.net.Deadlock())
		case query.Kind == Sound:
			q.Goal = petri.GoalOf(completed(s.net))
		case query.Kind == Live:
		case query.Condition != nil:
			q.Goal = petri.GoalOf(query.Condition)
		case query.Term != nil:
			q.Term = petri.Arcs(query.Term.Factors())
		default:
			q.Term = linear.Total(s.net.Places())
		}
		return q, func(_ *budget.Meter, a ask.Answer) ask.Answer {
			if q.Tight {
				a.Max = a.Max.Add(query.Term.Offset())
			}
			return a
		}
	}
}

func (q Query) checkNet(n *net.Net) error {
	switch {
	case !slices.Contains([]Kind{Reach, Shortest, Deadlock, Max, Bounded, Home, Live, Sound}, q.Kind):
		return fmt.Errorf("%s is no query about a net; those are reach, shortest, deadlock, home, live, sound, max and bounded", q.Kind)
	case len(q.States)+len(q.Targets)+len(q.Recurring) > 0 || q.Counters != nil || !q.Mod.Is(0) || q.From != nil || q.Property != nil || q.Param != "" || q.Forever:
		return errors.New("a query about a net takes a condition or a term, and nothing that belongs to a system")
	case (q.Kind == Reach || q.Kind == Shortest || q.Kind == Home) != (q.Condition != nil):
		return errors.New("of a net, reach, shortest and home take a condition, and no other query does")
	case q.Term == nil && q.Kind == Max || q.Term != nil && q.Kind != Max && q.Kind != Bounded:
		return errors.New("of a net, max takes a term, bounded may take one, and no other query does")
	case q.Condition != nil:
		return n.Check(q.Condition)
	case q.Term != nil:
		return n.CheckTerm(*q.Term)
	}
	return nil
}
