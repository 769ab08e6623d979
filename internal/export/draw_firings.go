package export

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

// drawFirings draws the marking after each step of a run, and a box for each step that is repeated.
func drawFirings(m *budget.Meter, f *proof.Firings) (*picture, error) {
	if err := checkDrawable("steps", len(f.Steps), maxDrawnNodes, "print it, draw the run of a smaller instance, or save its verdict as .json"); err != nil {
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
	}
	if f.Times.Is(1) {
		return text
	}
	return cat(text, term{" ×", `{\times}`}, l.number(f.Times))
}

// fired returns how often a run fires each transition of a net. That is infinite for those of a pump.
func fired(n *net.Net, f *proof.Firings) ([]num.Int, error) {
	same := func(a, b net.Arc) bool {
		return n.PlaceName(a.Place) == f.Net.PlaceName(b.Place) && a.Count.Eq(b.Count)
	}
	for i := range max(n.Transitions(), f.Net.Transitions()) {
		if s, t := n.Transition(i), f.Net.Transition(i); n.Transitions() != f.Net.Transitions() || !slices.EqualFunc(s.Takes, t.Takes, same) || !slices.EqualFunc(s.Gives, t.Gives, same) {
			return nil, errors.New("the run to highlight is a run of another net")
		}
	}
	counts := f.Counts()
	for _, step := range f.Steps {
		for _, inner := range step.Turn() {
			if step.Times.IsInf() {
				counts[inner.Transition] = num.Inf()
			}
		}
	}
	return counts, nil
}
