package backward

import (
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/num"
)

const (
	// levels is the largest count that samples tell apart.
	levels = 4
	// stroll is how many firings a random walk has at most.
	stroll = 200
)

// samples are markings that seem coverable. They only steer guesses, and no answer rests on them.
type samples struct {
	*netgraph.Graph
	random   *rand.Rand
	markings [][]arc
	// having tells, for each 64 markings, each place and each level, which of them have so many tokens.
	having [][][levels]uint64
}

func newSamples(g *netgraph.Graph) *samples {
	return &samples{Graph: g, random: rand.New(rand.NewPCG(1, 1))}
}

// covering returns the number of a sample that seems to cover at, or -1.
func (s *samples) covering(m *budget.Meter, at []arc) int {
	m.Step(1 + len(at)/4 + len(s.having)/2)
	for i, block := range s.having {
		all := ^uint64(0)
		for j := 0; j < len(at) && all != 0; j++ {
			all &= block[at[j].Index][at[j].Factor.Clamp(levels)-1]
		}
		if all != 0 {
			return 64*i + bits.TrailingZeros64(all)
		}
	}
	return -1
}

func (s *samples) add(m *budget.Meter, at []arc) {
	if s.covering(m, at) >= 0 {
		return
	}
	n := len(s.markings)
	if m.Alloc(24 * (1 + len(at))); n%64 == 0 {
		m.Alloc(8 * levels * len(s.Initial))
		s.having = append(s.having, make([][levels]uint64, len(s.Initial)))
	}
	for _, a := range at {
		for level := range a.Factor.Clamp(levels) {
			s.having[n/64][a.Index][level] |= 1 << (n % 64)
		}
	}
	s.markings = append(s.markings, at)
}

// fire samples the marking after a transition, if that can fire.
func (s *samples) fire(m *budget.Meter, tokens []num.Int, t int) bool {
	if m.Step(1); !s.Transitions[t].Fire(tokens) {
		return false
	}
	m.Step(len(tokens) / 4)
	for _, a := range s.Transitions[t].Assign {
		m.Alloc(8 * tokens[a.Place].Words())
	}
	s.add(m, netgraph.Sparse(tokens))
	return true
}

// wander samples random walks from a marking, for about so many steps.
func (s *samples) wander(m *budget.Meter, from []num.Int, steps int64) {
	for end := m.Steps() + steps; m.Steps() < end; m.Step(1 + len(from)/4) {
		tokens := slices.Clone(from)
		for fired, missed := 0, 0; fired < stroll && missed < 4*len(s.Live) && m.Steps() < end; missed++ {
			if s.fire(m, tokens, s.Live[s.random.IntN(len(s.Live))]) {
				fired, missed = fired+1, 0
			}
		}
	}
}

// learn samples the boxes on the way from n, whose least marking from covers, and walks on from where that way leads.
func (s *samples) learn(m *budget.Meter, from []arc, n *node, steps int64) {
	tokens := make([]num.Int, len(s.Initial))
	for _, a := range netgraph.Combine(nil, from, n.at, num.Max) {
		tokens[a.Index] = a.Factor
	}
	for ; n.next != nil; n = n.next {
		for range n.firing.Times.Clamp(levels) {
			s.fire(m, tokens, n.firing.Transition)
		}
	}
	s.add(m, n.at)
	s.wander(m, tokens, steps)
}

// widened returns a least marking below at that no sample covers, or nil if that is at itself.
func (s *samples) widened(m *budget.Meter, at []arc) (wider []arc) {
	for i := len(at) - 1; i >= 0; i-- {
		for count := range at[i].Factor.Clamp(levels + 1) {
			m.Step(len(at) / 4)
			fewer := slices.Clone(at)
			if fewer[i].Factor = num.Of(count); count == 0 {
				fewer = slices.Delete(fewer, i, i+1)
			}
			if s.covering(m, fewer) < 0 {
				at, wider = fewer, fewer
				break
			}
		}
	}
	return wider
}

// A guesser is a second search, which can only say no. It replaces each box by a wider one that no sample is in.
// If such a guess turns out to be coverable, it learns more samples and starts again.
type guesser struct {
	*search
	samples *samples
	restart func() *search
	spent   int64 // since the last start
	// hopeless is set once the goal itself seems coverable.
	hopeless bool
}

// advance works for about so many steps, and reports whether the search has closed.
func (g *guesser) advance(m *budget.Meter, steps int64) bool {
	if g.search == nil {
		g.search = g.restart()
		g.samples.add(m, g.Start())
		g.samples.wander(m, g.Initial, steps)
	}
	for end := m.Steps() + steps; !g.hopeless && m.Steps() < end; {
		before := m.Steps()
		n := g.take()
		if n == nil {
			return true
		}
		if i := g.samples.covering(m, n.at); g.lacks(n.box) == 0 {
			g.retreat(g.Start(), n)
		} else if i >= 0 && n.gaps == nil && netgraph.Covers(g.samples.markings[i], n.at) {
			g.retreat(g.samples.markings[i], n)
		} else {
			if wider := g.samples.widened(m, n.at); wider != nil && g.lacks(box{wider, n.gaps}) > 0 {
				n = &node{box: box{wider, n.gaps}, guessed: true}
			}
			g.keep(n)
			g.spent += m.Steps() - before
		}
	}
	return false
}

// retreat starts again, since n can be covered.
func (g *guesser) retreat(from []arc, n *node) {
	root := n
	for root.next != nil {
		root = root.next
	}
	if g.hopeless = !root.guessed; !g.hopeless {
		g.samples.learn(g.m, from, n, g.spent)
		g.search, g.spent = g.restart(), 0
	}
}
