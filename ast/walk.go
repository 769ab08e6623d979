package ast

// Walk calls visit with n and, unless that returns false, walks each of its children.
func Walk(n Node, visit func(Node) bool) {
	var walk func(Node)
	walk = func(n Node) {
		if visit(n) {
			Children(n, walk)
		}
	}
	walk(n)
}

// Children calls visit with each statement, expression and proposition that is a direct part of n.
// An Ident is among them only where it uses a variable, and not where it declares one or names a field.
func Children(n Node, visit func(Node)) {
	v := visitor(visit)
	switch n := n.(type) {
	case Expr:
		v.ofExpr(n)
	case Prop:
		v.ofProp(n)
	case Stmt:
		v.ofStmt(n)
	}
}

type visitor func(Node)

func each[T Node](v visitor, nodes ...T) {
	for _, n := range nodes {
		if Node(n) != nil {
			v(n)
		}
	}
}

func (v visitor) refs(refs []Ref) {
	for i := range refs {
		v(&refs[i])
	}
}

func (v visitor) label(label *Ref) {
	if label != nil {
		v(label)
	}
}

func (v visitor) arcs(arcs []Arc) {
	for i := range arcs {
		v(&arcs[i].Place)
		each(v, arcs[i].Count)
	}
}

func (v visitor) effects(changes []Change, when Expr) {
	for _, c := range changes {
		each(v, c.Target, c.Value)
	}
	each(v, when)
}

func (v visitor) generators(generators []Generator) {
	for _, g := range generators {
		v(g.Over)
		each(v, g.Filters...)
	}
}

func (v visitor) function(params []Param, body []Stmt) {
	for _, p := range params {
		each(v, p.Default)
	}
	each(v, body...)
}

func (v visitor) ofExpr(e Expr) {
	switch e := e.(type) {
	case *Interpolation:
		each(v, e.Parts...)
	case *List:
		each(v, e.Elems...)
	case *Comprehension:
		v(e.Elem)
		v.generators(e.Generators)
	case *Set:
		each(v, e.Elems...)
		v.generators(e.Generators)
	case *Map:
		for _, entry := range e.Entries {
			each(v, entry.Key, entry.Value)
		}
		v.generators(e.Generators)
	case *Range:
		each(v, e.From, e.To, e.Step)
	case *Unary:
		v(e.X)
	case *Chain:
		v(e.First)
		for _, link := range e.Rest {
			v(link.X)
		}
	case *Compare:
		each(v, e.X, e.Y)
	case *Power:
		each(v, e.Base, e.Exponent)
	case *Choice:
		each(v, e.Cond, e.Then, e.Else)
	case *Lambda:
		v.function(e.Params, e.Body)
	case *Call:
		v(e.Fn)
		each(v, e.Args...)
		for _, arg := range e.Named {
			v(arg.Value)
		}
	case *Index:
		v(e.X)
		each(v, e.Indices...)
	case *Select:
		v(e.X)
	}
}

func (v visitor) ofProp(p Prop) {
	switch p := p.(type) {
	case *Ref:
		each(v, p.Indices...)
	case *Test:
		v(p.Bound)
	case *Negation:
		v(p.X)
	case *Junction:
		each(v, p.Operands...)
	case *Conditional:
		each(v, p.X, p.Y)
	case *BigJunction:
		v(p.Body)
		v.generators(p.Generators)
	case *Modal:
		v(p.X)
	case *Succession:
		each(v, p.X, p.Y)
	case *Fires:
		v(&p.Label)
	case *Freeze:
		v(p.X)
	}
}

func (v visitor) ofStmt(s Stmt) {
	switch s := s.(type) {
	case *Let:
		v(s.Value)
	case *Assign:
		each[Node](v, &s.Name, s.Value)
	case *Update:
		each(v, s.Target, s.Value)
	case *ExprStmt:
		v(s.X)
	case *Fn:
		v.function(s.Params, s.Body)
	case *Return:
		each(v, s.Value)
	case *For:
		v(s.Over)
		each(v, s.Body...)
	case *While:
		v(s.Cond)
		each(v, s.Body...)
	case *If:
		for _, branch := range s.Branches {
			v(branch.Cond)
			each(v, branch.Body...)
		}
		each(v, s.Else...)
	case *Assert:
		each(v, s.Cond, s.Message)
	default:
		v.ofItem(s)
	}
}

func (v visitor) ofItem(s Stmt) {
	switch s := s.(type) {
	case *Rule:
		v.label(s.Label)
		v.refs(s.Left)
		v.refs(s.Right)
		each(v, s.Update)
		for i := range s.Tests {
			v(&s.Tests[i])
		}
		v.effects(s.Changes, s.When)
	case *Configs:
		for i := range s.List {
			v(&s.List[i].State)
			each(v, s.List[i].Values...)
		}
	case *States:
		v.refs(s.List)
	case *Counters:
		v(s.Count)
		each(v, s.More...)
	case *Unknowns:
		each(v, s.Ranges...)
	case *Include:
		v(s.Value)
		v.label(s.Prefix)
	case *Transition:
		v.label(s.Label)
		v.arcs(s.Takes)
		v.arcs(s.Gives)
		each(v, s.Update)
		v.effects(s.Changes, s.When)
	case *Marking:
		v.arcs(s.List)
	case *Places:
		v.refs(s.List)
	case *Quantifier:
		v.refs(s.Vars)
	case *Constraint:
		v(s.Prop)
	default:
		if d, ok := AsDeclaration(s); ok {
			v.function(d.Params, d.Body)
		}
	}
}
