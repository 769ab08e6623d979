package ast

// Property declares a temporal property, or a function that returns one.
//
// Its body, with the blocks in it, holds Let, Assign, For, Break, Continue, If,
// Assert and Constraint. Beside the propositions of a formula, a constraint may
// use Test, Modal, Succession and Freeze, which occur in no formula.
type Property struct {
	Span
	Name     Ident
	Template bool // a parameter list is written, even if empty
	Params   []Param
	Body     []Stmt
}

// Modal is Op X, where Op is Next, Eventually or Always.
type Modal struct {
	Span
	Op Op
	X  Prop
}

// Succession is X Op Y, where Op is Until or Release.
type Succession struct {
	Span
	Op   Op
	X, Y Prop
}

// Freeze is "freeze Register: X".
type Freeze struct {
	Span
	Register Ident
	X        Prop
}

// Fires is "fires Label".
type Fires struct {
	Span
	Label Ref
}

func (*Property) stmt() {}

func (*Test) prop()       {}
func (*Modal) prop()      {}
func (*Succession) prop() {}
func (*Freeze) prop()     {}
func (*Fires) prop()      {}
