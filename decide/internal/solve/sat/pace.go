package sat

import "math/bits"

const (
	// restartUnit is the number of conflicts in the shortest stable run between two restarts.
	restartUnit = 100
	// firstTurn is the number of conflicts in the first turn of a solve.
	firstTurn = 1000
)

// A pace tells one solve when to restart. The solve takes turns in two modes. The stable one,
// which is first, restarts seldom and is better at finding models. The focused one
// restarts whenever its clauses get worse, and is better at refuting.
type pace struct {
	focused   bool
	turns     int // how many have ended
	conflicts int // in this turn
	unit      int // the work of the first turn, which measures the others
	started   int // the solver's work when this turn began

	run        int  // the conflicts since the last restart
	runs       uint // how many stable runs have ended
	fast, slow int  // moving averages of the glue in focused turns, in units of 2^-16
	observed   int
}

func (p *pace) observe(glue int) {
	p.conflicts++
	p.run++
	if p.focused {
		p.observed++
		p.fast += (glue<<16 - p.fast) / min(p.observed, 32)
		p.slow += (glue<<16 - p.slow) / min(p.observed, 8192)
	}
}

func (p *pace) restartDue() bool {
	if p.focused {
		return p.run >= 2 && p.fast > p.slow+p.slow/10
	}
	return p.run >= restartUnit && p.run >= restartUnit*luby(p.runs+1)
}

func (p *pace) restart() {
	if p.run = 0; !p.focused {
		p.runs++
	}
}

func (p *pace) turnDue(work int) bool {
	if p.turns == 0 {
		return p.conflicts >= firstTurn
	}
	round := (p.turns + 1) / 2
	return p.conflicts > 0 && work-p.started >= p.unit*round*round
}

func (p *pace) turn(work int) {
	if p.turns == 0 {
		p.unit = work - p.started
	}
	p.turns++
	p.focused, p.conflicts, p.run, p.started = !p.focused, 0, 0, work
}

// luby returns term i, counted from 1, of 1, 1, 2, 1, 1, 2, 4, 1, …
func luby(i uint) int {
	for i&(i+1) != 0 {
		i -= 1<<(bits.Len(i)-1) - 1
	}
	return int(i+1) / 2
}
