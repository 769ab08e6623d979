package flows

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

// So many orders are tried for one solution, and so many with the parameters left free.
const attempts, freeAttempts = 12, 3

// A scheduler orders the uses of moves as a run. It works from the leaves up:
// it takes a run into the first component that has cycles left, turns them, and
// keeps the result as a new start. What remains is always a connected flow.
type scheduler struct {
	*problem
	meter  *budget.Meter
	random *rand.Rand
	whole  stock
	into   graph.Lists[int] // the moves of the solution with a rule, by their piece
	blame  []obstacle
	// origins has for each axis the counter's value at its 0: first 0, then the parameters.
	origins []num.Int

	// These belong to one attempt.
	stock
	// strict keeps each value in its piece. A run need not, but it shows where to cut.
	strict bool
	// free ignores the tests of parameters, and chooses their values afterwards.
	free  bool
	noise float64
	met   []obstacle // since the last progress
	fuel  int        // for derivations
}

// A stock is the uses that are left of each move, and then of each run that is at hand.
type stock struct {
	left []num.Int
	runs []token
}

// A token is a run to a configuration that counts as one of a piece.
type token struct {
	piece int
	node  *proof.Node
}

func (t token) value() num.Int { return t.node.Counters[0] }

func (s stock) clone() stock { return stock{slices.Clone(s.left), slices.Clip(s.runs)} }

func (s *stock) put(t token, count num.Int) {
	s.runs, s.left = append(s.runs, t), append(s.left, count)
}

func newScheduler(m *budget.Meter, p *problem, x []num.Int, seed int) *scheduler {
	s := &scheduler{problem: p, meter: m, random: rand.New(rand.NewPCG(uint64(seed), 0))}
	s.left, s.origins = slices.Clone(x[:len(p.moves)]), append([]num.Int{{}}, p.valuation(x)...)
	for k, j := range p.starts {
		// The steps are shared out evenly among the uses of the start.
		mv, uses, steps := p.moves[j], x[j], x[len(p.moves)+k]
		s.left[j] = num.Int{}
		for extra, count := range []num.Int{uses.Sub(steps.Mod(uses)), steps.Mod(uses)} {
			if count.Sign() > 0 {
				start := run.Start(p.piece(mv.To).State, mv.Values.Lo.Add(steps.Div(uses).Plus(extra).Mul(mv.Values.Step)))
				s.put(token{mv.To, cmp.Or(p.constants[mv.To], start)}, count)
			}
		}
	}
	s.whole = s.stock
	s.into = graph.Group(len(p.pieces), func(add func(int, int)) {
		for _, j := range p.support(s.left) {
			add(p.moves[j].To, j)
		}
	})
	return s
}

// schedule returns a run that the checker accepts, or nil. With free set it chooses its own values for the parameters.
func (s *scheduler) schedule(free bool) *proof.Witness {
	for _, t := range s.whole.runs {
		if s.cover.Sys.Avoided(t.node.State).Contains(t.value()) {
			s.blame = append(s.blame, obstacle{t.piece, 0, t.value(), true, 1})
			return nil
		}
	}
	for attempt := 0; attempt < attempts && (!free || attempt < freeAttempts); attempt++ {
		s.stock, s.free, s.strict, s.noise = s.whole.clone(), free, !free && attempt%2 == 1, float64(attempt/2)/attempts
		w := &proof.Witness{System: s.cover.Sys, Root: s.attempt(), Valuation: s.origins[1:]}
		if w.Root != nil && free {
			w.Valuation = fit(s.meter, w)
		}
		if w.Root != nil && s.wanted.Contains(w.Root.Counters[0]) && w.Check(s.meter) == nil {
			return w
		}
		for _, o := range s.met {
			if i := slices.IndexFunc(s.blame, func(b obstacle) bool { return b.piece == o.piece && b.axis == o.axis && b.at.Eq(o.at) }); i >= 0 {
				s.blame[i].weight += o.weight
			} else {
				s.blame = append(s.blame, o)
			}
		}
	}
	return nil
}

func (s *scheduler) attempt() *proof.Node {
	for range 16 + 6*len(s.support(s.left)) {
		s.met = s.met[:0]
		support := s.support(s.left)
		s.meter.Step(8 * len(s.moves))
		component := s.components(support)
		arcs := s.arcs(support, component)
		if len(arcs) == 0 {
			if t, ok := s.take(s.goal, s.spent); ok {
				return t.node
			}
			return nil
		}
		first := component[slices.MinFunc(arcs, func(a, b arc) int { return component[a.to] - component[b.to] }).to]
		arcs = slices.DeleteFunc(arcs, func(a arc) bool { return component[a.to] != first })
		t, ok := s.enter(arcs)
		if ok {
			t, ok = s.advance(t, arcs)
		}
		if !ok {
			return nil
		}
		s.put(t, one)
	}
	return nil
}

func (s *scheduler) spent() bool {
	return !slices.ContainsFunc(s.left, func(n num.Int) bool { return n.Sign() > 0 })
}

// connected reports whether all the moves that are left still lead to the goal.
func (s *scheduler) connected() bool {
	s.meter.Step(4 * len(s.moves))
	support := s.support(s.left)
	attached := s.below(support, s.goal)
	return !slices.ContainsFunc(support, func(j int) bool { return !attached[s.moves[j].To] })
}

// enter takes a run that ends in a component: the latest at hand, or else a new one.
func (s *scheduler) enter(arcs []arc) (token, bool) {
	inside, inner := make([]bool, len(s.pieces)), make([]bool, len(s.moves))
	for _, a := range arcs {
		inside[a.to], inner[a.label] = true, true
	}
	for k, t := range slices.Backward(s.runs) {
		if count := &s.left[len(s.moves)+k]; inside[t.piece] && count.Sign() > 0 {
			*count = count.Plus(-1)
			return t, true
		}
	}
	support := s.support(s.left)
	s.random.Shuffle(len(support), func(i, j int) { support[i], support[j] = support[j], support[i] })
	for _, j := range support {
		if inside[s.moves[j].To] && !inner[j] {
			if t, ok := s.retry(func(depth []int) (token, bool) { return s.deriveBy(j, depth) }, s.connected); ok {
				return t, true
			}
		}
	}
	return token{}, false
}

// take spends a small run to a piece, such that the condition then holds.
func (s *scheduler) take(piece int, then func() bool) (token, bool) {
	return s.retry(func(depth []int) (token, bool) { return s.derive(piece, depth) }, then)
}

func (s *scheduler) retry(derive func(depth []int) (token, bool), then func() bool) (token, bool) {
	const tries = 3
	before, depth := s.stock, s.depths()
	for range tries {
		s.stock, s.fuel = before.clone(), 64+8*len(s.moves)
		if t, ok := derive(depth); ok && then() {
			return t, true
		}
	}
	s.stock = before
	return token{}, false
}

// depths returns the least depth of a run to each piece with what is left, or 0 if there is none.
func (s *scheduler) depths() []int {
	depth := make([]int, len(s.pieces))
	for k, t := range s.runs {
		if s.left[len(s.moves)+k].Sign() > 0 {
			depth[t.piece] = 1
		}
	}
	support := s.support(s.left)
	for changed := true; changed; {
		changed = false
		s.meter.Step(len(support))
		for _, j := range slices.Backward(support) {
			if d, to := s.depthBy(j, depth), s.moves[j].To; d > 0 && (depth[to] == 0 || d < depth[to]) {
				depth[to], changed = d, true
			}
		}
	}
	return depth
}

func (s *scheduler) depthBy(j int, depth []int) int {
	left, right := depth[s.moves[j].Left], 1
	if s.moves[j].Right != flow.None {
		right = depth[s.moves[j].Right]
	}
	if left == 0 || right == 0 {
		return 0
	}
	return 1 + max(left, right)
}

// derive spends a run to a piece. Mostly it is a shallow one.
func (s *scheduler) derive(piece int, depth []int) (token, bool) {
	best, least := flow.None, 0.0
	consider := func(index, d int) {
		if d == 0 || s.left[index].Sign() <= 0 {
			return
		}
		if score := float64(d) + s.random.Float64()*(1+8*s.noise); best == flow.None || score < least {
			best, least = index, score
		}
	}
	for k, t := range s.runs {
		if t.piece == piece {
			consider(len(s.moves)+k, 1)
		}
	}
	for _, j := range s.into.Of(piece) {
		consider(j, s.depthBy(j, depth))
	}
	s.meter.Step(8 + len(s.runs)/4)
	switch s.fuel--; {
	case best == flow.None || s.fuel < 0:
		return token{}, false
	case best < len(s.moves):
		return s.deriveBy(best, depth)
	}
	s.left[best] = s.left[best].Plus(-1)
	return s.runs[best-len(s.moves)], true
}

func (s *scheduler) deriveBy(j int, depth []int) (token, bool) {
	mv := s.moves[j]
	s.left[j] = s.left[j].Plus(-1)
	var before []num.Int
	if mv.Left == mv.Right {
		before = slices.Clone(s.left)
	}
	left, ok := s.derive(mv.Left, depth)
	right := token{piece: flow.None}
	switch {
	case !ok || mv.Right == flow.None:
	case before != nil && s.repeat(before, one):
		right = left // a doubling must not unfold into a tree
	default:
		right, ok = s.derive(mv.Right, depth)
	}
	if !ok {
		return token{}, false
	}
	return s.follow(left, hop{move: j, side: right})
}

// repeats returns how often what was spent since before can be spent again.
func (s *scheduler) repeats(before []num.Int) num.Int {
	times := num.Inf()
	for i, n := range before {
		if cost := n.Sub(s.left[i]); cost.Sign() > 0 {
			times = num.Min(times, s.left[i].Div(cost))
		}
	}
	return times
}

// repeat spends again, so many times, what was spent since before, if there is enough.
func (s *scheduler) repeat(before []num.Int, times num.Int) bool {
	s.meter.Step(len(before))
	if s.repeats(before).Less(times) {
		return false
	}
	for i, n := range before {
		s.left[i] = s.left[i].Sub(n.Sub(s.left[i]).Mul(times))
	}
	return true
}
