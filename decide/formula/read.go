package formula

import (
	"fmt"
	"io"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/internal/base/textfile"
	"github.com/bva-lang/bva/internal/base/unpack"
)

// A Problem is an error or a warning about a place in a file. Lines and columns count from 1.
type Problem struct {
	Line, Column int
	Text         string // of the line
	Message      string
}

// Error returns "line:column: message".
func (p *Problem) Error() string { return fmt.Sprintf("%d:%d: %s", p.Line, p.Column, p.Message) }

// Read reads DIMACS, QDIMACS or prenex QCIR, which may be compressed with gzip, bzip2 or xz.
// In the first two it warns of a header whose counts are off, of an empty clause that may be the
// cause, and of harmless repeats. An error in the text is a *[Problem].
func Read(m *budget.Meter, r io.Reader) (f *Formula, warnings []Problem, err error) {
	text, err := readText(m, r)
	if err != nil {
		return nil, nil, err
	}
	if isQCIR(m, text) {
		f, err = newQCIRParser(m, text).parse()
		return f, nil, err
	}
	p := &parser{meter: m, quantified: map[Literal]binding{}}
	if err := p.parse(text); err != nil {
		return nil, nil, p.explain(err, text)
	}
	return &Formula{max(p.header.variables, p.highest), p.prefix, p.clauses}, p.warnings(), nil
}

func readText(m *budget.Meter, r io.Reader) (string, error) {
	data, err := unpack.Read(m, r)
	return textfile.Decode(data), err
}
