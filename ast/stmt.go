package ast

// Let is "let Name = Value".
type Let struct {
	Span
	Name  Ident
	Value Expr
}

// Assign is "Name = Value".
type Assign struct {
	Span
	Name  Ident
	Value Expr
}

// ExprStmt is a bare expression. In a system it is always a Call.
type ExprStmt struct {
	Span
	X Expr
}

// Fn declares a function.
type Fn struct {
	Span
	Name   Ident
	Params []Param
	Body   []Stmt
}

// Param is a formal parameter. Those of one declaration have distinct names.
type Param struct {
	Name    Ident
	Default Expr // nil if the argument is required
}

// Return occurs only in a function, outside any system or formula within it.
type Return struct {
	Span
	Value Expr // nil if absent
}

// For is "for Var in Over { Body }".
type For struct {
	Span
	Var  Ident
	Over Expr
	Body []Stmt
}

// Break occurs only in a For of the same function, system or formula.
type Break struct{ Span }

// Continue occurs only where Break can.
type Continue struct{ Span }

// If is "if a { … } else if b { … } else { … }".
type If struct {
	Span
	Branches []Branch // at least one
	Else     []Stmt
}

// Branch is one condition of an If and what it guards.
type Branch struct {
	Cond Expr
	Body []Stmt
}

// Assert is "assert Cond, Message".
type Assert struct {
	Span
	Cond    Expr
	Message Expr // nil if absent
}

// Import is `import "Path"`.
type Import struct {
	Span
	Path String
}

func (*Let) stmt()      {}
func (*Assign) stmt()   {}
func (*ExprStmt) stmt() {}
func (*Fn) stmt()       {}
func (*Return) stmt()   {}
func (*For) stmt()      {}
func (*Break) stmt()    {}
func (*Continue) stmt() {}
func (*If) stmt()       {}
func (*Assert) stmt()   {}
func (*Import) stmt()   {}
