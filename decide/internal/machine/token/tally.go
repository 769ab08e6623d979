package token

import "github.com/bva-lang/bva/decide/budget"

// A tally knows whether a goal holds while the tokens change. A change costs
// as much as the goal has rows about that place, however large the goal is.
type tally struct {
	counts []count // the first is for the whole goal
	uses   [][]use // by place
	terms  int
	wide   bool    // whether a row does not fit or there is a remainder, which makes the tally useless
	at     Marking // that follow has last led it to
	moves  []Arc
}

// A count is the excess of a row, or the number of parts that decide a conjunction or a disjunction.
type count struct {
	goal   *Goal
	parent int
	n      int64
}

type use struct {
	row    int
	factor int64
}

func (c *count) holds() bool {
	if c.goal.IsRow {
		return c.n == 0 || c.n < 0 && !c.goal.Equal
	}
	return c.n > 0 == c.goal.Any
}

// newTally returns the tally of a goal at the empty marking.
func newTally(m *budget.Meter, goal *Goal, places int) *tally {
	m.Alloc(24 * places)
	t := &tally{uses: make([][]use, places)}
	t.enter(m, goal, -1)
	return t
}

func (t *tally) enter(m *budget.Meter, goal *Goal, parent int) (holds bool) {
	m.Alloc(48 + 32*len(goal.Terms))
	i := len(t.counts)
	t.counts = append(t.counts, count{goal, parent, -goal.Bound})
	t.terms, t.wide = t.terms+len(goal.Terms), t.wide || goal.Wide != nil || goal.Remainder != nil
	for _, a := range goal.Terms {
		t.uses[a.Place] = append(t.uses[a.Place], use{i, a.Count})
	}
	for k := range goal.Parts {
		if t.enter(m, &goal.Parts[k], i) == goal.Any {
			t.counts[i].n++
		}
	}
	return t.counts[i].holds()
}

func (t *tally) holds() bool { return t.counts[0].holds() }

// add changes the tokens of a place.
func (t *tally) add(a Arc) {
	for _, u := range t.uses[a.Place] {
		for c, change := &t.counts[u.row], u.factor*a.Count; ; c = &t.counts[c.parent] {
			held := c.holds()
			c.n += change
			if c.holds() == held || c.parent < 0 {
				break
			}
			change = 1
			if held == t.counts[c.parent].goal.Any {
				change = -1
			}
		}
	}
}

// follow moves on to another marking, and returns the work that this takes. If that is over the limit, it stays.
func (t *tally) follow(to Marking, limit int) (work int) {
	t.moves = t.moves[:0]
	for old, now := t.at, to; len(old)+len(now) > 0; {
		var a Arc
		switch {
		case len(now) == 0 || len(old) > 0 && old[0].Place < now[0].Place:
			a, old = Arc{old[0].Place, -old[0].Count}, old[1:]
		case len(old) == 0 || now[0].Place < old[0].Place:
			a, now = now[0], now[1:]
		default:
			a, old, now = Arc{now[0].Place, now[0].Count - old[0].Count}, old[1:], now[1:]
		}
		if a.Count != 0 {
			t.moves, work = append(t.moves, a), work+2*len(t.uses[a.Place])
		}
	}
	if work <= limit {
		for _, a := range t.moves {
			t.add(a)
		}
		t.at = append(t.at[:0], to...)
	}
	return work
}

// tallied tells whether the present marking meets a goal, unless to go through the goal is likely to cost less.
func (g *Game) tallied(m *budget.Meter, goal *Goal) (met, ok bool) {
	const shortScan = 64
	if goal.scan <= shortScan+2*len(g.loaded) {
		return false, false
	}
	if goal.tally == nil {
		goal.tally = newTally(m, goal, len(g.Tokens))
	}
	if goal.tally.wide {
		return false, false
	}
	work := goal.tally.follow(g.loaded, goal.scan)
	ok = work <= goal.scan
	m.Step((len(g.loaded) + min(work, goal.scan)) / 6)
	goal.scan -= work / 16 // so that a costly tally is soon measured against a new scan
	return goal.tally.holds(), ok
}
