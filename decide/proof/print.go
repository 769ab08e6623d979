package proof

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/bva-lang/bva/decide/num"
)

// alignedWidth is the widest configuration after which the reasons still line up.
const alignedWidth = 32

// String returns the run with one numbered line for each node. A line rests on
// the one before unless it names others. The inner cycles come last.
func (w *Witness) String() string {
	if w.System == nil || w.Root == nil {
		return "no run"
	}
	nodes := w.Nodes()
	p := printer{w, make(map[*Node]int, len(nodes)), map[*Cycle]int{}}
	cycles := w.Cycles()
	for i, c := range cycles {
		p.inner[c] = i + 1
	}
	configs, width := make([]string, len(nodes)), 0
	for i, n := range nodes {
		p.line[n], configs[i] = i+1, describe(w.System, n.Config)
		width = min(max(width, utf8.RuneCountInString(configs[i])), alignedWidth)
	}
	lines := []string{p.heading()}
	margin := len(fmt.Sprint(len(nodes))) + 2
	for i, n := range nodes {
		lines = append(lines, fmt.Sprintf("%*d  %-*s  %s", margin, i+1, width, configs[i], p.reason(n)))
	}
	if w.Pump != nil && w.Pump.Shift != nil {
		lines = append(lines, fmt.Sprintf("in line %d, the start may be higher by any multiple of (%s)", p.line[w.Pump.At], compact(w.Pump.Shift)))
	} else if w.Pump != nil {
		lines = append(lines, fmt.Sprintf("after line %d, any number of turns of %s", p.line[w.Pump.At], p.cycle(w.Pump.Cycle)))
	}
	for i := 0; w.Pump != nil && i < len(w.Pump.Feeds); i++ {
		lines = append(lines, fmt.Sprintf("line %d takes %s more for each of these", p.line[w.Pump.Feeds[i].Node], count(w.Pump.Feeds[i].Rate, "turn")))
	}
	if w.Loop != nil {
		lines = append(lines, fmt.Sprintf("the steps after line %d repeat for ever", p.line[w.Loop]))
	}
	for i, c := range cycles {
		lines = append(lines, fmt.Sprintf("cycle %d is %s", i+1, p.cycle(c.Steps)))
	}
	return strings.Join(lines, "\n")
}

type printer struct {
	*Witness
	line  map[*Node]int
	inner map[*Cycle]int
}

func (p printer) heading() string {
	return "run to " + describe(p.System, p.Root.Config) + with(p.System, p.Valuation, p.Frozen) + ": " + count(p.Len(), "node")
}

func (p printer) reason(n *Node) string {
	if n.Left == nil {
		return "initial"
	}
	var text string
	if len(n.Cycle) > 0 {
		text = count(n.Times, "turn") + " of " + p.cycle(n.Cycle)
	} else {
		text = p.rule(n.Rule)
	}
	switch {
	case n.Right != nil:
		text += fmt.Sprintf("  (on %d and %d)", p.line[n.Left], p.line[n.Right])
	case p.line[n.Left] != p.line[n]-1:
		text += fmt.Sprintf("  (on %d)", p.line[n.Left])
	}
	return text
}

func (p printer) rule(i int) string {
	r, _ := p.System.Rule(i)
	return p.System.DescribeRule(&r)
}

func (p printer) cycle(steps []Step) string {
	parts := make([]string, len(steps))
	for i, step := range steps {
		if step.Inner != nil {
			if parts[i] = fmt.Sprint("cycle ", p.inner[step.Inner.Cycle]); !step.Inner.Times.Is(1) {
				parts[i] += " (" + count(step.Inner.Times, "turn") + ")"
			}
		} else if parts[i] = p.rule(step.Rule); step.Side != nil {
			parts[i] += fmt.Sprintf(" (with %d)", p.line[step.Side])
		}
	}
	return strings.Join(parts, "; ")
}

func count(n num.Int, noun string) string {
	if !n.Is(1) {
		noun += "s"
	}
	return n.Compact() + " " + noun
}
