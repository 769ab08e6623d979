package pareto

import (
	"sync"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/system"
)

// A matrix has a front for each pair of some states.
type matrix [][]front

// singleSteps returns the paths of at most one step between the numbered states.
func singleSteps(m *budget.Meter, rules []system.Rule, number map[system.State]int) matrix {
	m.Alloc(24 * len(number) * len(number))
	steps := make(matrix, len(number))
	for i := range steps {
		steps[i] = make([]front, len(number))
		steps[i][i] = stay
	}
	for i, r := range rules {
		from, leaves := number[r.Left]
		if to, enters := number[r.To]; leaves && enters {
			steps[from][to], _ = steps[from][to].with(stay, single(rules, i))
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

// times returns the paths of a followed by those of b. Rows are computed on the meter's cores, a few at a time.
func (a matrix) times(m *budget.Meter, b matrix) matrix {
	product := make(matrix, len(a))
	work := make([]int, min(m.Jobs(), 1+len(a)/16))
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
		if len(firsts) == 0 {
			continue
		}
		if m.Context().Err() != nil {
			return result, 1 << 20 // enough for the meter to look, and stop
		}
		for to, thens := range a[via] {
			steps++
			if len(thens) > 0 {
				steps += len(firsts) + len(thens) + len(result[to])/4
				result[to], _ = result[to].with(firsts, thens)
			}
		}
	}
	return result, steps
}
