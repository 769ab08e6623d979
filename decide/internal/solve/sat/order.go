package sat

const (
	activityDecay = 0.95
	activityLimit = 1e100
	absent        = -1
)

// An order is a heap of variables, with first the one most active in recent
// conflicts, and among equals the oldest.
type order struct {
	heap     []int32
	place    []int32 // by variable: its index in heap, or absent
	activity []float64
	// A bump is worth 1 + bonus. Raising the bonus stands for lowering every activity.
	bonus float64
}

func (o *order) grow() {
	o.place, o.activity = append(o.place, absent), append(o.activity, 0)
	o.push(int32(len(o.place) - 1))
}

func (o *order) decay() { o.bonus = (1+o.bonus)/activityDecay - 1 }

func (o *order) bump(v int32) {
	if o.activity[v] += 1 + o.bonus; o.activity[v] > activityLimit {
		for i := range o.activity {
			o.activity[i] /= 1 + o.bonus
		}
		o.bonus = 0
	}
	if o.place[v] != absent {
		o.rise(v, o.place[v])
	}
}

func (o *order) push(v int32) {
	if o.place[v] == absent {
		o.heap = append(o.heap, v)
		o.rise(v, int32(len(o.heap)-1))
	}
}

func (o *order) pop() int32 {
	first, last := o.heap[0], o.heap[len(o.heap)-1]
	o.heap, o.place[first] = o.heap[:len(o.heap)-1], absent
	if first != last {
		o.sink(last, 0)
	}
	return first
}

func (o *order) before(v, w int32) bool {
	return o.activity[v] > o.activity[w] || o.activity[v] == o.activity[w] && v < w
}

func (o *order) put(v, i int32) { o.heap[i], o.place[v] = v, i }

func (o *order) rise(v, i int32) {
	for ; i > 0 && o.before(v, o.heap[(i-1)/2]); i = (i - 1) / 2 {
		o.put(o.heap[(i-1)/2], i)
	}
	o.put(v, i)
}

func (o *order) sink(v, i int32) {
	for size := int32(len(o.heap)); 2*i+1 < size; {
		child := 2*i + 1
		if child+1 < size && o.before(o.heap[child+1], o.heap[child]) {
			child++
		}
		if !o.before(o.heap[child], v) {
			break
		}
		o.put(o.heap[child], i)
		i = child
	}
	o.put(v, i)
}
