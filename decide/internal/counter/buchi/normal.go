package buchi

import (
	"fmt"
	"maps"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
)

type kind uint8

const (
	all kind = iota
	some
	inState
	outOfState
	test
	fires
	firesOther
	next
	until
	release
)

// A formula is LTL over states and tests, with negation only in the atoms. Its operands are numbers of other formulas.
type formula struct {
	kind     kind
	operands []int
	state    system.State
	test     system.Test
	label    string
	register string // of the freeze that a test stands for
	follows  []int  // the followed slots that it stores or tests, in order
}

// The numbers of two formulas that every table has.
const truth, falsity = 0, 1

// A table numbers formulas, equal ones alike.
type table struct {
	meter    *budget.Meter
	sys      *system.System
	formulas []formula
	numbers  map[string]int
	untils   []int
	slots
}

func newTable(m *budget.Meter, sys *system.System) *table {
	t := &table{meter: m, sys: sys, numbers: map[string]int{}, slots: newSlots(sys)}
	t.number(formula{kind: all})
	t.number(formula{kind: some})
	return t
}

func (t *table) number(f formula) int {
	t.meter.Alloc(256 + 16*len(f.operands))
	key := fmt.Sprintf("%d %v %d %d %s %q %q %q", f.kind, f.operands, f.state, f.test.Op, f.test.Value, f.test.Param, f.register, f.label)
	n, known := t.numbers[key]
	if !known {
		n = len(t.formulas)
		if slot, ok := t.followed[f.test.Param]; ok {
			f.follows = []int{slot}
		}
		f.follows = union(f.follows, t.follows(f.operands))
		t.numbers[key], t.formulas = n, append(t.formulas, f)
		if f.kind == until {
			t.untils = append(t.untils, n)
		}
	}
	return n
}

// follows returns the followed slots that some formulas store or test.
func (t *table) follows(formulas []int) (slots []int) {
	for _, n := range formulas {
		slots = append(slots, t.formulas[n].follows...)
	}
	t.meter.Alloc(8 * len(slots))
	return union(slots, nil)
}

// join returns a conjunction or a disjunction, simplified.
func (t *table) join(k kind, operands ...int) int {
	var flat []int
	for _, n := range operands {
		switch f := t.formulas[n]; {
		case f.kind == k:
			flat = append(flat, f.operands...)
		case n == truth || n == falsity:
			return n
		default:
			flat = append(flat, n)
		}
	}
	slices.Sort(flat)
	if flat = slices.Compact(flat); len(flat) == 1 {
		return flat[0]
	}
	return t.number(formula{kind: k, operands: flat})
}

// temporal returns an until or a release, simplified.
func (t *table) temporal(k kind, left, right int) int {
	switch r := t.formulas[right]; {
	case right == truth || right == falsity || left == right || r.kind == k && r.operands[0] == left:
		return right
	case k == release && left == falsity && r.kind == all:
		parts := slices.Clone(r.operands)
		for i, part := range parts {
			parts[i] = t.temporal(release, falsity, part)
		}
		return t.join(all, parts...)
	}
	return t.number(formula{kind: k, operands: []int{left, right}})
}

var opposites = [...]system.Op{system.NotEqual, system.Equal, system.AtLeast, system.Greater, system.AtMost, system.Less}

// translate returns the formula for a flat property, or for its negation. Each
// freeze is needed at one position at most, so one slot can hold its value.
func (t *table) translate(f *property.Property, holds bool, registers map[string]string) int {
	t.meter.Step(8)
	pick := func(plain, negated kind) kind {
		if holds {
			return plain
		}
		return negated
	}
	operands := f.Operands()
	part := func(i int, holds bool) func() int {
		return func() int { return t.translate(operands[i], holds, registers) }
	}
	switch f.Kind() {
	case property.KindState:
		q, _ := t.sys.Lookup(f.Name())
		return t.number(formula{kind: pick(inState, outOfState), state: q})
	case property.KindFires:
		return t.number(formula{kind: pick(fires, firesOther), label: f.Name()})
	case property.KindCompare:
		atom := system.Test{Op: f.Op(), Value: f.Value(), Param: f.Name()}
		if param, bound := registers[f.Name()]; bound {
			atom.Param = param
		}
		if !holds {
			atom.Op = opposites[atom.Op]
		}
		return t.number(formula{kind: test, test: atom})
	case property.KindNot:
		return part(0, !holds)()
	case property.KindImplies:
		return t.combine(pick(some, all), part(0, !holds), part(1, holds))
	case property.KindIff:
		return t.combine(some,
			func() int { return t.combine(all, part(0, true), part(1, holds)) },
			func() int { return t.combine(all, part(0, false), part(1, !holds)) })
	case property.KindNext:
		return t.number(formula{kind: next, operands: []int{part(0, holds)()}})
	case property.KindEventually, property.KindAlways:
		if holds == (f.Kind() == property.KindEventually) {
			return t.temporal(until, truth, part(0, holds)())
		}
		return t.temporal(release, falsity, part(0, holds)())
	case property.KindUntil:
		return t.temporal(pick(until, release), part(0, holds)(), part(1, holds)())
	case property.KindRelease:
		return t.temporal(pick(release, until), part(0, holds)(), part(1, holds)())
	case property.KindFreeze:
		inner := map[string]string{}
		maps.Copy(inner, registers)
		inner[f.Name()] = t.slot(t.meter, f)
		stores := t.number(formula{kind: test, test: system.Test{Op: system.Equal, Param: inner[f.Name()]}, register: f.Name()})
		return t.join(all, stores, t.translate(operands[0], holds, inner))
	}
	parts := make([]func() int, len(operands))
	for i := range parts {
		parts[i] = part(i, holds)
	}
	if f.Kind() == property.KindAnd {
		return t.combine(pick(all, some), parts...)
	}
	return t.combine(pick(some, all), parts...)
}

// combine translates and joins some parts. A run needs only one part of a disjunction, so those share their parameters.
func (t *table) combine(k kind, parts ...func() int) int {
	operands, before, most := make([]int, len(parts)), t.taken, t.taken
	for i, part := range parts {
		if k == some {
			t.taken = before
		}
		operands[i] = part()
		most = max(most, t.taken)
	}
	t.taken = most
	return t.join(k, operands...)
}
