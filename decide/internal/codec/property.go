package codec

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
	property.KindUntil: "until", property.KindRelease: "release", property.KindFreeze: "freeze", property.KindFires: "fires",
}

// Property appends a row for each part of f, after those of its operands.
func (w *Writer) Property(rows []string, f *property.Property) []string {
	var on []int
	for _, g := range f.Operands() {
		rows = w.Property(rows, g)
		on = append(on, len(rows)-1)
	}
	fields := []string{"kind", Quote(propertyKinds[f.Kind()])}
	switch {
	case f.Kind() == property.KindState:
		fields = append(fields, "state", Quote(f.Name()))
	case f.Kind() == property.KindFires:
		fields = append(fields, "label", Quote(f.Name()))
	case f.Kind() == property.KindCompare && f.Name() != "":
		fields = append(fields, "op", Quote(f.Op().String()), "name", Quote(f.Name()))
	case f.Kind() == property.KindCompare:
		fields = append(fields, "op", Quote(f.Op().String()), "value", w.Integer(f.Value()))
	case f.Kind() == property.KindFreeze:
		fields = append(fields, "register", Quote(f.Name()), "on", List(on, Ordinal))
	default:
		fields = append(fields, "on", List(on, Ordinal))
	}
	row := Object(fields...)
	w.Meter.Alloc(16 + len(row))
	return append(rows, row)
}

// Registers appends the name of each freeze in f.
func Registers(names []string, f *property.Property) []string {
	if f.Kind() == property.KindFreeze {
		names = append(names, f.Name())
	}
	for _, g := range f.Operands() {
		names = Registers(names, g)
	}
	return names
}

// Fires reports whether a property speaks of a label, which takes version 4.
func Fires(f *property.Property) bool {
	return f.Kind() == property.KindFires || slices.ContainsFunc(f.Operands(), Fires)
}

// Property reads a tree. No part is shared, so a short file cannot stand for a long property.
func (r *Reader) Property(e Element) *property.Property {
	var parts []*property.Property // nil once used
	take := func(item Element) *property.Property {
		i := item.Index(len(parts), "an earlier part")
		f := parts[i]
		if f == nil {
			item.Fail("this part is an operand twice")
		}
		parts[i] = nil
		return f
	}
	for _, item := range e.Sized(1, property.MaxSize).List() {
		r.Meter.Alloc(128)
		r.Meter.Step(len(r.Params))        // what Check spends on looking up a name
		part := r.propertyPart(item, take) // it changes parts
		parts = append(parts, part)
	}
	if i := slices.IndexFunc(parts, func(f *property.Property) bool { return f != nil }); i < len(parts)-1 {
		e.Items()[i].Fail("this is no part of the property, which is the last item")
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

func (r *Reader) propertyPart(e Element, take func(Element) *property.Property) *property.Property {
	kind := property.Kind(e.Field("kind").Choice(propertyKinds...))
	switch kind {
	case property.KindState:
		r.State(e.Field("state"))
		return property.State(e.Field("state").Text())
	case property.KindFires:
		if r.Version < Version4 {
			e.Field("kind").Fail("fires needs version 4")
		}
		return property.Fires(e.Field("label").Name())
	case property.KindCompare:
		op := system.Op(e.Field("op").Choice(operators...))
		if e.Has("name") {
			return property.CompareWith(op, e.Field("name").Name())
		}
		return property.Compare(op, r.Integer(e.Field("value")))
	case property.KindFreeze:
		return property.Freeze(e.Field("register").Name(), take(e.Field("on").Only()))
	}
	switch on := e.Field("on"); {
	case kind == property.KindAnd:
		return property.And(Map(on, take)...)
	case kind == property.KindOr:
		return property.Or(Map(on, take)...)
	case unary[kind] != nil:
		return unary[kind](take(on.Only()))
	default:
		left, right := on.Pair()
		return infix[kind](take(left), take(right))
	}
}
