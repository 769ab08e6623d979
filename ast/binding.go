package ast

// A Binding says which variable a name stands for, and where a running script keeps it. Names are bound once, after parsing.
type Binding struct {
	Scope Scope
	// Index counts the slots of the function for a Local or a Cell, what it has captured
	// for a Free, and the names of the file for a Global.
	Index int
	// Declaration is the name where it is declared, and By the node that declares it. A Global has none if the file does not declare it.
	Declaration *Ident
	By          Node
	// Repeated is set if its block had already declared that name.
	Repeated bool
	// An Imported name is looked for among those that Module holds, and otherwise is Else.
	Module, Else *Binding
}

// A Scope is a kind of variable.
type Scope uint8

// The scopes.
const (
	Local    Scope = iota
	Cell           // a local that an inner function captures
	Free           // a local of an outer function
	Global         // a name of the top level, or a built-in
	Imported       // a name that an import within a block may have brought
	Register       // that of a freeze, which has no value
)
