package value

import (
	"cmp"
	"math/bits"
	"slices"
)

// A branch is a node of the tree that holds a map's entries by the bits of their hashes (Bagwell, "Ideal Hash Trees").
// A changed map shares all of it but the path to the change. An empty one is nil.
type branch struct {
	owner *owner
	// present has a bit for each twig. Below the last bit of the hashes it is 0, and the twigs are entries in no order.
	present uint32
	twigs   []twig
}

// A twig is an entry or a branch.
type twig struct {
	entry  *entry
	branch *branch
}

type entry struct {
	owner      *owner
	hash       uint64
	order      int
	key, value Value
}

const hashBits = 64

// place returns the bit and the index of the twig for a hash.
func (b *branch) place(hash uint64, shift int) (bit uint32, i int) {
	bit = 1 << (hash >> shift % width)
	return bit, bits.OnesCount32(b.present & (bit - 1))
}

// find returns the entry of a key, or nil.
func (b *branch) find(k key) *entry {
	for shift := 0; b != nil; shift += levelBits {
		twigs := b.twigs
		if shift < hashBits {
			bit, i := b.place(k.hash, shift)
			if b.present&bit == 0 {
				return nil
			}
			twigs = twigs[i : i+1]
		}
		for _, t := range twigs {
			if t.entry != nil && t.entry.hash == k.hash && k.is(t.entry.key) {
				return t.entry
			}
		}
		b = twigs[0].branch
	}
	return nil
}

// with returns b with one entry in place of another of the same key. Either may be nil. It writes into whatever o owns.
func (b *branch) with(o *owner, shift int, old, fresh *entry) *branch {
	if b == nil {
		b = &branch{owner: o}
	} else if b.owner != o {
		b = &branch{o, b.present, slices.Clone(b.twigs)}
	}
	bit, i := b.place(cmp.Or(old, fresh).hash, shift)
	if shift >= hashBits {
		bit, i = 0, max(0, slices.Index(b.twigs, twig{entry: old}))
	}
	if old == nil && b.present&bit == 0 {
		b.present, b.twigs = b.present|bit, slices.Insert(b.twigs, i, twig{entry: fresh})
		return b
	}
	t := &b.twigs[i]
	if old == nil && t.entry != nil {
		*t = twig{branch: (*branch)(nil).with(o, shift+levelBits, nil, t.entry)}
	}
	if t.branch != nil {
		t.branch = t.branch.with(o, shift+levelBits, old, fresh)
	} else {
		t.entry = fresh
	}
	if *t == (twig{}) {
		b.present, b.twigs = b.present&^bit, slices.Delete(b.twigs, i, i+1)
	}
	if len(b.twigs) == 0 {
		return nil
	}
	return b
}

// entries yields all the entries, in no order.
func (b *branch) entries(yield func(*entry) bool) { b.each(yield) }

func (b *branch) each(yield func(*entry) bool) bool {
	return b == nil || !slices.ContainsFunc(b.twigs, func(t twig) bool {
		return t.entry != nil && !yield(t.entry) || !t.branch.each(yield)
	})
}
