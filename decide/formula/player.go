package formula

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/solve/sat"
)

// A player picks the values of one block of quantifiers. Clauses are known by their index in the formula.
type player struct {
	encoding
	universal bool
	parts     map[int][]sat.Lit // the player's own literals in each clause
	owed      []int             // the clauses that no later player can satisfy

	// A hope is a variable that says of a clause what the player would like: if
	// existential, that earlier moves satisfy it; if universal, that neither they nor its own do.
	hopes     map[int]sat.Lit
	hopeOrder []sat.Lit
	clauseOf  map[sat.Lit]int
}

func newPlayer(universal bool, r *record) *player {
	p := &player{universal: universal, parts: map[int][]sat.Lit{}, hopes: map[int]sat.Lit{}, clauseOf: map[sat.Lit]int{}}
	p.keep(r)
	return p
}

func (p *player) hope(clause int) sat.Lit {
	h, ok := p.hopes[clause]
	if ok {
		return h
	}
	h = p.newVar(0)
	p.hopes[clause], p.clauseOf[h], p.hopeOrder = h, clause, append(p.hopeOrder, h)
	if p.universal {
		for _, l := range p.parts[clause] {
			p.record.expect(origin{kind: definition})
			p.Add(h.Not(), l.Not())
		}
	}
	return h
}

// owe makes an existential player the last that can satisfy the clause.
func (p *player) owe(clause int) {
	p.owed = append(p.owed, clause)
	p.learn(nil, []int{clause}, origin{kind: ofFormula, clause: clause})
}

// learn requires one of the clauses to stand as the player would like once it has moved.
func (p *player) learn(m *budget.Meter, clauses []int, why origin) {
	var lits []sat.Lit
	for _, clause := range clauses {
		lits = append(lits, p.hope(clause))
		if !p.universal {
			lits = append(lits, p.parts[clause]...)
		}
	}
	m.Alloc(64 + 4*len(lits))
	p.record.expect(why)
	p.Add(lits...)
}

// choose looks for a move, given which clauses the earlier moves satisfy.
// Without one, it returns clauses whose standing leaves none.
func (p *player) choose(m *budget.Meter, satisfied func(clause int) bool) (blamed []int, moved bool) {
	m.Step(1 + len(p.hopeOrder))
	var dashed []sat.Lit
	for _, h := range p.hopeOrder {
		if satisfied(p.clauseOf[h]) == p.universal {
			dashed = append(dashed, h.Not())
		}
	}
	if p.Solve(m, dashed...) {
		return nil, true
	}
	for _, l := range p.Core() {
		blamed = append(blamed, p.clauseOf[l.Not()])
	}
	return blamed, false
}

func (p *player) satisfies(clause int) bool { return slices.ContainsFunc(p.parts[clause], p.Value) }

// reliesOn returns the clauses that earlier moves must satisfy for an existential
// player's current move to win, given those that the later players rely on.
func (p *player) reliesOn(later []int) []int {
	return slices.DeleteFunc(append(later, p.owed...), p.satisfies)
}
