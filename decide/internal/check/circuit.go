package check

import (
	"encoding/binary"
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
)

// maxWires limits a circuit, in which a part of the property occurs once for each binding of its registers.
const maxWires = 8_000_000

// A circuit is a property with its negations at the atoms and with constants for
// its registers and parameters. It is monotone in its atoms.
type circuit struct {
	gates     []gate // each after its inputs
	output    int
	constants []num.Int // ascending
}

// A gate is an atom, or an and, or, next, until or release of its inputs.
type gate struct {
	kind    property.Kind
	inputs  []int
	level   int // the nesting of temporal operators, itself included
	negated bool
	state   system.State
	label   string
	op      system.Op
	value   num.Int
}

// A truth has a byte for each gate: 1 if it holds at some position, else 0.
type truth string

// before returns the truth at a position, from that at the next. If the counter
// may have several values there, a comparison on which they differ counts as doubt.
func (c *circuit) before(m *budget.Meter, rule *system.Rule, values arith.P, doubt bool, next truth) truth {
	now := make([]byte, len(c.gates))
	holds := func(i int) bool { return now[i] == 1 }
	for i := range c.gates {
		var result bool
		g := &c.gates[i]
		switch m.Step(1 + len(g.inputs) + g.value.Words()); g.kind {
		case property.KindState:
			result = (rule.Left == g.state) != g.negated
		case property.KindFires:
			result = (rule.Label == g.label) != g.negated
		case property.KindCompare:
			result = g.compare(values, doubt)
		case property.KindAnd:
			result = !slices.ContainsFunc(g.inputs, func(i int) bool { return !holds(i) })
		case property.KindOr:
			result = slices.ContainsFunc(g.inputs, holds)
		case property.KindNext:
			result = next[g.inputs[0]] == 1
		case property.KindUntil:
			result = holds(g.inputs[1]) || holds(g.inputs[0]) && next[i] == 1
		default:
			result = holds(g.inputs[1]) && (holds(g.inputs[0]) || next[i] == 1)
		}
		now[i] = byte(bit(result))
	}
	return truth(now)
}

// compares reports whether a comparison is true of a counter that is below (-1), at (0) or above (+1) its value.
func compares(op system.Op, sign int) bool {
	below := op == system.Less || op == system.AtMost || op == system.NotEqual
	at := op == system.Equal || op == system.AtMost || op == system.AtLeast
	above := op == system.Greater || op == system.AtLeast || op == system.NotEqual
	return sign < 0 && below || sign == 0 && at || sign > 0 && above
}

func (g *gate) compare(values arith.P, doubt bool) bool {
	low := compares(g.op, values.Lo.Cmp(g.value))
	if low != compares(g.op, values.Hi.Cmp(g.value)) || low != compares(g.op, 0) && values.Contains(g.value) {
		return doubt
	}
	return low != g.negated
}

// A compiler makes a circuit. It lets a freeze hold only where the counter has
// one of the register's frozen values, so the circuit implies the property.
type compiler struct {
	circuit
	meter  *budget.Meter
	sys    *system.System
	values []num.Int        // of the parameters, and then the frozen ones
	frozen map[string][]int // by register: indices of values
	bound  map[string]int   // by register or parameter: an index of values
	free   map[*property.Property][]string
	done   map[instance]int
	wires  int
}

type instance struct {
	part    *property.Property
	negated bool
	binding string
}

// compile returns the circuit for f, which has passed Check, or for its negation.
func compile(m *budget.Meter, f *property.Property, negated bool, w *Witness) (*circuit, error) {
	c := &compiler{
		meter: m, sys: w.System, values: slices.Clone(w.Valuation), frozen: map[string][]int{}, bound: map[string]int{},
		free: map[*property.Property][]string{}, done: map[instance]int{},
	}
	for i, name := range w.System.Params() {
		c.bound[name] = i
	}
	for _, v := range w.Frozen {
		c.frozen[v.Register], c.values = append(c.frozen[v.Register], len(c.values)), append(c.values, v.Value)
	}
	c.output = c.part(f, negated)
	if c.wires > maxWires {
		return nil, errors.New("the property is too large to evaluate with so many frozen values")
	}
	slices.SortFunc(c.constants, num.Int.Cmp)
	c.constants = slices.CompactFunc(c.constants, num.Int.Eq)
	return &c.circuit, nil
}

// registers returns the names with frozen values on which f depends.
func (c *compiler) registers(f *property.Property) []string {
	names, known := c.free[f]
	if known {
		return names
	}
	if f.Kind() == property.KindCompare && c.frozen[f.Name()] != nil {
		names = []string{f.Name()}
	}
	for _, g := range f.Operands() {
		names = append(names, c.registers(g)...)
	}
	c.meter.Alloc(64 + 16*len(names))
	if f.Kind() == property.KindFreeze {
		names = slices.DeleteFunc(names, func(name string) bool { return name == f.Name() })
	}
	slices.Sort(names)
	c.free[f] = slices.Compact(names)
	return c.free[f]
}

func (c *compiler) part(f *property.Property, negated bool) int {
	if c.wires > maxWires {
		return 0
	}
	var binding []byte
	for _, name := range c.registers(f) {
		binding = binary.AppendUvarint(binding, uint64(c.bound[name]))
	}
	c.meter.Step(1 + len(binding))
	key := instance{f, negated, string(binding)}
	if _, known := c.done[key]; !known {
		c.meter.Alloc(64 + len(binding))
		c.done[key] = c.expand(f, negated)
	}
	return c.done[key]
}

func (c *compiler) expand(f *property.Property, negated bool) int {
	and, or, until, release := property.KindAnd, property.KindOr, property.KindUntil, property.KindRelease
	if negated {
		and, or, until, release = or, and, release, until
	}
	operands := f.Operands()
	same := func(g *property.Property) int { return c.part(g, negated) }
	opposite := func(g *property.Property) int { return c.part(g, !negated) }
	switch f.Kind() {
	case property.KindState:
		q, _ := c.sys.Lookup(f.Name())
		return c.add(gate{kind: property.KindState, state: q, negated: negated})
	case property.KindFires:
		return c.add(gate{kind: property.KindFires, label: f.Name(), negated: negated})
	case property.KindCompare:
		if f.Name() != "" {
			return c.comparison(f.Op(), c.values[c.bound[f.Name()]], negated)
		}
		return c.comparison(f.Op(), f.Value(), negated)
	case property.KindNot:
		return opposite(operands[0])
	case property.KindAnd:
		return c.join(and, each(operands, same)...)
	case property.KindOr:
		return c.join(or, each(operands, same)...)
	case property.KindImplies:
		return c.join(or, opposite(operands[0]), same(operands[1]))
	case property.KindIff:
		return c.join(or, c.join(and, each(operands, same)...), c.join(and, each(operands, opposite)...))
	case property.KindNext:
		return c.join(property.KindNext, same(operands[0]))
	case property.KindEventually:
		return c.join(until, c.join(and), same(operands[0]))
	case property.KindAlways:
		return c.join(release, c.join(or), same(operands[0]))
	case property.KindUntil:
		return c.join(until, each(operands, same)...)
	case property.KindRelease:
		return c.join(release, each(operands, same)...)
	}
	return c.freeze(f.Name(), operands[0], negated)
}

// freeze is its own dual: a negation passes through it.
func (c *compiler) freeze(register string, body *property.Property, negated bool) int {
	var cases []int
	outer := c.bound[register]
	for _, i := range c.frozen[register] {
		if c.wires <= maxWires {
			c.bound[register] = i
			cases = append(cases, c.join(property.KindAnd, c.comparison(system.Equal, c.values[i], false), c.part(body, negated)))
		}
	}
	c.bound[register] = outer
	return c.join(property.KindOr, cases...)
}

func (c *compiler) comparison(op system.Op, value num.Int, negated bool) int {
	c.constants = append(c.constants, value)
	return c.add(gate{kind: property.KindCompare, op: op, value: value, negated: negated})
}

func (c *compiler) join(kind property.Kind, inputs ...int) int {
	g := gate{kind: kind, inputs: inputs}
	for _, i := range inputs {
		g.level = max(g.level, c.gates[i].level)
	}
	g.level += bit(kind != property.KindAnd && kind != property.KindOr)
	return c.add(g)
}

func (c *compiler) add(g gate) int {
	c.meter.Alloc(192 + 8*len(g.inputs))
	c.gates, c.wires = append(c.gates, g), c.wires+2+len(g.inputs)
	return len(c.gates) - 1
}
