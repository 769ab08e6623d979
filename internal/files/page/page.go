// Package page has what the writers of all formats share.
package page

import (
	"bufio"
	"io"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/bva-lang/bva/decide/budget"
)

// A Format writes a T. The meter may stop it part of the way through.
type Format[T any] func(*budget.Meter, io.Writer, T) error

// A Page is buffered, metered output. It keeps its first error for Flush.
type Page struct {
	*bufio.Writer
	Meter *budget.Meter
}

// New returns a page that writes to w.
func New(m *budget.Meter, w io.Writer) Page { return Page{bufio.NewWriterSize(w, 1<<16), m} }

// Line writes the parts, and ends the line.
func (p Page) Line(parts ...string) {
	for _, part := range parts {
		p.Meter.Step(1 + len(part)/4)
		_, _ = p.WriteString(part)
	}
	_ = p.WriteByte('\n')
}

// Mapped returns the text of each item.
func Mapped[T, U any](items []T, text func(T) U) []U {
	texts := make([]U, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return texts
}

// Visible writes control characters and invalid bytes as escapes.
func Visible(name string) string {
	var b strings.Builder
	for name != "" {
		c, size := utf8.DecodeRuneInString(name)
		if unicode.IsGraphic(c) && c != utf8.RuneError {
			b.WriteRune(c)
		} else {
			b.WriteString(strings.Trim(strconv.QuoteToASCII(name[:size]), `"`))
		}
		name = name[size:]
	}
	return b.String()
}

// LazyPattern compiles on first use, since classes of letters would add a millisecond to every start.
func LazyPattern(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
