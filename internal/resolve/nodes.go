package resolve

import "github.com/bva-lang/bva/ast"

// node resolves a node, and all that it holds. The cases are those that declare, assign or call.
func (r *resolver) node(n ast.Node) {
	switch n := n.(type) {
	case *ast.Ident:
		r.use(n, nil)
	case *ast.Call:
		r.call(n)
	case *ast.Let:
		r.node(n.Value)
		r.declareAll(&n.Name, n.More, n, n.End)
	case *ast.Assign:
		r.node(n.Value)
		r.Assigned[n.Name.Name] = true
		r.use(&n.Name, n)
	case *ast.Update:
		r.Assigned[n.Variable().Name] = true
		ast.Children(n, r.visit)
	case *ast.Fn:
		r.declare(&n.Name, n, n.Start)
		r.inFunction(n, n.Params, func() { r.body(n, n.Body) })
	case *ast.Lambda:
		r.inFunction(n, n.Params, func() { r.body(n, n.Body) })
	case *ast.For:
		r.node(n.Over)
		r.inBlock(n, func() {
			r.declareAll(&n.Var, n.More, n, n.Over.Extent().End)
			r.body(n, n.Body)
		})
	case *ast.While:
		r.node(n.Cond)
		r.body(n, n.Body)
	case *ast.If:
		r.branches(n)
	case *ast.Import:
		r.addImport(n)
	case *ast.Comprehension:
		r.generate(n, n.Generators, func() { r.node(n.Elem) })
	case *ast.Set:
		r.generate(n, n.Generators, func() { ast.Children(&ast.List{Elems: n.Elems}, r.visit) })
	case *ast.Map:
		r.generate(n, n.Generators, func() { ast.Children(&ast.Map{Entries: n.Entries}, r.visit) })
	case *ast.BigJunction:
		r.generate(n, n.Generators, func() { r.node(n.Body) })
	case *ast.Freeze:
		r.inBlock(n, func() {
			r.declareLocal(&n.Register, &ast.Binding{Scope: ast.Register, By: n}, n.Start)
			r.node(n.X)
		})
	case *ast.Counters:
		r.counters(n)
	case *ast.Rule, *ast.Transition:
		outer := r.terms.rule
		r.terms.rule = n
		ast.Children(n, r.visit)
		r.terms.rule = outer
	case *ast.Include:
		r.terms.included = true
		ast.Children(n, r.visit)
	case *ast.Test:
		r.test(n)
	default:
		if d, ok := ast.AsDeclaration(n); ok {
			r.declaration(d)
		} else {
			ast.Children(n, r.visit)
		}
	}
}

func (r *resolver) call(e *ast.Call) {
	ast.Children(e, func(n ast.Node) {
		if name, ok := n.(*ast.Ident); ok && n == e.Fn {
			r.use(name, e)
		} else {
			r.node(n)
		}
	})
}

// body resolves statements in a block of their own.
func (r *resolver) body(of ast.Node, stmts []ast.Stmt) {
	r.inBlock(of, func() {
		for _, s := range stmts {
			r.node(s)
		}
	})
}

func (r *resolver) branches(s *ast.If) {
	for i, branch := range s.Branches {
		sight := s.Span
		if i+1 < len(s.Branches) {
			sight.End = s.Branches[i+1].Cond.Extent().Start
		} else if len(s.Else) > 0 {
			sight.End = s.Else[0].Extent().Start - 1
		}
		r.node(branch.Cond)
		r.body(sight, branch.Body)
	}
	r.body(s, s.Else)
}

// inFunction resolves a function's parameters, whose defaults see those before them, and then what inside does.
func (r *resolver) inFunction(n ast.Node, params []ast.Param, inside func()) {
	outer, within := r.function, r.within
	r.Layouts[n] = &Layout{Slots: len(params)}
	r.function, r.within = &function{r.Layouts[n], outer, len(params), map[*variable]*ast.Binding{}}, nil
	r.inBlock(n, func() {
		for i := range params {
			if params[i].Default != nil {
				r.node(params[i].Default)
			}
			r.declareLocal(&params[i].Name, &ast.Binding{Index: i, By: n}, params[i].Name.End)
		}
		inside()
	})
	r.function, r.within = outer, within
}

// generate resolves the generators, each of which sees those before it, and then what inside does.
func (r *resolver) generate(n ast.Node, generators []ast.Generator, inside func()) {
	if len(generators) == 0 {
		inside()
		return
	}
	g := &generators[0]
	r.node(g.Over)
	r.inBlock(n, func() {
		r.declareAll(&g.Var, g.More, n, n.Extent().Start)
		for _, filter := range g.Filters {
			r.node(filter)
		}
		r.generate(n, generators[1:], inside)
	})
}

func (r *resolver) addImport(s *ast.Import) {
	r.Imports = append(r.Imports, s)
	if r.block != nil {
		r.Modules[s] = &ast.Binding{Index: r.slot(), By: s}
		r.modules = append(r.modules, r.newVariable(r.Modules[s]))
	}
}

// test resolves a test of the counter. In a property, a lone name need not exist: it may be a parameter of whichever system is asked.
func (r *resolver) test(t *ast.Test) {
	name, lone := t.Bound.(*ast.Ident)
	if _, inProperty := r.within.(*ast.Property); lone && inProperty {
		r.bind(name)
	} else {
		r.node(t.Bound)
	}
}

func (r *resolver) declaration(d ast.Declaration) {
	body := func() {
		outer, terms := r.within, r.terms
		r.within, r.terms = d.Syntax, termNames{}
		r.inBlock(d.Syntax, func() {
			r.hoistParameters(d)
			for _, s := range d.Body {
				r.node(s)
			}
		})
		r.within, r.terms = outer, terms
	}
	if d.Template {
		r.declare(d.Name, d.Syntax, d.Name.Start)
		r.inFunction(d.Syntax, d.Params, body)
	} else {
		body()
		r.declare(d.Name, d.Syntax, d.Syntax.Extent().End)
	}
}

// hoistParameters puts the parameters of a system in scope throughout its body, wherever in it they are declared.
func (r *resolver) hoistParameters(d ast.Declaration) {
	for _, name := range Parameters(d.Body) {
		if v := r.local(name.Name); v != nil && v.block == r.block {
			name.Binding = v.Binding
		} else {
			r.declare(name, d.Syntax, d.Name.End)
		}
	}
}

// Parameters returns the names in the param items of a system's body, and of the blocks in it.
func Parameters(body []ast.Stmt) (names []*ast.Ident) {
	for _, s := range body {
		switch s := s.(type) {
		case *ast.Unknowns:
			for i := range s.Names {
				names = append(names, &s.Names[i])
			}
		case *ast.For:
			names = append(names, Parameters(s.Body)...)
		case *ast.While:
			names = append(names, Parameters(s.Body)...)
		case *ast.If:
			for _, branch := range s.Branches {
				names = append(names, Parameters(branch.Body)...)
			}
			names = append(names, Parameters(s.Else)...)
		}
	}
	return names
}
