package ask

import "github.com/bva-lang/bva/decide/budget"

// A Step changes a question into one about another model, and returns the way back with it.
type Step func(*budget.Meter, Question) (Question, Back)

// A Back turns the answer to a changed question, with its evidence, into the answer to the question itself.
type Back func(*budget.Meter, Answer) Answer

// Then returns the step that takes s and then next.
func (s Step) Then(next Step) Step {
	return func(m *budget.Meter, q Question) (Question, Back) {
		q, first := s(m, q)
		q, second := next(m, q)
		return q, func(m *budget.Meter, a Answer) Answer { return first(m, second(m, a)) }
	}
}

// Before returns the procedure that takes the step, asks p, and comes back.
func (s Step) Before(p Procedure) Procedure { return stepped{s, p} }

type stepped struct {
	step  Step
	inner Procedure
}

func (s stepped) Decide(m *budget.Meter, q Question) Answer {
	q, back := s.step(m, q)
	return back(m, s.inner.Decide(m, q))
}
