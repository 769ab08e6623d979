// Package ast declares the syntax trees of bva.
//
// Nodes are used by pointer and never change once their names are bound. Runs of
// left-associative operators are flat, and the parser limits all other
// nesting, so a tree may be walked recursively. Parentheses leave no node.
package ast

// Pos is a byte offset into the decoded text of a source file.
type Pos uint32

// Span is the text from Start up to, but excluding, End. Every node embeds one.
type Span struct{ Start, End Pos }

// Extent returns s, which makes a Span, and whatever embeds one, a Node.
func (s Span) Extent() Span { return s }

// Node is anything that has a place in the source.
type Node interface{ Extent() Span }

// Expr is an expression.
type Expr interface {
	Node
	expr()
}

// Stmt is a statement, or an item of a system, net, formula or property.
type Stmt interface {
	Node
	stmt()
}

// Prop is a propositional formula, or a temporal one in a property.
type Prop interface {
	Node
	prop()
}

// Ref is a name with optional indices, q or r[i, -2]: a state in a system or
// property, a place in a net, a variable in a formula, or a label.
// One that is computed, as in (r.target), has no Name, and its expression as its only index.
type Ref struct {
	Span
	Name    string
	Indices []Expr
}

// Computed returns the expression in the parentheses, or nil if r is a name.
func (r *Ref) Computed() Expr {
	if r.Name != "" {
		return nil
	}
	return r.Indices[0]
}
