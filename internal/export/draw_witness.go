package export

import (
	"slices"

	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/view"
)

// A runPicture draws each shared node of a witness once.
type runPicture struct {
	*picture
	*proof.Witness
	index map[*proof.Node]int
}

func drawWitness(w *proof.Witness) (*picture, error) {
	nodes := w.Nodes()
	const advice = "print it, draw the run of a smaller instance, or save its verdict as .json"
	if err := checkDrawable("distinct nodes", len(nodes), maxDrawnNodes, advice); err != nil {
		return nil, err
	}
	p := runPicture{&picture{legend: newLegend()}, w, map[*proof.Node]int{}}
	p.caption = p.heading()
	for _, n := range nodes {
		p.index[n] = p.add(rounded, p.config(n))
		p.reason(n)
	}
	p.nodes[p.index[w.Root]].shape = goal
	if w.Pump != nil {
		at := p.index[w.Pump.At]
		p.turns(at, at, words("any number of turns of"), w.Pump.Cycle)
	}
	if w.Loop != nil {
		p.connect(p.index[w.Root], p.index[w.Loop], repeat, words("and so on"), words("for ever"))
	}
	return p.picture, nil
}

func (p runPicture) heading() term {
	caption := cat(words("a run of "), nameTerm(p.System.Name()))
	if len(p.Valuation) == 0 {
		return caption
	}
	bindings := make([]term, len(p.Valuation))
	for i, v := range p.Valuation {
		bindings[i] = cat(p.parameter(p.System.Params()[i]), sign(" = "), numberTerm(v))
	}
	return cat(caption, words(" with "), series(bindings, func(t term) term { return t }))
}

func (p runPicture) config(n *proof.Node) term {
	return cat(p.label(view.States(p.System)[n.State]), vectorTerm(n.Counters))
}

func (p runPicture) reason(n *proof.Node) {
	switch to := p.index[n]; {
	case n.Left == nil:
		p.start(to)
	case len(n.Cycle) > 0 && n.Times.Is(1):
		p.turns(p.index[n.Left], to, words("one turn of"), n.Cycle)
	case len(n.Cycle) > 0:
		p.turns(p.index[n.Left], to, cat(numberTerm(n.Times), words(" turns of")), n.Cycle)
	case n.Right != nil:
		p.branch(p.index[n.Left], p.index[n.Right], to, p.ruleLabel(&view.Rules(p.System)[n.Rule]))
	default:
		p.connect(p.index[n.Left], to, arrow, p.ruleLabel(&view.Rules(p.System)[n.Rule])...)
	}
}

// turns draws a repeated cycle as a box that lists its rules.
func (p runPicture) turns(from, to int, heading term, steps []proof.Step) {
	box := p.add(cycle, append([]term{heading}, abridged(steps, p.step)...)...)
	p.connect(from, box, repeat)
	p.connect(box, to, repeat)
	var fed []*proof.Node
	for _, s := range steps {
		if s.Side != nil && !slices.Contains(fed, s.Side) {
			fed = append(fed, s.Side)
			p.connect(p.index[s.Side], box, side)
		}
	}
}

// step writes a rule of a cycle, with the configuration in place of a fixed source.
func (p runPicture) step(s proof.Step) term {
	r, names := &view.Rules(p.System)[s.Rule], view.States(p.System)
	sources := p.label(names[r.Left])
	if s.SideFirst {
		sources = cat(p.config(s.Side), sign(", "), p.label(names[r.Right]))
	} else if s.Side != nil {
		sources = cat(sources, sign(", "), p.config(s.Side))
	}
	return cat(sources, term{" → ", `\to `}, p.label(names[r.To]), term{" : ", ":"}, p.ruleLine(r))
}
