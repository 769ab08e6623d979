package picture

import (
	"bytes"
	"fmt"
	"io"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/internal/files/page"
)

var dotShapes = [...]string{
	rounded:  "",
	goal:     ", peripheries=2",
	junction: `, shape=circle, fixedsize=true, width=0.22, fillcolor=white`,
	cycle:    `, style="filled", color="#b45309", fillcolor="#fef3c7", fontsize=11`,
	origin:   ", shape=point, style=invis, width=0.01, height=0.01",
	circle:   ", shape=circle, fixedsize=shape, width=0.45, height=0.45, fontsize=11",
	bar:      ", style=filled, fillcolor=black, fixedsize=shape, fontsize=11",
}

var dotStrokes = [...]string{
	arrow:   "",
	feed:    ", arrowhead=none",
	side:    `, style=dashed, color="#b45309"`,
	repeat:  `, penwidth=2, color="#b45309"`,
	inhibit: ", arrowhead=odot, arrowsize=1",
	reset:   ", arrowhead=normalnormal",
}

var dotEmphases = [...]string{
	usual:  "",
	used:   `, penwidth=2, color="#b91c1c", fontcolor="#b91c1c"`,
	unused: `, color="#8b8b8b", fontcolor="#6b6b6b"`,
}

// Beyond so many independent cycles Graphviz takes minutes, unless its edges are straight and its searches short.
const maxCurvedCycles = 60

func writeDot(m *budget.Meter, w io.Writer, p *picture) error {
	out := page.New(m, w)
	out.Line("digraph {")
	out.Line("  graph [label=", dotLabel([]term{p.caption}, ""), `, fontname="Helvetica", fontsize=11, ranksep=0.3, nodesep=0.4, pad=0.15]`)
	if p.horizontal {
		out.Line("  graph [rankdir=LR]")
	}
	if len(p.edges)-len(p.nodes) > maxCurvedCycles {
		out.Line("  graph [splines=line, nslimit=1, mclimit=0.1]")
	}
	out.Line(`  node [shape=box, style="rounded,filled", fillcolor="#eef2f7", fontname="Helvetica", fontsize=13, height=0.4, width=0.5]`)
	out.Line(`  edge [fontname="Helvetica", fontsize=11, arrowsize=0.7]`)
	for i, n := range p.nodes {
		out.Line(fmt.Sprintf("  n%d [label=%s%s]", i, p.dotNodeLabel(n), p.dotShape(n)))
	}
	p.dotEdges(out)
	out.Line("}")
	return out.Flush()
}

// dotEdges sends each of several loops on a node out to its own label and back, since Graphviz would draw one through the label of another.
func (p *picture) dotEdges(out page.Page) {
	loops := make([]int, len(p.nodes))
	for _, e := range p.edges {
		if e.from == e.to {
			loops[e.from]++
		}
	}
	for i, e := range p.edges {
		style := dotStrokes[e.stroke] + dotEmphases[e.emphasis]
		if e.from != e.to || loops[e.from] == 1 {
			out.Line(fmt.Sprintf("  %s -> %s [label=%s%s]", p.dotEnd(e.from), p.dotEnd(e.to), dotLabel(e.label, "  "), style))
			continue
		}
		out.Line(fmt.Sprintf(`  loop%d [label=%s, shape=plaintext, style="", fontsize=11, margin=0.03, height=0%s]`, i, dotLabel(e.label, ""), style))
		out.Line(fmt.Sprintf("  n%d -> loop%d [arrowhead=none%s]", e.from, i, style))
		out.Line(fmt.Sprintf("  n%d -> loop%d [dir=back%s]", e.from, i, style))
	}
}

// barInTable reports whether a bar is a cell of its label. In a horizontal layout, Graphviz ends edges short of a shape that is smaller than its label, unless it is round.
func (p *picture) barInTable(n node) bool { return n.shape == bar && n.beside != nil && p.horizontal }

func (p *picture) dotEnd(n int) string {
	if p.barInTable(p.nodes[n]) {
		return fmt.Sprintf("n%d:bar:c", n)
	}
	return fmt.Sprintf("n%d", n)
}

func (p *picture) dotShape(n node) string {
	switch {
	case p.barInTable(n):
		return `, shape=plain, style="", fontsize=11`
	case n.shape == junction && p.topDown:
		return dotShapes[junction] + ", ordering=out" // the children in the rule's order
	case n.shape == bar && p.horizontal:
		return dotShapes[bar] + ", width=0.08, height=0.45"
	case n.shape == bar:
		return dotShapes[bar] + ", width=0.45, height=0.08"
	}
	return dotShapes[n.shape]
}

// dotNodeLabel puts what goes beside a node into a table around its label, which gives it room
// in the layout. An invisible copy on the other side keeps the label in the middle.
func (p *picture) dotNodeLabel(n node) string {
	if n.beside == nil {
		return dotLabel(n.label, "")
	}
	html := func(lines []term) string {
		return strings.Join(page.Mapped(lines, func(t term) string { return dotHTMLEscaper.Replace(t.plain) }), "<br/>")
	}
	seen, unseen := "<td>"+html(n.beside)+"</td>", `<td><font color="transparent">`+html(n.beside)+"</font></td>"
	middle := `<td width="36" height="36">` + html(n.label) + "</td>"
	if p.barInTable(n) {
		middle = `<td port="bar" width="6" height="32" fixedsize="true" bgcolor="black"></td>`
	}
	cells := unseen + middle + seen
	if p.horizontal {
		cells = seen + "</tr><tr>" + middle + "</tr><tr>" + unseen
	}
	return `<<table border="0" cellspacing="0" cellpadding="0"><tr>` + cells + "</tr></table>>"
}

var dotHTMLEscaper = strings.NewReplacer(`\`, `\\`, "&", "&amp;", "<", "&lt;", ">", "&gt;", "[", "&#91;", "]", "&#93;")

// dotLabel quotes lines, with a margin that keeps them off the edges beside them.
func dotLabel(lines []term, margin string) string {
	// Graphviz reads HTML entities even in a quoted string.
	escaper := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")
	return `"` + strings.Join(page.Mapped(lines, func(t term) string { return margin + escaper.Replace(t.plain) + margin }), `\n`) + `"`
}

// rendered returns a format that Graphviz makes.
func rendered[T any](write page.Format[T], format string) page.Format[T] {
	return func(m *budget.Meter, w io.Writer, p T) error {
		var source bytes.Buffer
		if err := write(m, &source, p); err != nil {
			return err
		}
		return graphviz(m.Context(), w, &source, format)
	}
}
