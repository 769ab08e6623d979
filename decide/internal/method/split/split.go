package split

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/method/sets"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// lastDoubling is how often a range without an end is cut before the procedure gives it up.
const lastDoubling = 8

type solver struct{ *graph.Graph }

// New returns the procedure for a system.
func New(g *graph.Graph) ask.Procedure { return solver{g} }

// Handicap returns by how much to cut the procedure's share of a race. It starts afresh for each case, so its steps are slow ones.
func Handicap(g *graph.Graph, _ ask.Question) int64 {
	if len(g.Sys.Params()) == 1 && !g.Sys.Features().Any(system.BinaryUpdates) { // levels has nothing to unfold, and few orders to list
		return 16
	}
	return 2
}

// A span is the values lo..hi of a parameter, made by so many cuts of infinitely many values.
type span struct {
	lo, hi    num.Int
	doublings int
}

// A box is a case: a span for each parameter.
type box []span

func (b box) with(param int, s span) box {
	b = slices.Clone(b)
	b[param] = s
	return b
}

// least returns the least value of each parameter.
func (b box) least() (values []num.Int) {
	for _, s := range b {
		values = append(values, s.lo)
	}
	return values
}

func (s solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	p, cases, complete := newProblem(m, s.Graph, q.States), 0, true
	for pending := []box{slices.Repeat(box{{hi: num.Inf()}}, len(p.params))}; len(pending) > 0; pending = pending[1:] {
		b := pending[0]
		weak := p.weaken(b)
		cases++
		if !weak.Decide(m, q).Holds {
			continue
		}
		param, values := p.narrowest(weak, b)
		if param < 0 {
			return sets.Confirmed("split", s.Sys, b.least(), q, note(cases))
		}
		if b[param].doublings == lastDoubling {
			complete = false
			continue
		}
		for _, part := range cut(m, b[param], values) {
			m.Alloc(64 * len(b))
			pending = append(pending, b.with(param, part))
		}
	}
	if !complete {
		m.GiveUp("a parameter is tested at infinitely many values, and none of those tried works")
	}
	return ask.Answer{Note: note(cases)}
}

func note(cases int) string { return fmt.Sprintf("cases of the parameters: %d", cases) }

// cut divides a span at the least of the values at which it is tested, and at one in their middle.
func cut(m *budget.Meter, s span, values natset.Set) (parts []span) {
	least, _ := values.Min()
	greatest, _ := values.Max()
	middle, doublings := least.Mul(least).Plus(2), s.doublings+1
	if !greatest.IsInf() {
		middle, doublings = least.Add(greatest).CeilDiv(num.Of(2)), 0
	}
	middle, _ = values.First(m, prog.P{Lo: middle, Hi: num.Inf(), Step: num.Of(1)})
	parts = []span{{lo: least, hi: least}, {lo: s.lo, hi: least.Plus(-1)}}
	if least.Less(middle) {
		parts = append(parts, span{lo: middle, hi: middle}, span{lo: least.Plus(1), hi: middle.Plus(-1)})
	}
	return slices.DeleteFunc(append(parts, span{middle.Plus(1), s.hi, doublings}), func(s span) bool { return s.hi.Less(s.lo) })
}

// narrowest returns the parameter that has the fewest values at which its tests are
// not exact, with those values, or -1 if all are exact.
func (p *problem) narrowest(weak ask.Procedure, b box) (param int, values natset.Set) {
	param = -1
	var fewest num.Int
	for i, s := range b {
		if s.lo.Eq(s.hi) {
			continue
		}
		var parts []natset.Set
		for _, q := range p.testedAt[i] {
			parts = append(parts, natset.Clip(p.meter, weak.Decide(p.meter, ask.Question{Kind: ask.Values, States: []system.State{q}}).Set, s.lo, s.hi))
		}
		met := natset.Union(p.meter, parts...)
		count := size(met)
		if !met.IsEmpty() && (param < 0 || count.Less(fewest) || count.Eq(fewest) && s.doublings < b[param].doublings) {
			param, values, fewest = i, met, count
		}
	}
	return param, values
}

// size returns the number of members, counting one once for each progression that has it.
func size(values natset.Set) (count num.Int) {
	for p := range values.Progressions() {
		count = count.Add(p.Len())
	}
	return count
}
