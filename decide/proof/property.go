package proof

import (
	"slices"

	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
)

// propertyKinds has the name in a certificate of each property.Kind.
var propertyKinds = []string{
	property.KindAnd: "and", property.KindOr: "or", property.KindState: "state", property.KindCompare: "compare",
	property.KindNot: "not", property.KindImplies: "implies", property.KindIff: "iff",
	property.KindNext: "next", property.KindEventually: "eventually", property.KindAlways: "always",
	property.KindUntil: "until", property.KindRelease: "release", property.KindFreeze: "freeze",
}

// property appends a row for each part of f, after those of its operands.
func (w *writer) property(rows []string, f *property.Property) []string {
	var on []int
	for _, g := range f.Operands() {
		rows = w.property(rows, g)
		on = append(on, len(rows)-1)
	}
	fields := []string{"kind", quote(propertyKinds[f.Kind()])}
	switch {
	case f.Kind() == property.KindState:
		fields = append(fields, "state", quote(f.Name()))
	case f.Kind() == property.KindCompare && f.Name() != "":
		fields = append(fields, "op", quote(f.Op().String()), "name", quote(f.Name()))
	case f.Kind() == property.KindCompare:
		fields = append(fields, "op", quote(f.Op().String()), "value", w.integer(f.Value()))
	case f.Kind() == property.KindFreeze:
		fields = append(fields, "register", quote(f.Name()), "on", list(on, ordinal))
	default:
		fields = append(fields, "on", list(on, ordinal))
	}
	row := object(fields...)
	w.meter.Alloc(16 + len(row))
	return append(rows, row)
}

func (w *writer) frozen(f Frozen) string {
	return object("register", quote(f.Register), "value", w.integer(f.Value))
}

// registersOf appends the name of each freeze in f.
func registersOf(names []string, f *property.Property) []string {
	if f.Kind() == property.KindFreeze {
		names = append(names, f.Name())
	}
	for _, g := range f.Operands() {
		names = registersOf(names, g)
	}
	return names
}

// property reads a tree. No part is shared, so a short file cannot stand for a long property.
func (r *reader) property(e *element) *property.Property {
	var parts []*property.Property // nil once used
	take := func(item *element) *property.Property {
		i := item.ordinal(len(parts), "the number of an earlier part") - 1
		f := parts[i]
		if parts[i] = nil; f == nil {
			item.fail("this part is an operand twice")
		}
		return f
	}
	for _, item := range e.sized(1, property.MaxSize) {
		r.meter.Alloc(128)
		r.meter.Step(len(r.params)) // what Check spends on looking up a name
		f := r.propertyPart(item, take)
		parts = append(parts, f)
	}
	if i := slices.IndexFunc(parts, func(f *property.Property) bool { return f != nil }); i < len(parts)-1 {
		e.items[i].fail("this is no part of the property, which is the last item")
	}
	return parts[len(parts)-1]
}

var (
	unary = map[property.Kind]func(*property.Property) *property.Property{
		property.KindNot: property.Not, property.KindNext: property.Next,
		property.KindEventually: property.Eventually, property.KindAlways: property.Always,
	}
	infix = map[property.Kind]func(f, g *property.Property) *property.Property{
		property.KindImplies: property.Implies, property.KindIff: property.Iff,
		property.KindUntil: property.Until, property.KindRelease: property.Release,
	}
)

func (r *reader) propertyPart(e *element, take func(*element) *property.Property) *property.Property {
	kind := property.Kind(e.field("kind").choice(propertyKinds...))
	switch kind {
	case property.KindState:
		e.only("kind", "state")
		r.state(e.field("state"))
		return property.State(e.field("state").text())
	case property.KindCompare:
		op := system.Op(e.field("op").choice(operators...))
		if e.find("name") != nil {
			e.only("kind", "op", "name")
			return property.CompareWith(op, name(e.field("name")))
		}
		e.only("kind", "op", "value")
		return property.Compare(op, r.integer(e.field("value")))
	case property.KindFreeze:
		e.only("kind", "register", "on")
		return property.Freeze(name(e.field("register")), take(e.field("on").sized(1, 1)[0]))
	}
	e.only("kind", "on")
	switch on := e.field("on"); {
	case kind == property.KindAnd:
		return property.And(each(on.list(), take)...)
	case kind == property.KindOr:
		return property.Or(each(on.list(), take)...)
	case unary[kind] != nil:
		return unary[kind](take(on.sized(1, 1)[0]))
	default:
		return infix[kind](take(on.sized(2, 2)[0]), take(on.items[1]))
	}
}

func (r *reader) frozen(e *element) Frozen {
	e.only("register", "value")
	return Frozen{Register: name(e.field("register")), Value: r.integer(e.field("value"))}
}
