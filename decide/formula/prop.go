package formula

import (
	"fmt"
	"slices"
)

var errTooManyVariables = fmt.Errorf("a formula has at most %d variables, the fresh ones included", MaxVariable)

type connective uint8

const (
	atom connective = iota
	conjunction
	equivalence
)

// A Prop is a proposition of any shape. The functions that take one recurse as deep as it is nested.
type Prop struct {
	connective connective
	negated    bool
	variable   Literal
	operands   []Prop
}

// Var returns the proposition that a variable is true.
func Var(v Literal) Prop { return Prop{variable: v} }

// Not returns the negation of p.
func Not(p Prop) Prop {
	p.negated = !p.negated
	return p
}

// And returns the conjunction, which is true if there are no operands.
func And(operands ...Prop) Prop { return conjoin(slices.Clone(operands)) }

// conjoin is And that keeps the slice.
func conjoin(operands []Prop) Prop {
	if len(operands) == 1 {
		return operands[0]
	}
	return Prop{connective: conjunction, operands: operands}
}

// Or returns the disjunction, which is false if there are no operands.
func Or(operands ...Prop) Prop {
	negated := make([]Prop, len(operands))
	for i, p := range operands {
		negated[i] = Not(p)
	}
	return Not(conjoin(negated))
}

// Iff returns the proposition that p and q are both true or both false.
func Iff(p, q Prop) Prop { return Prop{connective: equivalence, operands: []Prop{p, q}} }

// Convert returns a formula that is true iff p is, under the prefix. Fresh
// variables are numbered after 1..variables and all that p or the prefix mention.
//
// What is already conjunctive normal form is kept as it is. Every other part
// gets a fresh innermost existential that equals it, so the size stays linear.
func Convert(variables int, prefix []Quantifier, p Prop) (*Formula, error) {
	c := converter{last: max(int64(variables), int64(p.highest())), prefix: slices.Clone(prefix)}
	for _, q := range prefix {
		c.last = max(c.last, int64(q.Variable))
	}
	if c.require(p); c.last > MaxVariable {
		return nil, errTooManyVariables
	}
	return New(variables, c.prefix, c.clauses)
}

// highest returns the highest variable of p, or 0.
func (p Prop) highest() Literal {
	v := p.variable.Variable()
	for _, operand := range p.operands {
		v = max(v, operand.highest())
	}
	return v
}

type converter struct {
	last    int64 // the highest variable in use
	prefix  []Quantifier
	clauses []Clause
}

func (c *converter) add(clauses ...Clause) { c.clauses = append(c.clauses, clauses...) }

func (c *converter) require(p Prop) {
	switch {
	case p.connective == conjunction && !p.negated:
		for _, operand := range p.operands {
			c.require(operand)
		}
	case p.connective == equivalence:
		x, y := c.name(p.operands[0]), p.sign(c.name(p.operands[1]))
		c.add(Clause{-x, y}, Clause{x, -y})
	default:
		if parts := p.disjuncts(nil); !slices.ContainsFunc(parts, Prop.isTrue) {
			c.add(c.names(parts))
		}
	}
}

func (p Prop) isTrue() bool { return p.connective == conjunction && !p.negated && len(p.operands) == 0 }

// disjuncts appends the parts of p that are not disjunctions themselves.
func (p Prop) disjuncts(parts []Prop) []Prop {
	if p.connective != conjunction || !p.negated {
		return append(parts, p)
	}
	for _, operand := range p.operands {
		parts = Not(operand).disjuncts(parts)
	}
	return parts
}

func (p Prop) sign(l Literal) Literal {
	if p.negated {
		return -l
	}
	return l
}

func (c *converter) names(props []Prop) Clause {
	names := make(Clause, len(props))
	for i, p := range props {
		names[i] = c.name(p)
	}
	return names
}

// name returns a literal that equals p.
func (c *converter) name(p Prop) Literal {
	if p.connective == atom {
		return p.sign(p.variable)
	}
	operands := c.names(p.operands)
	c.last++
	v := Literal(c.last)
	c.prefix = append(c.prefix, Quantifier{Variable: v})
	if p.connective == equivalence {
		c.defineChoice(v, operands[0], operands[1], -operands[1])
	} else {
		c.defineAnd(v, operands)
	}
	return p.sign(v)
}

// defineChoice makes v equal y if x is true, and z otherwise.
func (c *converter) defineChoice(v, x, y, z Literal) {
	c.add(Clause{-v, -x, y}, Clause{-v, x, z}, Clause{v, x, -z}, Clause{v, -x, -y})
}

// defineAnd makes v equal the conjunction of the operands.
func (c *converter) defineAnd(v Literal, operands []Literal) {
	converse := Clause{v}
	for _, x := range operands {
		c.add(Clause{-v, x})
		converse = append(converse, -x)
	}
	c.add(converse)
}
