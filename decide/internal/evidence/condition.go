package evidence

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/race"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// The methods whose proofs are sets of markings. Those of the first are the easiest to read.
var describers = [][]string{{"induction"}, {"induction", "backward", "omega", "explicit"}}

// Holding returns a condition on the places of a net that holds at each reachable marking, and that shows a no of reach or a yes of bounded.
func Holding(m *budget.Meter, methods race.Table, n *petri.Net, q ask.Question) *net.Condition {
	g := netgraph.New(m, n)
	q.Shortest, q.Tight = nil, false
	o := race.ForNet(methods, g, 0).Pose(q)
	among := func(names []string) race.Table {
		return methods.Applicable(q, o.Features()).Where(func(p *race.Method) bool { return slices.Contains(names, p.Name) })
	}
	if m.Try(usual.base, func() { o.Winner = o.Race(m, among(describers[0])) }); o.Winner == nil {
		o.Winner = o.Race(m, among(describers[1]))
	}
	if m.Step(1); o.Winner == nil || o.Answer.Exclusion == nil {
		m.GiveUp("%w: no condition was found that shows this verdict; save it to get its certificate", ask.ErrNoEvidence)
	}
	p := o.Answer.Exclusion(m)
	switch {
	case p.Inductive != nil:
		return byLocation(p.Inductive)
	case p.Forward != nil:
		return listing(m, p.Forward, len(n.Initial))
	}
	if !n.Plain() {
		g = netgraph.New(m, netgraph.Relaxed(m, n))
	}
	return beneath(m, p.Backward, g)
}

func tokens(p int) net.Term { return net.Tokens(net.Place(p)) }

func compared(p int, op net.Op, count num.Int) *net.Condition {
	return net.Compare(tokens(p), op, net.Constant(count))
}

func byLocation(inv *exclusion.Inductive) *net.Condition {
	cases := slices.Clone(inv.Conditions)
	for l, p := range inv.Control {
		cases[l] = net.And(compared(p, net.AtLeast, num.Of(1)), cases[l])
	}
	return net.Or(cases...)
}

func listing(m *budget.Meter, f *exclusion.Forward, places int) *net.Condition {
	op := net.Equal
	if f.Downward {
		op = net.AtMost
	}
	var markings []*net.Condition
	for _, at := range f.Markings {
		m.Alloc(256 * places)
		var counts []*net.Condition
		for p := range places {
			if count := petri.Count(at, p); !count.IsInf() {
				counts = append(counts, compared(p, op, count))
			}
		}
		markings = append(markings, net.And(counts...))
	}
	return net.Or(markings...)
}

// beneath returns the condition that a marking is outside a backward proof's set.
func beneath(m *budget.Meter, b *exclusion.Backward, g *netgraph.Graph) *net.Condition {
	var all []*net.Condition
	for p, markable := range g.Markable {
		if !markable {
			all = append(all, compared(p, net.Equal, num.Int{}))
		}
	}
	for _, limit := range b.Limits {
		var sum []net.Term
		for _, a := range limit {
			sum = append(sum, net.Sum(tokens(a.Index), net.Constant(g.Initial[a.Index].Neg())).Times(a.Factor))
		}
		all = append(all, net.Compare(net.Sum(sum...), net.AtMost, net.Term{}))
	}
	for i, at := range b.Basis {
		m.Alloc(256 * len(at))
		var lacks []*net.Condition
		for _, a := range at {
			lacks = append(lacks, compared(a.Index, net.Less, a.Factor))
		}
		for _, gap := range b.GapsOf(i) {
			within := compared(gap.Place, net.AtLeast, gap.Lo)
			if !gap.Hi.IsInf() {
				within = net.And(within, compared(gap.Place, net.AtMost, gap.Hi))
			}
			lacks = append(lacks, within)
		}
		all = append(all, net.Or(lacks...))
	}
	return net.And(all...)
}

// Within returns what a condition says of the first places. The others have the counts that are known, or else any.
func Within(c *net.Condition, places int, known func(net.Place) (num.Int, bool)) *net.Condition {
	if c.Form() <= net.Any {
		parts := c.Parts()
		for i, part := range parts {
			parts[i] = Within(part, places, known)
		}
		return []func(...*net.Condition) *net.Condition{net.And, net.Or}[c.Form()](parts...).Substitute(net.Tokens)
	}
	settled := true
	c = c.Substitute(func(p net.Place) net.Term {
		if int(p) < places {
			return net.Tokens(p)
		}
		count, ok := known(p)
		settled = settled && ok
		return net.Constant(count)
	})
	if !settled {
		return net.Truth(true)
	}
	return c
}
