package value

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/a2a"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/parser"
)

// A Formula is a quantified formula in conjunctive normal form.
type Formula struct{ *formula.Formula }

// Kind implements [Value].
func (Formula) Kind() string { return "a formula" }

// Write implements [Value].
func (f Formula) Write(p *Printer) { p.Text("formula: " + f.String()) }

// A Property is a temporal property, with the places where its parts were written.
type Property struct {
	*property.Property
	Name    string
	Src     *parser.Source
	Origins map[*property.Property]ast.Prop
}

// Kind implements [Value].
func (*Property) Kind() string { return "a property" }

// Write implements [Value].
func (f *Property) Write(p *Printer) {
	p.Text("property " + f.Name + " { " + Detached(p.env, f.String) + " }")
}

// An Automaton is the alternating two-way automaton of a query.
type Automaton struct{ *a2a.Automaton }

// Kind implements [Value].
func (Automaton) Kind() string { return "an automaton" }

// Write implements [Value].
func (a Automaton) Write(p *Printer) { p.Text(Detached(p.env, a.String)) }
