package main

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A class is a kind of napkin system: one with few states, and large constants that have nothing in common.
type class struct {
	name             string
	branching, tests int  // the chances, in per cent, that a rule branches, and that it has a test
	avoided          int  // values that runs really meet
	capped           bool // whether a ceiling stops every rule that rises
	tight            bool // whether it is a buffer whose ceiling leaves one run, through few configurations
	params           []string
}

var classes = []class{
	{name: "1-VASS"},
	{name: "disequalities", avoided: 4},
	{name: "tests", tests: 35},
	{name: "ceiling", capped: true},
	{name: "1-BVASS", branching: 35},
	{name: "1-BVASS with tests", branching: 30, tests: 25, avoided: 1},
	{name: "parameters", tests: 45, params: []string{"x", "y"}},
	{name: "tight buffer", tight: true},
}

// A napkin draws systems of one class and size.
type napkin struct {
	class
	*rand.Rand
	states, bits int

	rules     []system.Rule
	avoid     []config
	valuation map[string]num.Int // under which the planted run passes its tests
}

type config struct {
	state system.State
	value num.Int
}

// A question is a query with a word for its kind. The answer to a planted one is known to be yes.
type question struct {
	decide.Query
	label   string
	planted bool
}

func (n *napkin) chance(percent int) bool { return n.IntN(100) < percent }

// number returns one below 2^bits.
func (n *napkin) number(bits int) (v num.Int) {
	for ; bits > 0; bits -= 32 {
		more := min(bits, 32)
		v = v.Lsh(more).Add(num.Of(n.Int64N(1 << more)))
	}
	return v
}

// drawRules makes a spine through all the states, and some more rules between random ones.
func (n *napkin) drawRules() {
	ceiling := n.number(n.bits + 12).Add(num.Of(2 * n.states).Lsh(n.bits))
	n.rules = make([]system.Rule, n.states+1+n.IntN(n.states+1))
	for i := range n.rules {
		below, to := i+1, i+1
		if to >= n.states {
			below, to = n.states, n.IntN(n.states)
		}
		r := system.Step(system.State(n.IntN(below)), system.State(to), n.number(n.bits))
		if n.chance(n.branching) {
			r.Right = system.State(n.IntN(below))
		}
		if n.chance(33) {
			r.Update = r.Update.Neg()
		} else if n.capped {
			r.Tests = []system.Test{{Op: system.AtMost, Value: ceiling.Sub(r.Update)}}
		}
		if n.chance(n.tests) {
			r.Tests = append(r.Tests, n.test())
		}
		n.rules[i] = r
	}
}

// drawBuffer makes a rising loop and a falling cycle, of 8 to 16 bits in a unit that takes the other bits.
// The loop mostly stops just short of where the cycle can start, so that the run gets stuck in the end.
func (n *napkin) drawBuffer() {
	bits, unit := 8+n.IntN(9), n.number(n.bits-16).Plus(1)
	up, down := n.number(bits).Plus(1).Mul(unit), n.number(bits).Plus(1).Mul(unit)
	level, first, via := down.Sub(unit.Mul(num.Of(n.IntN(3)))), down.Div(num.Of(2)), system.State(n.states-1)
	n.rules = []system.Rule{
		system.Step(0, 0, up, system.Test{Op: system.Less, Value: level}),
		system.Step(0, via, first.Neg()),
		system.Step(via, 0, first.Sub(down)),
	}
}

func (n *napkin) test() system.Test {
	ops := []system.Op{system.Less, system.AtMost, system.Equal, system.NotEqual, system.AtLeast, system.Greater}
	op := ops[n.IntN(len(ops))]
	if n.params != nil && n.chance(70) {
		return system.Test{Op: op, Param: n.params[n.IntN(len(n.params))]}
	}
	return system.Test{Op: op, Value: n.number(n.bits + []int{1, 4, 12}[n.IntN(3)])}
}

// walk tries so many random rules, and returns the new configurations that they reach. The later ones are deep.
func (n *napkin) walk(tries int) (reached []config) {
	values := make([][]num.Int, n.states)
	values[0] = []num.Int{{}}
	for range tries {
		r := n.rules[n.IntN(len(n.rules))]
		if values[r.Left] == nil || r.Branches() && values[r.Right] == nil {
			continue
		}
		sum := values[r.Left][len(values[r.Left])-1]
		if r.Branches() {
			sum = sum.Add(values[r.Right][n.IntN(min(4, len(values[r.Right])))])
		}
		if next := (config{r.To, sum.Add(r.Update)}); n.allows(r, sum, next) {
			if !slices.ContainsFunc(values[r.To], next.value.Eq) {
				reached = append(reached, next)
			}
			values[r.To] = append(values[r.To], next.value)
		}
	}
	return reached
}

func (n *napkin) allows(r system.Rule, sum num.Int, next config) bool {
	fails := func(t system.Test) bool { return !t.Op.Holds(sum.Cmp(t.Value.Add(n.valuation[t.Param]))) }
	avoided := func(c config) bool { return c.state == next.state && c.value.Eq(next.value) }
	return next.value.Sign() >= 0 && !slices.ContainsFunc(r.Tests, fails) && !slices.ContainsFunc(n.avoid, avoided)
}

// draw returns a system with a long run, and questions about the end of that run.
func (n *napkin) draw() (*system.System, []question, error) {
	const longRun = 40
	var reached []config
	for len(reached) < longRun || n.params != nil && !slices.ContainsFunc(n.rules, hasParameter) {
		if n.tight {
			n.drawBuffer()
		} else {
			n.drawRules()
		}
		n.avoid, n.valuation = nil, map[string]num.Int{}
		for _, x := range n.params {
			n.valuation[x] = n.number(n.bits + 4)
		}
		early := n.walk(30)
		n.Shuffle(len(early), func(i, j int) { early[i], early[j] = early[j], early[i] })
		n.avoid = early[:min(n.avoided, len(early))]
		reached = n.walk(10 * longRun)
	}
	sys, err := n.build()
	return sys, n.questions(reached), err
}

func hasParameter(r system.Rule) bool {
	return slices.ContainsFunc(r.Tests, func(t system.Test) bool { return t.Param != "" })
}

func (n *napkin) build() (*system.System, error) {
	b := system.NewBuilder("S")
	for q := range n.states {
		b.State(fmt.Sprint("q", q))
	}
	for _, x := range n.params {
		b.Param(x)
	}
	b.Init(0)
	for _, c := range n.avoid {
		b.Avoid(c.state, natset.Of(c.value))
	}
	for _, r := range n.rules {
		b.Add(r)
	}
	return b.Build()
}

func (n *napkin) questions(reached []config) []question {
	end, last := reached[len(reached)-1], system.State(n.states-1)
	about := func(kind decide.Kind, q system.State, counters ...num.Int) decide.Query {
		return decide.Query{Kind: kind, States: []system.State{q}, Counters: counters}
	}
	all := []question{
		{about(decide.Reach, end.state, end.value), "planted", true},
		{about(decide.Reach, end.state, end.value.Plus(1)), "beside", false},
		{about(decide.Reach, end.state, n.number(3*n.bits)), "far", false},
		{about(decide.Reach, last), "state", slices.ContainsFunc(reached, func(c config) bool { return c.state == last })},
	}
	if n.params == nil {
		modular := about(decide.Cover, end.state, end.value.Plus(1))
		modular.Mod = n.number(n.bits).Plus(2)
		all = append(all, question{modular, "mod", false}, question{decide.Query{Kind: decide.Bounded}, "bounded", false}, question{about(decide.Max, end.state), "max", false})
	}
	if n.branching == 0 {
		all = append(all, question{about(decide.Recur, end.state), "recur", false})
	}
	return all
}
