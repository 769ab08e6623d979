package table

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/internal/files/page"
)

// mark starts a string that would otherwise pass for something else, as it does in a spreadsheet.
// Quotes cannot do that job, since programs add and drop them at will.
const mark = "'"

// kindOf tells what a field without a mark stands for.
func kindOf(field string) Kind {
	switch {
	case field == "":
		return None
	case field == "inf":
		return Inf
	case field == "true" || field == "false":
		return Boolean
	case IsInteger(plainMinus(field)):
		return Integer
	}
	return String
}

// plainMinus replaces the sign that spreadsheets write in some languages.
func plainMinus(number string) string { return strings.Replace(number, "−", "-", 1) }

// needsMark reports whether a string would pass for another kind, for a formula, or for one of those with a mark.
func needsMark(s string) bool {
	s = strings.TrimLeft(s, mark)
	return kindOf(s) != String || strings.IndexAny(strings.TrimLeft(s, " \n"), "=+-@\t\r") == 0
}

// WriteCSV writes what [ReadCSV] reads back.
func WriteCSV(m *budget.Meter, w io.Writer, t *Table) error {
	out := page.New(m, w)
	for _, row := range slices.Concat([][]Cell{t.header()}, t.Rows) {
		for _, c := range row {
			if !utf8.ValidString(c.Text) {
				return fmt.Errorf("the string %.40q is not valid UTF-8", c.Text)
			}
		}
		out.Line(strings.Join(page.Mapped(row, csvField), ","))
	}
	return out.Flush()
}

func csvField(c Cell) string {
	s := c.Text
	switch {
	case c.Kind == None:
		return ""
	case c.Kind != String:
		return s
	case needsMark(s):
		s = mark + s
	}
	if strings.ContainsAny(s, separators+"\"\ufeff") || strings.ContainsFunc(s, unicode.IsControl) || s != strings.TrimSpace(s) || sepLine().MatchString(s) {
		return `"` + strings.ReplaceAll(s, `"`, `""`) + `"`
	}
	return s
}
