package a2a

import (
	"errors"
	"fmt"
	"math/bits"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/method/sets"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

type solver struct{ sys *system.System }

// New returns the procedure for a system.
func New(g *graph.Graph) ask.Procedure { return solver{g.Sys} }

// A prefix is a word that has been read, with its summary.
type prefix struct {
	*summary
	before  *prefix
	letters uint64
	length  int
}

func (s solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	r := Translate(m, s.sys, q, "").newReader(m)
	seen, rejected := map[string]bool{}, map[string]bool{}
	note := func() string {
		return fmt.Sprintf("states of the automaton: %d; summaries: %d", len(r.states), len(seen)+len(rejected))
	}
	for pending := []*prefix{{summary: r.empty()}}; len(pending) > 0; pending = pending[1:] {
		p := pending[0]
		if p.remaining == 0 && r.acceptsBlanks(p.summary, rejected) {
			return sets.Confirmed("a2a", s.sys, p.valuation(len(r.letters)), q, note())
		}
		for letters := p.remaining; p.remaining != 0; letters = (letters - 1) & p.remaining {
			next := r.extend(p.summary, letters)
			if key := r.key(next); !seen[key] {
				seen[key], pending = true, append(pending, &prefix{next, p, letters, p.length + 1})
			}
			if letters == 0 {
				break
			}
		}
		p.summary = nil
	}
	return ask.Answer{Note: note()}
}

func (p *prefix) valuation(params int) []num.Int {
	values := make([]num.Int, params)
	for ; p != nil; p = p.before {
		for rest := p.letters; rest != 0; rest &= rest - 1 {
			values[bits.TrailingZeros64(rest)] = num.Of(p.length - 1)
		}
	}
	return values
}

// acceptsBlanks reports whether the prefix followed by blanks for ever is
// accepted. It consults and extends the keys of summaries for which it is not.
func (r *reader) acceptsBlanks(s *summary, rejected map[string]bool) bool {
	var passed []*summary
	index := map[string]int{}
	for key := r.key(s); !rejected[key]; key = r.key(s) {
		if s.initial.wins {
			return true
		}
		if start, again := index[key]; again {
			if r.drifts(append(passed[start:], s)) {
				return true
			}
			break
		}
		index[key], passed = len(passed), append(passed, s)
		s = r.extend(s, 0)
	}
	for key := range index {
		rejected[key] = true
	}
	return false
}

// drifts reports whether a thread can move right for ever and keep passing
// accepting states, given one period of summaries whose last is like its first.
func (r *reader) drifts(period []*summary) bool {
	n, length := len(r.states), len(period)-1
	edges, accepting := make([][]int, n*length), [][2]int{}
	r.meter.Alloc(64 * len(edges))
	for i := range length {
		for entry := range period[i].initial.exits.All() {
			for exit := range period[i+1].rows[entry/2].exits.All() {
				from, to := i*n+entry/2, (i+1)%length*n+exit/2
				edges[from] = append(edges[from], to)
				if exit&1 == 1 {
					accepting = append(accepting, [2]int{from, to})
				}
			}
		}
	}
	component, _ := graph.Components(len(edges), func(v int) []int { return edges[v] })
	return slices.ContainsFunc(accepting, func(e [2]int) bool { return component[e[0]] == component[e[1]] })
}

// Params returns the parameters that a word gives values to.
func (a *Automaton) Params() []string {
	if a.plain != nil {
		return slices.Clone(a.plain.letters)
	}
	return slices.Clone(a.letters)
}

// Accepts reports whether the automaton accepts the word of a valuation, given
// in the order of Params. An encoded automaton accepts what its original does.
func (a *Automaton) Accepts(m *budget.Meter, valuation []num.Int) (bool, error) {
	if a.plain != nil {
		return a.plain.Accepts(m, valuation)
	}
	if len(a.states) == 0 {
		return false, nil
	}
	if len(valuation) != len(a.letters) || slices.ContainsFunc(valuation, func(v num.Int) bool { return v.Sign() < 0 || v.IsInf() }) {
		return false, errors.New("a word gives each parameter one natural number")
	}
	r := a.newReader(m)
	s, at := r.empty(), num.Int{}
	for _, v := range slices.CompactFunc(slices.SortedFunc(slices.Values(valuation), num.Int.Cmp), num.Int.Eq) {
		var letters uint64
		for i, w := range valuation {
			if w.Eq(v) {
				letters |= 1 << i
			}
		}
		s, at = r.extend(r.skip(s, v.Sub(at)), letters), v.Plus(1)
	}
	return r.acceptsBlanks(s, map[string]bool{}), nil
}

// skip extends a summary by so many blanks, leaving out whole periods.
func (r *reader) skip(s *summary, blanks num.Int) *summary {
	for left := map[string]num.Int{}; blanks.Sign() > 0; blanks = blanks.Plus(-1) {
		key := r.key(s)
		if before, again := left[key]; again {
			if blanks = blanks.Mod(before.Sub(blanks)); blanks.Is(0) {
				break
			}
			clear(left)
		}
		left[key], s = blanks, r.extend(s, 0)
	}
	return s
}

// Joins reports whether the procedure is worth racing.
func Joins(_ ask.Question, f system.Features) bool { return f.Any(system.Parameters) }

// Handicap returns by how much to cut the procedure's share of a race. It counts
// up to the valuation, which pays only where there are many orders of the parameters to list.
func Handicap(g *graph.Graph, _ ask.Question) int64 {
	if len(g.Sys.Params()) < 4 {
		return 8
	}
	return 2
}
