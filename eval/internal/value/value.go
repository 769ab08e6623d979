// Package value holds the values of the language and what can be done with
// them: arithmetic, comparison, indexing and printing. It evaluates no expression.
//
// Start from [Value]. An operation is given an [Env], which counts its work and
// knows the place to blame. It fails by a panic with an *[Error], which the
// interpreter recovers.
package value

import (
	"iter"
	"math"
	"slices"
	"strconv"
	"unicode/utf8"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/files/script"
)

// A Value is anything that an expression can stand for. Values are immutable.
type Value interface {
	// Kind names the type with its article, for messages. It must work on the
	// type's zero value.
	Kind() string
	// Write prints the value, in the syntax that reads it back if there is one.
	Write(p *Printer)
}

// A Sized value has a len.
type Sized interface {
	Value
	Length(env *Env, pos ast.Pos) num.Int
}

// A Collection can be the right side of in and, if finite, be looped over.
type Collection interface {
	Sized
	Has(env *Env, pos ast.Pos, v Value) bool
	all() iter.Seq[Value]
}

// A Sequence is a collection whose elements have places, counted from 0.
type Sequence interface {
	Collection
	Nth(i num.Int) Value
}

// An Integer is one of any size, or inf.
type Integer struct{ num.Int }

// A Boolean is true or false.
type Boolean bool

// A Text is a string.
type Text string

// None is the value none.
type None struct{}

// Kind implements [Value].
func (Integer) Kind() string { return "an integer" }

// Kind implements [Value].
func (Boolean) Kind() string { return "a Boolean" }

// Kind implements [Value].
func (Text) Kind() string { return "a string" }

// Kind implements [Value].
func (None) Kind() string { return "none" }

// Write implements [Value].
func (n Integer) Write(p *Printer) { p.Text(Costly(p.env, n.Words(), n.String)) }

// Write implements [Value].
func (b Boolean) Write(p *Printer) { p.Text(strconv.FormatBool(bool(b))) }

// Write implements [Value].
func (s Text) Write(p *Printer) { p.Text(strconv.Quote(string(s))) }

// Write implements [Value].
func (None) Write(p *Printer) { p.Text("none") }

// Length implements [Sized].
func (s Text) Length(env *Env, _ ast.Pos) num.Int {
	env.Step(len(s) / 16)
	return num.Of(utf8.RuneCountInString(string(s)))
}

// Optional returns n, or none if there is no such number.
func Optional(n num.Int, ok bool) Value {
	if !ok {
		return None{}
	}
	return Integer{n}
}

// AsTruth returns v as a condition.
func (env *Env) AsTruth(pos ast.Pos, what string, v Value) bool {
	if verdict, ok := v.(*Verdict); ok {
		env.NeedKnown(pos, v)
		return verdict.Holds()
	}
	if c, ok := v.(*Condition); ok && c.same == nil {
		panic(env.noTruth(pos, c))
	}
	return bool(As[Boolean](env, pos, what, v))
}

// AsFinite returns v as an integer other than inf.
func (env *Env) AsFinite(pos ast.Pos, what string, v Value) num.Int {
	n := As[Integer](env, pos, what, v)
	if n.IsInf() {
		env.Fail(pos, "%s must be finite, not inf", what)
	}
	return n.Int
}

// AsNatural returns v as a finite integer that is not negative.
func (env *Env) AsNatural(pos ast.Pos, what string, v Value) num.Int {
	n := env.AsFinite(pos, what, v)
	if n.Sign() < 0 {
		env.Fail(pos, "%s cannot be negative, and this is %s", what, env.Brief(v))
	}
	return n
}

// Elements returns what a loop over v visits.
func (env *Env) Elements(pos ast.Pos, what string, v Value) iter.Seq[Value] {
	switch v := v.(type) {
	case *Lazy:
		return v.elements(env, pos)
	case Run:
		return v.all(env, pos)
	case *Choices:
		return v.each(env)
	case Text:
		return v.characters
	}
	c, ok := v.(Collection)
	if !ok {
		panic(env.Mismatch(pos, what, "a list, a range, a set or a map", v))
	}
	if s, ok := v.(Set); ok && !s.IsFinite() {
		env.Fail(pos, "cannot go through the infinite set %s; take a part of it, as in s & {0..99}", env.Brief(v))
	}
	return c.all()
}

// A Container has members that the script has named, such as S.q and N.p[3]. Their indices are part of the name.
type Container interface {
	Value
	Member(env *Env, pos ast.Pos, name string) Value
}

// A Record has a fixed list of fields, such as r.label.
type Record interface {
	Value
	Fields() []string
	// Field is given one of the names from fields.
	Field(env *Env, pos ast.Pos, name string) Value
}

// An Indexable value gives x[e] a meaning of its own.
type Indexable interface {
	Value
	Index(env *Env, pos ast.Pos, key Value) Value
}

// Plenty is where counts stop. It is past every limit, and its square fits an int64.
const Plenty = math.MaxInt32

// LeastLength returns at most the number of turns of a loop over v.
func (env *Env) LeastLength(v Value) (length int64) {
	switch v := v.(type) {
	case Run, *Choices:
		return int64(v.(Sized).Length(env, env.Stmt).Clamp(Plenty))
	case *List:
		return int64(v.Len())
	case Range:
		return int64(v.Len().Clamp(Plenty))
	case Set:
		if v.IsFinite() {
			for p := range v.Progressions() { // they may overlap
				length = max(length, int64(p.Len().Clamp(Plenty)))
			}
		}
	}
	return length
}

// Members returns the names that can follow a dot after v.
func Members(v Value) []string {
	switch v := v.(type) {
	case *System:
		return slices.DeleteFunc(slices.Concat(view.States(v.System), v.Params()), func(name string) bool { return !spell.IsPlain(name) })
	case *Net:
		return slices.DeleteFunc(v.PlaceNames(), func(name string) bool { return !script.IsName(nil, name) })
	case *Map:
		var names []string
		for key := range v.all() {
			if name, ok := key.(Text); ok && script.IsName(nil, string(name)) {
				names = append(names, string(name))
			}
		}
		return names
	case Record:
		return v.Fields()
	}
	return nil
}
