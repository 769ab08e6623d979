package digits

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A draw makes a system whose constants have a few small digits far apart, and lists the values of its states as it goes.
type draw struct {
	*rand.Rand
	powers  []num.Int
	builder *system.Builder
	values  [][]num.Int
}

func (d *draw) number() (n num.Int) {
	for _, power := range d.powers {
		n = n.Add(power.Mul(num.Of(d.IntN(5) / 2)))
	}
	return n
}

// near returns one of the values, a neighbour of one, or another number.
func (d *draw) near(values []num.Int) num.Int {
	if len(values) == 0 || d.IntN(4) == 0 {
		return d.number()
	}
	return values[d.IntN(len(values))].Plus(d.IntN(5)/3 - d.IntN(5)/4).Abs()
}

func (d *draw) rule(to system.State) (made []num.Int) {
	r := system.Rule{Left: system.State(d.IntN(int(to))), Right: system.None, To: to, Update: d.number().Mul(num.Of([]int{-1, 0, 1, 1}[d.IntN(4)]))}
	others := []num.Int{{}}
	if right := d.IntN(int(to)); d.IntN(4) == 0 && len(d.values[right])*len(d.values[r.Left]) < 200 {
		r.Right, others = system.State(right), d.values[right]
	}
	for _, v := range d.values[r.Left] {
		for _, w := range others {
			made = append(made, v.Add(w))
		}
	}
	if d.IntN(5) == 0 {
		op, bound := system.Op(d.IntN(6)), d.near(made)
		r.Tests = []system.Test{{Op: op, Value: bound}}
		made = slices.DeleteFunc(made, func(v num.Int) bool {
			c := v.Cmp(bound)
			return ![]bool{c == 0, c != 0, c < 0, c <= 0, c > 0, c >= 0}[op]
		})
	}
	d.builder.Add(r)
	for i, v := range made {
		made[i] = v.Add(r.Update)
	}
	return slices.DeleteFunc(made, func(v num.Int) bool { return v.Sign() < 0 })
}

func (d *draw) state(q system.State) {
	d.builder.State(fmt.Sprint("q", q))
	var values []num.Int
	if q == 0 || d.IntN(8) == 0 {
		values = append(values, d.number())
		d.builder.Init(q, values[0])
	}
	for range min(3*int(q), 1+d.IntN(3)) {
		values = append(values, d.rule(q)...)
	}
	if d.IntN(8) == 0 {
		avoided := d.near(values)
		d.builder.Avoid(q, natset.Of(avoided))
		values = slices.DeleteFunc(values, avoided.Eq)
	}
	d.values = append(d.values, ascending(values))
}

func TestLongNumbersInAnyBase(t *testing.T) {
	var rebased, reached, missed int
	for seed := range 1500 {
		d := &draw{Rand: rand.New(rand.NewPCG(uint64(seed), 0)), builder: system.NewBuilder("S")}
		b := num.Of([]int{2, 3, 5, 10, 10, 16, 101}[seed%7])
		for i, power := 0, num.Of(1); i < 30; i, power = i+1, power.Mul(b) {
			if i%14 < 2 {
				d.powers = append(d.powers, power)
			}
		}
		last := system.State(1 + d.IntN(6))
		for q := range last + 1 {
			d.state(q)
		}
		sys, err := d.builder.Build()
		if err != nil {
			t.Fatal(err)
		}
		g, values := graph.New(sys), d.values[last]
		for _, kind := range []ask.Kind{ask.Reach, ask.Reach, ask.Cover} {
			n := d.near(values)
			q := ask.Question{Kind: kind, States: []system.State{last}, Counters: []num.Int{n}, Mod: num.Of(1)}
			want, got := slices.ContainsFunc(values, q.Wanted().Contains), New(g).Decide(nil, q)
			if got.Holds != want {
				t.Fatalf("seed %d: question %d of %s gives %v", seed, kind, n, got.Holds)
			}
			if found := findBase(nil, g, g.Cone(q.States), last, q.Wanted()); found&(found-1) != 0 {
				rebased++
			}
			if !want {
				missed++
				continue
			}
			reached++
			if end := got.Witness(nil).Root.Counters[0]; !q.Wanted().Contains(end) || !slices.ContainsFunc(values, end.Eq) {
				t.Fatalf("seed %d: the run for %s ends with %s", seed, n, end)
			}
		}
	}
	if min(rebased, reached, missed) < 500 {
		t.Errorf("only %d questions changed the base, %d got yes and %d no", rebased, reached, missed)
	}
}
