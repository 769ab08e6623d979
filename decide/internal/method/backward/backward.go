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
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

type arc = petri.Arc

var one = num.Of(1)

type solver struct {
	*netgraph.Graph
	// These are made for the first question.
	limits *limits
	guards [][]demand
}

// New returns the procedure for a net.
func New(g *netgraph.Graph) ask.Procedure { return &solver{Graph: g} }

// A node is a box from which a firing leads into the next.
type node struct {
	box
	firing       petri.Firing
	next         *node
	rank, number int
	guessed      bool // wider than the goal needs
}

type search struct {
	*solver
	m        *budget.Meter
	shortest bool
	bounds   bool // whether boxes keep their upper bounds
	basis    trie
	kept     []*node
	open     *queue.Heap[*node]
	pushed   int
	stamps   []int // by transition, how many nodes were kept when it was last tried
	scratch  [2][]arc
}

// bound asks for ever larger values of a term, until one cannot be covered. Plain nets have better ways.
func (s *solver) bound(m *budget.Meter, q ask.Question) ask.Answer {
	const mostDoublings = 8
	if s.Plain() {
		m.GiveUp("this method bounds terms only in nets with tests or assignments")
	}
	most := num.Max(linear.Value(q.Term, s.Initial), num.Int{})
	for range mostDoublings {
		if a := s.Decide(m, ask.Question{Kind: ask.Reach, Goal: petri.Reaches(q.Term, most.Plus(1))}); !a.Holds {
			a.Holds, a.Max = true, most
			return a
		}
		most = most.Lsh(1).Plus(1)
	}
	m.GiveUp("the term exceeds every bound that was tried")
	return ask.Answer{}
}

func (s *solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	if q.Kind == ask.Bounded {
		return s.bound(m, q)
	}
	if s.limits == nil {
		plain := s.Graph
		if !s.Plain() {
			plain = netgraph.New(m, netgraph.Relaxed(m, s.Net))
		}
		s.limits, s.guards = newLimits(plain), guardsOf(m, s.Graph)
	}
	a := s.cover(m, netgraph.Hull(q.Goal), q.Shortest != nil, false)
	switch {
	case !a.Holds:
	case s.Plain():
		return s.Covered(m, q.Goal, a.Run, a.Note)
	case !s.Meets(m, a.Run, q.Goal):
		if a = s.cover(m, q.Goal, q.Shortest != nil, true); a.Holds && !s.Meets(m, a.Run, q.Goal) {
			m.GiveUp("the target can be met if remainders and comparisons of several places are relaxed, and this method tells no more")
		}
	}
	return a
}

// turn is the number of steps after which the search lets a guesser work, on a net that is not plain.
const turn = 200_000

// cover searches from the goal. Its run is one of a relaxation.
func (s *solver) cover(m *budget.Meter, goal petri.Goal, shortest, bounds bool) ask.Answer {
	s.limits.begin(m)
	wanted := []demand{demandOf(m, goal)}
	r := s.start(m, wanted, shortest, bounds)
	second := &guesser{samples: newSamples(s.Graph), restart: func() *search { return s.start(m, wanted, false, bounds) }, hopeless: s.Plain()}
	pause := m.Steps() + turn
	for n := r.take(); n != nil; n = r.take() {
		if r.lacks(n.box) == 0 {
			return ask.Answer{Holds: true, Run: n.run(), Note: r.note()}
		}
		if r.keep(n); !second.hopeless && m.Steps() > pause {
			if second.advance(m, 2*turn) {
				return ask.Answer{Exclusion: second.proof, Note: second.note()}
			}
			pause = m.Steps() + turn
		}
	}
	return ask.Answer{Exclusion: r.proof, Note: r.note()}
}

func (s *solver) start(m *budget.Meter, goal []demand, shortest, bounds bool) *search {
	m.Alloc(8 * len(s.Transitions))
	r := &search{solver: s, m: m, shortest: shortest, bounds: bounds, stamps: make([]int, len(s.Transitions))}
	r.open = queue.New(func(a, b *node) bool { return a.rank < b.rank || a.rank == b.rank && a.number < b.number })
	r.meet(box{}, &agenda{demands: goal}, func(b box) { r.push(b, petri.Firing{}, nil) })
	return r
}

// take returns the next node that needs a search, or nil.
func (r *search) take() *node {
	for r.open.Len() > 0 {
		n := r.open.Pop()
		if r.m.Step(8); !r.known(n.box) && !r.limits.refute(r.m, n.at) {
			return n
		}
	}
	return nil
}

func (r *search) keep(n *node) {
	r.basis.add(r.m, n.box)
	r.kept = append(r.kept, n)
	r.expand(n)
}

func (r *search) note() string {
	return fmt.Sprintf("least markings: %d, sums that never grow: %d", len(r.kept), len(r.limits.sums))
}

func (r *search) proof(m *budget.Meter) *exclusion.Proof {
	b := &exclusion.Backward{Limits: slices.Clone(r.limits.sums)}
	for _, n := range r.kept {
		if !r.limits.exceeded(m, n.at) && !r.basis.holds(m, n.box, true) {
			b.Basis, b.Gaps = append(b.Basis, n.at), append(b.Gaps, n.gaps)
		}
	}
	if !slices.ContainsFunc(b.Gaps, func(gaps []gap) bool { return gaps != nil }) {
		b.Gaps = nil
	}
	return &exclusion.Proof{Backward: b}
}

func (n *node) run() (run []petri.Firing) {
	for ; n.next != nil; n = n.next {
		run = append(run, n.firing)
	}
	return run
}

// known reports whether a box needs no search.
func (r *search) known(b box) bool {
	return r.limits.exceeded(r.m, b.at) || r.basis.holds(r.m, b, false)
}

// lacks returns about how many tokens the initial marking is from a box.
func (r *search) lacks(b box) (sum int) {
	for _, a := range b.at {
		if r.Initial[a.Index].Less(a.Factor) {
			sum += a.Factor.Sub(r.Initial[a.Index]).Clamp(1 << 30)
		}
	}
	for _, g := range b.gaps {
		if count := r.Initial[g.Place]; !count.Less(g.Lo) && !g.Hi.Less(count) {
			sum += 1 + count.Sub(g.Lo).Clamp(1<<30)
		}
	}
	return sum
}

// push copies a box into the search, unless it is known.
func (r *search) push(b box, f petri.Firing, next *node) {
	var gaps []gap
	for _, g := range b.gaps {
		if r.bounds || !g.Hi.IsInf() {
			gaps = append(gaps, g)
		}
	}
	if b.gaps = gaps; r.known(b) {
		return
	}
	r.m.Alloc(512 + 24*len(b.at) + 48*len(gaps))
	r.pushed++
	n := &node{box: box{slices.Clone(b.at), gaps}, firing: f, next: next, number: r.pushed}
	if !r.shortest {
		n.rank = r.lacks(b)
	} else if next != nil {
		n.rank = next.rank
		if !r.Transitions[f.Transition].Setup {
			n.rank++
		}
	}
	r.open.Push(n)
}
