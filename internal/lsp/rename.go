package lsp

import (
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/parser"
)

func (v *view) prepareRename(f *file, at ast.Pos) (extent, error) {
	i := f.wordAt(at)
	_, err := v.renamable(f, i)
	return f.extent(f.token(i).Span), err
}

// renamable returns what token i stands for, or why that cannot be renamed.
func (v *view) renamable(f *file, i int) (symbol, error) {
	s, t := v.meaning(f, i), f.token(i)
	switch {
	case !t.isWord():
		return s, errors.New("there is no name here")
	case !s.known() && t.Class == parser.Keyword:
		return s, fmt.Errorf("%s is a keyword", t.Text)
	case !s.known():
		return s, fmt.Errorf("the declaration of %s is not known", t.Text)
	case s.file == nil:
		return s, fmt.Errorf("%s is a built-in", s.name)
	case s.file.isLibrary():
		return s, fmt.Errorf("%s belongs to a standard library", s.name)
	}
	return s, nil
}

// rename makes the edits on a copy of the files, and refuses them unless every name there means what it did.
func (v *view) rename(f *file, at ast.Pos, name string) (*workspaceEdit, error) {
	s, err := v.renamable(f, f.wordAt(at))
	if err != nil {
		return nil, err
	}
	switch pieces := parser.Pieces(name); {
	case slices.Contains(parser.Keywords(), name):
		return nil, fmt.Errorf("%s is a keyword", name)
	case len(pieces) != 1 || pieces[0].Class != parser.Name || name == "_":
		return nil, fmt.Errorf("%q is not a name", name)
	case v.isBuiltin(name) && s.owner == nil && name != s.name:
		return nil, fmt.Errorf("%s is a built-in", name)
	}
	files := v.mentioning(s)
	edit, after := &workspaceEdit{map[string][]textEdit{}}, &view{v.builtins, v.root, maps.Clone(v.files), map[*ast.Import]*file{}}
	for _, old := range files {
		if err := v.checkHiddenUses(old, s); err != nil {
			return nil, err
		}
		var text strings.Builder
		var done ast.Pos
		for _, t := range v.uses(old, s) {
			if name == "c" && old.declarationAround(t.Start) != nil {
				return nil, errors.New("c would clash with the counter")
			}
			edit.Changes[old.uri] = append(edit.Changes[old.uri], textEdit{old.extent(t.Span), name})
			text.WriteString(old.text[done:t.Start] + name)
			done = t.End
		}
		if done > 0 {
			after.files[old.path] = newFile(old.uri, text.String()+old.text[done:])
		}
	}
	for _, old := range slices.Concat(files, v.mentioning(symbol{file: s.file, name: name})) {
		if !v.keepsMeaning(old, after, s.name, name) {
			return nil, fmt.Errorf("%s would clash with another %s in %s", name, name, filepath.Base(old.path))
		}
	}
	return edit, nil
}

// checkHiddenUses fails if f may use s in a way that only running it would show: a member can be named in a string, in a property,
// after an include or after any value, and a parameter in the call of any value.
func (v *view) checkHiddenUses(f *file, s symbol) error {
	if !v.imports(f, s.file, map[*file]bool{}) {
		return nil
	}
	x := f.index()
	_, isUnknown := s.by.(*ast.Unknowns)
	for i, t := range f.tokens() {
		o, hidden := x.at[t.Start], false
		switch {
		case s.owner != nil && t.Class == parser.Quoted:
			hidden = t.Text == `"`+s.name+`"` || strings.HasPrefix(t.Text, `"`+s.name+"[")
		case t.Text != s.name || v.meaning(f, i).is(s):
		case s.owner != nil:
			hidden = o.role != label && (o.role != argument || isUnknown) && !v.meaning(f, i).known() || o.role == member && x.includes
		case o.role == argument && s.isParameter():
			callee := v.meaning(f, f.before(o.call.Fn.Extent().End))
			_, _, declared := callee.function()
			hidden = !declared && (callee.file != nil || !callee.known())
		}
		if hidden {
			return fmt.Errorf("only a run could tell whether %s:%d means this %s", filepath.Base(f.path), t.line+1, s.name)
		}
	}
	return nil
}

func (s symbol) isParameter() bool {
	switch by := s.by.(type) {
	case *ast.Lambda:
		return true
	case *ast.Fn:
		return by.Name.Start != s.at
	}
	d, ok := ast.AsDeclaration(s.by)
	return ok && d.Name.Start != s.at
}

// imports reports whether f is the target, or imports it directly or not.
func (v *view) imports(f, target *file, seen map[*file]bool) bool {
	if f == nil || seen[f] {
		return false
	}
	seen[f] = true
	return f == target || slices.ContainsFunc(f.resolved.Imports, func(s *ast.Import) bool { return v.imports(v.module(f, s), target, seen) })
}

// keepsMeaning reports whether each use of the names in a file leads to the same token in another view.
func (v *view) keepsMeaning(old *file, after *view, names ...string) bool {
	f := after.load(old.path, "")
	if f == nil {
		return true // It is a library that only an import can load.
	}
	if len(f.tokens()) != len(old.tokens()) || f.mistakes() > old.mistakes() {
		return false
	}
	for i, t := range old.tokens() {
		if !t.is(names...) {
			continue
		}
		a, b := v.meaning(old, i), after.meaning(f, i)
		if (a.file == nil) != (b.file == nil) || a.file != nil && (a.file.path != b.file.path || a.file.before(a.first) != b.file.before(b.first)) {
			return false
		}
	}
	return true
}

// mistakes counts the syntax errors, and the names that a block declares twice.
func (f *file) mistakes() int {
	n := len(f.errors)
	for _, l := range f.resolved.Locals {
		if l.Repeated {
			n++
		}
	}
	return n
}
