package export

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
)

var dotShapes = [...]string{
	rounded:  "",
	goal:     ", peripheries=2",
	junction: `, shape=circle, fixedsize=true, width=0.22, fillcolor=white`,
	cycle:    `, style="filled", color="#b45309", fillcolor="#fef3c7", fontsize=11`,
	origin:   ", shape=point, style=invis, width=0.01, height=0.01",
}

var dotStrokes = [...]string{
	arrow:  "",
	feed:   ", arrowhead=none",
	side:   `, style=dashed, color="#b45309"`,
	repeat: `, penwidth=2, color="#b45309"`,
}

// Beyond so many independent cycles Graphviz takes minutes, unless its edges are straight and its searches short.
const maxCurvedCycles = 60

func writeDot(m *budget.Meter, w io.Writer, p *picture) error {
	out := newPage(m, w)
	out.line("digraph {")
	out.line("  graph [label=", dotLabel([]term{p.caption}, ""), `, fontname="Helvetica", fontsize=11, ranksep=0.3, nodesep=0.4, pad=0.15]`)
	if len(p.edges)-len(p.nodes) > maxCurvedCycles {
		out.line("  graph [splines=line, nslimit=1, mclimit=0.1]")
	}
	out.line(`  node [shape=box, style="rounded,filled", fillcolor="#eef2f7", fontname="Helvetica", fontsize=13, height=0.4, width=0.5]`)
	out.line(`  edge [fontname="Helvetica", fontsize=11, arrowsize=0.7]`)
	for i, n := range p.nodes {
		out.line(fmt.Sprintf("  n%d [label=%s%s]", i, dotLabel(n.label, ""), dotShapes[n.shape]))
	}
	for _, e := range p.edges {
		out.line(fmt.Sprintf("  n%d -> n%d [label=%s%s]", e.from, e.to, dotLabel(e.label, "  "), dotStrokes[e.stroke]))
	}
	out.line("}")
	return out.Flush()
}

// dotLabel quotes lines, with a margin that keeps them off the edges beside them.
func dotLabel(lines []term, margin string) string {
	// Graphviz reads HTML entities even in a quoted string.
	escaper := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")
	return `"` + strings.Join(mapped(lines, func(t term) string { return margin + escaper.Replace(t.plain) + margin }), `\n`) + `"`
}

// rendered returns a format that Graphviz makes.
func rendered(format string) Format[*picture] {
	return func(m *budget.Meter, w io.Writer, p *picture) error {
		var source, complaints bytes.Buffer
		if err := writeDot(m, &source, p); err != nil {
			return err
		}
		dot := exec.CommandContext(m.Context(), "dot", "-T"+format)
		if format == "png" {
			// Sharp on a dense screen, and scaled down where it would pass 9,000 pixels.
			dot.Args = append(dot.Args, "-Gdpi=144", "-Gsize=60,60")
		}
		dot.Stdin, dot.Stdout, dot.Stderr = &source, w, &complaints
		switch err := dot.Run(); {
		case errors.Is(err, exec.ErrNotFound):
			return errors.New("this format needs Graphviz's dot on the PATH: install it (apt install graphviz, or brew install graphviz), or save as .dot or .tex")
		case err != nil:
			return fmt.Errorf("dot failed: %w: %.300s", err, strings.TrimSpace(complaints.String()))
		}
		return nil
	}
}
