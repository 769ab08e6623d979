package formula

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/qbf"
	"github.com/bva-lang/bva/decide/internal/solve/sat"
)

// A Proof shows that a formula is true, or that it is false. It cannot be changed.
// It is checked and written as a part of a certificate of package proof.
type Proof = qbf.Sealed

// Prove is Valid with a proof of the answer, which it does not check.
// It makes the same search, and keeps every clause that it learns.
func (f *Formula) Prove(m *budget.Meter) (valid bool, proof *Proof) {
	r := &record{origins: map[sat.ID]origin{}}
	var p qbf.Proof
	if f.Universals() == 0 {
		p = f.proveCNF(m, r)
	} else if g := newGame(m, f, r); g.play(m) {
		p.Strategy = g.strategy(m, f)
	} else {
		p.Resolution = g.refutation(m, f)
	}
	return p.Strategy != nil, qbf.Seal(p)
}

func (f *Formula) proveCNF(m *budget.Meter, r *record) qbf.Proof {
	e := f.encode(m, r)
	if e.Solve(m) {
		return qbf.Proof{Strategy: []qbf.Step{origin{move: e.chosen()}.reply(nil)}}
	}
	return qbf.Proof{Resolution: r.resolution(m, len(f.clauses), e.Failure(), func(step sat.Step) []qbf.Literal {
		clause := make([]qbf.Literal, len(step.Lits))
		for i, l := range step.Lits {
			clause[i] = qbf.Literal(e.literal(l))
		}
		return clause
	})}
}

// seats returns the index of the player of each solver.
func (g *game) seats() map[*sat.Solver]int {
	seats := map[*sat.Solver]int{}
	for i, p := range g.players {
		seats[&p.Solver] = i
	}
	return seats
}

// refutation returns the reasoning of the existential players, who have lost.
// Their hopes are never negated, so each can be replaced by the earlier literals of its clause.
func (g *game) refutation(m *budget.Meter, f *Formula) []qbf.Inference {
	seats := g.seats()
	return g.record.resolution(m, len(f.clauses), g.players[0].Failure(), func(step sat.Step) (clause []qbf.Literal) {
		seat := seats[step.Solver]
		p := g.players[seat]
		for _, l := range step.Lits {
			c, isHope := p.clauseOf[l]
			if !isHope {
				clause = append(clause, qbf.Literal(p.literal(l)))
				continue
			}
			m.Alloc(64 * len(f.clauses[c]))
			for _, earlier := range f.clauses[c] {
				if g.owner[earlier.Variable()] < seat {
					clause = append(clause, qbf.Literal(earlier))
				}
			}
		}
		slices.Sort(clause)
		return slices.Clone(slices.Compact(clause))
	})
}

// strategy returns the replies of the existential players, who have won, with
// the universal players' reasoning that those leave them no move.
func (g *game) strategy(m *budget.Meter, f *Formula) (steps []qbf.Step) {
	r, seats, first := g.record, g.seats(), g.victory(m, 0)
	numbers := make([]int, len(r.Steps))
	for _, id := range r.cone(m, first.failure...) {
		step, seat := r.Steps[id], seats[r.Steps[id].Solver]
		if o := r.origins[id]; o.kind == reply {
			steps = append(steps, o.reply(numbers))
		} else {
			lemma := qbf.Step{Rule: qbf.Propagation, Block: seat + 1, Literals: g.players[seat].lemma(step.Lits, f), Hints: renumbered(step.Hints, numbers)}
			if o.kind == definition {
				lemma.Rule = qbf.Definition
			}
			steps = append(steps, lemma)
		}
		numbers[id] = len(steps)
	}
	return append(steps, first.reply(numbers))
}

func (o origin) reply(numbers []int) qbf.Step {
	step := qbf.Step{Rule: qbf.Reply, Block: o.player + 1, Hints: renumbered(o.failure, numbers)}
	for _, v := range o.move {
		step.Literals = append(step.Literals, qbf.Literal(v))
	}
	slices.Sort(step.Literals)
	return step
}

// lemma returns a clause of a universal player, with its hopes numbered after the formula's variables.
func (p *player) lemma(lits []sat.Lit, f *Formula) []qbf.Literal {
	lemma := make([]qbf.Literal, len(lits))
	for i, l := range lits {
		if c, isHope := p.clauseOf[l]; isHope {
			lemma[i] = qbf.Literal(f.variables) + qbf.Literal(c+1)
		} else if c, isDashed := p.clauseOf[l.Not()]; isDashed {
			lemma[i] = -qbf.Literal(f.variables) - qbf.Literal(c+1)
		} else {
			lemma[i] = qbf.Literal(p.literal(l))
		}
	}
	return lemma
}
