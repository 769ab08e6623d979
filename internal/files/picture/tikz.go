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

// maxReach, in centimetres, keeps a picture's width within TeX's largest dimension. A larger picture is scaled down.
const maxReach = 250

const tikzDocument = `\documentclass[tikz, border=4pt]{standalone}
\begin{document}
\begin{tikzpicture}[`

const tikzStart = tikzDocument + `
    >=stealth, semithick,
    state/.style={draw, rounded corners=2mm, minimum size=7mm, inner xsep=2mm, align=center},
    goal/.style={state, double},
    junction/.style={draw, circle, inner sep=0.3pt, font=\scriptsize},
    cycle/.style={draw, fill=black!6, align=center, font=\small},
    origin/.style={inner sep=0pt},
    arrow/.style={->}, feed/.style={}, side/.style={->, dashed}, repeat/.style={->, very thick},
    note/.style={right, align=left, inner sep=3pt, font=\small}]`

const tikzEnd = `\end{tikzpicture}
\end{document}`

// tikzNet has the styles that only nets need.
const tikzNet = `\tikzset{
    place/.style={draw, circle, minimum size=7mm, inner sep=0pt, font=\small},
    bar/.style={fill, inner sep=0pt, minimum width=%smm, minimum height=%smm}}`

var (
	tikzShapes  = [...]string{rounded: "state", goal: "goal", junction: "junction", cycle: "cycle", origin: "origin", circle: "place", bar: "bar"}
	tikzStrokes = [...]string{arrow: "arrow", feed: "feed", side: "side", repeat: "repeat", inhibit: "feed", reset: "->>"}
	// An arrow tip that is a ring would need a library.
	tikzEnds     = map[stroke]string{inhibit: " node[at end, sloped, allow upside down, anchor=east, draw, circle, fill=white, inner sep=1.5pt] {}"}
	tikzEmphases = [...]string{usual: "", used: ", used", unused: ", unused"}
)

// A sheet turns the positions of a layout into TikZ.
type sheet struct {
	*layout
	scale float64
}

// writeTikZ writes a document of one tikzpicture, which needs no library and can be pasted into another.
func writeTikZ(m *budget.Meter, w io.Writer, p *picture) error {
	l := sheet{layout: layOut(p)}
	l.scale = min(1, maxReach/l.reach())
	out := page.New(m, w)
	out.Line("% ", p.caption.plain)
	out.Line(tikzStart)
	l.styles(out, p)
	for i, n := range p.nodes {
		out.Line("  ", l.node(i, n))
		if n.beside != nil {
			out.Line(fmt.Sprintf(`  \node[note] at (n%d.%s) {%s};`, i, l.either("east", "north"), tikzLabel(n.beside)))
		}
	}
	for i, e := range p.edges {
		out.Line(`  \draw[`, tikzStrokes[e.stroke], tikzEmphases[e.emphasis], "] ", l.path(e, l.routes[i]), tikzEnds[e.stroke], ";")
	}
	out.Line(tikzEnd)
	return out.Flush()
}

// node scales a node inside one that is not scaled, since TikZ would undo the scale to find its border, and overflow.
func (l sheet) node(i int, n node) string {
	style, text := tikzShapes[n.shape], tikzLabel(n.label)
	if l.scale < 1 {
		style, text = "inner sep=0pt", fmt.Sprintf(`\scalebox{%.4f}{\tikz\node[inner sep=3pt, semithick, %s] {%s};}`, l.scale, style, text)
	}
	return fmt.Sprintf(`\node[%s] (n%d) at %s {%s};`, style, i, l.point(l.nodes[i].x, l.nodes[i].y), text)
}

// styles adds what this picture needs to the styles that all have.
func (l sheet) styles(out page.Page, p *picture) {
	if l.horizontal {
		out.Line(`  \tikzset{note/.style={above, align=center, inner sep=3pt, font=\small}}`)
	}
	if slices.ContainsFunc(p.nodes, func(n node) bool { return n.shape == circle || n.shape == bar }) {
		out.Line("  ", fmt.Sprintf(tikzNet, l.either("7", "1"), l.either("1", "7")))
	}
	if slices.ContainsFunc(p.edges, func(e edge) bool { return e.emphasis != usual }) {
		out.Line(`  \tikzset{used/.style={very thick, red!70!black}, unused/.style={black!55}}`)
	}
	if l.scale < 1 {
		out.Line(fmt.Sprintf(`  \tikzset{note/.append style={scale=%.4f}, every path/.style={line width=%.4fpt}}`, l.scale, 0.6*l.scale))
	}
}

// either returns what suits the direction of the picture.
func (l sheet) either(vertical, horizontal string) string {
	if l.horizontal {
		return horizontal
	}
	return vertical
}

func (l sheet) point(x, y float64) string {
	if l.horizontal {
		x, y = -y, x
	}
	return point(x*l.scale, y*l.scale)
}

func point(x, y float64) string {
	return strings.ReplaceAll(fmt.Sprintf("(%.2f, %.2f)", x, y), "-0.00", "0.00")
}

func tikzLabel(lines []term) string {
	return strings.Join(page.Mapped(lines, func(t term) string { return "$" + t.tex + "$" }), `\\`)
}

// loop is a petal from a node to the tip of a route and back.
func (l sheet) loop(e edge, r route) string {
	const breadth, farthest = 0.3, 3 // TeX overflows in finding the border of a node towards a distant point
	centre, near := l.nodes[e.from], min(1, farthest/math.Hypot(r.tipX, r.tipY))
	x, y := centre.x+r.tipX, centre.y+r.tipY
	leg := func(side float64) string {
		return l.point(centre.x+near*(r.tipX-loopWidth/2), centre.y+near*0.75*r.tipY+side)
	}
	return fmt.Sprintf("(n%d) .. controls %s and %s .. %s node[note] {%s} .. controls %s and %s .. (n%[1]d)", e.from,
		leg(breadth), l.point(x, y+breadth), l.point(x, y), tikzLabel(e.label), l.point(x, y-breadth), leg(-breadth))
}

// bends returns the spots of a route, without those in the middle of a long straight stretch, which would only slow TeX down.
func (r route) bends() []*spot {
	const straight, short = 0.02, 40
	kept := slices.Clone(r.spots[:1])
	for i, s := range r.spots[1:] {
		before := r.spots[i]
		if i+2 == len(r.spots) || s == r.label || before == r.label || len(r.spots) <= short {
			kept = append(kept, s)
			continue
		}
		from, next := kept[len(kept)-1], r.spots[i+2]
		if math.Abs(from.x+(next.x-from.x)*(s.y-from.y)/(next.y-from.y)-s.x) > straight || next == r.label {
			kept = append(kept, s)
		}
	}
	return kept
}

// path is a smooth curve through the spots of the route. TikZ finds the borders of its ends.
func (l sheet) path(e edge, r route) string {
	if e.from == e.to {
		return l.loop(e, r)
	}
	bends := r.bends()
	spots := slices.Concat([]*spot{l.nodes[e.from]}, bends, []*spot{l.nodes[e.to]})
	text := fmt.Sprintf("(n%d) .. controls ", e.from)
	for i, s := range bends {
		before, after := spots[i], spots[i+2]
		slope, note := slopeAt(before, s, after), ""
		if s == r.label && len(e.label) > 0 {
			slope, note = 0, l.labelBeside(s, e.label)
		}
		if i > 0 {
			text += " and "
		}
		text += l.control(s, before, slope) + " .. " + l.point(s.x, s.y) + note + " .. controls " + l.control(s, after, slope)
	}
	return fmt.Sprintf("%s .. (n%d)", text, e.to)
}

func (l sheet) labelBeside(s *spot, lines []term) string {
	if s.left > 0 {
		return " node[note, " + l.either("left, align=right", "below") + "] {" + tikzLabel(lines) + "}"
	}
	return " node[note] {" + tikzLabel(lines) + "}"
}

// slopeAt is dx/dy at a spot: the harmonic mean of the chords' slopes, with which the curve does not overshoot.
func slopeAt(before, s, after *spot) float64 {
	in, out := (s.x-before.x)/(s.y-before.y), (after.x-s.x)/(after.y-s.y)
	if in*out <= 0 {
		return 0
	}
	return 2 * in * out / (in + out)
}

// control is the control point of s on the side of a neighbour. It stays out of
// the neighbour's room, where it would turn an arrowhead round.
func (l sheet) control(s, neighbour *spot, slope float64) string {
	dy := neighbour.y - s.y
	dy = math.Copysign(0.4*(math.Abs(dy)-neighbour.height/2), dy)
	return l.point(s.x+slope*dy, s.y+dy)
}
