package prog

import "github.com/bva-lang/bva/decide/num"

// positions maps integers to the positions at which they were added. Machine
// words have a map of their own, which is several times faster.
type positions struct {
	table []int32 // if not nil, position + 1 for each integer below its length
	count int
	small map[int]int32
	large map[num.Key]int32
}

// tabulate switches to a plain table once enough of the naturals below the limit are present. No other may be added.
func (p *positions) tabulate(limit num.Int) {
	const sparsest = 64
	if p.table != nil || !limit.Less(num.Of(sparsest*p.count)) {
		return
	}
	p.table = make([]int32, limit.Clamp(sparsest*p.count))
	for n, i := range p.small {
		p.table[n] = i + 1
	}
	p.small = nil
}

func (p *positions) find(v num.Int) (int, bool) {
	var i int32
	n, ok := v.Int()
	switch {
	case p.table != nil:
		i, ok = p.table[n]-1, p.table[n] > 0
	case ok:
		i, ok = p.small[n]
	default:
		i, ok = p.large[v.Key()]
	}
	return int(i), ok
}

// intern returns the position of v, adding it if it is new.
func (p *positions) intern(v num.Int) int {
	i, ok := p.find(v)
	if ok {
		return i
	}
	if p.count == 0 {
		p.small, p.large = map[int]int32{}, map[num.Key]int32{}
	}
	i = p.count
	p.count++
	switch n, ok := v.Int(); {
	case p.table != nil:
		p.table[n] = int32(i + 1)
	case ok:
		p.small[n] = int32(i)
	default:
		p.large[v.Key()] = int32(i)
	}
	return i
}
