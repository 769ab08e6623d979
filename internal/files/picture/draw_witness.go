package picture

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/files/page"
	"github.com/bva-lang/bva/internal/files/script"
)

// A runPicture draws each configuration of a witness once, however many of its nodes have it.
type runPicture struct {
	*picture
	*proof.Witness
	index map[*proof.Node]int
	// inner numbers the inner cycles from 1, and boxes gives the box of each.
	inner, boxes map[*proof.Cycle]int
}

func (s Style) drawWitness(_ *budget.Meter, w *proof.Witness) (*picture, error) {
	if s.TopDown && w.Loop != nil {
		return nil, errors.New("an infinite run has no root to start from; leave out topdown = true")
	}
	nodes, cycles := w.Nodes(), w.Cycles()
	if err := cmp.Or(s.checkDirection(w.System), checkDrawable("distinct nodes", len(nodes)+len(cycles), maxDrawnNodes, runAdvice)); err != nil {
		return nil, err
	}
	p := runPicture{&picture{legend: newLegend(), topDown: s.TopDown}, w, map[*proof.Node]int{}, map[*proof.Cycle]int{}, map[*proof.Cycle]int{}}
	p.caption = p.runCaption(w)
	if p.topDown {
		p.add(origin) // as node 0, from which Graphviz searches for the edges that lead back up
	}
	for i, c := range cycles {
		p.inner[c] = i + 1
		p.boxes[c] = p.box(cat(p.name(c), words(" is")), c.Steps)
	}
	p.configurations(nodes)
	for _, c := range cycles {
		p.feed(p.boxes[c], c.Steps)
	}
	if p.topDown {
		p.connect(p.index[w.Root], 0, arrow)
	} else {
		p.nodes[p.index[w.Root]].shape = goal
	}
	if w.Pump != nil && w.Pump.Shift != nil {
		n := &p.nodes[p.index[w.Pump.At]]
		n.label = append(n.label, cat(words("plus any multiple of "), p.vector(w.Pump.Shift)))
	} else if w.Pump != nil {
		at := p.index[w.Pump.At]
		p.turns(at, at, words("any number of turns of"), w.Pump.Cycle)
	}
	if root := p.index[w.Root]; w.Loop != nil && p.index[w.Loop] == root {
		p.nodes[root].label = append(p.nodes[root].label, words("again and again"))
	} else if w.Loop != nil {
		p.connect(p.index[w.Root], p.index[w.Loop], repeat, words("and so on"), words("for ever"))
	}
	return p.picture, nil
}

func (l *legend) runCaption(w *proof.Witness) term {
	caption := cat(words("a run of "), nameTerm(w.System.Name()))
	bindings := make([]term, len(w.Valuation))
	for i, v := range w.Valuation {
		bindings[i] = cat(l.parameter(w.System.Params()[i]), sign(" = "), l.number(v))
	}
	for _, f := range w.Frozen {
		bindings = append(bindings, cat(words("frozen "), l.parameter(f.Register), sign(" = "), l.number(f.Value)))
	}
	if len(bindings) == 0 {
		return caption
	}
	return cat(caption, words(" with "), series(bindings, func(t term) term { return t }))
}

// configurations draws the nodes with their reasons. Where a sequence comes back to a
// configuration before its end, the arrows alone do not give the order, so they are numbered.
func (p runPicture) configurations(nodes []*proof.Node) {
	boxes, drawn, numbered := map[string]int{}, map[string]bool{}, false
	for _, n := range nodes {
		key := fmt.Sprint(n.State, " ", script.Numbers(n.Counters))
		box, seen := boxes[key]
		if !seen {
			box = p.add(rounded, p.config(n))
		}
		boxes[key], p.index[n], numbered = box, box, numbered || seen && n != p.Root
	}
	numbered = numbered && !branches(p.Witness)
	for i, n := range nodes {
		if key := p.reasonKey(n); numbered || !drawn[key] {
			first, place := len(p.edges), i
			if p.topDown {
				place = len(nodes) - i
			}
			drawn[key] = true
			if p.reason(n); numbered && n.Left != nil {
				p.edges[first].label = slices.Insert(p.edges[first].label, 0, words(strconv.Itoa(place)+"."))
			}
		}
	}
}

// reasonKey is the same for nodes whose reasons would be drawn alike.
func (p runPicture) reasonKey(n *proof.Node) string {
	box := func(n *proof.Node) int {
		if n == nil {
			return -1
		}
		return p.index[n]
	}
	steps := page.Mapped(n.Cycle, func(s proof.Step) string {
		if s.Inner != nil {
			return fmt.Sprint("cycle ", p.inner[s.Inner.Cycle], " ", script.Number(s.Inner.Times), ";")
		}
		return fmt.Sprint(s.Rule, box(s.Side), s.SideFirst, ";")
	})
	return fmt.Sprint(box(n), box(n.Left), box(n.Right), n.Rule, steps, script.Number(n.Times))
}

// branches reports whether a run is a tree, and not a sequence.
func branches(w *proof.Witness) bool {
	nodes := w.Nodes()
	return len(nodes) > len(branchTo(w.Root)) || slices.ContainsFunc(nodes, func(n *proof.Node) bool { return n.Right != nil })
}

func (p runPicture) config(n *proof.Node) term {
	return cat(p.label(view.States(p.System)[n.State]), p.vector(n.Counters))
}

func (p runPicture) reason(n *proof.Node) {
	switch to := p.index[n]; {
	case n.Left == nil && p.topDown:
		p.nodes[to].shape = goal
	case n.Left == nil:
		p.start(to)
	case p.rate(n).Sign() > 0:
		p.turns(p.index[n.Left], to, cat(p.number(n.Times), words(" turns, and "), p.number(p.rate(n)), words(" for each of the pump, of")), n.Cycle)
	case len(n.Cycle) > 0 && n.Times.Is(1):
		p.turns(p.index[n.Left], to, words("one turn of"), n.Cycle)
	case len(n.Cycle) > 0:
		p.turns(p.index[n.Left], to, cat(p.number(n.Times), words(" turns of")), n.Cycle)
	case n.Right != nil:
		p.branch(p.index[n.Left], p.index[n.Right], to, p.ruleLabel(p.System, &view.Rules(p.System)[n.Rule]))
	default:
		p.connect(p.index[n.Left], to, arrow, p.ruleLabel(p.System, &view.Rules(p.System)[n.Rule])...)
	}
}

// rate returns how many more times the cycle of a node turns for each turn of the pump.
func (p runPicture) rate(n *proof.Node) (rate num.Int) {
	if p.Pump != nil {
		for _, f := range p.Pump.Feeds {
			if f.Node == n {
				rate = rate.Add(f.Rate)
			}
		}
	}
	return rate
}

// turns draws a repeated cycle as a box that lists its rules.
func (p runPicture) turns(from, to int, heading term, steps []proof.Step) {
	box := p.box(heading, steps)
	p.connect(from, box, repeat)
	p.connect(box, to, repeat)
	p.feed(box, steps)
}

func (p runPicture) box(heading term, steps []proof.Step) int {
	if p.topDown {
		steps = slices.Clone(steps)
		slices.Reverse(steps)
	}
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
		return cat(p.number(s.Inner.Times), words(" turns of "), p.name(s.Inner.Cycle))
	}
	r, names := &view.Rules(p.System)[s.Rule], view.States(p.System)
	sources := p.label(names[r.Left])
	if s.SideFirst {
		sources = cat(p.config(s.Side), sign(", "), p.label(names[r.Right]))
	} else if s.Side != nil {
		sources = cat(sources, sign(", "), p.config(s.Side))
	}
	left, right := sources, p.label(names[r.To])
	if p.topDown {
		left, right = right, left
	}
	return cat(left, term{" → ", `\to `}, right, term{" : ", ":"}, p.ruleLine(p.System, r))
}
