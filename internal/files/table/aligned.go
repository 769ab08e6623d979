package table

import (
	"io"
	"iter"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/internal/files/page"
)

// widestColumn keeps one huge cell from padding all the others. A wider cell sticks out.
const widestColumn = 100

// A grid is the texts of a table, with the header first.
type grid struct {
	meter   *budget.Meter
	texts   [][]string
	widths  []int
	numeric []bool
}

func newGrid(m *budget.Meter, t *Table, leastWidth int, text func(c Cell, numeric bool) string) grid {
	g := grid{meter: m, widths: slices.Repeat([]int{leastWidth}, len(t.Columns))}
	for i := range t.Columns {
		m.Step(len(t.Rows))
		g.numeric = append(g.numeric, t.IsNumeric(i))
	}
	for r, row := range slices.Concat([][]Cell{t.header()}, t.Rows) {
		m.Alloc(32 * len(row))
		texts := make([]string, len(row))
		for i, c := range row {
			m.Step(2 + len(c.Text)/4)
			texts[i] = text(c, g.numeric[i] && r > 0)
			if w := displayWidth(texts[i]); w <= widestColumn {
				g.widths[i] = max(g.widths[i], w)
			}
		}
		g.texts = append(g.texts, texts)
	}
	return g
}

func (t *Table) header() []Cell {
	return page.Mapped(t.Columns, func(name string) Cell { return Cell{String, name} })
}

// line pads the texts, with numbers to the right.
func (g grid) line(texts []string, between string) string {
	padded := make([]string, len(texts))
	for i, text := range texts {
		g.meter.Step(2)
		padding := strings.Repeat(" ", max(0, g.widths[i]-displayWidth(text)))
		if g.numeric[i] {
			padded[i] = padding + text
		} else {
			padded[i] = text + padding
		}
	}
	return strings.Join(padded, between)
}

// displayWidth counts the columns that s takes on a terminal.
func displayWidth(s string) (columns int) {
	for _, c := range s {
		if c <= unicode.MaxASCII {
			columns++
		} else if kind := width.LookupRune(c).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
			columns += 2
		} else if !unicode.Is(unicode.Mn, c) {
			columns++
		}
	}
	return columns
}

// Lines yields the header and then the rows, aligned for a terminal.
func (t *Table) Lines(m *budget.Meter) iter.Seq[string] {
	return func(yield func(string) bool) {
		g := newGrid(m, t, 0, func(c Cell, _ bool) string { return page.Visible(c.Text) })
		for _, texts := range g.texts {
			if !yield(strings.TrimRight(g.line(texts, "  "), " ")) {
				return
			}
		}
	}
}

// WriteMarkdown writes a table as GitHub and Pandoc read it.
func WriteMarkdown(m *budget.Meter, w io.Writer, t *Table) error {
	out, g := page.New(m, w), newGrid(m, t, len("--:"), markdownCell)
	rules := page.Mapped(g.widths, func(n int) string { return strings.Repeat("-", n) })
	for i, numeric := range g.numeric {
		if numeric {
			rules[i] = rules[i][1:] + ":"
		}
	}
	for _, texts := range slices.Insert(g.texts, 1, rules) {
		out.Line("| ", g.line(texts, " | "), " |")
	}
	return out.Flush()
}

var markdownEscapes = strings.NewReplacer(
	`\`, `\\`, "|", `\|`, "`", "\\`", "*", `\*`, "_", `\_`, "[", `\[`, "]", `\]`, "~", `\~`, "$", `\$`, "^", `\^`, "@", `\@`,
	"<", "&lt;", ">", "&gt;", "&", "&amp;", "://", `\://`, "www.", `www\.`)

func markdownCell(c Cell, _ bool) string {
	if c.Kind == None {
		return ""
	}
	lines := page.Mapped(strings.Split(c.Text, "\n"), func(line string) string { return markdownEscapes.Replace(page.Visible(line)) })
	return strings.Join(lines, "<br>")
}

// WriteLaTeX writes a tabular that needs no package.
func WriteLaTeX(m *budget.Meter, w io.Writer, t *Table) error {
	out, g := page.New(m, w), newGrid(m, t, 0, latexCell)
	alignment := ""
	for _, numeric := range g.numeric {
		if numeric {
			alignment += "r"
		} else {
			alignment += "l"
		}
	}
	if alignment == "" {
		alignment = "l"
	}
	out.Line(`\begin{tabular}{`, alignment, "}")
	out.Line(`  \hline`)
	for i, texts := range g.texts {
		out.Line("  ", g.line(texts, " & "), ` \\`)
		if i == 0 || i == len(t.Rows) {
			out.Line(`  \hline`)
		}
	}
	out.Line(`\end{tabular}`)
	return out.Flush()
}

func latexCell(c Cell, numeric bool) string {
	switch {
	case c.Kind == None:
		return ""
	case c.Kind == Inf:
		return `$\infty$`
	case (numeric || c.Kind == Integer) && c.Text[0] == '-':
		return "$-$" + c.Text[1:]
	}
	return page.TeXProse(c.Text)
}
