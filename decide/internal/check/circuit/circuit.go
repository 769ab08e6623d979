// Package circuit checks that a target is not reachable in a system with one counter, where no cycle leads to it.
//
// It writes a circuit whose inputs choose a run, and whose output tells whether that is a run to the target. The proof
// refutes the circuit's clauses. It names them and their variables by number, so the order in which gates are made is a
// part of the format: docs/certificates/circuits.md states it, and it must not change.
package circuit

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/internal/check/qbf"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// The limits.
const (
	// MaxBase is the largest base.
	MaxBase = 1 << 30
	// maxSize bounds the size of a circuit, in which a digit counts 1.
	maxSize      = 1 << 24
	variableSize = 8
	maxHeight    = 100_000
)

// ErrTooLarge is the error for a circuit beyond the limit on size.
var ErrTooLarge = errors.New("the circuit of the system is too large")

// A Proof refutes the clauses of the circuit that writes its numbers in the base.
type Proof struct {
	Base  int
	Steps []qbf.Inference
}

// Sealed is a proof that users can hold, but neither read nor change.
type Sealed struct{ proof Proof }

// Seal wraps a proof, which nobody may change afterwards.
func Seal(p Proof) *Sealed { return &Sealed{p} }

// Open returns what was sealed.
func Open(s *Sealed) Proof { return s.proof }

// Check returns nil only if the claim is true.
func (p Proof) Check(m *budget.Meter, c check.Claim) error {
	f, err := Clauses(m, c, p.Base)
	if err != nil {
		return err
	} else if len(p.Steps) == 0 {
		return errors.New("the proof has no steps")
	}
	return f.Check(m, false, qbf.Proof{Resolution: p.Steps})
}

// Clauses returns a formula that is satisfiable exactly if the claim is false, or why it writes none.
func Clauses(m *budget.Meter, claim check.Claim, base int) (f qbf.Formula, err error) {
	switch sys := claim.System; {
	case claim.Kind != check.Reach && claim.Kind != check.Cover || claim.Holds || sys.Counters() != 1 || len(sys.Params()) > 0:
		return f, errors.New("a circuit proves only a no of reach or cover, for one counter without parameters")
	case base < 2 || base > MaxBase:
		return f, fmt.Errorf("the base is not between 2 and %d", MaxBase)
	}
	c := newCircuit(m, claim.System, base)
	targets := claim.Subjects(claim.System)
	for _, q := range targets {
		if err := c.survey(q, 0); err != nil {
			return f, err
		}
	}
	defer func() {
		if r := recover(); r == (tooLarge{}) {
			err = ErrTooLarge
		} else if r != nil {
			panic(r)
		}
	}()
	reached := no
	for i, q := range targets {
		wanted := []arith.P{claim.Wanted(0)}
		if len(claim.Targets) > 0 {
			wanted = arith.Read(m, claim.Targets[i].Set(0))
		}
		v := c.node(place{q, 0})
		reached = c.or(c.and(c.within(v.word, wanted...), v.valid), reached)
	}
	c.require(reached)
	return c.Formula, nil
}

// A value is a word that counts only if it is valid: then the inputs choose a run that ends with it.
type value struct {
	word  word
	valid literal
}

func (v value) isConstant() bool {
	varies := func(l literal) bool { return l != yes && l != no }
	return !varies(v.valid) && !slices.ContainsFunc(v.word, func(d digit) bool { return slices.ContainsFunc(d.bits, varies) })
}

// A place is a state in one copy of the states. A run has at most one node at each place.
type place struct {
	state system.State
	copy  int
}

type state struct {
	initial []arith.P
	groups  [][]*system.Rule // the rules into it, by their sources
	// height is the most states on a path to it, and level the most branching rules on a path of first sources.
	height, level int
	entered       bool
	constant      *value // if it is known to be one
}

type circuit struct {
	words
	sys    *system.System
	states []state
	copies map[[2]int]int // by the copy and the level of a first source: the copy of the second
	nodes  map[place]value
}

func newCircuit(m *budget.Meter, sys *system.System, base int) *circuit {
	rules := view.Rules(sys)
	m.Alloc(96*len(view.States(sys)) + 64*len(rules))
	g := gates{Formula: qbf.Formula{Variables: 1}, meter: m, made: map[[3]literal]literal{}, room: maxSize}
	c := &circuit{words{g, num.Of(base), map[num.Key]word{}}, sys, make([]state, len(view.States(sys))), map[[2]int]int{}, map[place]value{}}
	for _, in := range view.Initial(sys) {
		c.states[in.State].initial = append(c.states[in.State].initial, arith.Read(m, in.Values)...)
	}
	groups := map[[3]system.State]int{}
	for i := range rules {
		r := &rules[i]
		s, ends := &c.states[r.To], [3]system.State{r.Left, r.Right, r.To}
		if _, known := groups[ends]; !known {
			groups[ends], s.groups = len(s.groups), append(s.groups, nil)
		}
		s.groups[groups[ends]] = append(s.groups[groups[ends]], r)
	}
	return c
}

// survey finds the height and the level of a state that lies so many rules below a target, and of those that lead to it.
func (c *circuit) survey(q system.State, depth int) error {
	s := &c.states[q]
	switch c.meter.Step(1); {
	case depth+s.height > maxHeight:
		return ErrTooLarge
	case s.height > 0:
		return nil
	case s.entered:
		return fmt.Errorf("%s is on a cycle that leads to the target", c.sys.StateName(q))
	}
	s.entered = true
	below := 0
	for _, group := range s.groups {
		sources := []system.State{group[0].Left}
		if group[0].Branches() {
			sources = append(sources, group[0].Right)
		}
		for _, source := range sources {
			if err := c.survey(source, depth+1); err != nil {
				return err
			}
			below = max(below, c.states[source].height)
		}
		s.level = max(s.level, c.states[sources[0]].level+len(sources)-1)
	}
	s.height = below + 1
	return nil
}

// node returns the value at a place.
func (c *circuit) node(at place) value {
	s := &c.states[at.state]
	if s.constant != nil {
		return *s.constant
	} else if v, known := c.nodes[at]; known {
		return v
	}
	var options []value
	for _, p := range s.initial {
		options = append(options, c.initial(p))
	}
	for _, group := range s.groups {
		options = append(options, c.apply(group, at.copy))
	}
	options = slices.DeleteFunc(options, func(v value) bool { return v.valid == no })
	v := c.choose(c.inputs(len(options)-1), options)
	v.valid = c.and(-c.within(v.word, arith.Read(c.meter, c.sys.Avoided(at.state))...), v.valid)
	c.spend(variableSize)
	if c.nodes[at] = v; v.isConstant() {
		s.constant = &v
	}
	return v
}

func (c *circuit) inputs(n int) bits {
	return c.row(max(n, 0), func(int) literal { return c.fresh() })
}

// choose returns the first option whose selector is true. The last has none.
func (c *circuit) choose(selectors bits, options []value) value {
	if len(options) == 0 {
		return value{valid: no}
	}
	rest := options[len(selectors)]
	for i, s := range slices.Backward(selectors) {
		w := c.word(max(len(options[i].word), len(rest.word)), func(j int) digit {
			a, b := options[i].word.at(j), rest.word.at(j)
			bound := num.Max(a.bound, b.bound)
			return digit{c.either(s, a.bits, b.bits, bound.BitLen()), bound}
		})
		rest = value{w, c.ite(s, options[i].valid, rest.valid)}
	}
	return rest
}

// initial returns any member of a finite progression.
func (c *circuit) initial(p arith.P) value {
	if p.IsPoint() {
		return value{c.constant(p.Lo), yes}
	}
	largest, valid := c.base.Plus(-1), yes
	w := c.word(len(c.constant(p.Hi)), func(int) digit {
		d := digit{c.inputs(largest.BitLen()), largest}
		valid = c.and(-c.above(d.bits, c.binary(largest), no), valid)
		return d
	})
	return value{w, c.and(c.member(w, p), valid)}
}

// apply returns what any one of some rules with the same sources makes in a copy.
func (c *circuit) apply(rules []*system.Rule, in int) value {
	left := rules[0].Left
	sum := c.node(place{left, in})
	if rules[0].Branches() {
		// The level falls at each branching along a path, so the rules that share this copy are never both used in theirs.
		key := [2]int{in, c.states[left].level}
		if c.copies[key] == 0 {
			next := len(c.copies) + 1
			c.copies[key] = next
		}
		right := c.node(place{rules[0].Right, c.copies[key]})
		sum = value{c.plus(sum.word, right.word), c.and(right.valid, sum.valid)}
	}
	var gains, losses []value
	for _, r := range rules {
		passed := yes
		for _, t := range r.Tests {
			passed = c.and(c.passes(sum.word, t), passed)
		}
		gains, losses = append(gains, value{c.constant(r.Update), passed}), append(losses, value{c.constant(r.Update.Neg()), yes})
	}
	selectors := c.inputs(len(rules) - 1)
	gain, loss := c.choose(selectors, gains), c.choose(selectors, losses)
	w, negative := c.minus(c.plus(sum.word, gain.word), loss.word)
	return value{w, c.and(-negative, c.and(gain.valid, sum.valid))}
}
