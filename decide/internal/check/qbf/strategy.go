package qbf

import (
	"errors"
	"fmt"
	"slices"
)

// A Rule is the way in which a step of a strategy gets its lemma.
type Rule uint8

// The rules.
const (
	Definition Rule = iota
	Propagation
	Reply
)

// A Step of a strategy gives a lemma about a universal block. A lemma is a clause that holds after the
// move of that block whenever the universal player can still win and no closed clause is false.
// In a lemma, the variable Variables + c says that the moves so far do not satisfy clause c.
type Step struct {
	Rule Rule
	// Block is that of the lemma, or for a Reply that of the move, which is one more.
	Block int
	// Literals is the lemma, or for a Reply the variables that the move makes true.
	Literals []Literal
	// Hints are earlier steps, counted from 1. A Reply has one, or in the last block none.
	Hints []int
}

// lemmas holds what the steps so far have shown.
type lemmas struct {
	*checker
	closedBy [][]int // by block: the indices of the clauses that no later block can be made to satisfy
	about    []int
	literals [][]Literal
	encoded  [][]code
}

// strategy checks that the steps end in the empty lemma about the start of the game.
func (k *checker) strategy(steps []Step) error {
	s := &lemmas{checker: k, closedBy: make([][]int, k.blocks+1)}
	for i, clause := range k.Clauses {
		if b := k.closing(clause); !k.isTautology(clause) {
			s.closedBy[b] = append(s.closedBy[b], i)
		}
	}
	for i, step := range steps {
		block, lemma, err := s.derive(step)
		if err != nil {
			return fmt.Errorf("step %d: %w", i+1, err)
		}
		s.about, s.literals, s.encoded = append(s.about, block), append(s.literals, lemma), append(s.encoded, k.encode(lemma))
	}
	if last := len(steps) - 1; s.about[last] != 0 {
		return errors.New("the last step is not a reply in the first block")
	} else if lemma := s.literals[last]; len(lemma) > 0 {
		return fmt.Errorf("the first move does not satisfy clause %d", lemma[0]-Literal(k.Variables))
	}
	return nil
}

func (s *lemmas) derive(step Step) (block int, lemma []Literal, err error) {
	if step.Block < 1 || step.Block > s.blocks || existential(step.Block) != (step.Rule == Reply) {
		return 0, nil, fmt.Errorf("%d is not a block for a step of this kind", step.Block)
	}
	if err := within(step.Literals, Literal(s.Variables)+Literal(len(s.Clauses))); err != nil {
		return 0, nil, err
	}
	switch step.Rule {
	case Reply:
		lemma, err = s.reply(step)
		return step.Block - 1, lemma, err
	case Definition:
		err = s.defines(step.Literals, step.Block)
	default:
		if err = s.areAbout(step.Hints, step.Block); err == nil {
			err = s.follows(s.encode(step.Literals), step.Hints, s.encoded)
		}
	}
	return step.Block, step.Literals, err
}

func (s *lemmas) areAbout(hints []int, block int) error {
	for _, hint := range hints {
		if hint < 1 || hint > len(s.about) || s.about[hint-1] != block {
			return fmt.Errorf("the hint %d names no earlier lemma about block %d", hint, block)
		}
	}
	return nil
}

// clauseOf returns the index of the clause of which l says that it is not satisfied, and whether l says such a thing.
func (s *lemmas) clauseOf(l Literal) (int, bool) {
	return int(l - Literal(s.Variables) - 1), l > Literal(s.Variables)
}

// defines requires a lemma which says that a clause is satisfied if one of its literals is true.
func (s *lemmas) defines(lemma []Literal, block int) error {
	if len(lemma) == 2 && s.block(lemma[1]) == block {
		if c, ok := s.clauseOf(-lemma[0]); ok {
			if s.meter.Step(len(s.Clauses[c]) / 16); slices.Contains(s.Clauses[c], -lemma[1]) {
				return nil
			}
		}
	}
	return errors.New("it does not deny the variable of a clause and a literal that the clause has in this block")
}

// reply returns the lemma that one of the clauses on which a move relies is not satisfied before it.
func (s *lemmas) reply(step Step) (lemma []Literal, err error) {
	needed, err := s.needed(step)
	if err != nil {
		return nil, err
	}
	move := map[Literal]bool{}
	for _, v := range step.Literals {
		if s.meter.Step(2); v < 0 || v > Literal(s.Variables) || s.block(v) != step.Block {
			return nil, fmt.Errorf("%d is not a variable of block %d", v, step.Block)
		}
		move[v] = true
	}
	played := func(l Literal) bool { return move[l.variable()] == (l > 0) && s.block(l) == step.Block }
	for _, c := range needed {
		if s.meter.Step(1 + len(s.Clauses[c])); !slices.ContainsFunc(s.Clauses[c], played) {
			lemma = append(lemma, Literal(s.Variables)+Literal(c+1))
		}
	}
	slices.Sort(lemma)
	return slices.Compact(lemma), nil
}

// needed returns the clauses that must be satisfied after a reply, for it to win.
func (s *lemmas) needed(step Step) ([]int, error) {
	needed := slices.Clone(s.closedBy[step.Block])
	if step.Block == s.blocks && len(step.Hints) == 0 {
		return needed, nil
	}
	if len(step.Hints) != 1 {
		return nil, errors.New("a reply has one hint, or in the last block none")
	}
	if err := s.areAbout(step.Hints, step.Block+1); err != nil {
		return nil, err
	}
	for _, l := range s.literals[step.Hints[0]-1] {
		c, ok := s.clauseOf(l)
		if !ok {
			return nil, fmt.Errorf("the literal %d of its hint does not say that a clause is not satisfied", l)
		}
		needed = append(needed, c)
	}
	return needed, nil
}
