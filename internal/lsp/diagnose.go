package lsp

import (
	"context"
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/internal/resolve"
	"github.com/bva-lang/bva/parser"
)

// diagnostics returns the syntax errors of f, and then what vet finds in the rest.
func (v *view) diagnostics(f *file) (all []diagnostic) {
	for _, e := range f.errors {
		all = append(all, diagnostic{f.extent(f.culprit(e).Span), severityError, "bva", e.Message})
	}
	findings, _ := eval.New(eval.Options{}).VetStatements(context.Background(), f.src, f.stmts) // It fails only for want of memory.
	doubts := map[string]bool{}                                                                 // whether each name may be declared after all
	for _, e := range findings {
		t := f.culprit(e)
		if strings.HasPrefix(e.Message, t.Text+" is ") {
			if _, ok := doubts[t.Text]; !ok {
				// Vet reads imports from disk, and the client may have newer text.
				doubts[t.Text] = f.mayDeclare(t.Text) || v.isImported(f, t)
			}
			if doubts[t.Text] {
				continue
			}
		} else if f.inBrokenCall(t.Start) {
			continue
		}
		all = append(all, diagnostic{f.extent(t.Span), severityWarning, "bva vet", e.Message})
	}
	return all
}

func (v *view) isImported(f *file, t token) bool {
	if len(f.resolved.Imports) == 0 {
		return false
	}
	s := v.latest(f, t.Text, t.Start, map[*file]bool{f: true})
	return s.known() && s.file != f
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

// mayDeclare reports whether the text that cannot be read may declare or import a name.
func (f *file) mayDeclare(name string) bool {
	if len(f.errors) == 0 {
		return false
	}
	for line := range f.lines {
		if text := f.line(line); !strings.Contains(text, name) && !strings.Contains(text, "import") {
			continue
		}
		tokens := slices.Concat([]token{{}}, f.lineTokens(line), []token{{}})
		for i, t := range tokens {
			if t.is("import") && !slices.ContainsFunc(f.resolved.Imports, func(s *ast.Import) bool { return s.Start == t.Start }) {
				return true
			}
			if t.isWord() && t.Text == name && f.index().at[t.Start].role == unparsed && (tokens[i-1].declares() || !tokens[i+1].is("(")) {
				return true
			}
		}
	}
	return false
}

// inBrokenCall reports whether a place is in the call of a function that has a syntax error, and so may have other parameters.
func (f *file) inBrokenCall(at ast.Pos) bool {
	return slices.ContainsFunc(f.resolved.Calls, func(use resolve.Use) bool {
		if call := use.In.Extent(); at < call.Start || call.End <= at || use.Binding.By == nil {
			return false
		}
		// A header that is cut short has its error on the next line.
		by := use.Binding.By.Extent()
		return slices.ContainsFunc(f.errors, func(e *parser.Error) bool {
			return f.lineOf(by.Start) < e.Line && e.Line-1 <= f.lineOf(by.End)+1
		})
	})
}
