package export

import (
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
)

// maxReach, in centimetres, keeps a picture's width within TeX's largest dimension.
const maxReach = 250

const tikzStart = `\documentclass[tikz, border=4pt]{standalone}
\begin{document}
\begin{tikzpicture}[
    >=stealth, semithick,
    state/.style={draw, rounded corners=2mm, minimum size=7mm, inner xsep=2mm, align=center},
    goal/.style={state, double},
    junction/.style={draw, circle, inner sep=0.3pt, font=\scriptsize},
    cycle/.style={draw, fill=black!6, align=center, font=\small},
    origin/.style={inner sep=0pt},
    arrow/.style={->}, feed/.style={}, side/.style={->, dashed}, repeat/.style={->, very thick},
    note/.style={right, align=left, inner sep=3pt, font=\small}]`

var (
	tikzShapes  = [...]string{rounded: "state", goal: "goal", junction: "junction", cycle: "cycle", origin: "origin"}
	tikzStrokes = [...]string{arrow: "arrow", feed: "feed", side: "side", repeat: "repeat"}
)

// writeTikZ writes a document of one tikzpicture, which needs no library and can be pasted into another.
func writeTikZ(m *budget.Meter, w io.Writer, p *picture) error {
	l := layOut(p)
	if l.reach() > maxReach {
		return errors.New("the picture is larger than TeX can set; draw a smaller instance, or save this one as .svg")
	}
	out := newPage(m, w)
	out.line("% ", p.caption.plain)
	out.line(tikzStart)
	for i, n := range p.nodes {
		out.line(fmt.Sprintf(`  \node[%s] (n%d) at %s {%s};`, tikzShapes[n.shape], i, point(l.nodes[i].x, l.nodes[i].y), tikzLabel(n.label)))
	}
	for i, e := range p.edges {
		out.line(`  \draw[`, tikzStrokes[e.stroke], "] ", l.path(e, l.routes[i]), ";")
	}
	out.line(`\end{tikzpicture}`)
	out.line(`\end{document}`)
	return out.Flush()
}

func point(x, y float64) string {
	return strings.ReplaceAll(fmt.Sprintf("(%.2f, %.2f)", x, y), "-0.00", "0.00")
}

func tikzLabel(lines []term) string {
	return strings.Join(mapped(lines, func(t term) string { return "$" + t.tex + "$" }), `\\`)
}

// path is a smooth curve through the spots of the route. TikZ finds the borders of its ends.
func (l *layout) path(e edge, r route) string {
	if e.from == e.to {
		return fmt.Sprintf("(n%d.10) .. controls +(0.8, 0.45) and +(0.8, -0.45) .. node[note] {%s} (n%[1]d.-10)", e.from, tikzLabel(e.label))
	}
	spots := slices.Concat([]*spot{l.nodes[e.from]}, r.spots, []*spot{l.nodes[e.to]})
	text := fmt.Sprintf("(n%d) .. controls ", e.from)
	for i, s := range r.spots {
		before, after := spots[i], spots[i+2]
		slope, note := slopeAt(before, s, after), ""
		if s == r.label && len(e.label) > 0 {
			slope, note = 0, labelBeside(s, e.label)
		}
		if i > 0 {
			text += " and "
		}
		text += control(s, before, slope) + " .. " + point(s.x, s.y) + note + " .. controls " + control(s, after, slope)
	}
	return fmt.Sprintf("%s .. (n%d)", text, e.to)
}

func labelBeside(s *spot, lines []term) string {
	if s.left > 0 {
		return " node[note, left, align=right] {" + tikzLabel(lines) + "}"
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
func control(s, neighbour *spot, slope float64) string {
	dy := neighbour.y - s.y
	dy = math.Copysign(0.4*(math.Abs(dy)-neighbour.height/2), dy)
	return point(s.x+slope*dy, s.y+dy)
}
