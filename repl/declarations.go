package repl

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
	"github.com/bva-lang/bva/stdlib"
)

// declarations is what has declared the names of a session, the earliest first.
type declarations []declaration

// A declaration is one statement, or else a script that ran unwatched.
// That may be huge, so it is parsed only when a name is looked for.
type declaration struct {
	eval.Statement
	script *parser.Source
}

// addStatement takes a statement of the named file that has run.
func (d *declarations) addStatement(file string, statement eval.Statement) {
	switch {
	case statement.Declares != "":
		*d = append(*d, declaration{Statement: statement})
	case strings.HasPrefix(statement.Text, "import"):
		stmts, _ := parser.Parse(parser.NewSource(file, statement.Text)) // It has parsed before.
		for _, stmt := range stmts {
			d.addScript(imported(file, stmt))
		}
	}
}

func (d *declarations) addScript(script *parser.Source) {
	if script != nil {
		*d = append(*d, declaration{script: script})
	}
}

// find returns the text of the latest statement that declared name, or "".
func (d *declarations) find(name string) string {
	seen := map[string]bool{}
	for _, declaration := range slices.Backward(*d) {
		if declaration.Declares == name {
			return declaration.Text
		}
		if text := findIn(declaration.script, name, seen); text != "" {
			return text
		}
	}
	return ""
}

// findIn looks in a script, which may be nil, and in its imports.
func findIn(script *parser.Source, name string, seen map[string]bool) string {
	if script == nil {
		return ""
	}
	stmts, _ := parser.Parse(script) // With a mistake it has declared nothing.
	for _, stmt := range slices.Backward(stmts) {
		if declares(stmt, name) {
			return script.Text(stmt)
		}
		if inner := imported(script.Name(), stmt); inner != nil && !seen[inner.Name()] {
			seen[inner.Name()] = true
			if text := findIn(inner, name, seen); text != "" {
				return text
			}
		}
	}
	return ""
}

func declares(stmt ast.Stmt, name string) bool {
	switch s := stmt.(type) {
	case *ast.Let:
		return s.Name.Name == name
	case *ast.Fn:
		return s.Name.Name == name
	}
	d, ok := ast.AsDeclaration(stmt)
	return ok && d.Name.Name == name
}

// imported returns the script that a statement of the named file imports, or nil.
func imported(file string, stmt ast.Stmt) *parser.Source {
	s, ok := stmt.(*ast.Import)
	if !ok {
		return nil
	}
	path := s.Path.Value
	if text, ok := stdlib.Source(path); ok {
		return parser.NewSource(path, text)
	}
	if !filepath.IsAbs(path) {
		path = filepath.Join(filepath.Dir(file), path)
	}
	return readAgain(path)
}

// readAgain returns a script that has run, or nil. A pipe cannot be read twice.
func readAgain(path string) *parser.Source {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return nil
	}
	script, _ := parser.ReadFile(path) // Its names are then shown by their values.
	return script
}
