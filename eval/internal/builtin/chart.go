package builtin

import (
	"slices"
	"strings"

	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/files/export"
	"github.com/bva-lang/bva/internal/files/picture"
	"github.com/bva-lang/bva/internal/files/table"
)

// chartOptions are the options of save for a table.
var chartOptions = []string{"x", "y", "log"}

// saveChart is save with the options of a chart, and reports whether there are any.
func (c *call) saveChart() bool {
	if !slices.ContainsFunc(chartOptions, func(name string) bool { return c.arg(name).given() }) {
		return false
	}
	t, ok := c.arg("value").value.(*value.Table)
	if !ok {
		c.Fail(c.arg("value").pos, "x, y and log are for the chart of a table, and this is %s; table(rows) makes one from a list of maps", c.arg("value").value.Kind())
	}
	formats := export.Formats[picture.Chart](picture.Charts)
	switch {
	case formats[export.Extension(c.pathArg())] == nil:
		c.Fail(c.arg("path").pos, "x, y and log are for charts, whose extensions are %v", formats)
	case !c.arg("x").given():
		c.Fail(c.arg("path").pos, chartNeedsX)
	case t.Len() == 0:
		c.Fail(c.arg("value").pos, "this table has no rows to draw")
	}
	for _, name := range pictureOptions {
		if c.arg(name).given() {
			c.Fail(c.arg(name).pos, "a chart takes x, y and log, and not %s", name)
		}
	}
	chart := picture.Chart{Table: c.namedCells(t)}
	chart.X = c.column(chart.Table, c.arg("x"))
	chart.Y = c.curves(chart)
	if chart.LogX, chart.LogY = c.logArg(); chart.LogX {
		c.needNumbers(chart.Table, chart.X, c.arg("x"))
	}
	saveAs(c, formats, chart)
	if count := chart.LeftOut(); count > 0 {
		c.Warn(c.arg("log").pos, "a logarithmic scale has no place for 0 or less, so the chart leaves out "+spell.Count(count, "number"))
	}
	return true
}

const chartNeedsX = `a chart needs the column that goes across, as in x = "n"`

// column returns the index of the column that an argument names.
func (c *call) column(t *table.Table, a argument) int {
	name := c.Format(a.pos, false, a.value)
	i := slices.Index(t.Columns, name)
	if i < 0 {
		advice := phrase.Suggest(name, slices.Values(t.Columns))
		if advice == "" {
			advice = "; it has " + phrase.Abridge(strings.Join(t.Columns, ", "))
		}
		c.Fail(a.pos, "this table has no column %s%s", c.Brief(a.value), advice)
	}
	return i
}

func (c *call) needNumbers(t *table.Table, column int, a argument) {
	for r, row := range t.Rows {
		if cell := row[column]; !cell.IsGap() && !cell.IsNumber() {
			c.Fail(a.pos, "the column %.40q must hold numbers, and at index %d it has %.40q", t.Columns[column], r, cell.Text)
		}
	}
}

// curves returns the columns that y names, or else all the numeric ones but x.
func (c *call) curves(chart picture.Chart) (columns []int) {
	y := c.arg("y")
	if y.given() {
		names := []value.Value{y.value}
		if _, several := y.value.(value.Sequence); several {
			names = c.collect("y")
		}
		for _, name := range names {
			columns = append(columns, c.column(chart.Table, argument{value: name, pos: y.pos}))
			c.Step(len(chart.Rows) + len(chart.Columns))
			c.needNumbers(chart.Table, columns[len(columns)-1], y)
		}
		if columns == nil {
			c.Fail(y.pos, "y must name at least one column")
		}
		return columns
	}
	for i := range chart.Columns {
		if i != chart.X && chart.IsNumeric(i) {
			columns = append(columns, i)
		}
	}
	if columns == nil {
		c.Fail(c.arg("value").pos, "this table has no column of numbers to draw against %s", c.Brief(c.arg("x").value))
	}
	return columns
}

// logArg says which axes are logarithmic.
func (c *call) logArg() (x, y bool) {
	switch c.arg("log").value {
	case nil, value.None{}, value.Boolean(false):
		return false, false
	case value.Boolean(true), value.Text("y"):
		return false, true
	case value.Text("x"):
		return true, false
	case value.Text("xy"):
		return true, true
	}
	panic(c.Errorf(value.Mistake, c.arg("log").pos, `log is true for a logarithmic y axis, or names the axes: "x", "y" or "xy"`))
}
