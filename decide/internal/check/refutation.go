package check

import (
	"errors"
	"fmt"
	"slices"
	"sort"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A partition is the pieces of a refutation, with what the checker has worked out about them.
type partition struct {
	meter   *budget.Meter
	sys     *system.System
	pieces  []flow.Piece
	first   []int       // by state: its pieces are first[q] to first[q+1]-1
	starts  [][]arith.P // by state
	ways    [][]way     // by the piece that they lead into
	params  []string
	regions []region // by piece
	// unions has, by state, the values that are in a piece or avoided.
	unions, avoid map[system.State]arith.Set
}

// A way is a rule with a piece for each source.
type way struct{ rule, left, right int }

// ByRefutation checks that no run does what the claim denies, under any valuation.
func (c Claim) ByRefutation(m *budget.Meter, r *flow.Refutation) error {
	switch f := c.System.Features(); {
	case !c.excludes():
		return c.unfit()
	case c.Kind.infinite():
		return c.byLoops(m, r.Loops)
	case f.Any(system.SeveralCounters) || f.Any(system.Parameters) && f.Any(system.Branching):
		return errors.New("a refutation needs a system with one counter, and not both parameters and branching")
	}
	return c.eachFlow(m, r, func(e *equations) error { return e.cases(e.firstRows()) })
}

// eachFlow checks the pieces and the moves, and visits the equations of each piece that has a wanted value.
func (c Claim) eachFlow(m *budget.Meter, r *flow.Refutation, visit func(*equations) error) error {
	q := c.Query
	sys, err := split(m, c.System)
	if err != nil {
		return err
	}
	wanted := q.Wanted(0)
	if q.Kind == Bounded {
		wanted.Lo = r.Above
		if r.Above.IsInf() {
			return errors.New("the bound is infinite")
		}
	}
	p, err := newPartition(m, sys, r.Pieces)
	if err != nil {
		return err
	}
	if len(q.Targets) > 0 {
		return p.eachTargetFlow(q.Targets, r.Flows, visit)
	}
	flows := map[int]flow.Flow{}
	for _, f := range r.Flows {
		flows[f.Goal] = f
	}
	for _, state := range slices.Compact(slices.Sorted(slices.Values(q.Subjects(sys)))) {
		for i := p.first[state]; i < p.first[state+1]; i++ {
			m.Step(1 + wanted.Step.Words()*p.pieces[i].Values.Step.Words())
			goal, meets := p.values(i).Intersect(m, wanted)
			if !meets {
				continue
			}
			f, ok := flows[i]
			if !ok {
				return fmt.Errorf("piece %d meets the target, and has no flow", i+1)
			}
			if err = p.checkMoves(f); err == nil {
				err = visit(p.equations(f, goal))
			}
			if err != nil {
				return fmt.Errorf("the flow of piece %d: %w", i+1, err)
			}
		}
	}
	return nil
}

// newPartition checks that the pieces hold all that is reachable.
func newPartition(m *budget.Meter, sys *system.System, pieces []flow.Piece) (*partition, error) {
	states := len(view.States(sys))
	m.Alloc(64 * (states + len(pieces)))
	p := &partition{
		meter: m, sys: sys, pieces: pieces, first: make([]int, states+1), starts: make([][]arith.P, states), ways: make([][]way, len(pieces)),
		params: sys.Params(), regions: each(pieces, regionOf), unions: map[system.State]arith.Set{}, avoid: map[system.State]arith.Set{},
	}
	for i, piece := range pieces {
		if m.Step(1 + piece.Values.Hi.Words()); !sys.Has(piece.State) || !arith.P(piece.Values).Canonical() {
			return nil, fmt.Errorf("piece %d is no progression of values of a state", i+1)
		}
		if len(piece.Offsets) != len(p.params) || slices.ContainsFunc(piece.Offsets, func(o flow.Offset) bool { return o.Step.Sign() <= 0 }) {
			return nil, fmt.Errorf("piece %d needs a range with a positive step for each parameter", i+1)
		}
		if i > 0 && !below(pieces[i-1], piece) {
			return nil, fmt.Errorf("piece %d is out of order", i+1)
		}
		p.first[piece.State+1]++
	}
	for q := range states {
		p.first[q+1] += p.first[q]
	}
	for _, in := range view.Initial(sys) {
		p.starts[in.State] = arith.Read(m, in.Values)
		if !p.holdsInitial(in.State) {
			return nil, fmt.Errorf("the pieces of %s lack an initial configuration", sys.StateName(in.State))
		}
	}
	for i := range view.Rules(sys) {
		if !p.closed(i) {
			return nil, fmt.Errorf("the pieces are not closed under the rule %s", sys.DescribeRule(&view.Rules(sys)[i]))
		}
	}
	return p, nil
}

func below(a, b flow.Piece) bool {
	return a.State < b.State || a.State == b.State && (len(a.Offsets) > 0 || a.Values.Hi.Less(b.Values.Lo))
}

func (p *partition) holdsInitial(q system.State) bool {
	if len(p.params) == 0 {
		return coversAll(p.meter, p.union(q), p.starts[q])
	}
	return !slices.ContainsFunc(p.starts[q], func(values arith.P) bool {
		r := p.anywhere(values)
		return !p.holds(q, p.meeting(q, r), r, make([][]num.Int, len(r)), 0)
	})
}

func (p *partition) avoided(q system.State) arith.Set {
	if _, ok := p.avoid[q]; !ok {
		p.avoid[q] = orAvoided(p.meter, p.sys, q, nil)
	}
	return p.avoid[q]
}

// union returns the values of a state that are in a piece or avoided.
func (p *partition) union(q system.State) arith.Set {
	set, ok := p.unions[q]
	if !ok {
		values := each(p.pieces[p.first[q]:p.first[q+1]], func(piece flow.Piece) arith.P { return arith.P(piece.Values) })
		set = orAvoided(p.meter, p.sys, q, values)
		p.unions[q] = set
	}
	return set
}

// values returns those of a piece, or 0 for the second source of a rule that has only one.
func (p *partition) values(piece int) arith.P {
	if piece == flow.None {
		return arith.Point(num.Int{})
	}
	return arith.P(p.pieces[piece].Values)
}

// closed records the ways that a rule gives, and reports whether the pieces hold their images.
func (p *partition) closed(index int) bool {
	if len(p.params) > 0 {
		return p.closedOnAxes(index)
	}
	rule := &view.Rules(p.sys)[index]
	guard, first, end := arith.GuardOf(rule), flow.None, flow.None+1
	if rule.Branches() {
		first, end = p.first[rule.Right], p.first[rule.Right+1]
	}
	for left := p.first[rule.Left]; left < p.first[rule.Left+1]; left++ {
		p.meter.Step(1)
		for right := first; right < end; right++ {
			sums := arith.SumHull(p.meter, p.values(left), p.values(right))
			p.meter.Step(4 + sums.Lo.Words() + sums.Hi.Words() + rule.Update.Words())
			before, ok := sums.Clip(guard.Lo, guard.Hi)
			if ok && rule.When != nil {
				before, ok = narrowed(p.meter, before, guard)
			}
			if !ok || before.IsPoint() && slices.ContainsFunc(guard.Holes, before.Lo.Eq) || p.enter(way{index, left, right}, rule.To, before.Shift(rule.Update)) {
				continue
			}
			if !p.union(rule.To).CoversImage(p.meter, before, guard, rule.Update) {
				return false
			}
		}
	}
	return true
}

// enter records a way for each piece that its image meets, and reports whether one piece holds it all.
func (p *partition) enter(w way, to system.State, image arith.P) (held bool) {
	first, end := p.first[to], p.first[to+1]
	first += sort.Search(end-first, func(i int) bool { return !p.values(first + i).Hi.Less(image.Lo) })
	for i := first; i < end && !image.Hi.Less(p.values(i).Lo); i++ {
		p.meter.Alloc(32 + 8*image.Step.Words())
		if _, meets := p.values(i).Intersect(p.meter, image); meets {
			p.ways[i], held = append(p.ways[i], w), held || p.values(i).Covers(image)
		}
	}
	return held
}
