package picture

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/internal/files/page"
)

// A figure is lines, dots, markers and text at fixed positions, in centimetres.
type figure struct {
	lines   []polyline
	dots    []dot
	markers []marker
	texts   []text
}

type xy struct{ x, y float64 }

type polyline struct {
	style  lineStyle
	ink    int
	points []xy
}

type dot struct {
	xy
	ink int
}

// A marker is a point of a chart. Its shape tells the curves apart without colour.
type marker struct {
	xy
	ink int
	*markerShape
}

// A markerShape is a regular polygon, or without corners a circle.
type markerShape struct {
	corners      int
	radius, turn float64 // the first corner is at the top, and then turned by so much of a circle
	hollow       bool
}

// markerShapes has one for each colour. The hollow ones are larger, so that two curves show where they meet.
var markerShapes = []markerShape{
	{0, 0.06, 0, false}, {4, 0.12, 0.125, true}, {3, 0.09, 0, false}, {4, 0.12, 0, true},
	{4, 0.08, 0.125, false}, {0, 0.09, 0, true}, {3, 0.09, 0.5, false}, {3, 0.13, 0, true},
}

func (k marker) outline() (corners []xy) {
	for i := range k.corners {
		sin, cos := math.Sincos(2 * math.Pi * (k.turn + float64(i)/float64(k.corners)))
		corners = append(corners, xy{k.x + k.radius*sin, k.y + k.radius*cos})
	}
	return corners
}

type text struct {
	xy
	side    textSide
	label   term
	upright bool // it reads upwards, and its left is below
	numeric bool // an exponent at its end is raised
}

// A textSide says where text lies from its position.
type textSide int

const (
	toTheLeft textSide = iota - 1
	centred
	toTheRight
)

type lineStyle struct{ dot, tikz, svg string }

var (
	solidLine = lineStyle{"penwidth=0.6", "thin", `stroke-width="0.5"`}
	gridLine  = lineStyle{`penwidth=0.5, color="#dddddd"`, "very thin, black!15", `stroke-width="0.4" stroke-opacity="0.15"`}
	axisLine  = lineStyle{dot: "penwidth=0.6, arrowhead=normal, arrowsize=0.5", tikz: "thin, ->"}
	curveLine = lineStyle{"penwidth=1.3", "thick", `stroke-width="1"`}
	leapLine  = lineStyle{"penwidth=1.3, style=dashed", "thick, dashed", `stroke-width="1" stroke-dasharray="3 3"`}

	// curveLines are those of a chart, in turn.
	curveLines = []lineStyle{
		curveLine, leapLine,
		{tikz: "thick, densely dotted", svg: `stroke-width="1" stroke-dasharray="1 1.2"`},
		{tikz: "thick, dash dot", svg: `stroke-width="1" stroke-dasharray="3 2 1 2"`},
	}
)

// inks are black, and then a colour for each curve: those of Okabe and Ito, which the colour-blind can tell apart, and a grey.
var inks = []string{"000000", "0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9", "777777", "F0E442"}

func (f *figure) draw(style lineStyle, ink int, points ...xy) {
	if len(points) > 1 {
		f.lines = append(f.lines, polyline{style, ink, points})
	}
}

func (f *figure) write(at xy, side textSide, label term) {
	f.texts = append(f.texts, text{xy: at, side: side, label: label})
}

func writeFigureTikZ(m *budget.Meter, w io.Writer, f *figure) error {
	out := page.New(m, w)
	out.Line(tikzDocument, `>=stealth, line join=round, font=\small]`)
	defined := map[int]bool{0: true}
	colour := func(ink int) string {
		if !defined[ink] {
			defined[ink] = true
			out.Line(fmt.Sprintf(`  \definecolor{curve%d}{HTML}{%s}`, ink, inks[ink]))
		}
		return strings.Replace(fmt.Sprint("curve", ink, ", "), "curve0, ", "", 1)
	}
	for _, l := range f.lines {
		out.Line(`  \draw[`, colour(l.ink), l.style.tikz, "] ", tikzPath(l.points), ";")
	}
	for _, d := range f.dots {
		out.Line(`  \fill[`, strings.TrimSuffix(colour(d.ink), ", "), "] ", point(d.x, d.y), " circle (1.3pt);")
	}
	for _, k := range f.markers {
		command, path := `\fill`, tikzPath(k.outline())+" -- cycle"
		if k.hollow {
			command = `\draw`
		}
		if k.corners == 0 {
			path = fmt.Sprintf("%s circle (%g)", point(k.x, k.y), k.radius)
		}
		out.Line("  ", command, "[", strings.TrimSuffix(colour(k.ink), ", "), "] ", path, ";")
	}
	for _, t := range f.texts {
		options := [...]string{"[left]", "", "[right]"}[t.side-toTheLeft]
		if t.upright {
			options += "[rotate=90]"
		}
		out.Line(`  \node`, strings.Replace(options, "][", ", ", 1), " at ", point(t.x, t.y), " {", tikzLabel([]term{t.label}), "};")
	}
	out.Line(tikzEnd)
	return out.Flush()
}

// tikzPath breaks a long path, since TeX limits the length of a line.
func tikzPath(points []xy) string {
	const perLine = 100
	var lines []string
	for part := range slices.Chunk(points, perLine) {
		lines = append(lines, strings.Join(page.Mapped(part, func(p xy) string { return point(p.x, p.y) }), " -- "))
	}
	return strings.Join(lines, "\n    -- ")
}

// writeFigureDot pins every node, and so leaves Graphviz nothing to lay out.
func writeFigureDot(m *budget.Meter, w io.Writer, f *figure) error {
	out, nodes := page.New(m, w), 0
	pin := func(at xy, attributes string) int {
		nodes++
		out.Line(fmt.Sprintf(`  n%d [pos="%.1f,%.1f!"%s]`, nodes, at.x*pointsPerCentimetre, at.y*pointsPerCentimetre, attributes))
		return nodes
	}
	out.Line("digraph {")
	out.Line("  graph [layout=nop, pad=0.15, outputorder=edgesfirst]")
	out.Line(`  node [shape=plain, label="", fontname="Helvetica", fontsize=9]`)
	out.Line("  edge [arrowhead=none, headclip=false, tailclip=false]")
	for _, l := range f.lines {
		names := page.Mapped(l.points, func(p xy) string { return fmt.Sprint("n", pin(p, "")) })
		out.Line("  ", strings.Join(names, " -> "), ` [color="#`, inks[l.ink], `", `, l.style.dot, "]")
	}
	for _, d := range f.dots {
		pin(d.xy, `, shape=point, width=0.035, color="#`+inks[d.ink]+`"`)
	}
	for _, t := range f.texts {
		pin(xy{t.x + float64(t.side)*(width(t.label)/2+textPadding), t.y}, ", label="+dotLabel([]term{t.label}, ""))
	}
	out.Line("}")
	return out.Flush()
}
