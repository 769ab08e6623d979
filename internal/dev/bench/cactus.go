package main

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"time"
)

// The layout of a plot, in pixels. Its panels stand two abreast.
const (
	panelWidth, panelHeight = 420, 280
	plotLeft, plotRight     = 60.0, 400.0
	plotTop, plotBottom     = 36.0, 230.0
)

// A panel is the plot of one group. A point (k, t) says that k instances take at most t each.
type panel struct {
	*strings.Builder
	score
	limit time.Duration
}

// cactus draws a panel for each group, as SVG.
func cactus(all []score, limit time.Duration) string {
	var svg strings.Builder
	fmt.Fprintf(&svg, `<svg xmlns="http://www.w3.org/2000/svg" width="%[1]d" height="%[2]d" viewBox="0 0 %[1]d %[2]d" font-family="sans-serif" font-size="12">
<title>Instances solved against the time allowed for each</title>
<rect width="100%%" height="100%%" fill="white"/>
`, 2*panelWidth, (len(all)+1)/2*panelHeight)
	for i, s := range all {
		fmt.Fprintf(&svg, "<g transform=\"translate(%d %d)\">\n", i%2*panelWidth, i/2*panelHeight)
		p := panel{&svg, s, limit}
		p.axes()
		p.draw("bva", s.bva, "#0072b2", 0)
		if s.z3Ran {
			p.draw("Z3", s.z3, "#d55e00", 1)
		}
		svg.WriteString("</g>\n")
	}
	return svg.String() + "</svg>\n"
}

func (p panel) x(count int) float64 {
	return plotLeft + (plotRight-plotLeft)*float64(count)/float64(p.instances)
}

// y is logarithmic, from a millisecond to the limit.
func (p panel) y(t time.Duration) float64 {
	level := func(t time.Duration) float64 { return math.Log(max(1, t.Seconds()*1000)) }
	return plotBottom - (plotBottom-plotTop)*level(min(t, p.limit))/max(1, level(p.limit))
}

func (p panel) text(x, y float64, anchor, colour, words string) {
	fmt.Fprintf(p, "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" fill=\"%s\">%s</text>\n", x, y, anchor, colour, words)
}

func (p panel) axes() {
	const middle = (plotLeft + plotRight) / 2
	p.text(middle, plotTop-12, "middle", "black", string(p.group))
	p.text(middle, plotBottom+34, "middle", "#444", "instances solved")
	for t := time.Millisecond; t <= p.limit/2; t *= 10 {
		p.gridLine(t)
	}
	p.gridLine(p.limit)
	for quarter := range 5 {
		count := p.instances * quarter / 4
		p.text(p.x(count), plotBottom+16, "middle", "#444", fmt.Sprint(count))
	}
	fmt.Fprintf(p, "<path d=\"M%g %gV%gH%gV%gz\" fill=\"none\" stroke=\"#888\"/>\n", plotLeft, plotTop, plotBottom, plotRight, plotTop)
}

func (p panel) gridLine(t time.Duration) {
	fmt.Fprintf(p, "<path d=\"M%g %.1fH%g\" stroke=\"#ddd\"/>\n", plotLeft, p.y(t), plotRight)
	p.text(plotLeft-6, p.y(t)+4, "end", "#444", strings.Replace(seconds(t), ".0", "", 1))
}

// draw adds a curve, and its line of the key.
func (p panel) draw(solver string, c curve, colour string, line int) {
	var points []string
	for i, t := range slices.Sorted(slices.Values(c)) {
		points = append(points, fmt.Sprintf("%.1f,%.1f", p.x(i+1), p.y(t)))
	}
	fmt.Fprintf(p, "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"2\"/>\n", strings.Join(points, " "), colour)
	p.text(plotRight-8, plotBottom-24+15*float64(line), "end", colour, fmt.Sprintf("%s: %d of %d", solver, len(c), p.instances))
}
