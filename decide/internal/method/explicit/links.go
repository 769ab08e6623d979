package explicit

import (
	"cmp"
	"math"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
)

// links are the firings, other than of setup transitions, from the first few markings of the list. They take four bytes each.
type links struct {
	to   []int32
	ends []int // in to, by marking
}

func (l *links) len() int { return len(l.ends) }

func (l *links) start(i int) int {
	if i == 0 {
		return 0
	}
	return l.ends[i-1]
}

func (l *links) of(i int32) []int32 { return l.to[l.start(int(i)):l.ends[i]] }

// add records the successors of the next marking.
func (l *links) add(m *budget.Meter, to []int32) {
	if m.Alloc(16); cap(l.to)-len(l.to) < len(to) {
		m.Alloc(6*len(l.to) + 4*len(to))
		l.to = slices.Grow(l.to, len(l.to)/2+len(to))
	}
	l.to = append(l.to, to...)
	l.ends = append(l.ends, len(l.to))
}

// reversed returns the links turned round. All markings must have theirs.
func (l *links) reversed(m *budget.Meter) links {
	m.Alloc(4*len(l.to) + 8*l.len())
	r := links{make([]int32, len(l.to)), make([]int, l.len())}
	for _, j := range l.to {
		r.ends[j]++
	}
	sum := 0
	for i, count := range r.ends { // each starts as the start, and moves to the end
		r.ends[i], sum = sum, sum+count
	}
	for i := range int32(l.len()) {
		m.Step(1 + len(l.of(i))/4)
		for _, j := range l.of(i) {
			r.to[r.ends[j]] = i
			r.ends[j]++
		}
	}
	return r
}

// bottoms returns the strongly connected components that no link leaves. Each is sorted, and so is their list. It is Tarjan's algorithm.
func (l *links) bottoms(m *budget.Meter) (all [][]int32) {
	const done = math.MaxInt32
	type call struct {
		at, next, low int32
		leaves        bool
	}
	m.Alloc(48 * l.len())
	height := make([]int32, l.len()) // of the stack with the marking on top; 0 before the visit
	var stack []int32
	var calls []call
	enter := func(i int32) {
		m.Step(2 + len(l.of(i))/4)
		stack = append(stack, i)
		height[i] = int32(len(stack))
		calls = append(calls, call{at: i, low: height[i]})
	}
	for root := range int32(l.len()) {
		if height[root] == 0 {
			enter(root)
		}
		for len(calls) > 0 {
			c := &calls[len(calls)-1]
			to := l.of(c.at)
			for ; int(c.next) < len(to); c.next++ {
				h := int32(done)
				if j := to[c.next]; int(j) < len(height) {
					h = height[j]
				}
				if h == 0 {
					break
				}
				c.low, c.leaves = min(c.low, h), c.leaves || h == done
			}
			if int(c.next) < len(to) {
				enter(to[c.next]) // and look at this link again afterwards
				continue
			}
			if calls = calls[:len(calls)-1]; c.low < height[c.at] {
				caller := &calls[len(calls)-1]
				caller.low, caller.leaves = min(caller.low, c.low), caller.leaves || c.leaves
				continue
			}
			component := stack[c.low-1:]
			for _, i := range component {
				height[i] = done
			}
			if stack = stack[:c.low-1]; !c.leaves {
				all = append(all, slices.Sorted(slices.Values(component)))
			}
		}
	}
	slices.SortFunc(all, func(a, b []int32) int { return cmp.Compare(a[0], b[0]) })
	return all
}
