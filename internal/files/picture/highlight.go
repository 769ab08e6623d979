package picture

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/files/page"
)

// uses returns how often a run uses each rule of a system. That is infinite for the rules of its pump or loop.
func uses(m *budget.Meter, sys *system.System, w *proof.Witness) ([]num.Int, error) {
	// A run that starts elsewhere is about a copy of the system.
	// One that was read from a file describes a test against a set by its comparisons.
	same := func(r, s system.Rule) bool {
		tested := slices.EqualFunc(r.Tests, s.Tests, func(a, b system.Test) bool { return a.String() == b.String() })
		r.Tests, s.Tests = nil, nil
		return tested && sys.DescribeRule(&r) == sys.DescribeRule(&s)
	}
	if !slices.Equal(view.States(sys), view.States(w.System)) || !slices.EqualFunc(view.Rules(sys), view.Rules(w.System), same) {
		return nil, errors.New("the run to highlight is a run of another system")
	}
	upTo := func(n *proof.Node) []num.Int { return (&proof.Witness{System: w.System, Root: n}).Counts(m) }
	counts := upTo(w.Root)
	repeats := func(from, to *proof.Node) {
		before := upTo(from)
		for i, after := range upTo(to) {
			if !after.Eq(before[i]) {
				counts[i] = num.Inf()
			}
		}
	}
	if w.Pump != nil && w.Pump.Shift == nil {
		repeats(w.Pump.At, &proof.Node{Left: w.Pump.At, Cycle: w.Pump.Cycle, Times: num.Of(1)})
	}
	if w.Pump != nil {
		for _, f := range w.Pump.Feeds {
			repeats(f.Node.Left, &proof.Node{Left: f.Node.Left, Cycle: f.Node.Cycle, Times: f.Rate})
		}
	}
	if w.Loop != nil {
		repeats(w.Loop, w.Root)
	}
	return counts, nil
}

// fired returns how often a run fires each transition of a net. That is infinite for those of a pump.
func fired(n *net.Net, f *proof.Firings) ([]num.Int, error) {
	same := func(a, b net.Arc) bool {
		return n.PlaceName(a.Place) == f.Net.PlaceName(b.Place) && a.Count.Eq(b.Count)
	}
	extras := func(n *net.Net, t net.Transition) []string {
		texts := page.Mapped(t.Assign, func(a net.Assignment) string { return a.Text(n.PlaceName) })
		if t.When != nil {
			texts = append(texts, t.When.Text(n.PlaceName))
		}
		return texts
	}
	for i := range max(n.Transitions(), f.Net.Transitions()) {
		if s, t := n.Transition(i), f.Net.Transition(i); n.Transitions() != f.Net.Transitions() || !slices.EqualFunc(s.Takes, t.Takes, same) || !slices.EqualFunc(s.Gives, t.Gives, same) ||
			!slices.Equal(extras(n, s), extras(f.Net, t)) {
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

// drawRules has draw add the edges of each of so many rules or transitions, and marks them with their counts, if there are any.
func (p *picture) drawRules(rules int, counts []num.Int, draw func(i int)) {
	for i := range rules {
		first := len(p.edges)
		if draw(i); counts != nil && len(p.edges) > first {
			p.mark(p.edges[first:], counts[i])
		}
	}
}

// mark shows on the edges of a rule, of which the last has its label, how often a run uses it.
func (l *legend) mark(edges []edge, count num.Int) {
	for i := range edges {
		edges[i].emphasis = used
		if count.Is(0) {
			edges[i].emphasis = unused
		}
	}
	times, last := term{"×", `{\times}`}, &edges[len(edges)-1]
	if count.IsInf() {
		last.label = append(last.label, cat(times, term{"∞", `\infty`}))
	} else if !count.Is(0) {
		last.label = append(last.label, cat(times, l.number(count)))
	}
}
