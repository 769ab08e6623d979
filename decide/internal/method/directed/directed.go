package directed

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/data/queue"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/machine/token"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
)

// mostAlternatives is the number of conjunctions of rows that a goal may come to.
const mostAlternatives = 8

type solver struct {
	*netgraph.Graph
	// wary is set if plans with stranded transitions count as longer, and a guess ranks after a plan.
	wary bool
}

// New returns the procedure for a net. It races two searches, since small differences in order make one of them far luckier.
func New(g *netgraph.Graph) ask.Procedure { return rivals{solver{g, true}, solver{g, false}} }

type rivals []ask.Procedure

func (r rivals) Decide(m *budget.Meter, q ask.Question) ask.Answer { return ask.First(m, q, r...) }

// A lead is a marking that the search may go on from.
type lead struct {
	marking int
	// depth and distance are in the units of a plan. Until the distance is measured it is a hopeful guess.
	depth, distance int64
	plan            plan
	measured, done  bool
}

// An entry is a lead with its rank in one of the orders.
type entry struct {
	*lead
	rank int64
}

// orders take turns. One heads for the goal, and is lost where the equation is wrong about a wide
// region. The other counts the way behind too, as A* does, and is slow where the equation is a little short.
var orders = [...]func(*lead) int64{
	func(l *lead) int64 { return l.distance },
	func(l *lead) int64 { return l.distance + l.depth },
}

type search struct {
	*token.Store
	m       *budget.Meter
	gauges  []*gauge
	queues  [len(orders)]*queue.Heap[entry]
	enabled []int
	wary    bool
}

func (s solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	r := &search{m: m, wary: s.wary}
	loose := loosened(m, s.Graph)
	for _, rows := range alternatives(m, q.Goal) {
		r.gauges = append(r.gauges, newGauge(m, loose, rows))
	}
	r.Store = token.NewStore(m, token.New(m, s.Graph, s.Live, s.Markable))
	for i := range r.queues {
		r.queues[i] = queue.New(func(a, b entry) bool { return a.rank < b.rank || a.rank == b.rank && a.marking > b.marking })
	}
	goal := token.Compile(m, q.Goal)
	r.push(&lead{})
	for turn := 0; r.queues[turn].Len() > 0 && r.Len() <= q.Patience(); {
		e := r.queues[turn].Pop()
		m.Step(4)
		if e.done || e.rank != orders[turn](e.lead) {
			continue
		}
		r.Visit(m, e.marking)
		if r.Meets(m, &goal) {
			return ask.Answer{Holds: true, Run: r.Run(m, e.marking), Note: fmt.Sprintf("markings found: %d", r.Len())}
		}
		r.advance(e.lead)
		turn = (turn + 1) % len(orders)
	}
	token.GiveUp(m, q)
	return ask.Answer{}
}

func (r *search) push(l *lead) {
	r.m.Alloc(128)
	for i, rank := range orders {
		r.queues[i].Push(entry{l, rank(l)})
	}
}

// advance measures the loaded marking, or if that is done adds its successors.
func (r *search) advance(l *lead) {
	if !l.measured {
		l.plan, l.measured = measure(r.m, r.gauges, r.Game)
		l.distance, l.done = l.plan.distance(), !l.measured
		if l.measured {
			if r.wary {
				l.distance += firing / 4 * l.plan.stranded(r.m, r.Game)
			}
			r.push(l)
		}
		return
	}
	r.enabled = r.Enabled(r.m, r.enabled[:0])
	for _, t := range r.enabled {
		if _, fresh := r.Fire(r.m, l.marking, t); fresh {
			next := &lead{marking: r.Len() - 1, depth: l.depth + firing, distance: l.distance - firing}
			if r.Transitions[t].Assign == nil {
				next.plan, next.measured = l.plan.without(r.m, t)
			}
			if !next.measured && r.wary {
				next.distance++
			}
			r.push(next)
		}
	}
	l.plan, l.done = nil, true
}

// alternatives returns conjunctions of rows of which the goal, without its remainders, is the disjunction.
func alternatives(m *budget.Meter, g petri.Goal) (all [][]linear.Row) {
	if g.Row != nil {
		return [][]linear.Row{{*g.Row}}
	} else if !g.Any {
		all = [][]linear.Row{nil}
	}
	for _, part := range g.Parts {
		switch some := alternatives(m, part); {
		case g.Any:
			all = append(all, some...)
		case len(some) == 1:
			for i := range all {
				all[i] = append(all[i], some[0]...)
			}
		default:
			var product [][]linear.Row
			for _, a := range all {
				for _, b := range some {
					product = append(product, slices.Concat(a, b))
				}
			}
			all = product
		}
		if m.Step(8); len(all) > mostAlternatives {
			m.GiveUp("the target has too many alternatives to steer by")
		}
	}
	return all
}
