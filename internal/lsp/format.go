package lsp

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/parser"
)

// format returns the edits that give f the standard layout. If it has syntax errors, they are for the top-level statements that have none.
func (f *file) format() []textEdit {
	parts := []ast.Span{{End: f.end()}}
	if len(f.errors) > 0 {
		parts = f.statementLines()
	}
	edits := []textEdit{}
	for _, part := range parts {
		old := f.src.Text(part)
		if text, err := parser.Format(parser.NewSource(f.path, old)); err == nil && text != old {
			edits = append(edits, textEdit{f.extent(part), f.withLineEnds(text)})
		}
	}
	return edits
}

// statementLines returns the whole lines of each top-level statement that starts a line.
func (f *file) statementLines() (parts []ast.Span) {
	for _, s := range f.stmts {
		part := s.Extent()
		if part.Start != f.lines[f.lineOf(part.Start)] || len(parts) > 0 && part.Start < parts[len(parts)-1].End {
			continue
		}
		next := f.lineOf(part.End-1) + 1
		if part.End = f.end(); next < len(f.lines) {
			part.End = f.lines[next]
		}
		parts = append(parts, part)
	}
	return parts
}
