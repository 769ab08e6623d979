package codec

import (
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// Integer reads an integer. It is a string, since other readers round JSON's numbers.
func (r *Reader) Integer(e Element) num.Int {
	text := e.Text()
	if len(text) > maxDigits {
		e.Fail("an integer has at most %d digits", maxDigits)
	}
	r.Meter.Step(1 + len(text))
	n, ok := num.MeteredParse(r.Meter, text)
	if !ok || !shortest(text) {
		e.Fail("%.40q is not a decimal integer in its shortest form", text)
	}
	return n
}

// UpperEnd reads an integer or "inf".
func (r *Reader) UpperEnd(e Element) num.Int {
	if e.Text() == "inf" {
		return num.Inf()
	}
	return r.Integer(e)
}

// Vector reads an integer for each counter.
func (r *Reader) Vector(e Element) []num.Int {
	return Map(e.Sized(r.Counters, r.Counters), r.Integer)
}

// Set reads a list of progressions.
func (r *Reader) Set(e Element) natset.Set {
	return natset.From(r.Meter, Map(e, r.Progression)...)
}

// Listed is Set where an exclusion depends on how the set is cut into progressions.
func (r *Reader) Listed(e Element) natset.Set {
	return natset.Listed(r.Meter, key.Key{}, Map(e, r.Progression)...)
}

// Progression reads [first, last, step].
func (r *Reader) Progression(e Element) natset.Progression {
	parts := e.Sized(3, 3).Items()
	p := natset.Progression{Lo: r.Integer(parts[0]), Hi: r.UpperEnd(parts[1]), Step: r.Integer(parts[2])}
	if p.Lo.Sign() < 0 || p.Hi.Less(p.Lo) || p.Step.Sign() <= 0 {
		e.Fail("expected [first, last, step] with 0 <= first <= last and step >= 1")
	}
	return p
}

// ReadRow reads a string of integers from -most to most, none of them 0, with a space between each two.
func ReadRow[T ~int | ~int32 | ~int64](m *budget.Meter, e Element, most int64) []T {
	if e.Text() == "" {
		return nil
	}
	count := 1 + strings.Count(e.Text(), " ")
	m.Alloc(8 * count)
	items := make([]T, 0, count)
	for word := range strings.SplitSeq(e.Text(), " ") {
		m.Step(1)
		n, err := strconv.ParseInt(word, 10, 64)
		if err != nil || !shortest(word) {
			e.Fail("expected decimal integers in their shortest form, with one space between each two, and found %.40q", word)
		} else if n == 0 || n > most || n < -most {
			e.Fail("%d is out of range", n)
		}
		items = append(items, T(n))
	}
	return items
}

// Integer returns what Reader.UpperEnd reads.
func (w *Writer) Integer(n num.Int) string {
	w.Meter.Step(2 + 8*n.Words())
	return `"` + n.String() + `"`
}

// Vector returns a list of integers.
func (w *Writer) Vector(v []num.Int) string { return List(v, w.Integer) }

// Set returns the progressions in order.
func (w *Writer) Set(s natset.Set) string {
	return List(slices.SortedFunc(s.Progressions(), prog.ByLo), w.Progression)
}

// Progression returns [first, last, step].
func (w *Writer) Progression(p prog.P) string { return w.Vector([]num.Int{p.Lo, p.Hi, p.Step}) }

// Ordinal returns what Element.Index reads.
func Ordinal(index int) string { return `"` + strconv.Itoa(index+1) + `"` }

// Row returns the integers with a space between each two.
func Row[T ~int | ~int32 | ~int64](items []T) string {
	var text []byte
	for i, n := range items {
		if i > 0 {
			text = append(text, ' ')
		}
		text = strconv.AppendInt(text, int64(n), 10)
	}
	return string(text)
}

// QuotedRow returns what ReadRow reads.
func QuotedRow[T ~int | ~int32 | ~int64](items []T) string { return `"` + Row(items) + `"` }
