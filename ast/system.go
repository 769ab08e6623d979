package ast

// System declares a system, or a function that returns one.
//
// Its body, with the blocks in it, holds Let, Assign, For, Break, Continue, If,
// Assert and ExprStmt, and the items Rule, Configs, States, Unknowns and
// Counters, which occur nowhere else, and Include. The parser does not check that the items
// suit TopDown or each other.
type System struct {
	Span
	Name     Ident
	Template bool // a parameter list is written, even if empty
	TopDown  bool
	Params   []Param
	Body     []Stmt
}

// Rule is "Label: Left -> Right : Update when Tests", with the sides as written. Each
// side has one or two states.
type Rule struct {
	Span
	Label       *Ref // nil if absent
	Left, Right []Ref
	Update      Expr // nil if absent
	Tests       []Test
	// Changes stand in place of Update if the counters are named, and When in place of Tests if it is more than tests of c.
	Changes []Change
	When    Expr
}

// Change is "Target += Value" or the like, in a rule or a transition. Op is Add, Sub, Mul, or 0 for =.
type Change struct {
	Span
	Target Expr
	Op     Op
	Value  Expr
}

// Test is "c Op Bound", where Op is Eq, Ne, Lt, Le, Gt or Ge, and in a rule also In or NotIn. A test written
// with the counter on the right has been turned round.
type Test struct {
	Span
	Op    Op
	Bound Expr
}

// Role says what a Configs item does with its configurations.
type Role uint8

// The roles, named after their keywords.
const (
	Init Role = iota
	Final
	Avoid
)

// String returns the keyword of r.
func (r Role) String() string { return [...]string{"init", "final", "avoid"}[r] }

// Configs is an init, final or avoid item.
type Configs struct {
	Span
	Role Role
	List []Config
}

// Config is q, q(5) or q[i](1, 0).
type Config struct {
	Span
	State  Ref
	Values []Expr // empty if no parentheses are written
}

// States is "state a, q[i]".
type States struct {
	Span
	List []Ref
}

// Unknowns is "param x, y in 0..9".
type Unknowns struct {
	Span
	Names  []Ident
	Ranges []Expr // by the index of the name, up to the last that has one; nil if absent
}

// Counters is "counters Count", or "counters x, y[i]". Whether a lone name is a count depends on the variables in scope.
type Counters struct {
	Span
	Count Expr   // or the first name
	More  []Expr // the other names
}

// Include is "include Value as Prefix", in a system or a net.
type Include struct {
	Span
	Value  Expr
	Prefix *Ref // nil if absent
}

func (*Include) stmt()  {}
func (*System) stmt()   {}
func (*Rule) stmt()     {}
func (*Configs) stmt()  {}
func (*States) stmt()   {}
func (*Unknowns) stmt() {}
func (*Counters) stmt() {}
