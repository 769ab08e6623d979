package sets

import (
	"math"

	"github.com/bva-lang/bva/decide/internal/data/queue"
)

const (
	// breadthFirst is for how many facts the oldest is taken, so that the short cycles are found first.
	breadthFirst = 128
	// oldestEvery is how often the oldest is taken after that, in place of the most promising, so that no fact waits for ever.
	oldestEvery = 8
)

// An agenda holds the facts that wait. It is fair: a long walk through low
// values cannot hold up the higher fact that would subsume it.
type agenda struct {
	best    *queue.Heap[*fact]
	oldest  []*fact
	size    int
	taken   int
	falling bool
}

func newAgenda() agenda { return agenda{best: queue.New(before)} }

// before orders facts by promise. Filled, urgent and long ones subsume the most. Among
// equals, taking the lowest finds the least value of each residue as Dijkstra's algorithm would.
// Of two that start together, the finer may cover the other.
func before(f, g *fact) bool {
	if f.filled != g.filled {
		return f.filled
	}
	if a, b := f.urgent, g.urgent; a != b {
		return a
	}
	if f.magnitude != g.magnitude {
		return f.magnitude > g.magnitude
	}
	if c := f.rise.Cmp(g.rise); c != 0 {
		return c < 0
	}
	return f.values.Step.Less(g.values.Step) && !f.values.IsPoint() && !g.values.IsPoint()
}

// beforeFalling is the mirror image of before, for values that only fall. Without it, several falling loops take quadratic time.
func beforeFalling(f, g *fact) bool {
	if c := f.values.Hi.Cmp(g.values.Hi); c != 0 && f.filled == g.filled && f.urgent == g.urgent && f.magnitude == g.magnitude {
		return c > 0
	}
	return before(f, g)
}

// face sets the direction in which the values move.
func (a *agenda) face(falling bool) {
	if falling == a.falling {
		return
	}
	a.falling, a.best = falling, queue.New(before)
	if falling {
		a.best = queue.New(beforeFalling)
	}
	for _, f := range a.oldest {
		if !f.taken {
			a.best.Push(f)
		}
	}
}

func (a *agenda) push(f *fact) {
	f.magnitude = math.MaxInt32
	if !f.values.Hi.IsInf() {
		f.magnitude = int32(f.values.Len().BitLen())
	}
	f.filled = f.rotation != nil || f.parent != nil && f.parent.filled && !f.parent.values.Step.Less(f.values.Step) && !f.values.IsPoint()
	a.best.Push(f)
	a.oldest = append(a.oldest, f)
	a.size++
}

// pop returns a waiting fact. There must be one.
func (a *agenda) pop() (f *fact) {
	a.size--
	a.taken++
	for f == nil || f.taken {
		if a.taken%oldestEvery == 0 || a.taken < breadthFirst && !a.best.Peek().urgent {
			f, a.oldest = a.oldest[0], a.oldest[1:]
		} else {
			f = a.best.Pop()
		}
	}
	f.taken = true
	return f
}
