package formula

import (
	"bufio"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/internal/textfile"
)

// maxTextBytes bounds a file's text, after decompression.
const maxTextBytes = 512 << 20

// A Problem is an error or a warning about a place in a file. Lines and columns count from 1.
type Problem struct {
	Line, Column int
	Text         string // of the line
	Message      string
}

// Error returns "line:column: message".
func (p *Problem) Error() string { return fmt.Sprintf("%d:%d: %s", p.Line, p.Column, p.Message) }

// Read reads DIMACS or QDIMACS, which may be compressed with gzip. It warns of
// a header whose counts are off. An error in the text is a *[Problem].
func Read(m *budget.Meter, r io.Reader) (f *Formula, warnings []Problem, err error) {
	text, err := readText(m, r)
	if err != nil {
		return nil, nil, err
	}
	p := &parser{meter: m, quantified: map[Literal]int{}}
	if err := p.parse(text); err != nil {
		return nil, nil, err
	}
	return &Formula{max(p.header.variables, p.highest), p.prefix, p.clauses}, p.warnings(), nil
}

// otherCompressors maps the first bytes of a file to the program that unpacks it.
var otherCompressors = map[string]string{"\xfd7z": "xz", "BZh": "bzip2", "\x28\xb5\x2f": "zstd"}

func readText(m *budget.Meter, r io.Reader) (string, error) {
	buffered := bufio.NewReader(r)
	head, err := buffered.Peek(3)
	if err != nil && !errors.Is(err, io.EOF) {
		return "", err
	}
	if program, ok := otherCompressors[string(head)]; ok {
		return "", fmt.Errorf("the file is compressed with %s, and only gzip is read; unpack it with %[1]s -d", program)
	}
	if !strings.HasPrefix(string(head), "\x1f\x8b") {
		if err := textfile.CheckSize(r, maxTextBytes); err != nil {
			return "", err
		}
		return textfile.Read(meteredReader{m, buffered}, maxTextBytes)
	}
	text, err := gunzip(m, buffered)
	if err != nil {
		return "", fmt.Errorf("cannot unpack the gzip data: %w", err)
	}
	return text, nil
}

func gunzip(m *budget.Meter, r io.Reader) (string, error) {
	unpacked, err := gzip.NewReader(r)
	if err != nil {
		return "", err
	}
	return textfile.Read(meteredReader{m, unpacked}, maxTextBytes)
}

type meteredReader struct {
	meter *budget.Meter
	io.Reader
}

func (r meteredReader) Read(p []byte) (int, error) {
	n, err := r.Reader.Read(p)
	r.meter.Alloc(n)
	return n, err
}
