package qbf

import (
	"errors"
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
)

// A code is a small number for a literal. That of its negation differs in the last bit.
type code uint32

// A propagator checks that a clause follows from others by unit propagation.
type propagator struct {
	meter *budget.Meter
	codes map[Literal]code // by variable
	// A literal is false if its entry of falseIn is the current round.
	falseIn []int
	round   int
}

func (p *propagator) encode(clause []Literal) []code {
	p.meter.Alloc(32 + 64*len(clause))
	codes := make([]code, len(clause))
	for i, l := range clause {
		c, known := p.codes[l.variable()]
		if !known {
			c, p.falseIn = code(len(p.falseIn)), append(p.falseIn, 0, 0)
			p.codes[l.variable()] = c
		}
		codes[i] = c
		if l < 0 {
			codes[i]++
		}
	}
	return codes
}

func (p *propagator) isFalse(c code) bool { return p.falseIn[c] == p.round }

// deny starts a round in which just the clause's literals are false. It reports whether they can all be.
func (p *propagator) deny(clause []code) bool {
	p.round++
	for _, c := range clause {
		if p.isFalse(c ^ 1) {
			return false
		}
		p.falseIn[c] = p.round
	}
	return true
}

func (p *propagator) isTautology(clause []Literal) bool { return !p.deny(p.encode(clause)) }

// follows returns nil only if the clause is implied by those that the hints name, counted from 1.
// With its literals false, each of them must force a literal, until one is false.
func (p *propagator) follows(clause []code, hints []int, known [][]code) error {
	for _, hint := range hints {
		if hint < 1 || hint > len(known) {
			return fmt.Errorf("the hint %d names no earlier clause", hint)
		}
	}
	if !p.deny(clause) {
		return nil
	}
	for _, hint := range hints {
		p.meter.Step(1 + len(known[hint-1])/8)
		var forced code
		open := false
		for _, c := range known[hint-1] {
			if p.isFalse(c) {
				continue
			}
			if open && c != forced {
				return fmt.Errorf("the hint %d has two literals that are not false", hint)
			}
			forced, open = c, true
		}
		if !open {
			return nil
		}
		p.falseIn[forced^1] = p.round
	}
	return errors.New("its hints lead to no false clause")
}
