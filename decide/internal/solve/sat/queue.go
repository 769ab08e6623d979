package sat

import "slices"

// A queue lists the variables by when they were last in a conflict, the most recent last. It costs
// less to keep than an order, and follows the conflicts more closely.
type queue struct {
	list  []int32 // a variable that has moved leaves absent behind
	place []int32 // by variable: its index in list
	next  int32   // every variable after this index is set
}

// grow admits the variables up to n, the oldest last.
func (q *queue) grow(n int) {
	known := len(q.place)
	q.place = append(q.place, make([]int32, n-known)...)
	for v := n - 1; v >= known; v-- {
		q.place[v] = int32(len(q.list))
		q.list = append(q.list, int32(v))
	}
	q.next = int32(len(q.list) - 1)
}

// bump moves variables that are set to the end, and keeps their order.
func (q *queue) bump(vars []int32) {
	from := len(q.list)
	for _, v := range vars {
		q.list = append(q.list, q.place[v])
	}
	slices.Sort(q.list[from:])
	for i := from; i < len(q.list); i++ {
		old := q.list[i]
		v := q.list[old]
		q.list[old], q.list[i], q.place[v] = absent, v, int32(i)
	}
	if len(q.list) > 2*len(q.place) {
		q.list = slices.DeleteFunc(q.list, func(v int32) bool { return v == absent })
		for i, v := range q.list {
			q.place[v] = int32(i)
		}
		q.next = int32(len(q.list) - 1)
	}
}

// push notes that the variable is unset again.
func (q *queue) push(v int32) { q.next = max(q.next, q.place[v]) }

// first returns the most recent unset variable, of which there must be one.
func (q *queue) first(values []truth) int32 {
	for ; ; q.next-- {
		if v := q.list[q.next]; v != absent && values[2*v] == unset {
			return v
		}
	}
}
