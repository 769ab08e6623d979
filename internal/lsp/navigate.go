package lsp

import (
	"cmp"
	"maps"
	"slices"

	"github.com/bva-lang/bva/ast"
)

func (v *view) definition(f *file, at ast.Pos) ([]location, error) {
	s := v.meaning(f, f.wordAt(at))
	for _, item := range f.resolved.Imports {
		if item.Path.Start <= at && at < item.Path.End {
			s = symbol{file: v.module(f, item)}
		}
	}
	if s.file == nil {
		return nil, nil
	}
	place, err := s.file.locate(s.span())
	return []location{place}, err
}

// uses returns the tokens of f that stand for s.
func (v *view) uses(f *file, s symbol) (uses []token) {
	for i, t := range f.tokens() {
		if t.Text == s.name && v.meaning(f, i).is(s) {
			uses = append(uses, t)
		}
	}
	return uses
}

func (v *view) references(f *file, at ast.Pos, withDeclaration bool) (places []location, err error) {
	s := v.meaning(f, f.wordAt(at))
	if !s.known() {
		return nil, nil
	}
	for _, other := range v.mentioning(s) {
		for _, t := range v.uses(other, s) {
			if !withDeclaration && other == s.file && t.Start == s.at {
				continue
			}
			place, err := other.locate(t.Span)
			if err != nil {
				return nil, err
			}
			places = append(places, place)
		}
	}
	return places, nil
}

// outline returns what the statements declare.
func (f *file) outline(stmts []ast.Stmt) []documentSymbol {
	all := []documentSymbol{}
	add := func(name *ast.Ident, kind int, whole ast.Node, children []documentSymbol) {
		all = append(all, documentSymbol{name.Name, kind, f.extent(whole.Extent()), f.extent(name.Span), children})
	}
	for _, s := range stmts {
		ast.Walk(s, func(n ast.Node) bool {
			switch n := n.(type) {
			case *ast.Let:
				for _, name := range append([]ast.Ident{n.Name}, n.More...) {
					add(&name, variableSymbol, n, nil)
				}
			case *ast.Fn:
				add(&n.Name, functionSymbol, n, f.outline(n.Body))
			case *ast.For, *ast.While, *ast.If:
				return true
			}
			if d, ok := ast.AsDeclaration(n); ok {
				add(d.Name, modelSymbol, n, append(f.outlineMembers(d), f.outline(d.Body)...))
			}
			return false
		})
	}
	return all
}

func (f *file) outlineMembers(d ast.Declaration) (all []documentSymbol) {
	for _, m := range slices.SortedFunc(maps.Values(f.index().members[d.Syntax]), func(a, b symbol) int { return cmp.Compare(a.at, b.at) }) {
		all = append(all, documentSymbol{m.name, memberSymbol, f.extent(m.span()), f.extent(m.span()), nil})
	}
	return all
}
