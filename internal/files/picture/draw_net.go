package picture

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

const (
	maxDrawnArcs = 800
	// So many tokens are drawn as dots, and so many characters fit in a place.
	maxDots, maxInPlace = 3, 3
)

func drawNet(n *net.Net, run *proof.Firings) (*picture, error) {
	arcs := 0
	for i := range min(n.Transitions(), maxDrawnNodes) {
		t := n.Transition(i)
		arcs += len(t.Takes) + len(t.Gives) + len(t.Assign) + len(t.When.Conjuncts())
	}
	if err := cmp.Or(
		checkDrawable("places", n.Places(), maxDrawnNodes, modelAdvice),
		checkDrawable("transitions", n.Transitions(), maxDrawnNodes, modelAdvice),
		checkDrawable("arcs", arcs, maxDrawnArcs, modelAdvice),
	); err != nil {
		return nil, err
	}
	p := &picture{legend: newLegend(), caption: cat(words("net "), nameTerm(n.Name()))}
	places := make([]int, n.Places())
	for _, marked := range []bool{true, false} { // a layout starts from the first nodes
		for q := range net.Place(n.Places()) {
			if most, finite := n.Initial(q).Max(); marked == (!finite || !most.Is(0)) {
				places[q] = p.drawPlace(n.PlaceName(q), n.Initial(q))
			}
		}
	}
	var counts []num.Int
	if run != nil {
		var err error
		if counts, err = fired(n, run); err != nil {
			return nil, err
		}
	}
	p.drawRules(n.Transitions(), counts, func(i int) { p.drawTransition(n, n.Transition(i), places) })
	return p, nil
}

func (p *picture) drawPlace(name string, tokens natset.Set) int {
	inside, beside := p.tokens(tokens), []term{p.label(name)}
	if utf8.RuneCountInString(inside.plain) > maxInPlace {
		inside, beside = ellipsis, append(beside, inside)
	}
	p.nodes = append(p.nodes, node{shape: circle, label: []term{inside}, beside: beside})
	return len(p.nodes) - 1
}

func (l *legend) tokens(s natset.Set) term {
	parts := s.Sorted()
	first := parts[0]
	switch dots := first.Lo.Clamp(maxDots + 1); {
	case len(parts) == 1 && first.IsPoint() && dots == 0:
		return term{"", "{}"}
	case len(parts) == 1 && first.IsPoint() && dots <= maxDots:
		return term{strings.Repeat("●", dots), strings.Repeat(`{\bullet}`, dots)}
	case len(parts) == 1 && first.Hi.IsInf() && first.Step.Is(1):
		return cat(term{"≥", `{\geq}`}, l.number(first.Lo))
	}
	return l.set(s)
}

func (p *picture) drawTransition(n *net.Net, t net.Transition, places []int) {
	at := p.add(bar)
	if t.Label != "" {
		p.nodes[at].beside = []term{p.label(t.Label)}
	}
	var tests []*net.Condition
	if t.When != nil {
		tests = []*net.Condition{t.When}
		if _, _, _, isSet := t.When.Membership(); !isSet && t.When.Form() == net.All {
			tests = t.When.Parts()
		}
	}
	var when *net.Condition
	if tests = slices.DeleteFunc(tests, func(c *net.Condition) bool { return p.drawInhibitor(c, places, at) }); len(tests) > 0 {
		when = net.And(tests...)
	}
	assign := slices.DeleteFunc(t.Assign, func(a net.Assignment) bool {
		empties := len(a.Value.Factors()) == 0 && a.Value.Offset().Is(0)
		if empties {
			p.connect(places[a.Place], at, reset)
		}
		return empties
	})
	p.nodes[at].beside = append(p.nodes[at].beside, p.ofNet(n).extras(when, assign)...)
	for _, a := range t.Takes {
		p.connect(places[a.Place], at, arrow, p.weight(a.Count)...)
	}
	for _, a := range t.Gives {
		p.connect(at, places[a.Place], arrow, p.weight(a.Count)...)
	}
}

// drawInhibitor draws the arc for a test that one place has fewer than so many tokens, and reports whether c is such a test.
func (p *picture) drawInhibitor(c *net.Condition, places []int, at int) bool {
	t, op, bound := c.Comparison()
	factors := t.Factors()
	if op == net.AtMost || op == net.Equal && bound.Is(0) {
		op, bound = net.Less, bound.Plus(1)
	}
	if c.Form() != net.Comparison || op != net.Less || bound.Sign() <= 0 || len(factors) != 1 || !factors[0].Count.Is(1) {
		return false
	}
	p.connect(places[factors[0].Place], at, inhibit, p.weight(bound)...)
	return true
}

func (l *legend) weight(n num.Int) []term {
	if n.Is(1) {
		return nil
	}
	return []term{l.number(n)}
}
