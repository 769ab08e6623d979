package proof

import (
	"errors"
	"fmt"
	"slices"
	"sort"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/flow"
	"github.com/bva-lang/bva/decide/internal/prog"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/view"
)

// A Refutation shows that no numbers of uses of the rules add up to a wanted
// value. It is for one counter without parameters. It cannot be changed, and is
// read by writing its certificate as JSON.
type Refutation = flow.Sealed

// A partition is the pieces of a refutation, with what the checker has worked out about them.
type partition struct {
	meter  *budget.Meter
	sys    *system.System
	pieces []flow.Piece
	first  []int        // by state: its pieces are first[q] to first[q+1]-1
	starts []natset.Set // by state
	ways   [][]way      // by the piece that they lead into
	unions map[system.State]natset.Set
}

// A way is a rule with a piece for each source.
type way struct{ rule, left, right int }

// refutedBy checks that no value that the query wants is reachable.
func (q Query) refutedBy(m *budget.Meter, sys *system.System, r *flow.Refutation) error {
	if sys.Features().Any(system.Parameters | system.SeveralCounters) {
		return errors.New("a refutation needs a system with one counter and no parameters")
	}
	wanted := q.Wanted(0)
	if q.Kind == Bounded {
		if wanted.Lo = r.Above; r.Above.IsInf() {
			return errors.New("the bound is infinite")
		}
	}
	p, err := newPartition(m, sys, r.Pieces)
	if err != nil {
		return err
	}
	flows := map[int]flow.Flow{}
	for _, f := range r.Flows {
		flows[f.Goal] = f
	}
	for _, state := range slices.Compact(slices.Sorted(slices.Values(q.Subjects(sys)))) {
		for i := p.first[state]; i < p.first[state+1]; i++ {
			m.Step(1 + wanted.Step.Words()*p.pieces[i].Values.Step.Words())
			goal, meets := p.pieces[i].Values.Intersect(wanted)
			if !meets {
				continue
			}
			f, ok := flows[i]
			if !ok {
				return fmt.Errorf("piece %d meets the target, and has no flow", i+1)
			}
			if err := p.refutes(f, goal); err != nil {
				return fmt.Errorf("the flow of piece %d: %w", i+1, err)
			}
		}
	}
	return nil
}

// canonical reports whether p is a progression of naturals in the one form that package prog allows.
func canonical(p prog.P) bool {
	if p.Lo.Sign() < 0 || p.Lo.IsInf() || p.Hi.Less(p.Lo) || p.Step.Sign() <= 0 || p.Step.IsInf() {
		return false
	}
	return p.Hi.IsInf() || p.Contains(p.Hi) && (!p.IsPoint() || p.Step.Is(1))
}

// newPartition checks that the pieces hold all that is reachable.
func newPartition(m *budget.Meter, sys *system.System, pieces []flow.Piece) (*partition, error) {
	states := len(view.States(sys))
	m.Alloc(64 * (states + len(pieces)))
	p := &partition{m, sys, pieces, make([]int, states+1), make([]natset.Set, states), make([][]way, len(pieces)), map[system.State]natset.Set{}}
	for i, piece := range pieces {
		if m.Step(1 + piece.Values.Hi.Words()); !sys.Has(piece.State) || !canonical(piece.Values) {
			return nil, fmt.Errorf("piece %d is no progression of values of a state", i+1)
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
		p.starts[in.State] = natset.Union(m, p.starts[in.State], in.Values)
		if !natset.Subset(m, in.Values, p.union(in.State)) {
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
	return a.State < b.State || a.State == b.State && a.Values.Hi.Less(b.Values.Lo)
}

// union returns the values of a state that are in a piece or avoided.
func (p *partition) union(q system.State) natset.Set {
	set, ok := p.unions[q]
	if !ok {
		values := each(p.pieces[p.first[q]:p.first[q+1]], func(piece flow.Piece) prog.P { return piece.Values })
		set = natset.Union(p.meter, natset.From(p.meter, values...), p.sys.Avoided(q))
		p.unions[q] = set
	}
	return set
}

// values returns those of a piece, or 0 for the second source of a rule that has only one.
func (p *partition) values(piece int) prog.P {
	if piece == flow.None {
		return prog.Point(num.Int{})
	}
	return p.pieces[piece].Values
}

// closed records the ways that a rule gives, and reports whether the pieces hold their images.
func (p *partition) closed(index int) bool {
	rule := &view.Rules(p.sys)[index]
	guard, first, end := rule.Guard(), flow.None, flow.None+1
	if rule.Branches() {
		first, end = p.first[rule.Right], p.first[rule.Right+1]
	}
	for left := p.first[rule.Left]; left < p.first[rule.Left+1]; left++ {
		p.meter.Step(1)
		for right := first; right < end; right++ {
			sums := sumHull(p.values(left), p.values(right))
			p.meter.Step(4 + sums.Lo.Words() + sums.Hi.Words() + rule.Update.Words())
			before, ok := sums.Clip(guard.Lo, guard.Hi)
			if !ok || before.IsPoint() && !guard.Admits(before.Lo) || p.enter(way{index, left, right}, rule.To, before.Shift(rule.Update)) {
				continue
			}
			passing := natset.Minus(p.meter, natset.From(p.meter, before), natset.Of(guard.Holes...))
			if !natset.Subset(p.meter, natset.Shift(p.meter, passing, rule.Update), p.union(rule.To)) {
				return false
			}
		}
	}
	return true
}

// enter records a way for each piece that its image meets, and reports whether one piece holds it all.
func (p *partition) enter(w way, to system.State, image prog.P) (held bool) {
	first, end := p.first[to], p.first[to+1]
	first += sort.Search(end-first, func(i int) bool { return !p.values(first + i).Hi.Less(image.Lo) })
	for i := first; i < end && !image.Hi.Less(p.values(i).Lo); i++ {
		p.meter.Alloc(32 + 8*image.Step.Words())
		if _, meets := p.values(i).Intersect(image); meets {
			p.ways[i], held = append(p.ways[i], w), held || p.values(i).Covers(image)
		}
	}
	return held
}
