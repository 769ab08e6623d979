package ast

// Formula declares a formula, or a function that returns one.
//
// Its body, with the blocks in it, holds Let, Assign, For, Break, Continue, If
// and Assert, and the items Quantifier, which occurs nowhere else, and Constraint.
type Formula struct {
	Span
	Name     Ident
	Template bool // a parameter list is written, even if empty
	Params   []Param
	Body     []Stmt
}

// Quantifier is "forall a, b[i]" or "exists a, b[i]".
type Quantifier struct {
	Span
	Universal bool
	Vars      []Ref
}

// Constraint is one conjunct of a formula or property.
type Constraint struct {
	Span
	Prop Prop
}

// Negation is !X.
type Negation struct {
	Span
	X Prop
}

// Junction is a & b & c or a | b | c: Op is And or Or.
type Junction struct {
	Span
	Op       Op
	Operands []Prop // at least two
}

// Conditional is X -> Y or X <-> Y: Op is Implies or Iff.
type Conditional struct {
	Span
	Op   Op
	X, Y Prop
}

// BigJunction is or(Body for j in 1..n) or and(…): Op is Or or And.
type BigJunction struct {
	Span
	Op         Op
	Body       Prop
	Generators []Generator // at least one, outermost first
}

func (*Formula) stmt()    {}
func (*Quantifier) stmt() {}
func (*Constraint) stmt() {}

func (*Ref) prop()         {}
func (*Bool) prop()        {}
func (*Negation) prop()    {}
func (*Junction) prop()    {}
func (*Conditional) prop() {}
func (*BigJunction) prop() {}
