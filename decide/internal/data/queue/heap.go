// Package queue provides a priority queue.
package queue

// A Heap hands out its least item first.
type Heap[T any] struct {
	less  func(a, b T) bool
	items []T
}

// New returns an empty heap with the given order.
func New[T any](less func(a, b T) bool) *Heap[T] { return &Heap[T]{less: less} }

// Len returns the number of items.
func (h *Heap[T]) Len() int { return len(h.items) }

// Push adds an item.
func (h *Heap[T]) Push(item T) {
	i := len(h.items)
	h.items = append(h.items, item)
	for ; i > 0 && h.less(item, h.items[(i-1)/2]); i = (i - 1) / 2 {
		h.items[i] = h.items[(i-1)/2]
	}
	h.items[i] = item
}

// Pop removes and returns the least item of a non-empty heap.
func (h *Heap[T]) Pop() T {
	n := len(h.items) - 1
	least, last := h.items[0], h.items[n]
	i := 0
	for child := 1; child < n; child = 2*i + 1 {
		if child+1 < n && h.less(h.items[child+1], h.items[child]) {
			child++
		}
		if !h.less(h.items[child], last) {
			break
		}
		h.items[i], i = h.items[child], child
	}
	h.items[i] = last
	clear(h.items[n:])
	h.items = h.items[:n]
	return least
}

// Peek returns the least item of a non-empty heap.
func (h *Heap[T]) Peek() T { return h.items[0] }
