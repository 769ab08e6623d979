package value

// A trie holds the elements of a long list at the positions from lo up to hi, in a tree of wide nodes.
// A changed list shares all of it but the path to the change.
type trie struct {
	root   *node
	shift  int // of the root: a position's bits from here on choose its child
	lo, hi int
	// first and end enclose the positions that any list has had in this tree, and that it thus keeps from the collector.
	first, end int
}

const (
	levelBits = 5
	width     = 1 << levelBits
)

// A node has either children or elements. A position that is nil in it belongs to no list that shares it.
type node struct {
	owner    *owner
	children *[width]*node
	elems    *[width]Value
}

// newTrie returns a trie whose full leaves are parts of elems.
func newTrie(elems []Value) *trie {
	t := &trie{hi: len(elems), end: len(elems)}
	var level []*node
	for ; len(elems) >= width; elems = elems[width:] {
		level = append(level, &node{elems: (*[width]Value)(elems)})
	}
	last := &node{elems: new([width]Value)}
	copy(last.elems[:], elems)
	for level = append(level, last); len(level) > 1; t.shift += levelBits {
		var above []*node
		for len(level) > 0 {
			parent := &node{children: new([width]*node)}
			level, above = level[copy(parent.children[:], level):], append(above, parent)
		}
		level = above
	}
	t.root = level[0]
	return t
}

// at returns what is at a position, or nil.
func (t *trie) at(p int) Value {
	n := t.root
	for shift := t.shift; shift > 0; shift -= levelBits {
		if n = n.children[p>>shift%width]; n == nil {
			return nil
		}
	}
	return n.elems[p%width]
}

// set writes to a position. It copies the nodes on the way that o does not own, unless the position is still free.
func (t *trie) set(o *owner, p int, v Value, free bool) {
	link := &t.root
	for shift := t.shift; ; shift -= levelBits {
		if n := *link; n == nil || n.owner != o && !free {
			*link = n.clone(o, shift == 0)
		}
		if shift == 0 {
			(*link).elems[p%width] = v
			return
		}
		link = &(*link).children[p>>shift%width]
	}
}

// clone returns a copy of n, or an empty node if n is nil.
func (n *node) clone(o *owner, leaf bool) *node {
	switch {
	case n == nil && leaf:
		return &node{owner: o, elems: new([width]Value)}
	case n == nil:
		return &node{owner: o, children: new([width]*node)}
	case leaf:
		return &node{owner: o, elems: new(*n.elems)}
	}
	return &node{owner: o, children: new(*n.children)}
}

// push adds an element at the end, or else at the start.
func (t *trie) push(o *owner, v Value, atEnd bool) {
	if atEnd && t.hi == width<<t.shift || !atEnd && t.lo == 0 {
		t.deepen()
	}
	p := t.hi
	if atEnd {
		t.hi++
	} else {
		t.lo--
		p = t.lo
	}
	t.first, t.end = min(t.first, t.lo), max(t.end, t.hi)
	t.set(o, p, v, t.at(p) == nil)
}

// deepen puts the tree in the middle of a new root.
func (t *trie) deepen() {
	root := &node{children: new([width]*node)}
	root.children[width/2], t.shift = t.root, t.shift+levelBits
	offset := width / 2 << t.shift
	t.root, t.lo, t.hi, t.first, t.end = root, t.lo+offset, t.hi+offset, t.first+offset, t.end+offset
}
