package interp

import (
	"maps"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/internal/resolve"
	"github.com/bva-lang/bva/parser"
)

// A replacement is a value from outside the script for a name of a top-level let. Its one statement declares that name.
type replacement = *unit

// replacements returns those of each statement that has any. It stops the script at a name that no such let declares.
func (t *Thread) replacements(lets map[string]string) (map[ast.Stmt][]replacement, error) {
	all := map[ast.Stmt][]replacement{}
	for _, name := range slices.Sorted(maps.Keys(lets)) {
		src := parser.NewSource("<--let "+name+">", lets[name])
		stmts, err := parser.Parse(src)
		if err != nil {
			return nil, err
		}
		var written *ast.ExprStmt
		if len(stmts) == 1 {
			written, _ = stmts[0].(*ast.ExprStmt)
		}
		if written == nil {
			return nil, src.Errorf(0, "the value of --let is one expression, such as 20 or \"text\"")
		}
		let, others := t.firstLet(name)
		if let == nil {
			return nil, src.Errorf(0, "%s has no let %s at its top level%s", t.Src.Name(), name, phrase.Suggest(name, slices.Values(others)))
		}
		stmts[0] = &ast.Let{Span: written.Span, Name: ast.Ident{Name: name}, Value: written.X}
		all[let] = append(all[let], t.link(&script{resolve.Script(stmts), src, stmts}, t.names))
	}
	return all, nil
}

// firstLet returns the first top-level let of a name, or else the names that have one.
func (t *Thread) firstLet(name string) (first *ast.Let, others []string) {
	for _, g := range t.unit.Globals {
		for _, b := range g.Declared {
			let, ok := b.By.(*ast.Let)
			if ok && g.Name == name {
				return let, nil
			} else if ok {
				others = append(others, g.Name)
			}
		}
	}
	return nil, others
}

// execReplaced runs a top-level statement, unless it is a let whose names all get other values, and then gives those.
func (t *Thread) execReplaced(stmt []ast.Stmt, replacements []replacement) {
	if let, ok := stmt[0].(*ast.Let); !ok || len(replacements) <= len(let.More) {
		t.unit.block(stmt)(t)
	}
	for _, u := range replacements {
		t.execTop(u)
	}
}
