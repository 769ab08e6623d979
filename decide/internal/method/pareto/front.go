package pareto

import (
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A path is empty, one rule, or two paths joined. Low is the weight of its lightest prefix.
type path struct {
	low, weight num.Int
	first, then *path
	rule        int // -1 if it is not one rule
}

// appendRules appends the path's rules. For a path of a matrix it recurses as deep as the logarithm of its length.
func (p *path) appendRules(rules []int) []int {
	switch {
	case p.first != nil:
		return p.then.appendRules(p.first.appendRules(rules))
	case p.rule >= 0:
		return append(rules, p.rule)
	}
	return rules
}

// A front is paths of which none is matched by another in both low and weight,
// by descending low and so ascending weight. It is never changed.
type front []*path

// stay is the front of the empty path.
var stay = front{{rule: -1}}

func single(rules []system.Rule, i int) front {
	return front{{low: num.Min(rules[i].Update, num.Int{}), weight: rules[i].Update, rule: i}}
}

// with returns the front of f's paths and of those that follow one of firsts by one of thens,
// and whether it differs from f. The time is linear in the three lengths.
//
// A joined path has its lowest point in one of its two parts, and the best partner for that part is
// the heaviest that does not dip further. So as low descends, one part or the other moves on by one path.
func (f front) with(firsts, thens front) (front, bool) {
	u := union{old: f}
	for i, j := 0, 0; i < len(firsts) && j < len(thens); {
		p, q := firsts[i], thens[j]
		u.add(path{num.Min(p.low, p.weight.Add(q.low)), p.weight.Add(q.weight), p, q, -1})
		if j+1 == len(thens) || i+1 < len(firsts) && firsts[i+1].dipsLess(thens[j+1]) {
			i++
		} else {
			j++
		}
	}
	if u.merged == nil {
		return f, false
	}
	return append(u.merged, u.old[u.next:]...), true
}

// dipsLess reports whether p followed by q has its lowest point in q.
func (p *path) dipsLess(q *path) bool { return p.weight.Add(q.low).Less(p.low) }

// A union merges paths of ascending weight into a front.
type union struct {
	old    front
	next   int   // the old paths before this one have been dealt with
	merged front // nil while it would be old[:next]
}

func (u *union) add(p path) {
	for ; u.next < len(u.old) && u.old[u.next].weight.Less(p.weight); u.next++ {
		if u.merged != nil {
			u.merged = append(u.merged, u.old[u.next])
		}
	}
	if u.next < len(u.old) && !u.old[u.next].low.Less(p.low) {
		return
	}
	if u.merged == nil {
		u.merged = append(make(front, 0, len(u.old)+1), u.old[:u.next]...)
	}
	if u.next < len(u.old) && u.old[u.next].weight.Eq(p.weight) {
		u.next++
	}
	for len(u.merged) > 0 && !p.low.Less(u.merged[len(u.merged)-1].low) {
		u.merged = u.merged[:len(u.merged)-1]
	}
	kept := p
	u.merged = append(u.merged, &kept)
}
