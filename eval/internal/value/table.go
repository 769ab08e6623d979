package value

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/internal/files/table"
)

// A Table is a list of maps that all have the same keys, in the same order.
type Table struct {
	*List
	columns []Value
}

// Kind implements [Value].
func (*Table) Kind() string { return "a table" }

// Write implements [Value].
func (t *Table) Write(p *Printer) {
	p.Text("table(")
	t.List.Write(p)
	p.Text(")")
}

func (t *Table) writeAligned(p *Printer) {
	before := ""
	for line := range t.Cells(p.env, p.env.Stmt).Lines(p.env.Meter) {
		if p.full() {
			return
		}
		p.Text(before + line)
		before = "\n"
	}
}

// NewTable returns the table of some maps. Its columns are those given, and then the other keys in order of first appearance.
func (env *Env) NewTable(pos ast.Pos, columns, rows []Value) *Table {
	blank := &Map{}
	for _, name := range columns {
		env.Put(pos, blank, name, None{})
	}
	for _, row := range rows {
		for name := range As[*Map](env, pos, "a row of a table", row).all() {
			env.Put(pos, blank, name, None{})
		}
		if int64(len(rows))*int64(blank.Len()) > table.MaxCells {
			env.Fail(pos, "this table is too large: the limit is %d cells", table.MaxCells)
		}
	}
	t := &Table{List: &List{}}
	for name := range blank.all() {
		t.columns = append(t.columns, name)
	}
	for _, row := range rows {
		full := row.(*Map)
		if !env.hasKeysInOrder(pos, full, t.columns) {
			full = env.merge(pos, blank, full)
		}
		env.Append(pos, t.List, Share(full))
	}
	return t
}

func (env *Env) hasKeysInOrder(pos ast.Pos, m *Map, keys []Value) bool {
	i := 0
	for name := range m.all() {
		if !env.newKey(pos, name).same(env.newKey(pos, keys[i])) {
			return false
		}
		i++
	}
	return i == len(keys)
}

func (k key) same(other key) bool { return k.hash == other.hash && k.is(other.Value) }

// joinTables applies + if a table is on either side. Two tables give a table, and a table and a list give a list.
func (env *Env) joinTables(pos ast.Pos, op ast.Op, x, y Value) (Value, bool) {
	a, first := x.(*Table)
	b, second := y.(*Table)
	_, listFirst := x.(*List)
	_, listSecond := y.(*List)
	switch {
	case op != ast.Add:
	case first && second:
		return env.NewTable(pos, a.columns, env.concat(pos, a.List, b.List).Elems()), true
	case first && listSecond:
		return env.concat(pos, a.List, y.(*List)), true
	case listFirst && second:
		return env.concat(pos, x.(*List), b.List), true
	}
	return nil, false
}

// Cells returns the table with its names and values as print shows them.
func (t *Table) Cells(env *Env, pos ast.Pos) *table.Table {
	cells := &table.Table{}
	for _, name := range t.columns {
		cells.Columns = append(cells.Columns, env.cell(pos, name).Text)
	}
	for row := range t.all() {
		texts := make([]table.Cell, 0, len(t.columns))
		for _, v := range row.(*Map).Items() {
			texts = append(texts, env.cell(pos, v))
		}
		cells.Rows = append(cells.Rows, texts)
	}
	return cells
}

func (env *Env) cell(pos ast.Pos, v Value) table.Cell {
	kind := table.String
	switch x := v.(type) {
	case Text:
		env.Step(1)
		return table.Cell{Kind: kind, Text: string(x)}
	case *Table:
		v = x.List
	case None:
		kind = table.None
	case Boolean:
		kind = table.Boolean
	case Integer:
		kind = table.Integer
		if x.IsInf() {
			kind = table.Inf
		}
	}
	text := env.Format(pos, false, v)
	env.Meter.Alloc(24 + len(text))
	return table.Cell{Kind: kind, Text: text}
}
