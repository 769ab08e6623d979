// Package qbf checks proofs that a quantified Boolean formula is true or false.
// A formula without universal quantifiers is the case of one block.
package qbf

import (
	"errors"
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
)

// A Literal is a variable, numbered from 1, or if negative its negation.
type Literal int64

func (l Literal) variable() Literal { return max(l, -l) }

// A Quantifier binds one variable.
type Quantifier struct {
	Universal bool
	Variable  Literal
}

// A Formula is a conjunction of clauses under a prefix, which is outermost first.
// Its literals are in range, and it binds no variable twice. Free variables are existential and outermost.
type Formula struct {
	Variables int
	Prefix    []Quantifier
	Clauses   [][]Literal
}

// A Proof has a Resolution if the formula is false, and a Strategy if it is true.
type Proof struct {
	Resolution []Inference
	Strategy   []Step
}

// Sealed is a proof that users can hold, but neither read nor change.
type Sealed struct{ proof Proof }

// Seal wraps a proof, which nobody may change afterwards.
func Seal(p Proof) *Sealed { return &Sealed{p} }

// Open returns what was sealed.
func Open(s *Sealed) Proof { return s.proof }

// Check returns nil only if the formula has this truth value.
func (f Formula) Check(m *budget.Meter, truth bool, p Proof) error {
	switch {
	case truth && len(p.Strategy) > 0 && len(p.Resolution) == 0:
		return newChecker(m, f).strategy(p.Strategy)
	case !truth && len(p.Resolution) > 0 && len(p.Strategy) == 0:
		return newChecker(m, f).resolution(p.Resolution)
	}
	return errors.New("a yes of valid is proved by a model or a strategy, and a no by resolution")
}

// A checker cuts the prefix into blocks, which it numbers from 1. The odd ones
// are existential. So is the last, which like the first may be empty.
type checker struct {
	Formula
	propagator
	later  map[Literal]int // by bound variable: how many blocks come before its own
	blocks int
}

func newChecker(m *budget.Meter, f Formula) *checker {
	k := &checker{Formula: f, propagator: propagator{meter: m, codes: map[Literal]code{}}, later: map[Literal]int{}, blocks: 1}
	for _, q := range f.Prefix {
		if m.Alloc(64); q.Universal == existential(k.blocks) {
			k.blocks++
		}
		k.later[q.Variable] = k.blocks - 1
	}
	if !existential(k.blocks) {
		k.blocks++
	}
	return k
}

func existential(block int) bool { return block%2 == 1 }

func (k *checker) block(l Literal) int { return 1 + k.later[l.variable()] }

// closing returns the last existential block that a clause mentions, or 1 if there is none.
func (k *checker) closing(clause []Literal) int {
	last := 1
	for _, l := range clause {
		if b := k.block(l); existential(b) {
			last = max(last, b)
		}
	}
	return last
}

// within requires literals of the variables 1 to most.
func within(literals []Literal, most Literal) error {
	for _, l := range literals {
		if l == 0 || l > most || l < -most {
			return fmt.Errorf("%d is no literal", l)
		}
	}
	return nil
}
