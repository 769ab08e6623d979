package backward

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// A trie holds markings, each as a path of its arcs. Children are in order of place and count.
type trie struct {
	children []branch
	ends     bool
}

type branch struct {
	place int
	count num.Int
	*trie
}

func (t *trie) add(m *budget.Meter, at []arc) {
	for _, a := range at {
		i, found := slices.BinarySearchFunc(t.children, a, func(b branch, a arc) int { return cmp.Or(b.place-a.Index, b.count.Cmp(a.Factor)) })
		m.Step(4 + len(t.children)/16)
		if !found {
			m.Alloc(96)
			t.children = slices.Insert(t.children, i, branch{a.Index, a.Factor, &trie{}})
		}
		t = t.children[i].trie
	}
	t.ends = true
}

// below reports whether at covers a marking of the trie, which if strictly is set must be another.
func (t *trie) below(m *budget.Meter, at []arc, strictly bool) bool {
	work := 0
	found := t.search(at, strictly, &work)
	m.Step(1 + work/4)
	return found
}

func (t *trie) search(at []arc, strictly bool, work *int) bool {
	if t.ends && (!strictly || len(at) > 0) {
		return true
	}
	children := t.children
	*work += 2
	for i := 0; i < len(at) && len(children) > 0; i++ {
		a := at[i]
		*work++
		for step := len(children) / 2; step > 0; step /= 2 {
			for step < len(children) && children[step].place < a.Index {
				children = children[step:]
			}
		}
		for ; len(children) > 0 && children[0].place <= a.Index; children = children[1:] {
			if b := &children[0]; b.place == a.Index && !a.Factor.Less(b.count) && b.search(at[i+1:], strictly && i == 0 && a.Factor.Eq(b.count), work) {
				return true
			}
		}
	}
	return false
}
