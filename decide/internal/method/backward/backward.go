package backward

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/data/queue"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/num"
)

type arc = petri.Arc

type solver struct {
	*netgraph.Graph
	limits *limits
}

// New returns the procedure for a net.
func New(g *netgraph.Graph) ask.Procedure { return &solver{g, newLimits(g)} }

// A node is a marking from which a firing leads to cover the next.
type node struct {
	at           []arc
	firing       petri.Firing
	next         *node
	rank, number int
}

type search struct {
	*solver
	m        *budget.Meter
	shortest bool
	basis    trie
	kept     []*node
	open     *queue.Heap[*node]
	pushed   int
	stamps   []int // by transition, how many nodes were kept when it was last tried
	scratch  [2][]arc
}

func (s *solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	m.Alloc(8 * len(s.Transitions))
	r := &search{solver: s, m: m, shortest: q.Shortest != nil, stamps: make([]int, len(s.Transitions))}
	r.open = queue.New(func(a, b *node) bool { return a.rank < b.rank || a.rank == b.rank && a.number < b.number })
	s.limits.begin(m)
	r.seed(nil, &agenda{goal: netgraph.Hull(q.Goal)})
	for r.open.Len() > 0 {
		n := r.open.Pop()
		if m.Step(8); r.known(n.at) || s.limits.refute(m, n.at) {
			continue
		} else if r.lacks(n.at) == 0 {
			return s.Covered(m, q.Goal, n.run(), r.note())
		}
		r.basis.add(m, n.at)
		r.kept = append(r.kept, n)
		r.expand(n)
	}
	return ask.Answer{Exclusion: r.proof, Note: r.note()}
}

func (r *search) note() string {
	return fmt.Sprintf("least markings: %d, sums that never grow: %d", len(r.kept), len(r.limits.sums))
}

func (r *search) proof(m *budget.Meter) *exclusion.Proof {
	b := &exclusion.Backward{Limits: slices.Clone(r.limits.sums)}
	for _, n := range r.kept {
		if !r.limits.exceeded(m, n.at) && !r.basis.below(m, n.at, true) {
			b.Basis = append(b.Basis, n.at)
		}
	}
	return &exclusion.Proof{Backward: b}
}

func (n *node) run() (run []petri.Firing) {
	for ; n.next != nil; n = n.next {
		run = append(run, n.firing)
	}
	return run
}

// known reports whether a marking needs no search.
func (r *search) known(at []arc) bool {
	return r.limits.exceeded(r.m, at) || r.basis.below(r.m, at, false)
}

// lacks returns about how many tokens the initial marking is short of another.
func (r *search) lacks(at []arc) (sum int) {
	for _, a := range at {
		if r.Initial[a.Index].Less(a.Factor) {
			sum += a.Factor.Sub(r.Initial[a.Index]).Clamp(1 << 30)
		}
	}
	return sum
}

// push copies a marking into the search, unless it is known.
func (r *search) push(at []arc, f petri.Firing, next *node) {
	if r.known(at) {
		return
	}
	r.m.Alloc(512 + 24*len(at))
	r.pushed++
	n := &node{at: slices.Clone(at), firing: f, next: next, number: r.pushed}
	if !r.shortest {
		n.rank = r.lacks(at)
	} else if next != nil {
		n.rank = next.rank
		if !r.Transitions[f.Transition].Setup {
			n.rank++
		}
	}
	r.open.Push(n)
}

func (r *search) expand(n *node) {
	for _, a := range n.at {
		r.m.Step(1 + len(r.Changes[a.Index])/4)
		for _, change := range r.Changes[a.Index] {
			if change.Factor.Sign() > 0 && r.stamps[change.Index] != len(r.kept) {
				r.stamps[change.Index] = len(r.kept)
				r.before(n, change.Index, a.Factor.CeilDiv(change.Factor))
			}
		}
	}
}

// before pushes the least marking from which a transition leads to cover n. One that loses nothing fires enough times at once.
func (r *search) before(n *node, i int, enough num.Int) {
	t, times := &r.Transitions[i], num.Of(1)
	if (t.Setup || !r.shortest) && !slices.ContainsFunc(t.Effect, func(a arc) bool { return a.Factor.Sign() < 0 }) {
		times = enough
	}
	r.m.Step(2 + (len(n.at)+len(t.Takes))*(1+times.Words()))
	r.scratch[0] = netgraph.Combine(r.scratch[0][:0], n.at, t.Effect, func(x, y num.Int) num.Int { return x.Sub(y.Mul(times)) })
	r.scratch[1] = netgraph.Combine(r.scratch[1][:0], r.scratch[0], t.Takes, num.Max)
	r.push(r.scratch[1], petri.Firing{Transition: i, Times: times}, n)
}

// An agenda is a list of upward goals.
type agenda struct {
	goal petri.Goal
	rest *agenda
}

// seed pushes the least markings that cover at and meet the whole agenda.
func (r *search) seed(at []arc, todo *agenda) {
	for ; todo != nil && todo.goal.Row == nil && !todo.goal.Any; r.m.Step(1) {
		parts := todo.goal.Parts
		todo = todo.rest
		if len(parts) > 0 {
			todo = &agenda{parts[0], &agenda{petri.Goal{Parts: parts[1:]}, todo}}
		}
	}
	switch {
	case todo == nil:
		r.push(at, petri.Firing{}, nil)
	case todo.goal.Any:
		for _, part := range todo.goal.Parts {
			r.seed(at, &agenda{part, todo.rest})
		}
	default:
		terms, need := netgraph.Demand(todo.goal.Row)
		r.share(at, terms, need, todo.rest)
	}
}

// share is seed for each way to make the terms add up to the need.
func (r *search) share(at, terms []arc, need num.Int, rest *agenda) {
	if need.Sign() <= 0 {
		r.seed(at, rest)
		return
	} else if len(terms) == 0 {
		return
	}
	p, enough := terms[0].Index, need.CeilDiv(terms[0].Factor)
	k := netgraph.Tokens(at, p)
	if len(terms) == 1 {
		k = num.Max(k, enough)
	}
	for last := num.Max(k, enough); !last.Less(k); k = k.Plus(1) {
		r.m.Alloc(256 + 48*len(at))
		more := netgraph.Combine(nil, at, []arc{{Index: p, Factor: k}}, num.Max)
		if r.limits.exceeded(r.m, more) {
			return
		}
		r.share(more, terms[1:], need.Sub(k.Mul(terms[0].Factor)), rest)
	}
}
