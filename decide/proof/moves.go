package proof

import (
	"fmt"
	"maps"
	"slices"

	"github.com/bva-lang/bva/decide/internal/flow"
	"github.com/bva-lang/bva/decide/internal/prog"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/view"
)

// checkMoves checks that any run to the goal is made of the flow's moves.
func (p *partition) checkMoves(f flow.Flow) error {
	type entry struct {
		way
		to int
	}
	listed, starts, needed := map[entry]bool{}, map[int][]prog.P{}, map[int]bool{f.Goal: true}
	for i, mv := range f.Moves {
		switch p.meter.Alloc(128); {
		case !p.fits(mv):
			return fmt.Errorf("move %d is neither a finite start nor a rule on pieces of its states", i+1)
		case mv.Rule == flow.None:
			starts[mv.To] = append(starts[mv.To], mv.Values)
		default:
			listed[entry{way{mv.Rule, mv.Left, mv.Right}, mv.To}] = true
			needed[mv.Left], needed[mv.Right] = true, true
		}
	}
	delete(needed, flow.None)
	for _, i := range slices.Sorted(maps.Keys(needed)) {
		piece := p.pieces[i]
		if slices.ContainsFunc(starts[i], func(s prog.P) bool { return s.Covers(piece.Values) }) {
			continue
		}
		if !p.startsWithin(piece, starts[i]) {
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

func (p *partition) startsWithin(piece flow.Piece, starts []prog.P) bool {
	if p.starts[piece.State].IsEmpty() {
		return true
	}
	m := p.meter
	initial := natset.Intersect(m, p.starts[piece.State], natset.From(m, piece.Values))
	return natset.Subset(m, initial, natset.Union(m, natset.From(m, starts...), p.sys.Avoided(piece.State)))
}

func (p *partition) has(piece int) bool { return piece >= 0 && piece < len(p.pieces) }

func (p *partition) fits(mv flow.Move) bool {
	if mv.Rule == flow.None {
		return p.has(mv.To) && canonical(mv.Values) && !mv.Values.Hi.IsInf()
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

// sources returns the pieces that a move takes a configuration from.
func sources(mv flow.Move) []int {
	switch {
	case mv.Rule == flow.None:
		return nil
	case mv.Right == flow.None:
		return []int{mv.Left}
	}
	return []int{mv.Left, mv.Right}
}
