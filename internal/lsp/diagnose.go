package lsp

import (
	"context"
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
)

// diagnostics returns the syntax errors of f, and then what vet finds in the rest.
func (v *view) diagnostics(f *file) (all []diagnostic) {
	for _, e := range f.errors {
		all = append(all, diagnostic{f.extent(f.culprit(e).Span), severityError, "bva", e.Message})
	}
	findings, _ := eval.New(eval.Options{}).VetStatements(context.Background(), f.src, f.stmts) // It fails only for want of memory.
	if len(findings) == 0 {
		return all
	}
	unsure, anyName := f.mayDeclare()
	for _, e := range findings {
		t := f.culprit(e)
		if unsure[t.Text] || unsure[f.calleeAt(t.Start)] {
			continue
		}
		// Vet reads imports from disk, and the client may have newer text.
		if strings.Contains(e.Message, " is not defined") && (anyName || v.importsFromClient(f, t)) {
			continue
		}
		all = append(all, diagnostic{f.extent(t.Span), severityWarning, "bva vet", e.Message})
	}
	return all
}

func (v *view) importsFromClient(f *file, t token) bool {
	return len(f.resolved.Imports) > 0 && v.latest(f, t.Text, t.Start, map[*file]bool{f: true}).known()
}

// calleeAt returns, in a file with syntax errors, the name of the call whose argument is at a place, unless that is a variable.
func (f *file) calleeAt(at ast.Pos) string {
	if len(f.errors) > 0 {
		if c, ok := f.callAround(f.before(at)); ok && f.index().at[at].role != variable {
			return f.token(c.callee).Text
		}
	}
	return ""
}

// culprit returns the token that an error points at. It is empty if there is none.
func (f *file) culprit(e *parser.Error) token {
	at := f.placeOf(e)
	for _, t := range f.lineTokens(e.Line - 1) {
		if t.Start <= at && at < t.End {
			t.Start = at
			return t
		}
	}
	return token{Span: ast.Span{Start: at, End: at}}
}

// mayDeclare returns the names that the text which cannot be read may declare, and whether it may bring any name at all.
func (f *file) mayDeclare() (names map[string]bool, anyName bool) {
	if len(f.errors) == 0 {
		return nil, false
	}
	names = map[string]bool{}
	for _, i := range f.unparsedNames() {
		if f.token(i-1).declares() || !f.token(i+1).is("(") {
			names[f.token(i).Text] = true
		}
	}
	for _, t := range f.tokens() {
		if t.is("import") && !slices.ContainsFunc(f.resolved.Imports, func(s *ast.Import) bool { return s.Start == t.Start }) {
			return names, true
		}
	}
	return names, false
}
