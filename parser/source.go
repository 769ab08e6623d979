package parser

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/internal/base/textfile"
)

// Source is the decoded text of a script. The positions in a syntax tree mean
// something only together with the Source it was parsed from.
type Source struct {
	name       string
	text       string
	lineStarts func() []ast.Pos
	brackets   func() []bracket
}

// NewSource returns a source with the given content, in any encoding that
// people save scripts in. The name stands for the file in diagnostics.
func NewSource(name, content string) *Source {
	return newSource(name, textfile.Decode([]byte(content)))
}

// Read is NewSource for the content of r. It refuses more than MaxFileSize bytes.
// Its error is an *[fs.PathError].
func Read(name string, r io.Reader) (*Source, error) {
	text, err := textfile.Read(r, MaxFileSize)
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	if err != nil {
		return nil, &fs.PathError{Op: "read", Path: name, Err: err}
	}
	return newSource(name, text), nil
}

// ReadFile is Read for the file at path.
func ReadFile(path string) (*Source, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close() //nolint:errcheck // Nothing was written.
	return Read(path, file)
}

func newSource(name, text string) *Source {
	return &Source{
		name: name, text: text,
		lineStarts: sync.OnceValue(func() []ast.Pos { return lineStarts(text) }),
		brackets:   sync.OnceValue(func() []bracket { return bracketsIn(text) }),
	}
}

func lineStarts(text string) []ast.Pos {
	starts := []ast.Pos{0}
	for i := range len(text) {
		if text[i] == '\n' {
			starts = append(starts, ast.Pos(i+1))
		}
	}
	return starts
}

// Name returns the name that diagnostics use for the file.
func (s *Source) Name() string { return s.name }

// Equal reports whether two sources have the same name and text.
func (s *Source) Equal(other *Source) bool { return s.name == other.name && s.text == other.text }

// Text returns the text of n as it was written.
func (s *Source) Text(n ast.Node) string {
	span := n.Extent()
	return s.text[span.Start:span.End]
}

// Errorf returns a diagnostic that points at pos.
func (s *Source) Errorf(pos ast.Pos, format string, args ...any) *Error {
	offset := min(int(pos), len(s.text))
	starts := s.lineStarts()
	line, _ := slices.BinarySearch(starts, ast.Pos(offset+1))
	before := s.text[starts[line-1]:offset]
	after, _, _ := strings.Cut(s.text[offset:], "\n")
	return &Error{
		File:    s.name,
		Line:    line,
		Column:  utf8.RuneCountInString(before) + 1,
		Message: fmt.Sprintf(format, args...),
		pos:     ast.Pos(offset),
		before:  before,
		after:   after,
	}
}
