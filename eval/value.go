package eval

import (
	"iter"
	"strconv"
	"unicode/utf8"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// A value is anything that an expression can stand for. Values are immutable.
type value interface {
	// kind names the type with its article, for messages. It must work on the
	// type's zero value.
	kind() string
	// write prints the value, in the syntax that reads it back if there is one.
	write(p *printer)
}

// A sized value has a len.
type sized interface {
	value
	size(t *thread, pos ast.Pos) num.Int
}

// A collection can be the right side of in and, if finite, be looped over.
type collection interface {
	sized
	contains(t *thread, pos ast.Pos, v value) bool
	all() iter.Seq[value]
}

// A sequence is a collection whose elements have places, counted from 0.
type sequence interface {
	collection
	at(i num.Int) value
}

type (
	integer struct{ num.Int }
	boolean bool
	text    string
	none    struct{}
)

func (integer) kind() string { return "an integer" }
func (boolean) kind() string { return "a Boolean" }
func (text) kind() string    { return "a string" }
func (none) kind() string    { return "none" }

func (n integer) write(p *printer) { p.text(costly(p.t, n.Words(), n.String)) }
func (b boolean) write(p *printer) { p.text(strconv.FormatBool(bool(b))) }
func (s text) write(p *printer)    { p.text(strconv.Quote(string(s))) }
func (none) write(p *printer)      { p.text("none") }

func (s text) size(t *thread, _ ast.Pos) num.Int {
	t.step(len(s) / 16)
	return num.Of(utf8.RuneCountInString(string(s)))
}

// optional returns n, or none if there is no such number.
func optional(n num.Int, ok bool) value {
	if !ok {
		return none{}
	}
	return integer{n}
}

// truth returns v as a condition.
func (t *thread) truth(pos ast.Pos, what string, v value) bool {
	if verdict, ok := v.(*verdict); ok {
		t.needKnown(pos, v)
		return verdict.holds()
	}
	if c, ok := v.(*condition); ok {
		panic(t.noTruth(pos, c))
	}
	return bool(as[boolean](t, pos, what, v))
}

// finite returns v as an integer other than inf.
func (t *thread) finite(pos ast.Pos, what string, v value) num.Int {
	n := as[integer](t, pos, what, v)
	if n.IsInf() {
		t.fail(pos, "%s must be finite, not inf", what)
	}
	return n.Int
}

// natural returns v as a finite integer that is not negative.
func (t *thread) natural(pos ast.Pos, what string, v value) num.Int {
	n := t.finite(pos, what, v)
	if n.Sign() < 0 {
		t.fail(pos, "%s cannot be negative, and this is %s", what, t.brief(v))
	}
	return n
}

// elements returns what a loop over v visits.
func (t *thread) elements(pos ast.Pos, what string, v value) iter.Seq[value] {
	if r, ok := v.(runValue); ok {
		return r.all(t, pos)
	}
	c, ok := v.(collection)
	if !ok {
		panic(t.mismatch(pos, what, "a list, a range or a set", v))
	}
	if s, ok := v.(set); ok && !s.IsFinite() {
		t.fail(pos, "cannot go through the infinite set %s; take a part of it, as in s & {0..99}", t.brief(v))
	}
	return c.all()
}
