package a2a

import (
	"encoding/binary"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/bitset"
)

// A summary is all that the rest of a word needs to know of a prefix, as in
// Shepherdson's construction for two-way automata. There are finitely many.
type summary struct {
	remaining uint64 // the parameters that have not occurred
	behind    []bool // which checkers succeed from the last position; nil for the empty prefix
	rows      []row  // what a thread can do from each state at the last position
	initial   row    // and from the initial state at the first
}

// A row says whether a thread can be accepted within the prefix, and how it can leave it.
// Bit 2s of exits is for leaving in state s, and bit 2s+1 for doing so after an accepting state.
type row struct {
	wins  bool
	exits bitset.Set
}

// A reader extends summaries by one position.
type reader struct {
	*Automaton
	meter    *budget.Meter
	threads  []int
	reenters []int // the thread states that a move to the left leads to
	futures  map[uint64][]bool
}

func (a *Automaton) newReader(m *budget.Meter) *reader {
	r := &reader{Automaton: a, meter: m, futures: map[uint64][]bool{}}
	for i, s := range a.states {
		if s.role != thread {
			continue
		}
		r.threads = append(r.threads, i)
		for _, t := range s.transitions {
			if len(t.moves) > 0 && t.moves[0].direction < 0 && a.states[t.moves[0].state].role == thread {
				r.reenters = append(r.reenters, t.moves[0].state)
			}
		}
	}
	slices.Sort(r.reenters)
	r.reenters = slices.Compact(r.reenters)
	return r
}

func (r *reader) empty() *summary {
	s := &summary{remaining: 1<<len(r.letters) - 1, initial: row{exits: bitset.New(2 * len(r.states))}}
	s.initial.exits.Add(0)
	return s
}

// key is equal for summaries that no continuation tells apart.
func (r *reader) key(s *summary) string {
	key := binary.AppendUvarint(nil, s.remaining)
	flag := func(b bool) {
		key = append(key, 0)
		if b {
			key[len(key)-1] = 1
		}
	}
	add := func(w row) {
		flag(w.wins)
		for i := range w.exits.All() {
			key = binary.AppendUvarint(key, uint64(i)+1)
		}
		flag(false)
	}
	flag(s.behind == nil)
	for _, b := range s.behind {
		flag(b)
	}
	for _, q := range r.reenters {
		if s.rows != nil {
			add(s.rows[q])
		}
	}
	add(s.initial)
	r.meter.Alloc(64 + 2*len(key))
	return string(key)
}

// checkers returns which checkers succeed at a position, given which do on either side.
func (r *reader) checkers(p position, left, right []bool) []bool {
	here := make([]bool, len(r.states))
	r.meter.Step(len(here))
	for i, s := range r.states {
		here[i] = s.role != thread && slices.ContainsFunc(s.transitions, func(t transition) bool {
			return t.label.holds(p) && succeed(t.moves, left, here, right)
		})
	}
	return here
}

func succeed(moves []move, left, here, right []bool) bool {
	for _, m := range moves {
		if side := [...][]bool{left, here, right}[m.direction+1]; side == nil || !side[m.state] {
			return false
		}
	}
	return true
}

// future returns which rightward checkers succeed on a word with the given
// parameters. They ask only whether a parameter is still to come, not where.
func (r *reader) future(remaining uint64) []bool {
	if r.futures[remaining] == nil {
		blank := make([]bool, len(r.states)) // on blanks for ever, only an accepting loop succeeds
		for i, s := range r.states {
			blank[i] = s.role == ahead && s.accepting
		}
		r.futures[remaining] = r.checkers(position{letters: remaining}, nil, blank)
	}
	return r.futures[remaining]
}

// extend returns the summary of the prefix with one more position.
func (r *reader) extend(s *summary, letters uint64) *summary {
	p := position{s.behind == nil, letters}
	next := &summary{remaining: s.remaining &^ letters, rows: make([]row, len(r.states))}
	right := r.future(next.remaining)
	next.behind = r.checkers(p, s.behind, right)
	c := cell{r, make([][]int, len(r.states)), make([][]int, len(r.states)), make([]bool, len(r.states))}
	for _, q := range r.threads {
		for _, t := range r.states[q].transitions {
			r.meter.Step(2)
			own := min(1, len(t.moves)) // how many of its moves continue the thread
			if own == 1 && r.states[t.moves[0].state].role != thread {
				own = 0
			}
			if t.label.holds(p) && succeed(t.moves[own:], s.behind, next.behind, right) {
				c.connect(q, t.moves[:own], s)
			}
		}
	}
	c.fill(next.rows)
	next.initial = row{s.initial.wins, bitset.New(2 * len(r.states))}
	for entry := range s.initial.exits.All() {
		w := next.rows[entry/2]
		next.initial.wins = next.initial.wins || w.wins
		for exit := range w.exits.All() {
			next.initial.exits.Add(exit &^ 1)
		}
	}
	return next
}

// A cell is the graph of the thread states at one position. Its edges end in
// 2s, or in 2s+1 if they pass an accepting state, as exits do.
type cell struct {
	*reader
	stays, leaves [][]int
	wins          []bool
}

// connect adds an enabled transition of q, whose thread goes on by one move or ends.
func (c cell) connect(q int, moves []move, before *summary) {
	mark := 0
	if c.states[q].accepting {
		mark = 1
	}
	switch {
	case len(moves) == 0:
		c.wins[q] = true
	case moves[0].direction == 0:
		c.stays[q] = append(c.stays[q], 2*moves[0].state|mark)
	case moves[0].direction > 0:
		c.leaves[q] = append(c.leaves[q], 2*moves[0].state|mark)
	case before.rows != nil:
		back := before.rows[moves[0].state]
		c.wins[q] = c.wins[q] || back.wins
		for exit := range back.exits.All() {
			c.stays[q] = append(c.stays[q], exit|mark)
		}
	}
}

// fill works out each state's row. A thread also wins on a cycle through an accepting state.
func (c cell) fill(rows []row) {
	reached := make([][]int, len(rows))
	for _, q := range c.threads {
		c.meter.Step(4 + len(rows)/32)
		seen := bitset.New(2 * len(rows))
		seen.Add(2 * q)
		rows[q].exits, reached[q] = bitset.New(2*len(rows)), []int{2 * q}
		for i := 0; i < len(reached[q]); i++ {
			at, mark := reached[q][i]/2, reached[q][i]&1
			c.meter.Step(1 + len(c.stays[at])/4)
			for _, to := range c.stays[at] {
				if !seen.Has(to | mark) {
					seen.Add(to | mark)
					reached[q] = append(reached[q], to|mark)
				}
			}
			for _, to := range c.leaves[at] {
				rows[q].exits.Add(to | mark)
			}
		}
		c.wins[q] = c.wins[q] || seen.Has(2*q|1)
	}
	for _, q := range c.threads {
		rows[q].wins = slices.ContainsFunc(reached[q], func(at int) bool { return c.wins[at/2] })
	}
}
