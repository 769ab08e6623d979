package table

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/textfile"
	"github.com/bva-lang/bva/internal/files/page"
)

const separators = ",;\t|"

// sepLine is Excel's way to name the separator.
var sepLine = page.LazyPattern(`^(?i:sep)=([\t !#-~])[,;\t]*(?:\r?\n|$)`)

// ReadCSV reads a table whose first row names the columns. The warning is about a guessed encoding.
func ReadCSV(m *budget.Meter, data []byte) (t *Table, warning string, err error) {
	if len(data) == 0 {
		return nil, "", errors.New("the file is empty")
	}
	text, warning, err := textfile.DecodeNames(data)
	if err != nil {
		return nil, "", err
	}
	if endsAsOnUnix(data) { // a return within quotes is then part of the cell
		text = strings.TrimPrefix(string(data), "\ufeff")
	}
	if named := sepLine().FindStringSubmatch(text); named != nil {
		t, err = (&scanner{m, text[len(named[0]):], 2, named[1]}).table()
	} else {
		t, err = readUnnamed(scanner{m, text, 1, separators})
	}
	return t, warning, err
}

func endsAsOnUnix(data []byte) bool {
	rest, ok := bytes.CutSuffix(data, []byte("\n"))
	return ok && !bytes.HasSuffix(rest, []byte("\r")) && !bytes.HasSuffix(rest, []byte{0}) && utf8.Valid(data)
}

// readUnnamed takes the one separator of the header that fits all rows.
func readUnnamed(s scanner) (*Table, error) {
	candidates, line := s.headerSeparators()
	if len(candidates) == 0 {
		return s.table()
	}
	var found *Table
	var failure error
	for i, separator := range candidates {
		attempt := s
		attempt.separators = separator
		t, err := attempt.table()
		switch {
		case err != nil && i == 0:
			failure = err
		case err == nil && found != nil:
			return nil, fmt.Errorf("line %d: each of %q could separate the cells; name one in a first line such as sep=;", line, candidates)
		case err == nil:
			found = t
		}
	}
	if found == nil {
		return nil, failure
	}
	return found, nil
}

// A scanner reads records. Package encoding/csv would drop returns within quotes, and cannot tell padding from quoted spaces.
type scanner struct {
	meter      *budget.Meter
	rest       string
	line       int
	separators string // any of them ends a field
}

// headerSeparators returns those outside quotes in the first row that has text, the most frequent first.
func (s scanner) headerSeparators() (found []string, line int) {
	counts, quoted, filled := map[string]int{}, false, false
	for _, c := range s.rest {
		switch {
		case c == '"':
			quoted = !quoted
		case !quoted && c == '\n' && !filled:
			clear(counts)
			s.line++
		case !quoted && strings.ContainsRune(separators, c):
			counts[string(c)]++
		default:
			filled = filled || !unicode.IsSpace(c)
		}
		if c == '\n' && filled && !quoted {
			break
		}
	}
	if len(counts) > 1 {
		delete(counts, "|") // as in the name |Q|
	}
	found = slices.DeleteFunc(strings.Split(separators, ""), func(c string) bool { return counts[c] == 0 })
	slices.SortStableFunc(found, func(a, b string) int { return counts[b] - counts[a] })
	return found, s.line
}

// A record is the fields of a row, and the line where it starts.
type record struct {
	fields []string
	line   int
}

func (r record) errorf(format string, args ...any) error {
	return fmt.Errorf("line %d: %s", r.line, fmt.Sprintf(format, args...))
}

func isFilled(field string) bool { return field != "" }

func (s *scanner) table() (*Table, error) {
	header, err := s.record()
	if err != nil {
		return nil, err
	}
	t, named, err := columnsOf(header)
	if err != nil {
		return nil, err
	}
	for {
		r, err := s.record()
		if err != nil || r.fields == nil {
			return t, err
		}
		if err := r.fits(header, named); err != nil {
			return nil, err
		}
		if (len(t.Rows)+1)*len(t.Columns) > MaxCells {
			return nil, r.errorf("the table is too large: the limit is %d cells", MaxCells)
		}
		s.meter.Alloc(24 * len(t.Columns))
		row := make([]Cell, 0, len(t.Columns))
		for i, field := range r.fields[:len(named)] {
			if named[i] {
				row = append(row, cellOf(field))
			}
		}
		t.Rows = append(t.Rows, row)
	}
}

// columnsOf returns a table without rows, and which fields up to the last name are its columns.
func columnsOf(header record) (t *Table, named []bool, err error) {
	t = &Table{}
	seen, words := map[string]bool{}, false
	for i, field := range header.fields {
		if field == "" {
			continue
		}
		name := cellOf(field).Text
		if seen[name] {
			return nil, nil, header.errorf("two columns have the name %.40q", name)
		}
		seen[name], words = true, words || kindOf(field) != Integer
		named = append(append(named, make([]bool, i-len(named))...), true)
		t.Columns = append(t.Columns, name)
	}
	if len(named) > 0 && !words {
		return nil, nil, header.errorf("the first row must name the columns, and it has only numbers; if they are names, write the first as %s%.40s", mark, t.Columns[0])
	}
	return t, named, nil
}

// fits requires a field under each name, and nothing elsewhere.
func (r record) fits(header record, named []bool) error {
	const title = "; the first row must name the columns, so remove any title above it"
	stray := -1
	for i, field := range r.fields {
		if stray < 0 && field != "" && (i >= len(named) || !named[i]) {
			stray = i
		}
	}
	switch {
	case len(r.fields) < len(named) || stray >= len(header.fields):
		advice := ""
		if len(header.fields) == 1 {
			advice = title + ", and put quotes round a cell that holds a separator"
		} else if stray >= 0 {
			advice = "; put quotes round a cell that holds a separator"
		}
		return r.errorf("this row has %s, and the header on line %d has %d%s", spell.Count(len(r.fields), "cell"), header.line, len(header.fields), advice)
	case stray >= 0:
		return r.errorf("%.40q is in column %d, which has no name on line %d%s", r.fields[stray], stray+1, header.line, title)
	}
	return nil
}

func cellOf(field string) Cell {
	if strings.HasPrefix(field, mark) && needsMark(field) {
		return Cell{String, field[len(mark):]}
	}
	kind := kindOf(field)
	if kind == Integer {
		field = plainMinus(field)
	}
	return Cell{kind, field}
}

// record returns the next row that is not empty. At the end it has no fields.
func (s *scanner) record() (record, error) {
	for s.rest != "" {
		r := record{line: s.line}
		for more := true; more; {
			field, err := s.field()
			if err != nil {
				return r, err
			}
			if len(r.fields) == MaxCells {
				return r, r.errorf("the table is too large: the limit is %d cells", MaxCells)
			}
			s.meter.Step(4 + len(field)/16)
			r.fields, more = append(r.fields, field), s.pastSeparator()
		}
		if slices.ContainsFunc(r.fields, isFilled) {
			return r, nil
		}
	}
	return record{}, nil
}

// pastSeparator passes what ends a field, and reports whether the row goes on.
func (s *scanner) pastSeparator() bool {
	if s.rest != "" && strings.IndexByte(s.separators, s.rest[0]) >= 0 {
		s.rest = s.rest[1:]
		return true
	}
	s.rest = strings.TrimPrefix(strings.TrimPrefix(s.rest, "\r"), "\n")
	s.line++
	return false
}

func (s *scanner) endsField(c rune) bool {
	return c == '\n' || c == '\r' || strings.ContainsRune(s.separators, c)
}

func (s *scanner) skipPadding() {
	s.rest = strings.TrimLeftFunc(s.rest, func(c rune) bool { return unicode.IsSpace(c) && !s.endsField(c) })
}

// bare reads up to the end of a field.
func (s *scanner) bare() (text string) {
	end := strings.IndexFunc(s.rest, s.endsField)
	if end < 0 {
		end = len(s.rest)
	}
	text, s.rest = s.rest[:end], s.rest[end:]
	return strings.TrimSpace(text)
}

func (s *scanner) field() (string, error) {
	s.skipPadding()
	if !strings.HasPrefix(s.rest, `"`) {
		text := s.bare()
		if strings.ContainsRune(text, 0) {
			return "", fmt.Errorf("line %d: the file is not text; save it as CSV", s.line)
		}
		return text, nil
	}
	end := 0 // past the closing quote
	for strings.HasPrefix(s.rest[end:], `"`) {
		length := strings.IndexByte(s.rest[end+1:], '"')
		if length < 0 {
			return "", fmt.Errorf("line %d: a quote opens a cell, and is never closed", s.line)
		}
		end += length + 2
	}
	text := s.rest[1 : end-1]
	s.rest, s.line = s.rest[end:], s.line+strings.Count(text, "\n")
	if stray := s.bare(); stray != "" {
		return "", fmt.Errorf(`line %d: %.40q follows the closing quote of a cell; a quote within a cell is written ""`, s.line, stray)
	}
	return strings.ReplaceAll(text, `""`, `"`), nil
}
