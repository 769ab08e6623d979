package picture

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/proof"
)

// drawFirings draws the marking after each step of a run, and a box for each step that is repeated.
func drawFirings(m *budget.Meter, f *proof.Firings) (*picture, error) {
	if err := checkDrawable("steps", len(f.Steps), maxDrawnNodes, runAdvice); err != nil {
		return nil, err
	}
	p := &picture{legend: newLegend(), caption: cat(words("a run of "), nameTerm(f.Net.Name()))}
	at := p.add(rounded, p.marking(f.Net, f.Start)...)
	p.start(at)
	for i, step := range f.Steps {
		m.Step(f.Net.Places() + i)
		so := &proof.Firings{Net: f.Net, Start: f.Start, Steps: f.Steps[:i+1]}
		tokens, _ := so.At(so.Len().Plus(-1))
		next, lines := p.add(rounded, p.marking(f.Net, tokens)...), abridged(step.Turn(), func(inner net.Firing) term { return p.firing(f.Net, inner) })
		if step.Times.Is(1) {
			p.connect(at, next, arrow, lines...)
		} else {
			heading := words("any number of turns of")
			if !step.Times.IsInf() {
				heading = cat(p.number(step.Times), words(" turns of"))
			}
			box := p.add(cycle, append([]term{heading}, lines...)...)
			p.connect(at, box, repeat)
			p.connect(box, next, repeat)
		}
		at = next
	}
	p.nodes[at].shape = goal
	return p, nil
}

// marking returns a few places to a line.
func (l *legend) marking(n *net.Net, tokens []net.Arc) []term {
	const perLine = 4
	if len(tokens) == 0 {
		return []term{l.side(n, nil)}
	}
	return abridged(slices.Collect(slices.Chunk(tokens, perLine)), func(some []net.Arc) term { return l.side(n, some) })
}

func (l *legend) side(n *net.Net, arcs []net.Arc) term {
	if len(arcs) == 0 {
		return words("none")
	}
	return series(arcs, func(a net.Arc) term {
		name := l.label(n.PlaceName(a.Place))
		if a.Count.IsInf() {
			return cat(name, term{"(∞)", `(\infty)`})
		} else if a.Count.Is(1) {
			return name
		}
		return cat(name, sign("("), l.number(a.Count), sign(")"))
	})
}

func (l *legend) firing(n *net.Net, f net.Firing) (text term) {
	if t := n.Transition(f.Transition); t.Label != "" {
		text = l.label(t.Label)
	} else {
		text = cat(l.side(n, t.Takes), term{" → ", `\to `}, l.side(n, t.Gives))
		text = joined(append([]term{text}, l.ofNet(n).extras(t.When, t.Assign)...), term{" ", `\;`})
	}
	if f.Times.Is(1) {
		return text
	}
	return cat(text, term{" ×", `{\times}`}, l.number(f.Times))
}
