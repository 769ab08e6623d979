package check

import (
	"fmt"
	"maps"
	"slices"

	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// checkMoves checks that any run to the goal is made of the flow's moves.
func (p *partition) checkMoves(f flow.Flow) error {
	type entry struct {
		way
		to int
	}
	listed, starts, needed := map[entry]bool{}, map[int][]arith.P{}, map[int]bool{f.Goal: true}
	for i, mv := range f.Moves {
		switch p.meter.Alloc(128); {
		case !p.fits(mv):
			return fmt.Errorf("move %d is neither a finite start nor a rule on pieces of its states", i+1)
		case mv.Rule == flow.None:
			starts[mv.To] = append(starts[mv.To], arith.P(mv.Values))
		default:
			listed[entry{way{mv.Rule, mv.Left, mv.Right}, mv.To}] = true
			needed[mv.Left], needed[mv.Right] = true, true
		}
	}
	delete(needed, flow.None)
	for _, i := range slices.Sorted(maps.Keys(needed)) {
		if slices.ContainsFunc(starts[i], func(s arith.P) bool { return s.Covers(p.values(i)) }) {
			continue
		}
		if !p.startsWithin(i, starts[i]) {
			return fmt.Errorf("no move gives an initial value of piece %d", i+1)
		}
		for _, w := range p.ways[i] {
			if p.meter.Step(1); !listed[entry{w, i}] {
				return fmt.Errorf("a move into piece %d by the rule %s is missing", i+1, p.sys.DescribeRule(&view.Rules(p.sys)[w.rule]))
			}
		}
	}
	return nil
}

func (p *partition) startsWithin(i int, starts []arith.P) bool {
	piece := p.pieces[i]
	if len(p.starts[piece.State]) == 0 {
		return true
	}
	allowed := orAvoided(p.meter, p.sys, piece.State, starts)
	return !slices.ContainsFunc(p.starts[piece.State], func(initial arith.P) bool {
		p.meter.Step(2)
		shared, ok := initial.Intersect(p.meter, arith.P(piece.Values))
		return ok && p.regions[i].meets(p.meter, p.anywhere(shared)) && !allowed.Covers(p.meter, shared)
	})
}

func (p *partition) has(piece int) bool { return piece >= 0 && piece < len(p.pieces) }

func (p *partition) fits(mv flow.Move) bool {
	if mv.Rule == flow.None {
		return p.has(mv.To) && arith.P(mv.Values).Canonical() && !mv.Values.Hi.IsInf()
	}
	rules := view.Rules(p.sys)
	if mv.Rule < 0 || mv.Rule >= len(rules) {
		return false
	}
	of := func(piece int, q system.State) bool {
		return p.has(piece) && p.pieces[piece].State == q || piece == flow.None && q == system.None
	}
	rule := &rules[mv.Rule]
	return of(mv.To, rule.To) && of(mv.Left, rule.Left) && of(mv.Right, rule.Right)
}
