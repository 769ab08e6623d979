package brute

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A Shape bounds a random system. Chances are in per cent.
type Shape struct {
	States, Update, Constant int
	Counters, Params         int
	Branching                int // the chance that a rule branches
	Disequality, Comparison  int // the chances that a rule has such a test, or a state an avoid
	Acyclic                  bool
}

// Random returns the system of a seed. It has a spine through all its states
// and rules between random ones, so that most states are reached and cycles of
// several rules are common.
func (s Shape) Random(seed int) *system.System {
	g := generator{s, rand.New(rand.NewPCG(uint64(seed), 1)), system.NewBuilder("S")}
	g.States = 1 + g.IntN(s.States)
	g.Update = 1 + g.IntN(s.Update)
	g.builder.Counters(max(1, s.Counters))
	if s.Params > 0 {
		g.Params = 1 + g.IntN(s.Params)
	}
	for i := range g.Params {
		g.builder.Param(fmt.Sprint("x", i))
	}
	for q := range g.States {
		if g.builder.State(fmt.Sprint("q", q)); q > 0 {
			g.rule(q, system.State(q))
		}
		if g.chance(s.Disequality) {
			g.builder.Avoid(system.State(q), g.set())
		}
	}
	for range 1 + g.IntN(g.States+2) {
		if to := g.IntN(g.States); !s.Acyclic {
			g.rule(g.States, system.State(to))
		} else if to > 0 {
			g.rule(to, system.State(to))
		}
	}
	g.initial()
	sys, err := g.builder.Build()
	if err != nil {
		panic(err)
	}
	return sys
}

type generator struct {
	Shape
	*rand.Rand
	builder *system.Builder
}

func (g generator) chance(percent int) bool { return g.IntN(100) < percent }

func (g generator) constant() num.Int { return num.Of(g.IntN(g.Constant + 1)) }

func (g generator) set() natset.Set {
	if g.chance(20) {
		return natset.Span(g.constant(), g.constant(), num.Of(1+g.IntN(4)))
	}
	return natset.Of(g.constant(), g.constant())
}

func (g generator) initial() {
	switch {
	case g.Counters > 1:
		g.builder.Init(0, g.vector(0, 2)...)
	case g.chance(25):
		g.builder.InitSet(system.State(g.IntN(g.States)), g.set())
		fallthrough
	default:
		g.builder.Init(0)
	}
}

func (g generator) vector(lo, hi int) []num.Int {
	v := make([]num.Int, max(1, g.Counters))
	for i := range v {
		v[i] = num.Of(lo + g.IntN(hi-lo+1))
	}
	return v
}

// rule adds a rule whose sources are below the given state.
func (g generator) rule(below int, to system.State) {
	r := system.Rule{Left: system.State(g.IntN(below)), Right: system.None, To: to, Vector: g.vector(-g.Update, g.Update)}
	if g.chance(g.Branching) {
		r.Right = system.State(g.IntN(below))
	}
	for g.chance(g.Comparison) {
		r.Tests = append(r.Tests, g.test(system.Op(g.IntN(6))))
	}
	if g.chance(g.Disequality) {
		r.Tests = append(r.Tests, g.test(system.NotEqual))
	}
	g.builder.Add(r)
}

func (g generator) test(op system.Op) system.Test {
	if g.Params > 0 && g.chance(70) {
		return system.Test{Op: op, Param: fmt.Sprint("x", g.IntN(g.Params))}
	}
	return system.Test{Op: op, Value: g.constant()}
}

// Script returns the system as a declaration, for the message of a failing test.
func Script(sys *system.System) string {
	var items []string
	if sys.Counters() > 1 {
		items = append(items, fmt.Sprint("counters ", sys.Counters()))
	}
	for _, x := range sys.Params() {
		items = append(items, "param "+x)
	}
	for _, in := range view.Initial(sys) {
		switch {
		case in.Vector != nil:
			items = append(items, "init "+sys.Describe(in.State.At(in.Vector...)))
		case in.Sets != nil:
			items = append(items, fmt.Sprintf("init %s(%s)", view.States(sys)[in.State], tuple(in.Sets)))
		default:
			items = append(items, fmt.Sprintf("init %s(%s)", view.States(sys)[in.State], in.Values))
		}
	}
	for q, name := range view.States(sys) {
		for _, t := range sys.AvoidedSets(system.State(q)) {
			items = append(items, fmt.Sprintf("avoid %s(%s)", name, tuple(t.Values)))
		}
	}
	for i := range view.Rules(sys) {
		items = append(items, sys.DescribeRule(&view.Rules(sys)[i]))
	}
	return "system S { " + strings.Join(items, "; ") + " }"
}

func tuple(sets []natset.Set) string {
	texts := make([]string, len(sets))
	for i, set := range sets {
		texts[i] = set.String()
	}
	return strings.Join(texts, ", ")
}
