package ast

// A Declaration is what the statements System, Net, Formula and Property have in common.
type Declaration struct {
	Syntax   Stmt
	Name     *Ident
	Template bool // it declares a function of Params that returns the thing
	Params   []Param
	Body     []Stmt
}

// AsDeclaration returns s as a declaration, if it is one.
func AsDeclaration(s Node) (d Declaration, ok bool) {
	switch s := s.(type) {
	case *System:
		return Declaration{s, &s.Name, s.Template, s.Params, s.Body}, true
	case *Net:
		return Declaration{s, &s.Name, s.Template, s.Params, s.Body}, true
	case *Formula:
		return Declaration{s, &s.Name, s.Template, s.Params, s.Body}, true
	case *Property:
		return Declaration{s, &s.Name, s.Template, s.Params, s.Body}, true
	}
	return d, false
}
