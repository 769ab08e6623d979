package ast

import "github.com/bva-lang/bva/decide/num"

// Ident is a name.
type Ident struct {
	Span
	Name string
}

// Int is an integer literal, with its sign if one is written, or inf.
type Int struct {
	Span
	Value num.Int
}

// Bool is true or false, in an expression or in a formula.
type Bool struct {
	Span
	Value bool
}

// String is a string literal, with its escapes resolved.
type String struct {
	Span
	Value string
}

// None is the literal none.
type None struct{ Span }

// List is [a, b, c].
type List struct {
	Span
	Elems []Expr
}

// Comprehension is [Elem for x in xs if test].
type Comprehension struct {
	Span
	Elem       Expr
	Generators []Generator // at least one, outermost first
}

// Generator is "for Var in Over", with the "if" tests that follow it.
type Generator struct {
	Var     Ident
	Over    Expr
	Filters []Expr
}

// Set is {0, 5..9, 12.. step 4}, or {x^2 for x in xs}.
type Set struct {
	Span
	Elems      []Expr
	Generators []Generator // if there are any, there is one element
}

// Range is "From..To step Step".
type Range struct {
	Span
	From Expr
	To   Expr // nil if open-ended, which only an element of a Set can be
	Step Expr // nil if absent
}

// Unary is Op X, where Op is Not, Add or Sub.
type Unary struct {
	Span
	Op Op
	X  Expr
}

// Chain is a run of operators of one precedence, applied from the left. They
// are Or; And; Union; Meet; Add and Sub; or Mul, Div and Mod.
type Chain struct {
	Span
	First Expr
	Rest  []Link // at least one
}

// Link is one operator of a Chain and its right operand.
type Link struct {
	Op    Op
	OpPos Pos
	X     Expr
}

// Compare is X Op Y, where Op is Eq, Ne, Lt, Le, Gt, Ge, In or NotIn.
type Compare struct {
	Span
	Op    Op
	OpPos Pos
	X, Y  Expr
}

// Power is Base^Exponent.
type Power struct {
	Span
	OpPos          Pos
	Base, Exponent Expr
}

// Call is Fn(a, b, name = c).
type Call struct {
	Span
	Fn    Expr
	Args  []Expr
	Named []NamedArg // with distinct names
}

// NamedArg is "Name = Value" in a Call.
type NamedArg struct {
	Name  Ident
	Value Expr
}

// Index is X[i] or X[i, j].
type Index struct {
	Span
	X       Expr
	Indices []Expr // at least one
}

// Select is X.Name.
type Select struct {
	Span
	X    Expr
	Name Ident
}

func (*Ident) expr()         {}
func (*Int) expr()           {}
func (*Bool) expr()          {}
func (*String) expr()        {}
func (*None) expr()          {}
func (*List) expr()          {}
func (*Comprehension) expr() {}
func (*Set) expr()           {}
func (*Range) expr()         {}
func (*Unary) expr()         {}
func (*Chain) expr()         {}
func (*Compare) expr()       {}
func (*Power) expr()         {}
func (*Call) expr()          {}
func (*Index) expr()         {}
func (*Select) expr()        {}
