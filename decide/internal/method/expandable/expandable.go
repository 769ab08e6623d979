package expandable

import (
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/counter/congruence"
	"github.com/bva-lang/bva/decide/internal/counter/peaks"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

const (
	firstBound = 64
	lastBound  = 1 << 24
	// guessedModuli bounds the moduli that are tried for an early answer.
	guessedModuli = 1 << 10
)

type solver struct {
	*graph.Graph
	classes  *congruence.Table
	residues map[num.Key]*peaks.Table // by modulus
	tables   map[[2]int]*table        // by bound and modulus
}

// New returns the procedure for a system.
func New(g *graph.Graph) ask.Procedure {
	return &solver{g, congruence.New(g), map[num.Key]*peaks.Table{}, map[[2]int]*table{}}
}

func (s *solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	target, n := q.States[0], q.Counters[0]
	if q.Kind == ask.Cover {
		return s.covers(m, target, n, q.Mod)
	}
	if num.Of(4 * firstBound).Less(n) {
		if a, ok := s.reachFar(m, target, n); ok {
			return a
		}
	}
	for bound := firstBound; bound <= lastBound; bound *= 2 {
		if a, ok := s.reachWithin(m, target, n, bound); ok {
			return a
		}
	}
	m.GiveUp("expandable keeps tables of values below %d, and this query needs more", lastBound)
	return ask.Answer{}
}

// covers decides residue reachability.
func (s *solver) covers(m *budget.Meter, q system.State, n, modulus num.Int) ask.Answer {
	t := s.residues[modulus.Key()]
	if t == nil {
		m.Alloc(32 * s.Len())
		t = peaks.New(s.Graph, modulus)
		s.residues[modulus.Key()] = t
	}
	a := t.Covers(m, q, n)
	a.Note = "it iterated the largest value of each residue modulo " + modulus.String()
	return a
}

// reachFar tries to settle a large target by residues alone. It must be
// coverable modulo every d, and the run that covers it may hit it. If that run
// overshoots, the gain of the cycle that it repeats is a better d.
func (s *solver) reachFar(m *budget.Meter, q system.State, n num.Int) (ask.Answer, bool) {
	for d := num.Of(1); d.Less(num.Of(guessedModuli)); {
		a := s.covers(m, q, n, d)
		if !a.Holds {
			return a, true
		}
		reached := a.Witness(m).Root.Counters[0]
		if reached.Eq(n) {
			return a, true
		}
		next := s.covers(m, q, reached.Add(d), d)
		if !next.Holds {
			break
		}
		gain := next.Witness(m).Root.Counters[0].Sub(reached)
		if gain.Eq(d) {
			break
		}
		d = gain
	}
	return ask.Answer{}, false
}

// table returns the table of a bound and modulus, holding q.
func (s *solver) table(m *budget.Meter, bound, modulus int, q system.State) *table {
	key := [2]int{bound, modulus}
	if s.tables[key] == nil || s.tables[key].busy {
		s.tables[key] = newTable(s.Graph, bound, modulus)
	}
	s.tables[key].extend(m, []system.State{q})
	return s.tables[key]
}

// reachWithin tries to settle the target with tables of one bound, the cheapest first.
func (s *solver) reachWithin(m *budget.Meter, q system.State, n num.Int, bound int) (ask.Answer, bool) {
	sure := s.table(m, bound, 0, q)
	if sure.has(q, n) {
		return s.yes(sure, q, n), true
	}
	maybe := s.table(m, bound, s.firstModulus(m, q), q)
	if !maybe.has(q, n) {
		return s.no(maybe, q), true
	}
	anchors := anchoring{s, m, sure, maybe, map[int]int{}}
	if anchors.run(q, n); sure.has(q, n) {
		return s.yes(sure, q, n), true
	}
	modulus := num.Of(1)
	for _, drop := range anchors.drops {
		modulus = num.LCM(modulus, num.Of(drop))
	}
	if d := modulus.Clamp(guessedModuli); d <= bound && d < guessedModuli {
		if maybe = s.table(m, bound, d, q); !maybe.has(q, n) {
			return s.no(maybe, q), true
		}
	}
	note := fmt.Sprintf("no expandable tree has values below %d, which is enough to tell", bound)
	return ask.Answer{Note: note}, s.enough(m, q, n).Less(num.Of(bound))
}

// firstModulus returns a modulus in which all of q's values agree, if a small one does.
func (s *solver) firstModulus(m *budget.Meter, q system.State) int {
	if class, ok := s.classes.Of(m, q); ok && class.Step.Less(num.Of(firstBound)) {
		return class.Step.Clamp(firstBound)
	}
	return 1
}

// enough returns a bound at which the table with anchors is exact for q(n).
// Let M be the largest loss of a rule, C = |Q|·M and B = max(n, C + 3M). Follow
// the larger child down from a node of value at most B. The other children stay
// within B, and before the branch passes B + C + M it has shown an anchor.
func (s *solver) enough(m *budget.Meter, q system.State, n num.Int) num.Int {
	cone := s.Cone([]system.State{q})
	var loss num.Int
	for _, i := range s.IntoAll(cone) {
		m.Step(1)
		loss = num.Max(loss, s.Rules[i].Update.Neg())
	}
	return num.Max(n, loss.Mul(num.Of(len(cone)+3))).Add(loss.Mul(num.Of(len(cone) + 1)))
}

func (s *solver) yes(sure *table, q system.State, n num.Int) ask.Answer {
	a := ask.Reached(s.Sys, func(m *budget.Meter) *proof.Node { return s.derive(m, sure, entry{q, sure.shrink(n)}) })
	a.Note = fmt.Sprintf("the table of values below %d has it; anchors: %d", sure.bound, len(sure.anchors))
	return a
}

func (s *solver) no(maybe *table, q system.State) ask.Answer {
	return ask.Answer{
		Note: fmt.Sprintf("values below %d and residues modulo %d above exclude it", maybe.bound, maybe.modulus),
		Invariant: func(m *budget.Meter) *proof.Invariant {
			return s.Invariant([]system.State{q}, func(p system.State) natset.Set { return maybe.values(m, p) })
		},
	}
}

// Joins reports whether the procedure is worth racing. With binary updates its tables promise nothing for Reach.
func Joins(q ask.Question, f system.Features) bool {
	return q.Kind != ask.Reach || !f.Any(system.BinaryUpdates)
}

// Handicap returns by how much to cut the procedure's share of a race.
func Handicap(_ *graph.Graph, q ask.Question) int64 {
	if q.Kind == ask.Reach && !q.Low() {
		return 8
	}
	return 1
}
