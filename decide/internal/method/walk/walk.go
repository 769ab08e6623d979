package walk

import (
	"fmt"
	"math/rand/v2"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/token"
)

const (
	shortestWalk = 64
	// A firing costs far less than a marking that is kept, so the effort allows so many for each.
	firingsPerEffort = 8
)

type solver struct{ *netgraph.Graph }

// New returns the procedure for a net.
func New(g *netgraph.Graph) ask.Procedure { return solver{g} }

func (s solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	game, goal := token.ForGoal(m, s.Graph, q.Goal), token.Compile(m, q.Goal)
	if path, ok := game.Sweep(m, &goal); ok {
		return ask.Answer{Holds: true, Run: netgraph.Run(path), Note: fmt.Sprintf("firings in turn: %d", len(path))}
	}
	random, fired := rand.New(rand.NewPCG(1, 1)), make([]int, len(s.Transitions))
	var path, enabled []int
	var next token.Marking
	for u, length, total := 1, 1, 0; total < firingsPerEffort*q.Patience(); total++ {
		for game.Load(game.Start); !game.Meets(m, &goal); game.Load(next) {
			if enabled = game.Enabled(m, enabled[:0]); len(enabled) == 0 || len(path) == shortestWalk*length {
				break
			}
			t := enabled[random.IntN(len(enabled))]
			if other := enabled[random.IntN(len(enabled))]; fired[other] < fired[t] {
				t = other
			}
			m.Step(2 + len(next)/8)
			fired[t], path, next = fired[t]+1, append(path, t), game.After(m, t, next[:0])
		}
		if game.Meets(m, &goal) {
			return ask.Answer{Holds: true, Run: netgraph.Run(path), Note: fmt.Sprintf("random firings: %d", total+len(path))}
		}
		if total, path, length = total+len(path), path[:0], 2*length; u&-u == length/2 {
			u, length = u+1, 1
		}
	}
	token.GiveUp(m, q)
	return ask.Answer{}
}
