package ast

import "github.com/bva-lang/bva/decide/num"

// Ident is a name.
type Ident struct {
	Span
	Name string
	// Binding is nil in a tree that is only parsed, and in the name of a field or an argument.
	Binding *Binding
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

// Interpolation is f"n = {n}". The text outside the braces is among its parts, as Strings.
type Interpolation struct {
	Span
	Parts []Expr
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
	More    []Ident // the other names of "for a, b in pairs"
	Over    Expr
	Filters []Expr
}

// Set is {0, 5..9, 12.. step 4}, or {x^2 for x in xs}.
type Set struct {
	Span
	Elems      []Expr
	Generators []Generator // if there are any, there is one element
}

// Map is {k: v, …}, {k: v for x in xs} or {:}.
type Map struct {
	Span
	Entries    []Entry
	Generators []Generator // if there are any, there is one entry
}

// Entry is "Key: Value" in a Map.
type Entry struct{ Key, Value Expr }

// Range is "From..To step Step".
type Range struct {
	Span
	From Expr
	To   Expr // nil if open-ended, which only an element of a Set or the index of an Index can be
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

// Choice is "if Cond then Then else Else".
type Choice struct {
	Span
	Cond, Then, Else Expr
}

// Lambda is a function without a name. The body of "fn(x) => e" is one Return, with the span of e.
type Lambda struct {
	Span
	Params []Param
	Body   []Stmt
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
func (*Interpolation) expr() {}
func (*Map) expr()           {}
func (*Choice) expr()        {}
func (*Lambda) expr()        {}
