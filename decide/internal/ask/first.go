package ask

import "github.com/bva-lang/bva/decide/budget"

// First returns the answer of whichever procedure needs the fewest steps. It is for a procedure that asks others.
func First(m *budget.Meter, q Question, procedures ...Procedure) (a Answer) {
	racers := make([]budget.Racer, len(procedures))
	for i, p := range procedures {
		racers[i].Work = func(m *budget.Meter) { a = p.Decide(m, q) }
	}
	if m.Race(racers) < 0 {
		m.GiveUp("%w", racers[0].Err)
	}
	return a
}
