package brute

import (
	"fmt"
	"math/rand/v2"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// OneCounter returns a system of three states that mixes conditions, resets and avoid. Its rules have labels.
// Every third has infinitely many starts, every fifth may branch, and in every other no rule gains above 16.
func OneCounter(seed int) *system.System {
	const states = 3
	g := generator{Shape{Constant: 12}, rand.New(rand.NewPCG(uint64(seed), 29)), system.NewBuilder("S")}
	for q := range states {
		if at := g.builder.State(fmt.Sprint("q", q)); g.chance(20) {
			g.builder.Avoid(at, g.set())
		}
	}
	if g.builder.Init(0, num.Of(g.IntN(4))); seed%3 == 0 {
		g.builder.InitSet(system.State(g.IntN(states)), natset.Span(g.constant(), num.Inf(), num.Of(1+g.IntN(4))))
	}
	for i := range 6 {
		r := system.Step(system.State(g.IntN(states)), system.State(g.IntN(states)), num.Of(g.IntN(8)-3))
		if r.Label = string(rune('a' + i)); i+1 < states {
			r.Left, r.To = system.State(i), system.State(i+1)
		}
		if seed%5 == 0 && g.chance(30) {
			r.Right = system.State(g.IntN(states))
		}
		if g.chance(60) {
			r.When = g.condition(2)
		}
		if g.chance(20) {
			r.Update, r.Assign = num.Int{}, []net.Assignment{{Value: net.Constant(num.Of(g.IntN(8) - 1))}}
		} else if seed%2 == 0 && (r.Update.Sign() > 0 || r.Branches()) {
			r.Tests = []system.Test{{Op: system.AtMost, Value: num.Of(16)}}
		}
		g.builder.Add(r)
	}
	sys, err := g.builder.Build()
	if err != nil {
		panic(err)
	}
	return sys
}

func (g generator) condition(depth int) *net.Condition {
	term, modulus := net.Tokens(0).Times(num.Of(1+g.IntN(4)/3)), []int{2, 3, 4, 6}[g.IntN(4)]
	switch g.IntN(4 + 2*depth) {
	case 0:
		return net.Compare(term, net.Op(g.IntN(6)), net.Constant(g.constant()))
	case 1, 2:
		return net.Modulo(term, num.Of(modulus), net.Op(g.IntN(6)), num.Of(g.IntN(modulus)))
	case 3:
		return net.In(net.Tokens(0), natset.Union(nil, g.set(), natset.Span(g.constant(), []num.Int{g.constant(), num.Inf()}[g.IntN(2)], num.Of(modulus))))
	case 4:
		return net.Not(g.condition(depth - 1))
	case 5:
		return net.And(g.condition(depth-1), g.condition(depth-1))
	}
	return net.Or(g.condition(depth-1), g.condition(depth-1))
}
