package nets

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// A trie holds boxes, each as a path of the arcs of its least marking.
type trie struct {
	count num.Int
	ends  [][]gap         // those of each box that ends here
	next  map[int][]*trie // by place
}

func (t *trie) add(b box) {
	for _, a := range b.at {
		i := slices.IndexFunc(t.next[a.Index], func(child *trie) bool { return child.count.Eq(a.Factor) })
		if i < 0 {
			if t.next == nil {
				t.next = map[int][]*trie{}
			}
			i, t.next[a.Index] = len(t.next[a.Index]), append(t.next[a.Index], &trie{count: a.Factor})
		}
		t = t.next[a.Index][i]
	}
	t.ends = append(t.ends, b.gaps)
}

// An upward is a set of markings: some boxes, and what the relaxed net cannot reach.
type upward struct {
	*checker
	possible  []bool  // the places that are markable in the relaxed net
	assigners [][]int // by place
	basis     trie
	weights   [][]arc   // by place, its factor in each limit
	most      []num.Int // by limit
	stack     []descent // scratch space
}

// A descent is a node of the trie, with the arcs that are left to follow from it.
type descent struct {
	*trie
	rest []arc
}

// coversBasis does not recurse, since a marking can have millions of places.
func (u *upward) coversBasis(b box) bool {
	within := func(gaps []gap) bool { return b.misses(u.m, gaps) }
	if slices.ContainsFunc(u.basis.ends, within) {
		return true
	}
	for u.stack = append(u.stack[:0], descent{&u.basis, b.at}); len(u.stack) > 0; {
		d := &u.stack[len(u.stack)-1]
		if u.m.Step(1); len(d.rest) == 0 {
			u.stack = u.stack[:len(u.stack)-1]
			continue
		}
		a, rest := d.rest[0], d.rest[1:]
		d.rest = rest
		for _, child := range d.next[a.Index] {
			if u.m.Step(1); !a.Factor.Less(child.count) {
				if slices.ContainsFunc(child.ends, within) {
					return true
				}
				u.stack = append(u.stack, descent{child, rest})
			}
		}
	}
	return false
}

// has is true only if the set holds the whole box.
func (u *upward) has(b box) bool {
	if slices.ContainsFunc(b.at, func(a arc) bool { return !u.possible[a.Index] }) {
		return true
	}
	sums := map[int]num.Int{}
	for _, a := range b.at {
		u.m.Step(1 + 2*len(u.weights[a.Index]))
		for _, w := range u.weights[a.Index] {
			u.m.Alloc(8 * (w.Factor.Words() + a.Factor.Words()))
			if sums[w.Index] = sums[w.Index].Add(w.Factor.Mul(a.Factor)); u.most[w.Index].Less(sums[w.Index]) {
				return true
			}
		}
	}
	return u.coversBasis(b)
}

func (c *checker) backward(goal Goal, b *exclusion.Backward) error {
	if !c.wellFormed(b.Basis, false) || !c.wellFormed(b.Limits, false) {
		return errors.New("a marking or a limit is malformed")
	}
	if len(b.Gaps) > len(b.Basis) || slices.ContainsFunc(slices.Concat(b.Gaps...), c.malformed) {
		return errors.New("a gap is malformed")
	}
	plain := c
	if !c.Plain() {
		plain = newChecker(c.m, c.Relaxed(c.m))
	}
	u := &upward{checker: c, possible: plain.markable, assigners: make([][]int, len(c.Initial)), weights: make([][]arc, len(c.Initial))}
	for i, t := range c.Transitions {
		for _, a := range t.Assign {
			u.assigners[a.Place] = append(u.assigners[a.Place], i)
		}
	}
	for i, limit := range b.Limits {
		if slices.ContainsFunc(plain.change(limit), func(a arc) bool { return a.Factor.Sign() > 0 }) {
			return errors.New("a transition raises a limit")
		}
		u.most = append(u.most, c.initially(limit))
		for _, a := range limit {
			u.weights[a.Index] = append(u.weights[a.Index], arc{Index: i, Factor: a.Factor})
		}
	}
	boxes, start := make([]box, len(b.Basis)), box{at: sparse(c.Initial)}
	for i, at := range b.Basis {
		c.m.Alloc(128 * (1 + len(at)))
		boxes[i] = box{at, b.GapsOf(i)}
		u.basis.add(boxes[i])
	}
	for p, count := range c.Initial {
		if len(b.Gaps) > 0 {
			start.gaps = append(start.gaps, gap{Place: p, Lo: count.Plus(1), Hi: num.Inf()})
		}
	}
	switch {
	case u.has(start):
		return errors.New("the set holds the initial marking")
	case !u.holds(box{}, &agenda{goal: goal}, 0):
		return errors.New("the set lacks a marking of the goal")
	case slices.ContainsFunc(boxes, u.entered):
		return errors.New("a firing enters the set of markings")
	}
	return nil
}

func (c *checker) malformed(g gap) bool {
	return g.Place < 0 || g.Place >= len(c.Initial) || g.Lo.IsInf() || g.Lo.Sign() < 0 || g.Hi.Less(g.Lo)
}

// entered is false only if no marking outside the set leads into the box in one firing.
func (u *upward) entered(b box) bool {
	var suspects []int
	for _, a := range b.at {
		suspects = append(suspects, u.assigners[a.Index]...)
		for _, change := range u.changes[a.Index] {
			if change.Factor.Sign() > 0 {
				suspects = append(suspects, change.Index)
			}
		}
	}
	for _, g := range b.gaps {
		suspects = append(suspects, u.assigners[g.Place]...)
		for _, change := range u.changes[g.Place] {
			suspects = append(suspects, change.Index)
		}
	}
	u.m.Step(len(suspects))
	slices.Sort(suspects)
	return slices.ContainsFunc(slices.Compact(suspects), func(t int) bool { return !u.holdsBefore(b, &u.Transitions[t]) })
}

// holdsBefore is true only if the set has all markings from which t leads into the box.
func (u *upward) holdsBefore(b box, t *Transition) bool {
	u.m.Step(4 * (len(b.at) + len(t.Takes) + len(t.Assign)*(1+len(b.gaps))))
	assigned := func(p int) bool {
		return slices.ContainsFunc(t.Assign, func(a Assignment) bool { return a.Place == p })
	}
	rest := slices.DeleteFunc(linear.Merge(b.at, linear.Negate(t.Gives)), func(a arc) bool { return isNegative(a) || assigned(a.Index) })
	var todo *agenda
	if t.Test != nil {
		todo = &agenda{goal: *t.Test}
	}
	avoid := func(sum []arc, added num.Int, g gap) {
		sides := []Goal{atMost(sum, g.Lo.Sub(added).Plus(-1))}
		if !g.Hi.IsInf() {
			sides = append(sides, atLeast(sum, g.Hi.Sub(added).Plus(1)))
		}
		todo = &agenda{Goal{Any: true, Parts: sides}, todo}
	}
	for _, a := range t.Assign {
		offset, given := a.Offset, tokens(t.Gives, a.Place)
		for _, f := range a.Terms {
			offset = offset.Sub(f.Factor.Mul(tokens(t.Takes, f.Index)))
		}
		least := num.Max(tokens(b.at, a.Place).Sub(given), num.Int{})
		if a.Offset.Less(least) || slices.ContainsFunc(a.Terms, isNegative) {
			todo = &agenda{atLeast(a.Terms, least.Sub(offset)), todo}
		}
		for _, g := range b.gaps {
			if g.Place == a.Place {
				avoid(a.Terms, offset.Add(given), g)
			}
		}
	}
	for _, g := range b.gaps {
		if !assigned(g.Place) {
			avoid(single(g.Place), tokens(t.Effect, g.Place), g)
		}
	}
	return u.holds(box{at: linear.Merge(rest, t.Takes)}, todo, 0)
}

// maxDemands keeps the recursion of holds and spread within Go's stack. Beyond it they ask less of a marking, which can only make a proof fail.
const maxDemands = 1_000_000

// An agenda is a list of goals.
type agenda struct {
	goal Goal
	rest *agenda
}

// holds is true only if the set has all markings of the box that meet every goal of the agenda.
func (u *upward) holds(b box, todo *agenda, depth int) bool {
	if u.m.Step(1); todo == nil || depth > maxDemands {
		return u.has(b)
	}
	g, rest := todo.goal, todo.rest
	switch p, alone := g.alone(u.m); {
	case alone:
		b, empty := b.less(u.m, g.falseAt(u.m, p))
		return empty || u.holds(b, rest, depth+1)
	case g.Row != nil:
		b, empty := b.less(u.m, ceilings(g.Row))
		if g.Row.Equal && g.Row.Bound.Sign() > 0 {
			return empty || u.spread(b, g.Row.Terms, g.Row.Bound, rest, depth)
		}
		return empty || u.spread(b, linear.Negate(g.Row.Terms), g.Row.Bound.Neg(), rest, depth)
	case g.Any:
		return u.has(b) || !slices.ContainsFunc(g.Parts, func(part Goal) bool { return !u.holds(b, &agenda{part, rest}, depth+1) })
	}
	for _, part := range slices.Backward(g.Parts) {
		rest = &agenda{part, rest}
	}
	return u.holds(b, rest, depth+1)
}

// spread is holds for the markings in which, besides, the terms with positive factors add up to at least the need.
func (u *upward) spread(b box, terms []arc, need num.Int, rest *agenda, depth int) bool {
	switch {
	case need.Sign() <= 0 || depth > maxDemands:
		return u.holds(b, rest, depth+1)
	case len(terms) == 0:
		return true
	case terms[0].Factor.Sign() < 0:
		return u.spread(b, terms[1:], need, rest, depth+1)
	}
	p, factor := terms[0].Index, terms[0].Factor
	have, enough := tokens(b.at, p), need.CeilDiv(factor)
	k := have
	if !slices.ContainsFunc(terms[1:], func(a arc) bool { return a.Factor.Sign() > 0 }) {
		k = num.Max(have, enough)
	}
	for ; ; k = k.Plus(1) {
		u.m.Step(4 + len(b.at) + need.Words())
		more, empty := b.less(u.m, []gap{{Place: p, Lo: num.Of(-1), Hi: k.Plus(-1)}})
		if empty || u.has(more) {
			return true
		} else if ok := u.spread(more, terms[1:], need.Sub(k.Mul(factor)), rest, depth+1); !ok || !k.Less(enough) {
			return ok
		}
	}
}
