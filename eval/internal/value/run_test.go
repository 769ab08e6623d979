package value

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// randomRun has cycles within cycles, shared parts, and sides in either place. Its counters may be negative.
func randomRun(env *Env, random *rand.Rand) *Witness {
	b := system.NewBuilder("S")
	b.Counters(2)
	q := b.State("q")
	for _, r := range []system.Rule{system.Step(q, q, num.Int{}), system.Step(q, q, num.Int{}), system.Branch(q, q, q, num.Int{})} {
		b.Add(system.WithVector(r, num.Of(random.IntN(9)-4), num.Of(random.IntN(9)-4)))
	}
	s, _ := b.Build()
	w := &Witness{Witness: &proof.Witness{System: s}, Owner: &System{System: s}}
	nodes, cycles := []*proof.Node{{Config: q.At(num.Of(3), num.Of(5))}}, []*proof.Cycle(nil)
	for range 4 {
		steps := make([]proof.Step, 1+random.IntN(3))
		for i := range steps {
			switch steps[i].Rule = random.IntN(3); {
			case len(cycles) > 0 && random.IntN(2) == 0:
				steps[i] = proof.Step{Inner: &proof.Turns{Cycle: cycles[random.IntN(len(cycles))], Times: num.Of(1 + random.IntN(3))}}
			case steps[i].Rule == 2:
				steps[i].Side, steps[i].SideFirst = nodes[random.IntN(len(nodes))], random.IntN(2) == 0
			}
		}
		cycles = append(cycles, &proof.Cycle{Steps: steps})
		w.Root = turned(env, nodes[random.IntN(len(nodes))], steps, w.lapOf(env, steps).effect, num.Of(1+random.IntN(3)))
		nodes = append(nodes, w.Root)
	}
	return w
}

// plain returns the same run without cycles.
func plain(s *system.System, n *proof.Node) *proof.Node {
	if n == nil || n.Left == nil {
		return n
	}
	at := plain(s, n.Left)
	var turn func([]proof.Step, num.Int)
	turn = func(steps []proof.Step, times num.Int) {
		for _, step := range slices.Repeat(steps, times.Clamp(9)) {
			if step.Inner != nil {
				turn(step.Inner.Cycle.Steps, step.Inner.Times)
				continue
			}
			at = &proof.Node{Rule: step.Rule, Left: at, Right: plain(s, step.Side)}
			for i, v := range s.Rules()[step.Rule].Vector {
				if v = v.Add(at.Left.Counters[i]); at.Right != nil {
					v = v.Add(at.Right.Counters[i])
				}
				at.Counters = append(at.Counters, v)
			}
			if step.SideFirst {
				at.Left, at.Right = at.Right, at.Left
			}
		}
	}
	turn(n.Cycle, n.Times)
	return at
}

func TestNestedRunsAgreeWithTheirUnfolding(t *testing.T) {
	env := NewEnv(t.Context(), &Host{}, nil, nil)
	var pos ast.Pos
	for seed := range 300 {
		w := randomRun(env, rand.New(rand.NewPCG(uint64(seed), 0)))
		if w.Len().Clamp(300) == 300 {
			continue
		}
		var walk func(*Witness, *proof.Node) (height, peak num.Int)
		walk = func(x *Witness, n *proof.Node) (height, peak num.Int) {
			peak = num.Max(peak, slices.MaxFunc(n.Counters, num.Int.Cmp))
			children := x.Field(env, pos, "children").(*List)
			for i, source := range []*proof.Node{n.Left, n.Right} {
				if source != nil {
					h, p := walk(children.At(i).(*Witness), source)
					height, peak = num.Max(height, h.Plus(1)), num.Max(peak, p)
				}
			}
			if !slices.EqualFunc(x.Root.Counters, n.Counters, num.Int.Eq) || !x.Height(env).Eq(height) || !x.Peak(env).Eq(peak) || !env.equal(pos, x, x.to(n)) {
				t.Fatalf("seed %d: want the root %v, the height %v and the peak %v of\n%v", seed, n.Counters, height, peak, x.Witness)
			}
			return height, peak
		}
		unfolded := plain(w.System, w.Root)
		walk(w, unfolded)

		// The stored counters stay as they are, so only the steps can tell.
		nodes := w.to(unfolded).Nodes()
		n := nodes[1+seed%(len(nodes)-1)]
		if n.Right != nil || n.Left == nil {
			continue
		}
		if n.Rule = 1 - n.Rule; env.equal(pos, w, w.to(unfolded)) != env.equal(pos, Rule{w.Owner, 0}, Rule{w.Owner, 1}) {
			t.Fatalf("seed %d: a changed rule goes unnoticed", seed)
		}
	}
}

func TestDeeplyNestedRunsAreNotUnfolded(t *testing.T) {
	env := NewEnv(t.Context(), &Host{}, nil, nil)
	var pos ast.Pos
	b := system.NewBuilder("S")
	q := b.State("q")
	b.Add(system.Step(q, q, num.Of(1)))
	s, _ := b.Build()
	owner, times, total := &System{System: s}, num.Of(1).Lsh(100), num.Of(1).Lsh(100*50)
	build := func() *Witness {
		w, steps := &Witness{Witness: &proof.Witness{System: s}, Owner: owner}, []proof.Step{{}}
		for range 49 {
			steps = []proof.Step{{Inner: &proof.Turns{Cycle: &proof.Cycle{Steps: steps}, Times: times}}}
		}
		w.Root = turned(env, &proof.Node{Config: q.At(num.Int{})}, steps, w.lapOf(env, steps).effect, times)
		return w
	}
	child := build().Field(env, pos, "children").(*List).At(0).(*Witness)
	if want := total.Plus(-1); !child.Height(env).Eq(want) || !child.Peak(env).Eq(want) {
		t.Errorf("the child has the height %v and the peak %v, want %v", child.Height(env), child.Peak(env), want)
	}
	if !env.equal(pos, build(), Rule{owner, 0}.Apply(env, pos, []*Witness{child}, num.Of(1))) {
		t.Error("the rule on the child does not give the run back")
	}
}
