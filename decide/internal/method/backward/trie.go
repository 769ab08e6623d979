package backward

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// A trie holds boxes, each as a path of the arcs of its least marking. Children are in order of place and count.
type trie struct {
	children []branch
	ends     bool    // a box without gaps
	gapped   [][]gap // the other boxes that end here
}

type branch struct {
	place int
	count num.Int
	*trie
}

func (t *trie) add(m *budget.Meter, b box) {
	for _, a := range b.at {
		i, found := slices.BinarySearchFunc(t.children, a, func(b branch, a arc) int { return cmp.Or(b.place-a.Index, b.count.Cmp(a.Factor)) })
		m.Step(4 + len(t.children)/16)
		if !found {
			m.Alloc(96)
			t.children = slices.Insert(t.children, i, branch{a.Index, a.Factor, &trie{}})
		}
		t = t.children[i].trie
	}
	if b.gaps == nil {
		t.ends = true
	} else {
		t.gapped = append(t.gapped, b.gaps)
	}
}

// A probe asks whether a box of a trie holds this one.
type probe struct {
	box
	work int
}

// holds reports whether b lies within a box of the trie, which if strictly is set must have another least marking.
func (t *trie) holds(m *budget.Meter, b box, strictly bool) bool {
	p := probe{box: b}
	found := t.search(b.at, strictly, &p)
	m.Step(1 + p.work/4)
	return found
}

func (t *trie) search(at []arc, strictly bool, p *probe) bool {
	if !strictly || len(at) > 0 {
		if t.ends {
			return true
		}
		for _, gaps := range t.gapped {
			if p.work += 2; p.avoids(gaps) {
				return true
			}
		}
	}
	children := t.children
	p.work += 2
	for i := 0; i < len(at) && len(children) > 0; i++ {
		a := at[i]
		p.work++
		for step := len(children) / 2; step > 0; step /= 2 {
			for step < len(children) && children[step].place < a.Index {
				children = children[step:]
			}
		}
		for ; len(children) > 0 && children[0].place <= a.Index; children = children[1:] {
			if b := &children[0]; b.place == a.Index && !a.Factor.Less(b.count) && b.search(at[i+1:], strictly && i == 0 && a.Factor.Eq(b.count), p) {
				return true
			}
		}
	}
	return false
}
