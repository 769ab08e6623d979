package flows

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
)

// advance moves a run on within a component: it turns the most urgent cycle, or takes a step towards it.
func (s *scheduler) advance(t token, arcs []arc) (token, bool) {
	s.random.Shuffle(len(arcs), func(i, j int) { arcs[i], arcs[j] = arcs[j], arcs[i] })
	cycles := s.cycles(t.piece, arcs)
	for _, c := range cycles {
		if c[0].from == t.piece {
			if next, ok := s.turn(t, c, cycles); ok {
				return next, true
			}
		} else if next, ok := s.walk(t, shortest(arcs, t.piece, c.visits)); ok {
			return next, true
		}
	}
	for _, a := range arcs {
		if a.from == t.piece {
			if next, ok := s.walk(t, route{a}); ok {
				return next, true
			}
		}
	}
	return t, false
}

// A route is arcs in a row.
type route []arc

func (r route) visits(v int) bool {
	return slices.ContainsFunc(r, func(a arc) bool { return a.from == v })
}

// from returns a cycle so that it starts at v, if it passes there.
func (r route) from(v int) route {
	i := max(0, slices.IndexFunc(r, func(a arc) bool { return a.from == v }))
	return slices.Concat(r[i:], r[:i])
}

func (r route) weight() (sum num.Int) {
	for _, a := range r {
		sum = sum.Add(a.weight)
	}
	return sum
}

// shortest returns a route with the fewest arcs from a vertex to a wanted one. There must be one.
func shortest(arcs []arc, start int, wanted func(int) bool) route {
	routes := map[int]route{start: nil}
	for pending := []int{start}; ; pending = pending[1:] {
		v := pending[0]
		if wanted(v) {
			return routes[v]
		}
		for _, a := range arcs {
			if _, seen := routes[a.to]; a.from == v && !seen {
				routes[a.to], pending = append(slices.Clip(routes[v]), a), append(pending, a.to)
			}
		}
	}
}

// cycles returns a short cycle through each arc, the most urgent first: those that
// rise, by their ceilings, and then those that fall, by their floors. Each starts at the piece if it can.
func (s *scheduler) cycles(piece int, arcs []arc) []route {
	type ranked struct {
		route
		falls, late, away int
		limit             num.Int
	}
	var all []ranked
	covered := make([]bool, len(s.moves))
	for _, a := range arcs {
		if covered[a.label] {
			continue
		}
		s.meter.Step(len(arcs) * min(len(arcs), len(s.pieces)))
		c := ranked{route: append(route{a}, shortest(arcs, a.to, func(v int) bool { return v == a.from })...).from(piece), limit: num.Inf()}
		if c.route[0].from != piece {
			c.away = 1
		}
		var floor num.Int
		for _, b := range c.route {
			lo, hi, _ := s.window(hop{move: b.label})
			covered[b.label], floor, c.limit = true, num.Max(floor, lo.value), num.Min(c.limit, hi.value)
			for _, within := range s.guards[b.label].Within[s.axes():] { // a free parameter is best met early as a ceiling, and late as a floor
				c.late += bit(within.Up.IsInf()) - bit(within.Down.IsInf())
			}
		}
		if c.weight().Sign() < 0 {
			c.falls, c.late, c.limit = 1, -c.late, floor.Neg()
		}
		all = append(all, c)
	}
	slices.SortStableFunc(all, func(a, b ranked) int {
		return cmp.Or(a.falls-b.falls, a.limit.Cmp(b.limit), a.late-b.late, a.away-b.away)
	})
	routes := make([]route, len(all))
	for i, c := range all {
		routes[i] = c.route
		if s.random.Float64() < s.noise {
			j := s.random.IntN(i + 1)
			routes[i], routes[j] = routes[j], routes[i]
		}
	}
	return routes
}

func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}

// spend takes one use of each move of a route, and a side for each that branches.
func (s *scheduler) spend(r route) ([]hop, bool) {
	hops := make([]hop, len(r))
	for _, a := range r {
		if s.left[a.label] = s.left[a.label].Plus(-1); s.left[a.label].Sign() < 0 {
			return nil, false
		}
	}
	for i, a := range r {
		mv := s.moves[a.label]
		hops[i] = (hop{move: a.label, side: token{piece: flow.None}})
		if mv.Right == flow.None {
			continue
		}
		side := mv.Right
		if hops[i].sideFirst = mv.Left != a.from; hops[i].sideFirst {
			side = mv.Left
		}
		var ok bool
		if hops[i].side, ok = s.take(side, func() bool { return true }); !ok {
			return nil, false
		}
	}
	return hops, true
}

// walk extends a run along a route.
func (s *scheduler) walk(t token, r route) (token, bool) {
	before := s.clone()
	hops, ok := s.spend(r)
	for i := 0; ok && i < len(hops); i++ {
		t, ok = s.follow(t, hops[i])
	}
	if ok = ok && s.connected(); !ok {
		s.stock = before
	}
	return t, ok
}

// repeatedly spends one turn of a cycle, and then as many more as limit allows and as leave the rest connected.
func (s *scheduler) repeatedly(c route, limit func(hops []hop, most num.Int) num.Int) ([]hop, num.Int) {
	before := s.clone()
	if hops, ok := s.spend(c); ok {
		once := s.stock
		most := limit(hops, s.repeats(before.left).Plus(1))
		for _, times := range []num.Int{most, most.Plus(-1)} {
			s.stock = once.clone()
			if times.Sign() > 0 && s.repeat(before.left, times.Plus(-1)) && s.connected() {
				return hops, times
			}
		}
	}
	s.stock = before
	return nil, num.Int{}
}

// turn repeats a cycle as often as it can, or at times less often. Where a
// test stops it long before its uses run out, it is woven with the other cycles.
func (s *scheduler) turn(t token, c route, others []route) (token, bool) {
	before, cramped := s.clone(), false
	hops, times := s.repeatedly(c, func(hops []hop, most num.Int) num.Int {
		_, _, effect := s.span(hops)
		times := s.turns(t, hops, effect, most)
		cramped = times.Sign() > 0 && times.Mul(num.Of(4)).Less(most)
		if s.random.Float64() < s.noise/2 {
			return num.Min(times, []num.Int{one, times.Plus(-1), times.Div(num.Of(2))}[s.random.IntN(3)])
		}
		return times
	})
	if plain := s.stock; cramped {
		s.stock = before
		if woven, ok := s.weave(t, others); ok {
			return woven, true
		}
		s.stock = plain
	}
	if hops == nil {
		return t, false
	}
	return token{t.piece, run.Repeat(s.cover.Sys, t.node, s.steps(hops), times)}, true
}

// weave spends all the cycles at the end of a run, rising and falling ones by
// turns, if there is a level round which they all have room.
func (s *scheduler) weave(t token, cycles []route) (token, bool) {
	var turns []run.Turns
	var rise, fall num.Int
	lo, hi, end := [2]num.Int{}, [2]num.Int{num.Inf(), num.Inf()}, t.value() // lo and hi are for rising and for falling cycles
	for _, c := range cycles {
		if c[0].from != t.piece {
			continue
		}
		hops, times := s.repeatedly(c, func(_ []hop, most num.Int) num.Int { return most })
		if hops == nil {
			continue
		}
		least, most, effect := s.span(hops)
		kind := max(0, -effect.Sign())
		lo[kind], hi[kind] = num.Max(lo[kind], least), num.Min(hi[kind], most)
		rise, fall, end = num.Max(rise, effect), num.Max(fall, effect.Neg()), end.Add(effect.Mul(times))
		turns = append(turns, run.Turns{Cycle: s.steps(hops), Times: times})
	}
	lowest, highest := num.Max(lo[0].Add(fall), lo[1]), num.Min(hi[0], hi[1].Sub(rise)).Plus(1)
	if rise.Is(0) || fall.Is(0) || highest.Less(lowest) || end.Sign() < 0 || highest.Add(rise).Less(end) {
		return t, false
	}
	level := num.Min(highest, num.Max(lowest, t.value()))
	if !highest.IsInf() { // disequalities are likelier near the ends
		level = lowest.Add(highest.Sub(lowest).Mul(num.Of(1 + s.random.IntN(7))).Div(num.Of(8)))
	}
	return token{t.piece, run.Weave(s.meter, s.cover.Sys, t.node, level, turns)}, true
}
