package flows

import (
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

// A hop is a move with a run for its other source, if it has one.
type hop struct {
	move      int
	side      token
	sideFirst bool
}

func (s *scheduler) steps(hops []hop) []proof.Step {
	steps := make([]proof.Step, len(hops))
	for i, h := range hops {
		steps[i] = proof.Step{Rule: s.moves[h.move].Rule, Side: h.side.node, SideFirst: h.sideFirst}
	}
	return steps
}

// A fence is the least or the greatest value of the counter that one axis allows.
type fence struct {
	value num.Int
	axis  int
}

// axes returns how many axes this attempt respects.
func (s *scheduler) axes() int {
	if s.free {
		return 1
	}
	return len(s.origins)
}

// window returns the values from which a hop is possible, holes aside, and what it adds.
func (s *scheduler) window(h hop) (lo, hi fence, effect num.Int) {
	mv := s.moves[h.move]
	update := s.cover.Rules[mv.Rule].Update
	var side num.Int
	if h.side.node != nil {
		side = h.side.value()
	}
	for axis, origin := range s.origins[:s.axes()] {
		within := s.guards[h.move].Within[axis]
		if s.strict {
			within = within.Meet(s.box(mv.To)[axis].Shift(update.Neg()))
		}
		if within = within.Shift(origin.Sub(side)); axis == 0 || within.Down.Less(lo.value.Neg()) {
			lo = fence{within.Down.Neg(), axis}
		}
		if axis == 0 || within.Up.Less(hi.value) {
			hi = fence{within.Up, axis}
		}
	}
	return lo, hi, side.Add(update)
}

// span is window for several hops in a row.
func (s *scheduler) span(hops []hop) (lo, hi, effect num.Int) {
	hi = num.Inf()
	for _, h := range hops {
		least, most, adds := s.window(h)
		lo, hi, effect = num.Max(lo, least.value.Sub(effect)), num.Min(hi, most.value.Sub(effect)), effect.Add(adds)
	}
	return lo, hi, effect
}

// follow extends a run by a hop, if nothing is in the way.
func (s *scheduler) follow(t token, h hop) (token, bool) {
	if s.turns(t, []hop{h}, num.Int{}, one).Is(0) {
		return t, false
	}
	return token{s.moves[h.move].To, run.Follow(s.cover.Sys, t.node, s.steps([]hop{h})...)}, true
}

// turns returns how often, up to a limit, the hops can be taken from t, each time
// starting further by gain. It notes what stops them.
func (s *scheduler) turns(t token, hops []hop, gain, limit num.Int) num.Int {
	var stop obstacle
	var stopped *hop
	piece, v := t.piece, t.value()
	for i, h := range hops {
		s.meter.Step(24)
		lo, hi, effect := s.window(h)
		halt := func(after num.Int, at fence, single bool) {
			if after.Less(limit) {
				limit, stop, stopped = after, obstacle{piece, at.axis, at.value.Sub(s.origins[at.axis]), single, 2}, &hops[i]
			}
		}
		switch beyond := (fence{hi.value.Plus(1), hi.axis}); {
		case v.Less(lo.value):
			halt(num.Int{}, lo, false)
		case hi.value.Less(v):
			halt(num.Int{}, beyond, false)
		case gain.Sign() < 0:
			halt(v.Sub(lo.value).Div(gain.Neg()).Plus(1), lo, false)
		case gain.Sign() > 0:
			halt(hi.value.Sub(v).Div(gain).Plus(1), beyond, false)
		}
		mv := s.moves[h.move]
		r := &s.cover.Rules[mv.Rule]
		v = v.Add(effect)
		for axis, holes := range s.guards[h.move].Holes[:s.axes()] {
			for _, hole := range holes {
				made := hole.Add(s.origins[axis]).Add(r.Update)
				halt(s.turnsBefore(natset.Of(made), v, gain), fence{made.Sub(effect), axis}, true)
			}
		}
		if after := s.turnsBefore(s.cover.Sys.Avoided(r.To), v, gain); !after.IsInf() {
			piece = mv.To
			halt(after, fence{value: v.Add(after.Mul(gain))}, true)
		}
		piece = mv.To
	}
	if stopped != nil {
		s.met = append(s.met, stop)
		if stopped.side.piece != flow.None {
			s.met = append(s.met, obstacle{stopped.side.piece, 0, stopped.side.value(), true, 1})
		}
	}
	return limit
}

// turnsBefore returns how many of v, v + gain, v + 2·gain, … come before the first in a finite set.
func (s *scheduler) turnsBefore(set natset.Set, v, gain num.Int) num.Int {
	switch {
	case set.Contains(v):
		return num.Int{}
	case set.IsEmpty() || gain.Is(0) || v.Sign() < 0:
		return num.Inf()
	}
	ahead, first := prog.P{Lo: v, Hi: num.Inf(), Step: gain}, num.Inf()
	if gain.Sign() < 0 {
		ahead, _ = prog.Span(v.Mod(gain.Neg()), v, gain.Neg())
	}
	for p := range set.Within(s.meter, ahead) {
		first = num.Min(first, num.Min(p.Lo.Sub(v).Div(gain), p.Hi.Sub(v).Div(gain)))
	}
	return first
}
