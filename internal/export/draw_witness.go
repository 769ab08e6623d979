package export

import (
	"slices"
	"strconv"

	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/view"
)

// A runPicture draws each shared node of a witness once.
type runPicture struct {
	*picture
	*proof.Witness
	index map[*proof.Node]int
	// inner numbers the inner cycles from 1, and boxes gives the box of each.
	inner, boxes map[*proof.Cycle]int
}

func drawWitness(w *proof.Witness) (*picture, error) {
	nodes, cycles := w.Nodes(), w.Cycles()
	const advice = "print it, draw the run of a smaller instance, or save its verdict as .json"
	if err := checkDrawable("distinct nodes", len(nodes)+len(cycles), maxDrawnNodes, advice); err != nil {
		return nil, err
	}
	p := runPicture{&picture{legend: newLegend()}, w, map[*proof.Node]int{}, map[*proof.Cycle]int{}, map[*proof.Cycle]int{}}
	p.caption = p.heading()
	for i, c := range cycles {
		p.inner[c] = i + 1
		p.boxes[c] = p.box(cat(p.name(c), words(" is")), c.Steps)
	}
	for _, n := range nodes {
		p.index[n] = p.add(rounded, p.config(n))
		p.reason(n)
	}
	for _, c := range cycles {
		p.feed(p.boxes[c], c.Steps)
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
	bindings := make([]term, len(p.Valuation))
	for i, v := range p.Valuation {
		bindings[i] = cat(p.parameter(p.System.Params()[i]), sign(" = "), numberTerm(v))
	}
	for _, f := range p.Frozen {
		bindings = append(bindings, cat(words("frozen "), p.parameter(f.Register), sign(" = "), numberTerm(f.Value)))
	}
	if len(bindings) == 0 {
		return caption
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
	box := p.box(heading, steps)
	p.connect(from, box, repeat)
	p.connect(box, to, repeat)
	p.feed(box, steps)
}

func (p runPicture) box(heading term, steps []proof.Step) int {
	return p.add(cycle, append([]term{heading}, abridged(steps, p.step)...)...)
}

// feed joins the sides and the inner cycles of some steps to their box.
func (p runPicture) feed(box int, steps []proof.Step) {
	var fed []int
	for _, s := range steps {
		from, ok := p.index[s.Side]
		if s.Inner != nil {
			from, ok = p.boxes[s.Inner.Cycle]
		}
		if ok && !slices.Contains(fed, from) {
			fed = append(fed, from)
			p.connect(from, box, side)
		}
	}
}

func (p runPicture) name(c *proof.Cycle) term { return words("cycle " + strconv.Itoa(p.inner[c])) }

// step writes a rule of a cycle, with the configuration in place of a fixed source.
func (p runPicture) step(s proof.Step) term {
	if s.Inner != nil && s.Inner.Times.Is(1) {
		return p.name(s.Inner.Cycle)
	} else if s.Inner != nil {
		return cat(numberTerm(s.Inner.Times), words(" turns of "), p.name(s.Inner.Cycle))
	}
	r, names := &view.Rules(p.System)[s.Rule], view.States(p.System)
	sources := p.label(names[r.Left])
	if s.SideFirst {
		sources = cat(p.config(s.Side), sign(", "), p.label(names[r.Right]))
	} else if s.Side != nil {
		sources = cat(sources, sign(", "), p.config(s.Side))
	}
	return cat(sources, term{" → ", `\to `}, p.label(names[r.To]), term{" : ", ":"}, p.ruleLine(r))
}
