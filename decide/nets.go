package decide

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/num"
)

// A netWorker puts a procedure for nets to work on a net. Its questions and bounds are in the units of the scale.
type netWorker struct {
	petri.Procedure
	scale netgraph.Scale
}

func (w netWorker) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	a := w.Procedure.Decide(m, q.Net)
	return ask.Answer{Holds: a.Holds, Max: a.Bound, Run: a.Run, Exclusion: w.scale.Proof(a.Proof), Note: a.Note}
}

// decideNet answers a checked query about a net.
func (r *Result) decideNet(m *budget.Meter, chosen []procedure) {
	s := r.solver
	if s.own == nil {
		w := &workspace{workers: map[Method]*worker{}}
		w.setNet(m, petri.Expand(m, s.net))
		s.own = w
	}
	r.workspace = s.own
	q := petri.Question{Kind: r.query.netKind(), Effort: r.query.Effort}
	switch {
	case r.query.Kind == Deadlock:
		q.Goal = petri.GoalOf(s.net.Deadlock())
	case r.query.Condition != nil:
		q.Goal = petri.GoalOf(r.query.Condition)
	case r.query.Term != nil:
		q.Term = petri.Arcs(r.query.Term.Factors())
	default:
		q.Term = petri.Total(s.net.Places())
	}
	q, measure := s.own.scale.Question(m, q)
	winner, ok := r.askNet(m, chosen, q)
	if ok && r.query.Kind == Max {
		winner, ok = r.maximise(m, chosen, q, winner)
	}
	if ok {
		r.answer.Max = measure.Value(r.answer.Max)
		r.accept(winner)
	}
}

func (q Query) netKind() petri.Kind {
	switch q.Kind {
	case Max, Bounded:
		return petri.Bounded
	case Shortest:
		return petri.Shortest
	}
	return petri.Reach
}

// askNet races the chosen procedures, or if there are none, all that answer the question.
func (r *Result) askNet(m *budget.Meter, chosen []procedure, q petri.Question) (Method, bool) {
	if chosen == nil {
		chosen = forNets(q.Kind)
	}
	r.question = ask.Question{Net: q}
	winner, ok := r.race(m, chosen)
	if ok && r.answer.Holds && q.Kind != petri.Bounded {
		r.workspace.net.Remember(m, r.answer.Run)
	}
	return winner, ok
}

func forNets(kind petri.Kind) []procedure {
	return slices.DeleteFunc(slices.Clone(procedures), func(p procedure) bool { return !slices.Contains(p.netKinds, kind) })
}

// maximise goes on from the answer to whether a term is bounded. The best run so far gives a value
// from below. Questions of reachability then raise that, or lower the bound, until the two meet.
// It returns the method that gave the bound.
func (r *Result) maximise(m *budget.Meter, chosen []procedure, q petri.Question, bounder Method) (Method, bool) {
	g, best := r.workspace.net, r.answer
	if !best.Holds {
		r.answer.Max = num.Inf()
		return bounder, true
	}
	run, low := g.Best(m, q.Term)
	if value := g.Value(m, best.Run, q.Term); low.Less(value) {
		run, low = best.Run, value
	}
	// The first bound is mostly the answer or near it, so questions come from above and from below in turn, each side with growing strides.
	strides, two, fromAbove := [2]num.Int{num.Of(1), num.Of(1)}, num.Of(2), true
	for round := 0; low.Less(best.Max); round++ {
		side, middle := round%2, low.Add(best.Max).CeilDiv(two)
		want := num.Max(best.Max.Sub(strides[0]).Plus(1), middle)
		if side == 1 || !fromAbove {
			side, want = 1, num.Min(low.Add(strides[1]), middle)
		}
		winner, ok := r.askNet(m, chosen, petri.Question{Goal: petri.Reaches(q.Term, want), Effort: q.Effort})
		switch {
		case !ok && side == 1:
			return "", false
		case !ok:
			fromAbove = false
		case r.answer.Holds:
			run, low = r.answer.Run, g.Value(m, r.answer.Run, q.Term)
			g.Flood(m, run)
		default:
			best, bounder = r.answer, winner
			best.Max = want.Plus(-1)
		}
		if round > 0 {
			strides[side] = num.Min(strides[side].Mul(num.Max(strides[side], two)), best.Max.Sub(low))
		}
	}
	r.answer, r.Reason = best, nil
	r.answer.Holds, r.answer.Run = true, run
	return bounder, true
}
