package equation

import (
	"maps"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/ilp"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// jointPump returns the start of a run, and then a pump of several of its transitions that raises the term. It returns nil if it finds none.
func (s *solver) jointPump(m *budget.Meter, run []petri.Firing, term []arc) []petri.Firing {
	begun := 0
	for i, f := range run {
		if slices.ContainsFunc(f.Turn(), func(f petri.Firing) bool { return s.Transitions[f.Transition].Setup }) {
			begun = i + 1
		}
	}
	block := s.raisingBlock(m, run[begun:], term)
	if block == nil {
		return nil
	}
	needs, _ := s.Summary(m, block)
	m.Alloc(16 * len(s.Initial))
	tokens := slices.Clone(s.Initial)
	for i := 0; ; i++ {
		if m.Step(len(needs)); i >= begun && !slices.ContainsFunc(needs, func(a arc) bool { return tokens[a.Index].Less(a.Factor) }) {
			return append(slices.Clone(run[:i]), petri.Firing{Block: block, Times: num.Inf()})
		} else if i == len(run) {
			return nil
		}
		_, effect := s.Summary(m, run[i].Turn())
		for _, a := range effect {
			tokens[a.Index] = tokens[a.Index].Add(a.Factor.Mul(run[i].Times))
		}
	}
}

// raisingBlock returns the fewest firings of a run's transitions that raise the term and lose no token, in the order of first use.
func (s *solver) raisingBlock(m *budget.Meter, run []petri.Firing, term []arc) (block []petri.Firing) {
	var used []int
	seen, changes := map[int]bool{}, map[int][]arc{}
	for _, f := range run {
		for _, inner := range f.Turn() {
			if t := inner.Transition; !seen[t] {
				m.Alloc(64 * (1 + len(s.Transitions[t].Effect)))
				for _, a := range s.Transitions[t].Effect {
					changes[a.Index] = append(changes[a.Index], arc{Index: len(used), Factor: a.Factor})
				}
				seen[t], used = true, append(used, t)
			}
		}
	}
	var gain []arc
	for _, a := range term {
		for _, c := range changes[a.Index] {
			gain = append(gain, arc{Index: c.Index, Factor: c.Factor.Mul(a.Factor)})
		}
	}
	rows := []linear.Row{linear.AtLeast(linear.Merge(gain), one)}
	for _, p := range slices.Sorted(maps.Keys(changes)) {
		rows = append(rows, linear.AtLeast(changes[p], num.Int{}))
	}
	times, outcome := ilp.Maximise(m, linear.Problem{Variables: len(used), Rows: rows}, linear.Negate(linear.Total(len(used))))
	if outcome != ilp.Optimal {
		return nil
	}
	for i, t := range used {
		if times[i].Sign() > 0 {
			block = append(block, petri.Firing{Transition: t, Times: times[i]})
		}
	}
	return block
}
