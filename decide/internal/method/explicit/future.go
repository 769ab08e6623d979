package explicit

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/machine/token"
)

// A future is a question of Home, Live or Sound while it is answered. Every run can be led into a bottom
// component of the graph of markings, and can then visit all of that and nothing else. So those components decide.
type future struct {
	*solver
	ask.Question
	goal, begun token.Goal
}

func (s *solver) future(m *budget.Meter, q ask.Question) ask.Answer {
	f := future{s, q, token.Compile(m, q.Goal), token.Compile(m, q.Begun)}
	pumps := q.Kind == ask.Sound && s.graph.Plain()
	if pumps {
		q.Effort = 1 << 40 // the list ends, or has a pump
	}
	for s.links.len() < s.expanded {
		s.store.Visit(m, s.links.len())
		s.expand(m, s.links.len(), true)
	}
	// A part of the list may already have a component that fails, so it is looked at whenever it has grown fourfold.
	for size := max(256, s.expanded); ; size *= 4 {
		more := true
		for more && s.expanded < size {
			more = s.grow(m, q) && s.expanded < s.store.Len()
		}
		ends, failing := f.judge(m)
		if failing != nil {
			return *failing
		} else if !more {
			return f.finished(m, ends)
		}
		if run := s.store.Pumped(m); run != nil && pumps {
			return ask.Answer{Run: run, Note: s.note()}
		}
	}
}

// judge returns the no of the nearest bottom component that fails. If none does, it returns a marking of each, which meets the goal if there is one.
func (f *future) judge(m *budget.Meter) (ends []int32, failing *ask.Answer) {
	for _, component := range f.links.bottoms(m) {
		if f.store.Visit(m, int(component[0])); !f.store.Meets(m, &f.begun) {
			continue
		}
		end, never := 0, (*int)(nil)
		if f.Kind == ask.Live {
			never = f.idle(m, component)
		} else {
			end = slices.IndexFunc(component, func(i int32) bool { f.store.Visit(m, int(i)); return f.store.Meets(m, &f.goal) })
		}
		if end < 0 || never != nil {
			return nil, &ask.Answer{Run: f.store.Run(m, int(component[0])), Never: never, Exclusion: f.closed(component, never), Note: f.note()}
		}
		ends = append(ends, component[end])
	}
	return ends, nil
}

// finished answers once all markings are listed, and no bottom component fails.
func (f *future) finished(m *budget.Meter, ends []int32) ask.Answer {
	if f.Kind == ask.Sound {
		m.Alloc(4 * f.store.Len())
		all := make([]int32, f.store.Len())
		for i := range all {
			all[i] = int32(i)
		}
		if never := f.idle(m, all); never != nil {
			return ask.Answer{Never: never, Exclusion: f.closed(all, never), Note: f.note()}
		}
	}
	return ask.Answer{Holds: true, Exclusion: func(m *budget.Meter) *exclusion.Proof { return f.ways(m, ends) }, Note: f.note()}
}

// idle returns the first of the net's own transitions that none of the markings enables, or nil.
func (f *future) idle(m *budget.Meter, markings []int32) *int {
	own := slices.IndexFunc(f.graph.Transitions, func(t petri.Transition) bool { return t.Setup })
	if m.Step(len(f.graph.Transitions) / 4); own < 0 {
		own = len(f.graph.Transitions)
	}
	fires := make([]bool, own)
	for i, left := 0, own; i < len(markings) && left > 0; i++ {
		for _, t := range f.moves(m, markings[i]) {
			if !fires[t] {
				fires[t], left = true, left-1
			}
		}
	}
	if t := slices.Index(fires, false); t >= 0 {
		return &t
	}
	return nil
}

// moves returns the transitions of a marking's links, in their order, until it is next called.
func (f *future) moves(m *budget.Meter, i int32) []int {
	f.store.Visit(m, int(i))
	f.enabled = slices.DeleteFunc(f.store.Enabled(m, f.enabled[:0]), func(t int) bool { return f.graph.Transitions[t].Setup })
	return f.enabled
}

// closed returns the proof that lists markings which no link leaves.
func (f *future) closed(markings []int32, never *int) func(*budget.Meter) *exclusion.Proof {
	return func(m *budget.Meter) *exclusion.Proof {
		return &exclusion.Proof{Forward: &exclusion.Forward{Markings: f.listed(m, markings)}, Never: never}
	}
}

// ways returns the proof that lists all markings, the ends first, and each other with a step to an earlier one.
func (f *future) ways(m *budget.Meter, ends []int32) *exclusion.Proof {
	m.Alloc(16 * f.store.Len())
	into, seen := f.links.reversed(m), make([]bool, f.store.Len())
	order, steps := slices.Clone(ends), slices.Repeat([]int{exclusion.NoStep}, f.store.Len())
	for _, i := range ends {
		seen[i] = true
	}
	for next := 0; next < len(order); next++ {
		for _, i := range into.of(order[next]) {
			if m.Step(1); !seen[i] {
				steps[len(order)] = f.moves(m, i)[slices.Index(f.links.of(i), order[next])]
				seen[i], order = true, append(order, i)
			}
		}
	}
	for i, placed := range seen {
		if !placed { // the run has not begun
			order = append(order, int32(i))
		}
	}
	return &exclusion.Proof{Forward: &exclusion.Forward{Markings: f.listed(m, order), Steps: steps}}
}

func (f *future) listed(m *budget.Meter, markings []int32) [][]petri.Arc {
	m.Alloc(24 * len(markings))
	list := make([][]petri.Arc, len(markings))
	for k, i := range markings {
		at := f.store.At(m, int(i))
		m.Alloc(24 * len(at))
		list[k] = at.Arcs()
	}
	return list
}
