package picture

import (
	"fmt"
	"io"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/internal/files/page"
)

// A figure is lines, dots and text at fixed positions, in centimetres.
type figure struct {
	lines []polyline
	dots  []dot
	texts []text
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

type text struct {
	xy
	side  textSide
	label term
}

// A textSide says where text lies from its position.
type textSide int

const (
	toTheLeft textSide = iota - 1
	centred
	toTheRight
)

type lineStyle struct{ dot, tikz string }

var (
	solidLine = lineStyle{"penwidth=0.6", "thin"}
	gridLine  = lineStyle{`penwidth=0.5, color="#dddddd"`, "very thin, black!15"}
	axisLine  = lineStyle{"penwidth=0.6, arrowhead=normal, arrowsize=0.5", "thin, ->"}
	curveLine = lineStyle{"penwidth=1.3", "thick"}
	leapLine  = lineStyle{"penwidth=1.3, style=dashed", "thick, dashed"}
)

// inks are black, and then a colour for each counter: those of Okabe and Ito, which the colour-blind can tell apart, and a grey.
var inks = []string{"000000", "0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9", "F0E442", "777777"}

func (f *figure) draw(style lineStyle, ink int, points ...xy) {
	if len(points) > 1 {
		f.lines = append(f.lines, polyline{style, ink, points})
	}
}

func (f *figure) write(at xy, side textSide, label term) {
	f.texts = append(f.texts, text{at, side, label})
}

func writeFigureTikZ(m *budget.Meter, w io.Writer, f *figure) error {
	out := page.New(m, w)
	out.Line(tikzDocument, `>=stealth, line join=round, font=\small]`)
	defined := map[int]bool{0: true}
	colour := func(ink int) string {
		if !defined[ink] {
			defined[ink] = true
			out.Line(fmt.Sprintf(`  \definecolor{counter%d}{HTML}{%s}`, ink, inks[ink]))
		}
		return strings.Replace(fmt.Sprint("counter", ink, ", "), "counter0, ", "", 1)
	}
	for _, l := range f.lines {
		out.Line(`  \draw[`, colour(l.ink), l.style.tikz, "] ", strings.Join(page.Mapped(l.points, func(p xy) string { return point(p.x, p.y) }), " -- "), ";")
	}
	for _, d := range f.dots {
		out.Line(`  \fill[`, strings.TrimSuffix(colour(d.ink), ", "), "] ", point(d.x, d.y), " circle (1.3pt);")
	}
	for _, t := range f.texts {
		out.Line(`  \node`, [...]string{"[left]", "", "[right]"}[t.side-toTheLeft], " at ", point(t.x, t.y), " {", tikzLabel([]term{t.label}), "};")
	}
	out.Line(tikzEnd)
	return out.Flush()
}

// writeFigureDot pins every node, and so leaves Graphviz nothing to lay out.
func writeFigureDot(m *budget.Meter, w io.Writer, f *figure) error {
	const pointsPerCentimetre = 72 / 2.54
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
		pin(xy{t.x + float64(t.side)*(width(t.label)/2+0.12), t.y}, ", label="+dotLabel([]term{t.label}, ""))
	}
	out.Line("}")
	return out.Flush()
}
