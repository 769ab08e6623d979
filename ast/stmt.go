package ast

// Let is "let Name = Value".
type Let struct {
	Span
	Name  Ident
	More  []Ident // the other names of "let a, b = pair"
	Value Expr
}

// Assign is "Name = Value".
type Assign struct {
	Span
	Name  Ident
	Value Expr
}

// Update is "Target = Value" for an element, or "Target Op= Value" for a variable or an element.
type Update struct {
	Span
	Target Expr // an Ident, or an Index or Select of a Target
	Op     Op   // Add, Sub, Mul or Union, or 0 for a plain =
	OpPos  Pos
	Value  Expr
}

// Variable returns the name that the target starts with.
func (s *Update) Variable() *Ident {
	for e := s.Target; ; {
		switch part := e.(type) {
		case *Index:
			e = part.X
		case *Select:
			e = part.X
		default:
			name, _ := e.(*Ident)
			return name
		}
	}
}

// ExprStmt is a bare expression. In a system it is always a Call.
type ExprStmt struct {
	Span
	X Expr
}

// Fn declares a function. The body of "fn f(x) => e" is as that of a Lambda.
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
	More []Ident // the other names of "for a, b in pairs"
	Over Expr
	Body []Stmt
}

// While is "while Cond { Body }".
type While struct {
	Span
	Cond Expr
	Body []Stmt
}

// Break occurs only in a For or While of the same function, system or formula.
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
func (*Update) stmt()   {}
func (*While) stmt()    {}
