package graph

// Components returns the strongly connected component of each of n vertices,
// and their number. A component is numbered after all that it has an edge to.
func Components[V ~int | ~int32](n int, edges func(V) []V) (component []int, count int) {
	type frame struct {
		vertex V
		index  int
		rest   []V
	}
	const unseen, open = -2, -1
	component = make([]int, n)
	for v := range component {
		component[v] = unseen
	}
	low := make([]int, n) // the lowest position in pending that a vertex is known to reach
	var pending []V
	var stack []frame
	enter := func(v V) {
		component[v], low[v] = open, len(pending)
		stack, pending = append(stack, frame{v, len(pending), edges(v)}), append(pending, v)
	}
	for root := range n {
		if component[root] == unseen {
			enter(V(root))
		}
		for len(stack) > 0 {
			top := &stack[len(stack)-1]
			if len(top.rest) > 0 {
				if w := top.rest[0]; component[w] == unseen {
					enter(w) // and look at the edge again afterwards
				} else if top.rest = top.rest[1:]; component[w] == open {
					low[top.vertex] = min(low[top.vertex], low[w])
				}
				continue
			}
			if low[top.vertex] == top.index {
				for _, v := range pending[top.index:] {
					component[v] = count
				}
				pending, count = pending[:top.index], count+1
			}
			stack = stack[:len(stack)-1]
		}
	}
	return component, count
}

// Lists holds one list for each of a number of keys, in a single allocation.
type Lists[T any] struct {
	ends  []int32
	items []T
}

// Group files the items that each hands to add under their keys, all below n. It calls each twice.
func Group[T any](n int, each func(add func(key int, item T))) Lists[T] {
	l := Lists[T]{ends: make([]int32, n+2)}
	each(func(key int, _ T) { l.ends[key+2]++ })
	for i := range n {
		l.ends[i+2] += l.ends[i+1]
	}
	l.items = make([]T, l.ends[n+1])
	each(func(key int, item T) {
		l.items[l.ends[key+1]] = item
		l.ends[key+1]++
	})
	return l
}

// Of returns the list of a key.
func (l Lists[T]) Of(key int) []T { return l.items[l.ends[key]:l.ends[key+1]:l.ends[key+1]] }

// Indices returns 0, 1, … up to n - 1.
func Indices(n int) []int {
	all := make([]int, n)
	for i := range all {
		all[i] = i
	}
	return all
}
