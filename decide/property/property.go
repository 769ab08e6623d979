// Package property is freeze LTL: statements about an infinite run of a system
// with one counter and no branching.
//
// A property is true or false at a position of the run. Besides the operators of
// LTL it can store the counter's value in a register, and compare later values with it.
// Properties are immutable, and may share parts.
package property

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A property is refused beyond these limits, on its nesting and on its size when written out.
const (
	MaxDepth = 500
	MaxSize  = 1_000_000
)

// A Kind is the outermost operator of a property.
type Kind uint8

// The kinds. True is an And of nothing, and False an Or of nothing.
const (
	KindAnd Kind = iota
	KindOr
	KindState
	KindCompare
	KindNot
	KindImplies
	KindIff
	KindNext
	KindEventually
	KindAlways
	KindUntil
	KindRelease
	KindFreeze
	KindFires
)

// A Property is a formula of freeze LTL. The zero value is true.
type Property struct {
	kind        Kind
	operands    []*Property
	name        string
	op          system.Op
	value       num.Int
	depth, size int
}

func compose(kind Kind, operands ...*Property) *Property {
	f := &Property{kind: kind, operands: slices.Clone(operands), size: 1}
	for _, g := range operands {
		if g == nil {
			return &Property{size: MaxSize + 1}
		}
		f.depth, f.size = max(f.depth, g.depth+1), min(f.size+g.size, MaxSize+1)
	}
	return f
}

// True returns the property that always holds.
func True() *Property { return compose(KindAnd) }

// False returns the property that never holds.
func False() *Property { return compose(KindOr) }

// State holds where the run is in the state of this name.
func State(name string) *Property { return &Property{kind: KindState, name: name, size: 1} }

// Fires holds where the rule that the run takes next has this label.
func Fires(label string) *Property { return &Property{kind: KindFires, name: label, size: 1} }

// Compare holds where the counter compares so with a constant.
func Compare(op system.Op, value num.Int) *Property {
	return &Property{kind: KindCompare, op: op, value: value, size: 1}
}

// CompareWith compares the counter with the register of the nearest enclosing
// Freeze of this name, or if there is none with the system's parameter.
func CompareWith(op system.Op, name string) *Property {
	return &Property{kind: KindCompare, op: op, name: name, size: 1}
}

// Not holds where f does not.
func Not(f *Property) *Property { return compose(KindNot, f) }

// And holds where all the operands do.
func And(operands ...*Property) *Property { return join(KindAnd, operands) }

// Or holds where one of the operands does.
func Or(operands ...*Property) *Property { return join(KindOr, operands) }

func join(kind Kind, operands []*Property) *Property {
	if len(operands) == 1 && operands[0] != nil {
		return operands[0]
	}
	return compose(kind, operands...)
}

// Implies holds where f does not, or g does.
func Implies(f, g *Property) *Property { return compose(KindImplies, f, g) }

// Iff holds where both do, or neither.
func Iff(f, g *Property) *Property { return compose(KindIff, f, g) }

// Next holds where f does at the next position.
func Next(f *Property) *Property { return compose(KindNext, f) }

// Eventually holds where f does now or later.
func Eventually(f *Property) *Property { return compose(KindEventually, f) }

// Always holds where f does from now on.
func Always(f *Property) *Property { return compose(KindAlways, f) }

// Until holds where g does now or later, and f at all the positions before that.
func Until(f, g *Property) *Property { return compose(KindUntil, f, g) }

// Release holds where g does for ever, or up to and including a position at which f does.
func Release(f, g *Property) *Property { return compose(KindRelease, f, g) }

// Freeze holds where the body does, with the counter's present value in the register.
func Freeze(register string, body *Property) *Property {
	f := compose(KindFreeze, body)
	f.name = register
	return f
}

// Kind returns the outermost operator.
func (f *Property) Kind() Kind { return f.kind }

// Operands returns a copy of the list of operands.
func (f *Property) Operands() []*Property { return slices.Clone(f.operands) }

// Name returns that of a state, of a rule, of a Freeze's register, or of what a comparison is with. It is empty for a constant.
func (f *Property) Name() string { return f.name }

// Op returns the operator of a comparison.
func (f *Property) Op() system.Op { return f.op }

// Value returns the constant of a comparison.
func (f *Property) Value() num.Int { return f.value }

func (f *Property) oversized() bool { return f == nil || f.depth > MaxDepth || f.size > MaxSize }

// Equal reports whether two properties are written alike. One beyond the limits equals only itself.
func (f *Property) Equal(g *Property) bool {
	if f == g || f.oversized() || g.oversized() {
		return f == g
	}
	return f.kind == g.kind && f.name == g.name && f.op == g.op && f.value.Eq(g.value) && slices.EqualFunc(f.operands, g.operands, (*Property).Equal)
}

// An Error says what is wrong with a part of a property.
type Error struct {
	At      *Property
	Message string
}

// Error returns the message.
func (e *Error) Error() string { return e.Message }

func errorAt(f *Property, format string, args ...any) error {
	return &Error{f, fmt.Sprintf(format, args...)}
}
