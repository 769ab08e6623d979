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

// metered makes a format of a writer that knows no meter. It is stopped as it writes.
func metered[T any](write func(T, io.Writer) error) Format[T] {
	return func(m *budget.Meter, w io.Writer, value T) error { return write(value, meteredWriter{m, w}) }
}

type meteredWriter struct {
	meter *budget.Meter
	out   io.Writer
}

func (w meteredWriter) Write(p []byte) (int, error) {
	w.meter.Step(1 + len(p)/4)
	return w.out.Write(p)
}

func mapped[T, U any](items []T, text func(T) U) []U {
	texts := make([]U, len(items))
	for i, item := range items {
		texts[i] = text(item)
	}
	return texts
}
