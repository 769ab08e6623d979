package levels

import (
	"slices"

	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
)

// A network is the runs of an automaton under one order, seen only at the
// levels. Its nodes are configurations at a level, and node 0 is the start.
type network struct {
	nodes   []node
	numbers map[[2]int]int // of a level and a state
	end     int            // the goal at level 0, or -1 if no link leads there
	atoms   []atom
	via     []link // by node: how the last search came there, kept to spare allocations
}

type node struct {
	level, state int
	out, in      []link
}

// A link leads from one node to another, always or if an atom holds.
type link struct{ from, to, atom int }

const always = -1

// An atom says that a gap's width is in a progression.
type atom struct {
	gap    int
	widths prog.P
}

// A weaver builds the network of an order.
type weaver struct {
	*problem
	*network
	order       order
	ruler       ruler
	gaps        []*gap
	atomNumbers map[atomKey]int
}

type atomKey struct {
	gap          int
	lo, hi, step num.Key
}

func (p *problem) weave(o order) *network {
	w := weaver{p, &network{numbers: map[[2]int]int{}}, o, o.ruler(), make([]*gap, len(o)), map[atomKey]int{}}
	p.meter.Step(8 * len(o))
	for i := w.number(0, p.start); i < len(w.nodes); i++ {
		level := w.nodes[i].level
		for _, e := range p.out[w.nodes[i].state] {
			p.meter.Step(4)
			switch e := p.edges[e]; {
			case !w.ruler.holds(e.tests, 2*level) || level+e.delta < 0:
			case e.delta == 0:
				w.link(i, level, e.to, always)
			default:
				w.enter(i, entry{e.to, e.delta})
			}
		}
	}
	var ok bool
	if w.end, ok = w.numbers[[2]int{0, p.goal}]; !ok {
		w.end = -1
	}
	return w.network
}

func (w weaver) number(level, state int) int {
	i, ok := w.numbers[[2]int{level, state}]
	if !ok {
		w.meter.Alloc(160)
		i = len(w.nodes)
		w.numbers[[2]int{level, state}], w.nodes = i, append(w.nodes, node{level: level, state: state})
	}
	return i
}

func (w weaver) link(from, level, state, atom int) {
	w.meter.Alloc(128)
	l := link{from, w.number(level, state), atom}
	w.nodes[l.from].out, w.nodes[l.to].in = append(w.nodes[l.from].out, l), append(w.nodes[l.to].in, l)
}

// enter adds the links of the runs that leave a node for a gap.
func (w weaver) enter(from int, e entry) {
	level := w.nodes[from].level
	i := min(level, level+e.direction)
	for _, x := range w.gap(i).exitsOf(e, i+1 == len(w.order)) {
		to := level
		if x.crosses {
			to += e.direction
		}
		switch {
		case i+1 == len(w.order):
			w.link(from, to, x.state, always)
		case w.order[i].fixed && w.order[i+1].fixed:
			if x.widths.Contains(w.order[i+1].value.Sub(w.order[i].value)) {
				w.link(from, to, x.state, always)
			}
		default:
			for _, atom := range w.atomsOf(i, x.widths) {
				w.link(from, to, x.state, atom)
			}
		}
	}
}

func (w weaver) atomsOf(gap int, widths natset.Set) (atoms []int) {
	for p := range widths.Progressions() {
		if p.Lo.Is(1) && p.Step.Is(1) && p.Hi.IsInf() {
			return []int{always}
		}
		key := atomKey{gap, p.Lo.Key(), p.Hi.Key(), p.Step.Key()}
		if _, ok := w.atomNumbers[key]; !ok {
			w.atomNumbers[key], w.atoms = len(w.atoms), append(w.atoms, atom{gap, p})
		}
		atoms = append(atoms, w.atomNumbers[key])
	}
	return atoms
}

// gap returns the analysis of gap i, which is shared by all gaps that enable the same edges.
func (w weaver) gap(i int) *gap {
	if w.gaps[i] != nil {
		return w.gaps[i]
	}
	enabled := func(e edge) bool { return w.ruler.holds(e.tests, 2*i+1) }
	signature := make([]byte, len(w.edges))
	w.meter.Step(len(signature))
	for j, e := range w.edges {
		if enabled(e) {
			signature[j] = 1
		}
	}
	if w.analysed[string(signature)] == nil {
		w.analysed[string(signature)] = newGap(w.automaton, enabled)
	}
	w.gaps[i] = w.analysed[string(signature)]
	return w.gaps[i]
}

// follow searches from the start along the links that are open. If it meets the
// goal, it returns the atoms on the way. If not, it returns the atoms of the
// links that leave what it reached for a node from which the goal can be met
// without coming back: every run needs one of them.
func (n *network) follow(open func(atom int) bool) (atoms []int, reached bool) {
	if n.via == nil {
		n.via = make([]link, len(n.nodes))
	}
	via, seen := n.via, make([]bool, len(n.nodes))
	seen[0] = true
	for pending := []int{0}; len(pending) > 0 && !seen[n.end]; pending = pending[1:] {
		for _, l := range n.nodes[pending[0]].out {
			if !seen[l.to] && (l.atom == always || open(l.atom)) {
				seen[l.to], via[l.to], pending = true, l, append(pending, l.to)
			}
		}
	}
	if reached = seen[n.end]; reached {
		for i := n.end; i != 0; i = via[i].from {
			atoms = append(atoms, via[i].atom)
		}
	} else {
		atoms = n.cut(seen)
	}
	slices.Sort(atoms)
	return slices.DeleteFunc(slices.Compact(atoms), func(a int) bool { return a == always }), reached
}

func (n *network) cut(reached []bool) (atoms []int) {
	beyond := make([]bool, len(n.nodes))
	beyond[n.end] = true
	for pending := []int{n.end}; len(pending) > 0; pending = pending[1:] {
		for _, l := range n.nodes[pending[0]].in {
			if reached[l.from] {
				atoms = append(atoms, l.atom)
			} else if !beyond[l.from] {
				beyond[l.from], pending = true, append(pending, l.from)
			}
		}
	}
	return atoms
}
