package token

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
)

// sweepPasses is how many times a sweep may do the work of reading the net and the goal.
const sweepPasses = 4

// Sweep fires transitions from the start, the one that has waited longest first, and returns them if that meets the goal.
// It changes one marking in place, so its cost is linear in the net and the goal, even if most places are marked.
func (g *Game) Sweep(m *budget.Meter, goal *Goal) (path []int, ok bool) {
	t := newTally(m, goal, len(g.Tokens))
	if t.wide {
		return nil, false
	}
	g.Load(g.Start)
	g.sweeping = true
	defer func() { g.sweeping = false }()
	defer clear(g.Tokens)
	t.follow(g.Start, 2*t.terms)
	size, waiting := t.terms, make([]bool, len(g.Transitions))
	for _, i := range g.Playing {
		size += 1 + 2*len(g.Transitions[i].Takes) + len(g.Transitions[i].Effect)
	}
	var queue []int
	// Only a transition that is enabled waits, so one that a firing enables comes after all that were before.
	offer := func(i int) (work int) {
		if !waiting[i] && g.hasTokens(i) && g.passes(i, &work) {
			waiting[i], queue = true, append(queue, i)
		}
		return 1 + work/4 + len(g.Transitions[i].Takes)/4
	}
	for i := range waiting {
		waiting[i] = true // for ever, unless it is in the game
	}
	for _, i := range g.Playing {
		waiting[i] = false
		m.Step(offer(i))
	}
	overflows := func(a Arc) bool { return g.Tokens[a.Place]+a.Count > mostTokens }
	for left := sweepPasses * size; left > 0 && len(queue) > 0 && !t.holds(); queue = queue[1:] {
		i, work := queue[0], 1
		waiting[i] = false
		if !g.hasTokens(i) || !g.passes(i, &work) {
			continue
		}
		effect := g.Effect(m, i)
		if slices.ContainsFunc(effect, overflows) {
			continue
		}
		for _, a := range effect {
			g.Tokens[a.Place] += a.Count
			t.add(a)
			work += 1 + len(t.uses[a.Place])
		}
		for _, a := range effect {
			if a.Count > 0 {
				for _, taker := range g.Graph.Takers[a.Place] {
					work += offer(taker)
				}
			}
		}
		work += offer(i)
		path, left = append(path, i), left-work
		m.Step(1 + work/4)
	}
	return path, t.holds()
}
