package lsp

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/parser"
)

// A symbol is what a name stands for. A built-in has only a name, and the zero value is for a name that is not known.
type symbol struct {
	file *file
	name string
	// at is where it is declared. A global may be declared again, and first is what identifies it.
	at, first ast.Pos
	by        ast.Node // the node that declares it
	owner     ast.Stmt // the declaration that it is a member of, or nil
}

func (s symbol) known() bool { return s.name != "" }

func (s symbol) is(t symbol) bool { return s.file == t.file && s.name == t.name && s.first == t.first }

func (s symbol) span() ast.Span { return ast.Span{Start: s.at, End: s.at + ast.Pos(len(s.name))} }

// declared returns the symbol of a binding that has a declaration.
func (f *file) declared(b *ast.Binding) symbol {
	name := b.Declaration
	if d, ok := b.By.(*ast.System); ok {
		if m := f.index().members[d][name.Name]; m.at == name.Start {
			return m
		}
	}
	return symbol{file: f, name: name.Name, at: name.Start, first: name.Start, by: b.By}
}

// function returns the parameters and the body of the function or template that s is declared as.
func (s symbol) function() (params []ast.Param, body []ast.Stmt, ok bool) {
	switch by := s.by.(type) {
	case *ast.Fn:
		return by.Params, by.Body, by.Name.Start == s.at
	case *ast.Let:
		if lambda, ok := by.Value.(*ast.Lambda); ok {
			return lambda.Params, lambda.Body, true
		}
	}
	d, ok := ast.AsDeclaration(s.by)
	return d.Params, d.Body, ok && d.Template && d.Name.Start == s.at
}

// meaning returns what token i stands for.
func (v *view) meaning(f *file, i int) symbol {
	t := f.token(i)
	if !t.isWord() {
		return symbol{}
	}
	switch o := f.index().at[t.Start]; {
	case o.role == variable:
		return v.variable(f, o)
	case o.role == member:
		return f.index().members[o.within][t.Text]
	case o.role == argument:
		callee := v.meaning(f, f.before(o.call.Fn.Extent().End))
		if callee.is(symbol{name: "bind"}) && len(o.call.Args) > 0 {
			return v.membersBefore(f, f.before(o.call.Args[0].Extent().End)+1)[t.Text]
		}
		return parameterOf(callee, t.Text)
	case o.role == field:
		return v.membersBefore(f, i-1)[t.Text]
	case o.role == unparsed && t.Class == parser.Name && len(f.errors) > 0:
		return v.guess(f, i)
	}
	return symbol{}
}

// guess returns what a name that is not in the tree stands for.
func (v *view) guess(f *file, i int) symbol {
	t, last, next := f.token(i), f.token(i-1), f.token(i+1)
	if last.is(".") && last.line == t.line {
		return v.membersBefore(f, i-1)[t.Text]
	}
	if last.is("(", ",") && next.is("=") {
		if c, ok := f.callAround(i - 1); ok {
			return parameterOf(v.meaning(f, c.callee), t.Text)
		}
	}
	if d := f.declarationAround(t.Start); d != nil {
		m := f.index().members[d][t.Text]
		if m.known() || t.is("c") || last.is("->", "→", "init", "final", "avoid", "state", "place") || next.is("->", "→") {
			return m
		}
	}
	for _, l := range slices.Backward(f.resolved.InSight(t.Start)) {
		if l.Declaration.Name == t.Text {
			return f.declared(l.Binding)
		}
	}
	return v.global(f, t.Text, t.Start, false)
}

func parameterOf(callee symbol, name string) symbol {
	if params, _, ok := callee.function(); ok {
		for _, p := range params {
			if p.Name.Name == name {
				return callee.file.declared(p.Name.Binding)
			}
		}
	}
	return symbol{}
}

func (v *view) variable(f *file, o occurrence) symbol {
	name, b := o.ident.Name, o.ident.Binding
	if m := f.index().members[o.within][name]; o.term && m.known() {
		// Only a variable of the declaration itself hides a counter or a place.
		_, counter := m.by.(*ast.Counters)
		_, place := o.within.(*ast.Net)
		d, _ := ast.AsDeclaration(o.within)
		own := b.Declaration != nil && d.Name.End <= b.Declaration.Start && b.Declaration.End <= o.within.Extent().End
		if (counter || place) && !own {
			return m
		}
	}
	for ; b.Scope == ast.Imported; b = b.Else {
		if s := v.exported(v.module(f, b.Module.By.(*ast.Import)), name, map[*file]bool{}); s.known() {
			return s
		}
	}
	if b.Scope != ast.Global {
		return f.declared(b)
	}
	return v.global(f, name, o.ident.Start, o.early)
}

// global returns what a name of the top level stands for at a place: its latest declaration or import. Unless it is needed early, a later one will do.
func (v *view) global(f *file, name string, at ast.Pos, early bool) symbol {
	s := v.latest(f, name, at, map[*file]bool{f: true})
	if !s.known() && (!early || !v.isBuiltin(name)) {
		s = v.exported(f, name, map[*file]bool{})
	}
	if !s.known() && v.isBuiltin(name) {
		return symbol{name: name}
	}
	return s
}

// exported returns what a name stands for once f, which may be nil, has run.
func (v *view) exported(f *file, name string, seen map[*file]bool) symbol {
	if f == nil || seen[f] {
		return symbol{}
	}
	seen[f] = true
	return v.latest(f, name, f.end(), seen)
}

func (v *view) latest(f *file, name string, at ast.Pos, seen map[*file]bool) (own symbol) {
	for _, s := range f.index().globals[name] {
		// The value of a let does not see its name.
		if let, ok := s.by.(*ast.Let); s.at == at || s.at < at && (!ok || let.End <= at) {
			own = s
		}
	}
	for _, item := range slices.Backward(f.resolved.Imports) {
		if f.resolved.Modules[item] == nil && own.at <= item.Start && item.Start < at {
			if s := v.exported(v.module(f, item), name, seen); s.known() {
				return s
			}
		}
	}
	return own
}

// inSight returns the variables that can be used at a place.
func (v *view) inSight(f *file, at ast.Pos) map[string]symbol {
	all, seen := map[string]symbol{}, map[*file]bool{}
	var add func(*file)
	add = func(m *file) {
		if m == nil || seen[m] {
			return
		}
		seen[m] = true
		for _, item := range m.resolved.Imports {
			if m.resolved.Modules[item] == nil || m == f && item.Start < at {
				add(v.module(m, item))
			}
		}
		for name, declared := range m.index().globals {
			all[name] = declared[len(declared)-1]
		}
	}
	add(f)
	for _, l := range f.resolved.InSight(at) {
		all[l.Declaration.Name] = f.declared(l.Binding)
	}
	return all
}

// mostAliases bounds the variables and functions through which a value is followed.
const mostAliases = 16

// membersBefore returns the members of what stands before a token, such as a dot, if that comes from a known declaration.
func (v *view) membersBefore(f *file, next int) map[string]symbol {
	i := next - 1
	if f.token(i).is(")") {
		open, _ := f.opener(i - 1)
		i = open - 1
	}
	if f.token(i - 1).is(".") {
		return nil
	}
	s := v.meaning(f, i)
	for range mostAliases {
		if d, ok := ast.AsDeclaration(s.by); ok && d.Name.Start == s.at {
			return s.file.index().members[d.Syntax]
		}
		name := s.source()
		if name == nil {
			break
		}
		s = v.variable(s.file, s.file.index().at[name.Start])
	}
	return nil
}

// source returns the name whose value or result a let holds, or a function returns at its end. It is nil if there is none.
func (s symbol) source() *ast.Ident {
	var e ast.Expr
	if let, ok := s.by.(*ast.Let); ok && let.More == nil {
		e = let.Value
	}
	if _, body, ok := s.function(); ok && len(body) > 0 {
		if last, ok := body[len(body)-1].(*ast.Return); ok {
			e = last.Value
		}
	}
	if c, ok := e.(*ast.Call); ok {
		e = c.Fn
	}
	name, _ := e.(*ast.Ident)
	return name
}
