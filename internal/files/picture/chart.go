package picture

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/internal/files/page"
	"github.com/bva-lang/bva/internal/files/table"
)

// A Chart draws columns of a table against another one.
type Chart struct {
	*table.Table
	// X is the column that goes across. If it is not numeric, its cells are categories.
	X int
	// Y are the numeric columns that get a curve each.
	Y          []int
	LogX, LogY bool
}

// Charts are the formats of a chart. They need no other program.
var Charts = formats[Chart]{".svg": charted(writeFigureSVG), ".tex": charted(writeFigureTikZ)}

func charted(write page.Format[*figure]) page.Format[Chart] {
	return func(m *budget.Meter, w io.Writer, c Chart) error {
		f, err := drawChart(m, c)
		if err != nil {
			return err
		}
		return write(m, w, f)
	}
}

const (
	chartWidth, chartHeight = 8.0, 5.0
	chartInset              = 0.2 // keeps markers off the axes

	maxChartRows  = 100_000
	maxCategories = 24
	mostMarkers   = 30 // on a curve
)

// shows reports whether a cell has a place on an axis of numbers.
func shows(c table.Cell, log bool) bool {
	if !log || !c.IsNumber() {
		return c.IsNumber()
	}
	mantissa, _, _ := strings.Cut(strings.ToLower(c.Text), "e")
	return mantissa[0] != '-' && strings.Trim(mantissa, "0.") != ""
}

// LeftOut counts the numbers that are 0 or less, and so have no place on their logarithmic axis.
func (c Chart) LeftOut() (count int) {
	for _, row := range c.Rows {
		for i, cell := range row {
			if (c.LogX && i == c.X || c.LogY && slices.Contains(c.Y, i)) && cell.IsNumber() && !shows(cell, true) {
				count++
			}
		}
	}
	return count
}

// numberScale places cells, with NaN for those that do not show. It has no ticks if none does.
func numberScale(m *budget.Meter, cells []table.Cell, log bool) (s scale) {
	var numbers []decimal
	var shown []int
	for i, cell := range cells {
		m.Step(8 + len(cell.Text)/8)
		if shows(cell, log) {
			numbers, shown = append(numbers, parseDecimal(m, cell.Text)), append(shown, i)
		}
	}
	if numbers != nil && log {
		s = logScale(m, numbers)
	} else if numbers != nil {
		s = linearScale(m, numbers)
	}
	places := slices.Repeat([]float64{math.NaN()}, len(cells))
	for i, at := range shown {
		places[at] = s.places[i]
	}
	s.places = places
	return s
}

// categoryScale spreads the distinct texts evenly, in order of first appearance.
func categoryScale(cells []table.Cell) (s scale) {
	order := map[string]float64{}
	for _, cell := range cells {
		if _, seen := order[cell.Text]; !seen {
			order[cell.Text] = float64(len(order)) + 0.5
			s.ticks = append(s.ticks, tick{order[cell.Text], prose(cell.Text)})
		}
	}
	for i := range s.ticks {
		s.ticks[i].place /= float64(len(order))
	}
	s.places = page.Mapped(cells, func(c table.Cell) float64 { return order[c.Text] / float64(len(order)) })
	return s
}

// prose is any text, cut short in the middle if it is long.
func prose(s string) term {
	const longest, end = 48, 12
	if letters := []rune(s); len(letters) > longest {
		s = string(letters[:longest-end-1]) + "…" + string(letters[len(letters)-end:])
	}
	return term{page.Visible(s), `\mbox{` + page.TeXProse(s) + "}"}
}

func (c Chart) cells(columns ...int) (cells []table.Cell) {
	for _, column := range columns {
		for _, row := range c.Rows {
			cells = append(cells, row[column])
		}
	}
	return cells
}

func drawChart(m *budget.Meter, c Chart) (*figure, error) {
	if err := cmp.Or(
		checkDrawable("curves", len(c.Y), len(inks)-1, "choose some with y ="),
		checkDrawable("rows", len(c.Rows), maxChartRows, "take a slice of the table"),
	); err != nil {
		return nil, err
	}
	var across scale
	up, numeric := numberScale(m, c.cells(c.Y...), c.LogY), c.IsNumeric(c.X)
	if numeric {
		across = numberScale(m, c.cells(c.X), c.LogX)
	} else {
		across = categoryScale(c.cells(c.X))
		if err := checkDrawable("different texts across", len(across.ticks), maxCategories, "take a numeric column as x"); err != nil {
			return nil, err
		}
	}
	rows, repeats := c.rowsAlong(across.places)
	f, names := &figure{}, page.Mapped(c.Y, func(column int) string { return c.Columns[column] })
	f.leftAxis(up, strings.Join(names, ", "))
	f.bottomAxis(across, c.Columns[c.X], numeric)
	empty := true
	for i, name := range names {
		heights := up.places[i*len(c.Rows):]
		points := page.Mapped(rows, func(r int) xy { return chartPoint(across.places[r], heights[r]) })
		empty = empty && !slices.ContainsFunc(points, xy.exists)
		f.series(i, prose(name), points, numeric && !repeats)
	}
	if empty {
		return nil, fmt.Errorf("no row has a point to draw against %.40q", c.Columns[c.X])
	}
	return f, nil
}

// rowsAlong returns the rows that have a place, from left to right, and whether two have the same x.
func (c Chart) rowsAlong(places []float64) (rows []int, repeats bool) {
	seen := map[string]bool{}
	for r, place := range places {
		if !math.IsNaN(place) {
			rows, seen[c.Rows[r][c.X].Text] = append(rows, r), true
		}
	}
	slices.SortStableFunc(rows, func(a, b int) int { return cmp.Compare(places[a], places[b]) })
	return rows, len(seen) < len(rows)
}

func chartPoint(across, up float64) xy {
	return xy{chartInset + across*(chartWidth-2*chartInset), chartInset + up*(chartHeight-2*chartInset)}
}

func (p xy) exists() bool { return !math.IsNaN(p.y) }

func (t tick) length() float64 {
	if t.label.plain == "" {
		return tickLength / 2
	}
	return tickLength
}

func (s scale) widestLabel() (widest float64) {
	for _, t := range s.ticks {
		widest = max(widest, width(t.label))
	}
	return widest
}

func (s scale) title(at xy, name term, upright bool) text {
	return text{xy: at, label: cat(name, s.offset), upright: upright, numeric: strings.Contains(s.offset.plain, "^")}
}

func (f *figure) leftAxis(s scale, name string) {
	for _, t := range s.ticks {
		y := chartPoint(0, t.place).y
		if t.label.plain != "" {
			f.draw(gridLine, 0, xy{0, y}, xy{chartWidth, y})
			f.texts = append(f.texts, text{xy: xy{-tickLength, y}, side: toTheLeft, label: t.label, numeric: true})
		}
		f.draw(solidLine, 0, xy{-t.length(), y}, xy{0, y})
	}
	f.draw(solidLine, 0, xy{0, chartHeight}, xy{0, 0}, xy{chartWidth, 0})
	label := prose(name)
	if width(label) > chartHeight && strings.Contains(name, ", ") { // the legend has the names
		label = words("value")
	}
	f.texts = append(f.texts, s.title(xy{-s.widestLabel() - 0.55, chartHeight / 2}, label, true))
}

// bottomAxis makes room for wide labels by leaving out every other number, or by turning categories upright.
func (f *figure) bottomAxis(s scale, name string, numeric bool) {
	labelled := slices.DeleteFunc(slices.Clone(s.ticks), func(t tick) bool { return t.label.plain == "" })
	crowded := len(labelled) > 1 && s.widestLabel()+0.1 > (labelled[1].place-labelled[0].place)*(chartWidth-2*chartInset)
	for _, t := range s.ticks {
		x := chartPoint(t.place, 0).x
		f.draw(solidLine, 0, xy{x, -t.length()}, xy{x, 0})
	}
	depth := lineHeight
	for i, t := range labelled {
		label := text{xy: xy{chartPoint(t.place, 0).x, -0.35}, label: t.label, numeric: numeric}
		if crowded && !numeric {
			label.y, label.side, label.upright, depth = -tickLength, toTheLeft, true, s.widestLabel()
		}
		if !crowded || !numeric || i%2 == 0 {
			f.texts = append(f.texts, label)
		}
	}
	f.texts = append(f.texts, s.title(xy{chartWidth / 2, -depth - 0.45}, prose(name), false))
}

// series draws the points of the ith curve and its line of the legend. A line ends at a point that does not exist.
func (f *figure) series(i int, name term, points []xy, joined bool) {
	ink, style, shape := i+1, curveLines[i%len(curveLines)], &markerShapes[i]
	key := xy{chartWidth + 0.4, chartHeight - chartInset - lineHeight*float64(i)}
	f.markers = append(f.markers, marker{xy{key.x + 0.4, key.y}, ink, shape})
	f.write(xy{key.x + 0.8, key.y}, toTheRight, name)
	every := 1
	if joined {
		f.draw(style, ink, key, xy{key.x + 0.8, key.y})
		every = (len(points) + mostMarkers - 1) / mostMarkers
	}
	marked, start := map[xy]bool{}, 0
	for j, p := range points {
		if !p.exists() {
			start = j + 1
			continue
		}
		ends := j+1 == len(points) || !points[j+1].exists()
		if ends && joined {
			f.draw(style, ink, points[start:j+1]...)
		}
		if spot := (xy{math.Round(50 * p.x), math.Round(50 * p.y)}); (j%every == 0 || j == start || ends) && !marked[spot] {
			f.markers, marked[spot] = append(f.markers, marker{p, ink, shape}), true
		}
	}
}
