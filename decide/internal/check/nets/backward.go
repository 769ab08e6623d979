package nets

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// A trie holds markings, each as a path of its arcs.
type trie struct {
	count num.Int
	ends  bool
	next  map[int][]*trie // by place
}

func (t *trie) add(at []arc) {
	for _, a := range at {
		i := slices.IndexFunc(t.next[a.Index], func(child *trie) bool { return child.count.Eq(a.Factor) })
		if i < 0 {
			if t.next == nil {
				t.next = map[int][]*trie{}
			}
			i, t.next[a.Index] = len(t.next[a.Index]), append(t.next[a.Index], &trie{count: a.Factor})
		}
		t = t.next[a.Index][i]
	}
	t.ends = true
}

// An upward is a set that holds, with each marking, all that cover it.
type upward struct {
	*checker
	basis   trie
	weights [][]arc   // by place, its factor in each limit
	most    []num.Int // by limit
	stack   []descent // scratch space
}

// A descent is a node of the trie, with the arcs that are left to follow from it.
type descent struct {
	*trie
	rest []arc
}

// coversBasis does not recurse, since a marking can have millions of places.
func (u *upward) coversBasis(at []arc) bool {
	for u.stack = append(u.stack[:0], descent{&u.basis, at}); len(u.stack) > 0; {
		d := &u.stack[len(u.stack)-1]
		if u.m.Step(1); d.ends {
			return true
		} else if len(d.rest) == 0 {
			u.stack = u.stack[:len(u.stack)-1]
			continue
		}
		a, rest := d.rest[0], d.rest[1:]
		d.rest = rest
		for _, child := range d.next[a.Index] {
			if u.m.Step(1); !a.Factor.Less(child.count) {
				u.stack = append(u.stack, descent{child, rest})
			}
		}
	}
	return false
}

func (u *upward) has(at []arc) bool {
	if slices.ContainsFunc(at, func(a arc) bool { return !u.markable[a.Index] }) {
		return true
	}
	sums := map[int]num.Int{}
	for _, a := range at {
		u.m.Step(1 + 2*len(u.weights[a.Index]))
		for _, w := range u.weights[a.Index] {
			u.m.Alloc(8 * (w.Factor.Words() + a.Factor.Words()))
			if sums[w.Index] = sums[w.Index].Add(w.Factor.Mul(a.Factor)); u.most[w.Index].Less(sums[w.Index]) {
				return true
			}
		}
	}
	return u.coversBasis(at)
}

func (c *checker) backward(goal Goal, b *exclusion.Backward) error {
	if !c.wellFormed(b.Basis, false) || !c.wellFormed(b.Limits, false) {
		return errors.New("a marking or a limit is malformed")
	}
	u := &upward{checker: c, weights: make([][]arc, len(c.Initial))}
	for i, limit := range b.Limits {
		if slices.ContainsFunc(c.change(limit), func(a arc) bool { return a.Factor.Sign() > 0 }) {
			return errors.New("a transition raises a limit")
		}
		u.most = append(u.most, c.initially(limit))
		for _, a := range limit {
			u.weights[a.Index] = append(u.weights[a.Index], arc{Index: i, Factor: a.Factor})
		}
	}
	for _, at := range b.Basis {
		c.m.Alloc(128 * len(at))
		u.basis.add(at)
	}
	switch {
	case u.has(sparse(c.Initial)):
		return errors.New("the set holds the initial marking")
	case !u.holds(nil, &agenda{goal: goal}, 0):
		return errors.New("the set lacks a marking of the goal")
	case slices.ContainsFunc(b.Basis, u.entered):
		return errors.New("a firing enters the set of markings")
	}
	return nil
}

// entered reports whether a marking outside the set leads, in one firing, to one that covers at.
func (u *upward) entered(at []arc) bool {
	for _, a := range at {
		for _, change := range u.changes[a.Index] {
			if change.Factor.Sign() < 0 {
				continue
			}
			t := &u.Transitions[change.Index]
			rest := slices.DeleteFunc(linear.Merge(at, linear.Negate(t.Gives)), func(a arc) bool { return a.Factor.Sign() < 0 })
			if u.m.Step(4 * (len(at) + len(t.Takes))); !u.has(linear.Merge(rest, t.Takes)) {
				return true
			}
		}
	}
	return false
}

// maxDemands keeps the recursion of holds and spread within Go's stack. Beyond it they ask less of a marking, which can only make a proof fail.
const maxDemands = 1_000_000

// An agenda is a list of goals.
type agenda struct {
	goal Goal
	rest *agenda
}

// holds is true only if the set has all markings that cover at and meet every goal of the agenda.
func (u *upward) holds(at []arc, todo *agenda, depth int) bool {
	if u.m.Step(1); todo == nil || depth > maxDemands {
		return u.has(at)
	}
	g, rest := todo.goal, todo.rest
	switch {
	case g.Row != nil && g.Row.Equal && g.Row.Bound.Sign() > 0:
		return u.spread(at, g.Row.Terms, g.Row.Bound, rest, depth)
	case g.Row != nil:
		return u.spread(at, linear.Negate(g.Row.Terms), g.Row.Bound.Neg(), rest, depth)
	case g.Any:
		return !slices.ContainsFunc(g.Parts, func(part Goal) bool { return !u.holds(at, &agenda{part, rest}, depth+1) })
	}
	for _, part := range slices.Backward(g.Parts) {
		rest = &agenda{part, rest}
	}
	return u.holds(at, rest, depth+1)
}

// spread is holds for the markings in which, besides, the terms with positive factors add up to at least the need.
func (u *upward) spread(at, terms []arc, need num.Int, rest *agenda, depth int) bool {
	switch {
	case need.Sign() <= 0 || depth > maxDemands:
		return u.holds(at, rest, depth+1)
	case len(terms) == 0:
		return true
	case terms[0].Factor.Sign() < 0:
		return u.spread(at, terms[1:], need, rest, depth+1)
	}
	p, factor := terms[0].Index, terms[0].Factor
	have, enough := tokens(at, p), need.CeilDiv(factor)
	k := have
	if !slices.ContainsFunc(terms[1:], func(a arc) bool { return a.Factor.Sign() > 0 }) {
		k = num.Max(have, enough)
	}
	for ; ; k = k.Plus(1) {
		u.m.Step(4 + len(at) + need.Words())
		more := linear.Merge(at, []arc{{Index: p, Factor: k.Sub(have)}})
		if u.has(more) {
			return true
		} else if ok := u.spread(more, terms[1:], need.Sub(k.Mul(factor)), rest, depth+1); !ok || !k.Less(enough) {
			return ok
		}
	}
}
