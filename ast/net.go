package ast

// Net declares a Petri net, or a function that returns one.
//
// Its body, with the blocks in it, holds Let, Assign, For, Break, Continue, If,
// Assert, ExprStmt and Include, and the items Transition, Marking and Places, which occur nowhere else.
type Net struct {
	Span
	Name     Ident
	Template bool // a parameter list is written, even if empty
	Params   []Param
	Body     []Stmt
}

// Arc is p, or p(Count).
type Arc struct {
	Span
	Place Ref
	Count Expr // nil if absent
}

// Transition is "Label: Takes -> Gives : Changes when When". A side that is written none is empty.
type Transition struct {
	Span
	Label        *Ref // nil if absent
	Takes, Gives []Arc
	Update       Expr // a map that stands in place of Changes, or nil
	Changes      []Change
	When         Expr // nil if absent
}

// Marking is "init p, q(5)" in a net.
type Marking struct {
	Span
	List []Arc
}

// Places is "place a, p[i]".
type Places struct {
	Span
	List []Ref
}

func (*Net) stmt()        {}
func (*Transition) stmt() {}
func (*Marking) stmt()    {}
func (*Places) stmt()     {}
