package backward

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/internal/solve/lp"
	"github.com/bva-lang/bva/decide/num"
)

// firstCredit is the number of steps that the equation may take before it has been of use.
const firstCredit = 20_000

// limits are sums of places, with positive factors, that no transition raises.
type limits struct {
	*netgraph.Graph
	sums    [][]arc
	totals  []num.Int // their initial values
	weights [][]arc   // by place, its factor in each sum
	values  []num.Int // scratch space, by sum
	// problem is the state equation, and nil while it is in use.
	problem *lp.Solver
	// The equation gets as many steps as the rest of the search, and more for each limit that it finds.
	started, wasted int64
}

func newLimits(g *netgraph.Graph) *limits {
	return &limits{Graph: g, weights: make([][]arc, len(g.Initial))}
}

func (l *limits) begin(m *budget.Meter) { l.started, l.wasted = m.Steps(), 0 }

// exceeded reports whether what is known shows that a marking cannot be covered.
func (l *limits) exceeded(m *budget.Meter, at []arc) (exceeded bool) {
	work := len(at)
	for _, a := range at {
		exceeded, work = exceeded || !l.Markable[a.Index], work+len(l.weights[a.Index])
		for _, w := range l.weights[a.Index] {
			l.values[w.Index] = l.values[w.Index].Add(w.Factor.Mul(a.Factor))
			exceeded = exceeded || l.totals[w.Index].Less(l.values[w.Index])
		}
	}
	for _, a := range at {
		for _, w := range l.weights[a.Index] {
			l.values[w.Index] = num.Int{}
		}
	}
	m.Step(1 + work/2)
	return exceeded
}

// refute reports whether a new limit shows that a marking cannot be covered, if the equation has the credit to look for one.
func (l *limits) refute(m *budget.Meter, at []arc) bool {
	before := m.Steps()
	if 3*l.wasted > before-l.started+firstCredit*int64(1+len(l.sums)) {
		return false
	}
	problem := l.problem
	l.problem = nil
	if problem == nil {
		problem = lp.New(m, linear.Problem{Variables: len(l.Transitions), Rows: l.Equation(m)})
	}
	for _, a := range at {
		problem.SetBound(a.Index, l.Initial[a.Index].Sub(a.Factor))
	}
	var r *linear.Refutation
	if problem.Solve(m) == lp.Infeasible {
		r = problem.Refutation(m)
	}
	for _, a := range at {
		problem.SetBound(a.Index, l.Initial[a.Index])
	}
	l.problem = problem
	if r == nil {
		l.wasted += m.Steps() - before
		return false
	}
	m.Alloc(48 * len(r.Sum))
	for _, a := range r.Sum {
		l.weights[a.Index] = append(l.weights[a.Index], arc{Index: len(l.sums), Factor: a.Factor})
	}
	l.sums, l.totals, l.values = append(l.sums, r.Sum), append(l.totals, linear.Value(r.Sum, l.Initial)), append(l.values, num.Int{})
	return true
}
