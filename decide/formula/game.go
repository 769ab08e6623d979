package formula

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
)

// Valid reports whether the formula is true.
//
// A formula with universal quantifiers is a game, in which one player for each
// block of quantifiers picks that block's values with a SAT solver of its own.
// All that a player needs of the earlier moves is which clauses they satisfy.
// A player left without a move names the clauses to blame, and the previous
// player on its side learns never to leave them so again.
func (f *Formula) Valid(m *budget.Meter) bool {
	if f.Universals() == 0 {
		_, ok := f.Model(m)
		return ok
	}
	return newGame(m, f, nil).play(m)
}

// A game has players that alternate, outermost first. The first and the last are existential.
type game struct {
	players []*player
	// satisfiedBy is, for each clause, the first player whose current move
	// satisfies it. It is only meaningful below the player whose turn it is.
	satisfiedBy []int
	owner       map[Literal]int // by variable; free ones are the first player's
	record      *record         // nil unless a proof is wanted
}

func (g *game) play(m *budget.Meter) bool {
	for turn := 0; ; {
		blamed, moved := g.move(m, turn)
		if moved && turn+1 < len(g.players) {
			turn++
			continue
		}
		winner := turn - 1
		if moved {
			winner = turn
		}
		existential := winner%2 == 0
		if winner < 1 {
			return existential
		}
		if existential {
			blamed = g.players[winner].reliesOn(blamed)
		}
		turn = winner - 1
		g.players[turn].learn(m, blamed, g.victory(m, winner))
	}
}

// move lets a player choose its values. If it cannot, the result is the clauses
// to blame: unsatisfied ones for an existential player, satisfied ones for a universal.
func (g *game) move(m *budget.Meter, turn int) (blamed []int, moved bool) {
	p := g.players[turn]
	if blamed, moved = p.choose(m, func(clause int) bool { return g.satisfiedBy[clause] < turn }); !moved {
		return blamed, false
	}
	m.Step(len(g.satisfiedBy) / 16)
	for clause, by := range g.satisfiedBy {
		if by >= turn {
			g.satisfiedBy[clause] = len(g.players)
		}
	}
	for clause := range p.parts {
		if m.Step(1); g.satisfiedBy[clause] > turn && p.satisfies(clause) {
			g.satisfiedBy[clause] = turn
		}
	}
	return nil, true
}

func newGame(m *budget.Meter, f *Formula, r *record) *game {
	g := &game{players: []*player{newPlayer(false, r)}, satisfiedBy: make([]int, len(f.clauses)), owner: make(map[Literal]int, len(f.bound)), record: r}
	for _, q := range f.bound {
		m.Step(4)
		g.owner[q.Variable] = g.seat(q.Universal)
	}
	g.seat(false)
	for clause, literals := range f.clauses {
		if m.Step(8 * (1 + len(literals))); !literals.isTautology() {
			g.deal(clause, literals)
		}
	}
	return g
}

// seat returns the last player, after adding one if that is of the other side.
func (g *game) seat(universal bool) int {
	if g.players[len(g.players)-1].universal != universal {
		g.players = append(g.players, newPlayer(universal, g.record))
	}
	return len(g.players) - 1
}

// deal gives each player its part of a clause. Universal literals after the
// last existential one are dropped, since their player would make them false.
func (g *game) deal(clause int, literals Clause) {
	last := 0
	for _, l := range literals {
		if i := g.owner[l.Variable()]; !g.players[i].universal {
			last = max(last, i)
		}
	}
	for _, l := range literals {
		if i := g.owner[l.Variable()]; i <= last {
			p := g.players[i]
			p.parts[clause] = append(p.parts[clause], p.lit(l))
		}
	}
	g.players[last].owe(clause)
}

func (c Clause) isTautology() bool {
	sorted := slices.Sorted(slices.Values(c))
	return slices.ContainsFunc(sorted, func(l Literal) bool {
		_, found := slices.BinarySearch(sorted, -l)
		return found
	})
}
