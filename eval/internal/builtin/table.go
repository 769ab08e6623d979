package builtin

import (
	"fmt"
	"io"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/textfile"
	"github.com/bva-lang/bva/internal/files/export"
	"github.com/bva-lang/bva/internal/files/table"
)

func tableBuiltins() []*builtin {
	return []*builtin{
		{
			signature: "table(rows)",
			meaning: "A table whose rows are these maps. The columns are their keys, in order of first appearance, and a missing cell is none. " +
				"It prints aligned, and is indexed, sliced, looped over and compared as the list of its rows. " +
				"+ joins two tables, and save writes a table or its chart.",
			example: `table([{"n": n, "power": 2^n} for n in [1, 10]])`,
			output:  " n  power\n 1      2\n10   1024",
			run: func(c *call) value.Value {
				switch rows := c.arg("rows").value.(type) {
				case *value.Table:
					return rows
				case *value.Map:
					panic(c.wrong("rows", "a list of maps"))
				}
				return c.NewTable(c.arg("rows").pos, nil, c.collect("rows"))
			},
		},
	}
}

// namedCells returns the cells of a table for a file, in which columns are told apart by their text.
func (c *call) namedCells(t *value.Table) *table.Table {
	cells, seen := t.Cells(c.Env, c.pos), map[string]bool{}
	for _, name := range cells.Columns {
		if seen[name] {
			c.Fail(c.arg("value").pos, "two columns of this table would both be saved as %.40q", name)
		}
		seen[name] = true
	}
	return cells
}

func (c *call) saveTable(t *value.Table) {
	if export.Extension(c.pathArg()) == ".svg" {
		c.Fail(c.arg("path").pos, chartNeedsX)
	}
	formats := export.Formats[*value.Table]{".json": c.writeRows}
	for extension, write := range export.Tables {
		formats[extension] = func(m *budget.Meter, w io.Writer, t *value.Table) error { return write(m, w, c.namedCells(t)) }
	}
	saveAs(c, formats, t)
}

func (c *call) readTable(path string) (value.Value, error) {
	file, err := textfile.Open(c.Meter.Context(), path)
	if err != nil {
		return nil, err
	}
	defer file.Close() //nolint:errcheck // it is only read
	data, err := textfile.ReadBytes(file, table.MaxBytes)
	if err != nil {
		return nil, err
	}
	cells, warning, err := table.ReadCSV(c.Meter, data)
	if err != nil {
		return nil, err
	}
	if warning != "" {
		c.Warn(c.arg("path").pos, "in "+phrase.Abridge(path)+", "+warning)
	}
	columns := c.listOf(len(cells.Columns), func(i int) value.Value { return value.Text(cells.Columns[i]) }).Elems()
	rows := make([]value.Value, len(cells.Rows))
	for r, texts := range cells.Rows {
		row := &value.Map{}
		for i, cell := range texts {
			v, err := c.cellValue(cell)
			if err != nil {
				return nil, fmt.Errorf("row %d under %.40q: %w", r+1, cells.Columns[i], err)
			}
			c.Put(c.pos, row, columns[i], v)
		}
		rows[r] = row
	}
	return c.NewTable(c.pos, columns, rows), nil
}

func (c *call) cellValue(cell table.Cell) (value.Value, error) {
	switch cell.Kind {
	case table.None:
		return value.None{}, nil
	case table.Inf:
		return value.Integer{Int: num.Inf()}, nil
	case table.Boolean:
		return value.Boolean(cell.Text == "true"), nil
	case table.Integer:
		return c.integerInFile(cell.Text)
	default:
		return value.Text(cell.Text), nil
	}
}

// integerInFile takes digits, with an optional minus.
func (c *call) integerInFile(digits string) (value.Value, error) {
	if len(digits) <= value.MaxIntegerBits/3 {
		if n, _ := num.MeteredParse(c.Meter, digits); n.Words() <= 1 || n.Big().BitLen() <= value.MaxIntegerBits {
			return value.Integer{Int: n}, nil
		}
	}
	return nil, fmt.Errorf("an integer is too large: the limit is %d bits", value.MaxIntegerBits)
}
