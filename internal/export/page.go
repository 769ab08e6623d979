package export

import (
	"bufio"
	"io"

	"github.com/bva-lang/bva/decide/budget"
)

// A page is buffered, metered output. It keeps its first error for Flush.
type page struct {
	*bufio.Writer
	meter *budget.Meter
}

func newPage(m *budget.Meter, w io.Writer) page { return page{bufio.NewWriterSize(w, 1<<16), m} }

func (p page) line(parts ...string) {
	for _, part := range parts {
		p.meter.Step(1 + len(part)/4)
		_, _ = p.WriteString(part)
	}
	_ = p.WriteByte('\n')
}

func mapped[T any](items []T, text func(T) string) []string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return texts
}
