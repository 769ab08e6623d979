package check

import (
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
)

// A formula is an atom, or an and, or, next, until or release of earlier formulas.
type formula struct {
	kind     property.Kind
	operands []int
	state    system.State
	label    string
	negated  bool // of a state or a label
	test     system.Test
}

// A normaliser writes a flat property without negations or registers. A run needs
// each freeze at one position at most, so a new parameter can stand for the value stored there.
type normaliser struct {
	meter    *budget.Meter
	sys      *system.System
	formulas []formula
	params   []string
	bound    map[string]string // by register: its parameter
	unflat   bool
}

var opposite = map[system.Op]system.Op{
	system.Equal: system.NotEqual, system.Less: system.AtLeast, system.AtMost: system.Greater,
	system.NotEqual: system.Equal, system.AtLeast: system.Less, system.Greater: system.AtMost,
}

func (n *normaliser) add(f formula) int {
	n.meter.Alloc(128 + 8*len(f.operands))
	n.formulas = append(n.formulas, f)
	return len(n.formulas) - 1
}

func (n *normaliser) join(kind property.Kind, operands ...int) int {
	return n.add(formula{kind: kind, operands: operands})
}

// normal returns the formula for f or its negation. It is told whether a run may need f at many positions.
func (n *normaliser) normal(f *property.Property, negated, many bool) int {
	and, or, until, release := property.KindAnd, property.KindOr, property.KindUntil, property.KindRelease
	if negated {
		and, or, until, release = or, and, release, until
	}
	operands := f.Operands()
	same := func(g *property.Property) int { return n.normal(g, negated, many) }
	other := func(g *property.Property) int { return n.normal(g, !negated, many) }
	temporal := func(kind property.Kind, left, right *property.Property) int {
		return n.join(kind, n.normal(left, negated, many || kind == property.KindUntil), n.normal(right, negated, many || kind == property.KindRelease))
	}
	switch f.Kind() {
	case property.KindState:
		q, _ := n.sys.Lookup(f.Name())
		return n.add(formula{kind: property.KindState, state: q, negated: negated})
	case property.KindFires:
		return n.add(formula{kind: property.KindFires, label: f.Name(), negated: negated})
	case property.KindCompare:
		return n.comparison(f, negated)
	case property.KindNot:
		return other(operands[0])
	case property.KindAnd:
		return n.join(and, each(operands, same)...)
	case property.KindOr:
		return n.join(or, each(operands, same)...)
	case property.KindImplies:
		return n.join(or, other(operands[0]), same(operands[1]))
	case property.KindIff:
		return n.join(or, n.join(and, each(operands, same)...), n.join(and, each(operands, other)...))
	case property.KindNext:
		return n.join(property.KindNext, same(operands[0]))
	case property.KindEventually:
		return temporal(until, property.True(), operands[0])
	case property.KindAlways:
		return temporal(release, property.False(), operands[0])
	case property.KindUntil:
		return temporal(until, operands[0], operands[1])
	case property.KindRelease:
		return temporal(release, operands[0], operands[1])
	}
	n.unflat = n.unflat || many
	return n.freeze(f.Name(), operands[0], negated)
}

func (n *normaliser) comparison(f *property.Property, negated bool) int {
	test := system.Test{Op: f.Op(), Value: f.Value(), Param: f.Name()}
	if param := n.bound[f.Name()]; param != "" {
		test.Param = param
	}
	if negated {
		test.Op = opposite[test.Op]
	}
	return n.add(formula{kind: property.KindCompare, test: test})
}

// freeze is its own dual: a negation passes through it.
func (n *normaliser) freeze(register string, body *property.Property, negated bool) int {
	n.meter.Step(len(n.params))
	outer, param := n.bound[register], freshName(n.params, fmt.Sprint("#", len(n.params)))
	n.params, n.bound[register] = append(n.params, param), param
	stored := n.add(formula{kind: property.KindCompare, test: system.Test{Op: system.Equal, Param: param}})
	f := n.join(property.KindAnd, stored, n.normal(body, negated, false))
	n.bound[register] = outer
	return f
}
