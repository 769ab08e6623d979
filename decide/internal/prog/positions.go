package prog

import "github.com/bva-lang/bva/decide/num"

// positions maps integers to the positions at which they were added. Machine
// words have a map of their own, which is several times faster.
type positions struct {
	small map[int]int32
	large map[num.Key]int32
}

func (p *positions) len() int { return len(p.small) + len(p.large) }

func (p *positions) find(v num.Int) (int, bool) {
	var i int32
	n, ok := v.Int()
	if ok {
		i, ok = p.small[n]
	} else {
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
	if p.small == nil {
		p.small, p.large = map[int]int32{}, map[num.Key]int32{}
	}
	i = p.len()
	if n, ok := v.Int(); ok {
		p.small[n] = int32(i)
	} else {
		p.large[v.Key()] = int32(i)
	}
	return i
}
