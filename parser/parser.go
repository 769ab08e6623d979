// Package parser turns the text of a bva script into a syntax tree, and words
// the diagnostics that point into that text.
package parser

import "github.com/bva-lang/bva/ast"

// Parse returns the statements of src. Its error is an *[Error] for the first
// mistake; a prompt should read another line if that is [Error.Incomplete].
func Parse(src *Source) ([]ast.Stmt, error) {
	return nil, src.Errorf(0, "the parser is not implemented yet")
}
