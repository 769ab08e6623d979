// Package netfile reads and writes Petri nets as PNML and as the .spec files of the tool mist.
//
// What a [net.Net] cannot say is refused by name, since leaving it out would change the answers.
//
// Tools differ in how they use PNML. A number may be in text, in value, in an attribute, or written as Default,2. An
// arc without one moves one token, and the weights of parallel arcs add up. A module around the one net is that net,
// and the one colour dot is plain tokens. The interval from 0 to infinity restricts nothing, nor does one priority for
// all transitions. A declared encoding is used, unless a byte-order mark says otherwise or a file that claims to be
// Latin-1 is valid UTF-8. Inside toolspecific, the layout and bookkeeping of ePNK, PIPE, ProM, WoPeD and Yasper are
// skipped. No other file or address is ever opened.
//
// Where tools disagree on the meaning, the file is refused: a transition that reads and takes from one place, an
// inhibitor arc of weight 0 or into a place, a weight on a reset arc, and a transition that takes from and gives to a
// place with a capacity. Only in PIPE's files is the last one clear: the tokens that it takes make room. Transitions
// that go before others are refused too, such as immediate beside timed ones, or a rate of 0 beside other rates.
//
// The tool mist needs a target, and wraps numbers of more than 31 bits. The writer warns of a .spec file that it would
// refuse or misread for these reasons.
package netfile

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/textfile"
	"github.com/bva-lang/bva/internal/base/unpack"
)

// The limits of both formats, beside [unpack.MaxBytes].
const (
	maxNodes  = 10_000_000 // places, and transitions
	maxDigits = 1_000_000
)

// A reader reads one format. The name is for a net that the file does not name.
type reader func(s *source, name string, data []byte) *net.Builder

var readers = map[string]reader{".spec": readSpec, ".pnml": readPNML, ".xml": readPNML, ".tapn": readPNML}

// split returns the name of a file without its extensions, and in lower case the one that tells its format.
func split(path string) (name, extension string) {
	name = filepath.Base(path)
	switch extension = filepath.Ext(name); strings.ToLower(extension) {
	case ".gz", ".bz2", ".xz", ".zst", ".lzma", ".lz4", ".zip", ".7z":
		name = strings.TrimSuffix(name, extension)
	}
	extension = filepath.Ext(name)
	return strings.TrimSuffix(name, extension), strings.ToLower(extension)
}

// Is reports whether the path ends in .spec, .pnml, .xml or .tapn, perhaps before the extension of a compressor.
func Is(path string) bool {
	_, extension := split(path)
	return readers[extension] != nil
}

// Load reads the net in a file, which may be compressed with gzip, bzip2 or xz, and returns warnings with it.
// An error in the text starts with "path:line:column: ", and wraps a *[formula.Problem].
func Load(m *budget.Meter, path string) (*net.Net, []formula.Problem, error) {
	name, extension := split(path)
	read := readers[extension]
	if read == nil {
		return nil, nil, fmt.Errorf("%s: a net is read from a .spec or .pnml file", path)
	}
	file, err := textfile.Open(m.Context(), path)
	if err != nil {
		return nil, nil, err
	}
	defer file.Close() //nolint:errcheck // it is only read
	n, warnings, err := read.from(m, name, file)
	if _, placed := err.(*formula.Problem); placed { //nolint:errorlint // from does not wrap it
		return nil, nil, fmt.Errorf("%s:%w", path, err)
	} else if err != nil {
		return nil, nil, &os.PathError{Op: "read", Path: path, Err: err}
	}
	return n, warnings, nil
}

func (read reader) from(m *budget.Meter, name string, r io.Reader) (n *net.Net, warnings []formula.Problem, err error) {
	data, err := unpack.Read(m, r)
	if err != nil {
		return nil, nil, err
	}
	defer func() {
		if cause := recover(); cause != nil {
			refused, ok := cause.(refusal)
			if !ok {
				panic(cause)
			}
			err = refused.error
		}
	}()
	s := &source{meter: m}
	n, err = read(s, cmp.Or(plainName(name), "N"), data).Build()
	return n, s.warnings, err
}

// A refusal unwinds a reader at the first error.
type refusal struct{ error }

// A source is the text of a file, in which positions are offsets.
type source struct {
	meter    *budget.Meter
	text     string
	warnings []formula.Problem
}

func (s *source) problem(at int, format string, args ...any) formula.Problem {
	before := s.text[:min(at, len(s.text))]
	start := strings.LastIndexByte(before, '\n') + 1
	line, _, _ := strings.Cut(s.text[start:], "\n")
	return formula.Problem{
		Line: 1 + strings.Count(before, "\n"), Column: 1 + utf8.RuneCountInString(before[start:]),
		Text: line, Message: fmt.Sprintf(format, args...),
	}
}

func (s *source) fail(at int, format string, args ...any) {
	p := s.problem(at, format, args...)
	panic(refusal{&p})
}

func (s *source) warn(at int, format string, args ...any) {
	s.warnings = append(s.warnings, s.problem(at, format, args...))
}

// refuse fails at something that the reader cannot put into a net.
func (s *source) refuse(at int, format string, args ...any) {
	s.fail(at, "%s; bva cannot read that", fmt.Sprintf(format, args...))
}

// natural returns the value of a run of decimal digits.
func (s *source) natural(at int, digits string) num.Int {
	if n, err := strconv.ParseInt(digits, 10, 64); err == nil {
		return num.Of(n)
	}
	if len(digits) > maxDigits {
		s.fail(at, "the number is too long: the limit is %d digits", maxDigits)
	}
	s.meter.Step(len(digits) * 16)
	n, _ := num.Parse(digits)
	return n
}

// room fails unless there is room for one more than so many places or transitions.
func (s *source) room(at, count int, what string) {
	if count >= maxNodes {
		s.fail(at, "the net is too large: the limit is %d %s", maxNodes, what)
	}
}

// quote makes text from a file short and safe for a message.
func quote(text string) string {
	const most = 60
	if utf8.RuneCountInString(text) > most {
		return fmt.Sprintf("%.*q...", most, text)
	}
	return strconv.Quote(text)
}

// plainName returns a name that can be printed without hiding or forging other text.
// Editors break long names into lines, so each run of control characters becomes a space.
// The result is a copy, so that a net does not keep its file in memory.
func plainName(name string) string {
	name = strings.ToValidUTF8(name, "\x00")
	if hidden := func(r rune) bool { return !unicode.IsGraphic(r) }; strings.ContainsFunc(name, hidden) {
		name = strings.Join(strings.FieldsFunc(name, hidden), " ")
	}
	return strings.Clone(name)
}
