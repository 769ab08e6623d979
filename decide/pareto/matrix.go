package pareto

import (
	"runtime"
	"slices"
	"sync"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A path is empty, one rule, or two paths joined. Low is the weight of its lightest prefix.
type path struct {
	low, weight num.Int
	first, then *path
	rule        int // -1 if it is not one rule
}

// appendRules appends the path's rules. It recurses as deep as the logarithm of its length.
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
// by descending low and so ascending weight.
type front []*path

// with returns the front with p, unless it is dominated.
func (f front) with(p path) front {
	end := 0 // of those that dip no further than p
	for end < len(f) && !f[end].low.Less(p.low) {
		end++
	}
	if end > 0 && !f[end-1].weight.Less(p.weight) {
		return f
	}
	start := end
	if start > 0 && f[start-1].low.Eq(p.low) {
		start--
	}
	for end < len(f) && !p.weight.Less(f[end].weight) {
		end++
	}
	kept := p
	return slices.Replace(f, start, end, &kept)
}

// A matrix has a front for each pair of some states.
type matrix [][]front

// singleSteps returns the paths of at most one step between the numbered states.
func singleSteps(m *budget.Meter, rules []system.Rule, number map[system.State]int) matrix {
	m.Alloc(24 * len(number) * len(number))
	steps := make(matrix, len(number))
	for i := range steps {
		steps[i] = make([]front, len(number))
		steps[i][i] = front{{rule: -1}}
	}
	for i, r := range rules {
		from, leaves := number[r.Left]
		if to, enters := number[r.To]; leaves && enters {
			steps[from][to] = steps[from][to].with(path{low: num.Min(r.Update, num.Int{}), weight: r.Update, rule: i})
		}
	}
	return steps
}

// power returns the paths that join n ≥ 1 of those in a, by repeated squaring.
func (a matrix) power(m *budget.Meter, n int) matrix {
	if n <= 1 {
		return a
	}
	half := a.power(m, n/2)
	whole := half.times(m, half)
	if n%2 == 1 {
		return whole.times(m, a)
	}
	return whole
}

// times returns the paths of a followed by those of b. Rows are computed on all cores, a few at a time.
func (a matrix) times(m *budget.Meter, b matrix) matrix {
	product := make(matrix, len(a))
	work := make([]int, min(runtime.GOMAXPROCS(0), 1+len(a)/16))
	for first := 0; first < len(a); first += len(work) {
		var group sync.WaitGroup
		batch := min(len(work), len(a)-first)
		for i := 1; i < batch; i++ {
			group.Go(func() { product[first+i], work[i] = b.after(m, a[first+i]) })
		}
		product[first], work[0] = b.after(m, a[first])
		group.Wait()
		for _, steps := range work[:batch] {
			m.Alloc(128 * len(a))
			m.Step(steps)
		}
	}
	return product
}

// after returns one row of a product, and the steps that it took. Of the meter,
// which is not safe to share, it uses only the context.
func (a matrix) after(m *budget.Meter, row []front) (result []front, steps int) {
	result = make([]front, len(a))
	for via, firsts := range row {
		if len(firsts) > 0 && m.Context().Err() != nil {
			return result, 1 << 20 // enough for the meter to look, and stop
		}
		for _, p := range firsts {
			for to, thens := range a[via] {
				steps += 1 + len(thens)
				for _, q := range thens {
					result[to] = result[to].with(path{num.Min(p.low, p.weight.Add(q.low)), p.weight.Add(q.weight), p, q, -1})
				}
			}
		}
	}
	return result, steps
}
