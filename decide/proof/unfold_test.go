package proof_test

import (
	"maps"
	"math/rand/v2"
	"slices"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
)

// anything has the states p and q, the parameter x, and every rule that adds -2 to 2.
var anything = func() *system.System {
	b := system.NewBuilder("S")
	b.Param("x")
	states := []system.State{b.State("p"), b.State("q")}
	b.InitSet(states[0], natset.From(nil, natset.Progression{Hi: num.Of(14), Step: num.Of(1)}))
	for i := range 20 {
		b.Add(system.Step(states[i/10], states[i/5%2], num.Of(i%5-2)))
	}
	sys, err := b.Build()
	if err != nil {
		panic(err)
	}
	return sys
}()

func rule(from, to system.State, update int) int { return int(from)*10 + int(to)*5 + update + 2 }

func small(n num.Int) int { return n.Clamp(1 << 20) }

// randomLasso returns a valid witness of anything, with shared and nested cycles.
func randomLasso(random *rand.Rand) *proof.Witness {
	for {
		var pool [2][]*proof.Cycle
		cycle := func(home system.State) (steps []proof.Step) {
			for at := home; steps == nil || at != home || random.IntN(2) == 0; {
				if inner := pool[at]; inner != nil && random.IntN(2) == 0 {
					steps = append(steps, proof.Step{Inner: &proof.Turns{Cycle: inner[random.IntN(len(inner))], Times: num.Of(1 + random.IntN(4))}})
					continue
				}
				to := system.State(random.IntN(2))
				steps, at = append(steps, proof.Step{Rule: rule(at, to, random.IntN(5)-2)}), to
			}
			return steps
		}
		for range random.IntN(4) {
			q := system.State(random.IntN(2))
			pool[q] = append(pool[q], &proof.Cycle{Steps: cycle(q)})
		}
		nodes := []*proof.Node{{Config: system.State(0).At(num.Of(random.IntN(15)))}}
		for range 1 + random.IntN(4) {
			n := &proof.Node{Left: nodes[len(nodes)-1]}
			if random.IntN(2) == 0 {
				n.Cycle, n.Times = cycle(n.Left.State), num.Of(1+random.IntN(9))
			} else {
				n.Rule = rule(n.Left.State, system.State(random.IntN(2)), random.IntN(5)-2)
			}
			value, _ := n.Left.Counters[0].Int()
			run := follow(anything, []position{{n.Left.State, value}}, n)
			n.Config = run[len(run)-1].state.At(num.Of(run[len(run)-1].value))
			nodes = append(nodes, n)
		}
		w := &proof.Witness{System: anything, Valuation: []num.Int{num.Of(random.IntN(20))}, Root: nodes[len(nodes)-1], Loop: nodes[random.IntN(len(nodes)-1)]}
		if w.Check(nil) == nil && small(w.Len()) < 200 {
			return w
		}
	}
}

type position struct {
	state system.State
	value int
}

// follow appends the positions that a node adds.
func follow(sys *system.System, run []position, n *proof.Node) []position {
	var take func(steps []proof.Step, times num.Int)
	take = func(steps []proof.Step, times num.Int) {
		for _, step := range slices.Repeat(steps, small(times)) {
			if step.Inner != nil {
				take(step.Inner.Cycle.Steps, step.Inner.Times)
				continue
			}
			r, _ := sys.Rule(step.Rule)
			update, _ := r.Update.Int()
			run = append(run, position{r.To, run[len(run)-1].value + update})
		}
	}
	if len(n.Cycle) > 0 {
		take(n.Cycle, n.Times)
	} else {
		take([]proof.Step{{Rule: n.Rule}}, num.Of(1))
	}
	return run
}

// An unfolded run goes from its last position back to loop.
type unfolded struct {
	positions  []position
	loop, gain int
}

// unfold repeats a loop that gains until it has added more than the bound.
func unfold(w *proof.Witness, bound int) (u unfolded) {
	for _, n := range w.Nodes() {
		if n.Left == nil {
			u.positions = []position{{n.State, small(n.Counters[0])}}
		} else {
			u.positions = follow(w.System, u.positions, n)
		}
		if n == w.Loop {
			u.loop = len(u.positions) - 1
		}
	}
	u.positions, u.gain = u.positions[:len(u.positions)-1], small(w.Root.Counters[0].Sub(w.Loop.Counters[0]))
	for added := 0; u.gain > 0 && added <= bound; added += u.gain {
		end := len(u.positions)
		for _, p := range u.positions[u.loop:end] {
			u.positions = append(u.positions, position{p.state, p.value + u.gain})
		}
		u.loop = end
	}
	return u
}

func (u unfolded) values() (values []int) {
	for _, p := range u.positions {
		values = append(values, p.value)
	}
	slices.Sort(values)
	return slices.Compact(values)
}

// near gives constants that are likely to matter.
func (u unfolded) near(random *rand.Rand) func() num.Int {
	return func() num.Int {
		return num.Of(u.positions[random.IntN(len(u.positions))].value + random.IntN(3) - 1 + random.IntN(4)*u.gain)
	}
}

// holds evaluates by the definitions. If the loop gains, f has no freeze.
func holds(w *proof.Witness, f *property.Property) bool {
	return unfold(w, max(greatest(f), small(w.Valuation[0]))).truth(f, map[string]int{"x": small(w.Valuation[0])})[0]
}

func greatest(f *property.Property) int {
	n, _ := f.Value().Int()
	for _, g := range f.Operands() {
		n = max(n, greatest(g))
	}
	return n
}

func (u unfolded) truth(f *property.Property, names map[string]int) []bool {
	result := make([]bool, len(u.positions))
	if f.Kind() == property.KindFreeze {
		names = maps.Clone(names)
		for _, v := range u.values() {
			names[f.Name()] = v
			for i, b := range u.truth(f.Operands()[0], names) {
				result[i] = result[i] || b && u.positions[i].value == v
			}
		}
		return result
	}
	var operands [][]bool
	for _, g := range f.Operands() {
		operands = append(operands, u.truth(g, names))
	}
	for i := range result {
		result[i] = u.at(f, names, operands, i)
	}
	return result
}

func (u unfolded) after(i int) int {
	if i+1 == len(u.positions) {
		return u.loop
	}
	return i + 1
}

func (u unfolded) at(f *property.Property, names map[string]int, operands [][]bool, i int) bool {
	switch kind := f.Kind(); kind {
	case property.KindState:
		return anything.StateName(u.positions[i].state) == f.Name()
	case property.KindCompare:
		return f.Op().Holds(num.Of(u.positions[i].value).Cmp(f.Value().Plus(names[f.Name()])))
	case property.KindAnd:
		return !slices.ContainsFunc(operands, func(g []bool) bool { return !g[i] })
	case property.KindOr:
		return slices.ContainsFunc(operands, func(g []bool) bool { return g[i] })
	case property.KindNot:
		return !operands[0][i]
	case property.KindImplies:
		return !operands[0][i] || operands[1][i]
	case property.KindIff:
		return operands[0][i] == operands[1][i]
	case property.KindNext:
		return operands[0][u.after(i)]
	default:
		sought := kind == property.KindEventually || kind == property.KindUntil
		for range u.positions {
			if operands[len(operands)-1][i] == sought {
				return sought
			} else if len(operands) == 2 && operands[0][i] != sought {
				break
			}
			i = u.after(i)
		}
		return !sought
	}
}
