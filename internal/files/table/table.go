// Package table writes tables as aligned text, CSV, Markdown and LaTeX, and reads them from CSV.
//
// The reader accepts a byte-order mark, UTF-16 and any line ends. It skips empty rows, empty columns without a name,
// and spaces outside quotes. It refuses a row with too few or too many cells, a value in a column without a name, two
// columns of one name, a first row of only integers, a quote that is not closed, and a file that two separators fit.
package table

import (
	"strings"

	"github.com/bva-lang/bva/internal/files/page"
)

// Limits on a table, and on a file that holds one.
const (
	MaxCells = 10_000_000
	MaxBytes = 512 << 20
)

// A Table has a cell for each column in each of its rows.
type Table struct {
	Columns []string
	Rows    [][]Cell
}

// A Cell is a value, as print shows it.
type Cell struct {
	Kind Kind
	Text string
}

// A Kind says what the text of a cell stands for.
type Kind uint8

// The kinds. Any other value is kept as a String.
const (
	None Kind = iota
	String
	Integer
	Inf
	Boolean
)

var decimal = page.LazyPattern(`^-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d{1,4})?$`)

// IsNumber reports whether the cell is an integer, or a string such as "0.25" or "1e-3".
func (c Cell) IsNumber() bool {
	return c.Kind == Integer || c.Kind == String && decimal().MatchString(c.Text)
}

// IsGap reports whether the cell is none or inf, which may stand among numbers.
func (c Cell) IsGap() bool { return c.Kind == None || c.Kind == Inf }

// IsNumeric reports whether a column has only numbers and gaps, and not only none.
func (t *Table) IsNumeric(column int) bool {
	filled := false
	for _, row := range t.Rows {
		c := row[column]
		if !c.IsGap() && !c.IsNumber() {
			return false
		}
		filled = filled || c.Kind != None
	}
	return filled
}

// IsInteger reports whether s is an integer as bva writes it. So 007, +7 and -0 are not.
func IsInteger(s string) bool {
	digits := strings.TrimPrefix(s, "-")
	return s == "0" || digits != "" && digits[0] != '0' && strings.TrimLeft(digits, "0123456789") == ""
}
