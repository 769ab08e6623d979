package brute

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A Mix is the things beyond constant updates that a random net or machine may have.
type Mix uint8

// The things to mix. Tests are any comparisons of terms, and Subtractions any affine updates.
const (
	LowerBounds Mix = 1 << iota
	Disequalities
	Tests
	Remainders
	Resets
	Transfers
	Subtractions
	Branches

	Monotone   = LowerBounds | Resets | Transfers
	Everything = Monotone | Disequalities | Tests | Remainders | Subtractions
)

// A mixer draws conditions and assignments over the first few places or counters.
type mixer struct {
	*rand.Rand
	mix    Mix
	places int
}

func (x mixer) small(n int) num.Int { return num.Of(x.IntN(n)) }

func (x mixer) place() net.Place { return net.Place(x.IntN(x.places)) }

func (x mixer) term(mixed bool) net.Term {
	term := net.Tokens(x.place())
	if x.IntN(3) == 0 {
		factor := 1 + x.IntN(2)
		if mixed && x.IntN(2) == 0 {
			factor = -factor
		}
		term = net.Sum(term, net.Tokens(x.place()).Times(num.Of(factor)))
	}
	return term
}

// pick returns one of the given things that the mix has, or 0.
func (x mixer) pick(among ...Mix) Mix {
	among = slices.DeleteFunc(among, func(thing Mix) bool { return thing&x.mix == 0 })
	if len(among) == 0 {
		return 0
	}
	return among[x.IntN(len(among))]
}

func (x mixer) test() *net.Condition {
	kind := x.pick(LowerBounds, Disequalities, Tests, Tests, Remainders)
	switch {
	case kind == 0:
		return nil
	case x.IntN(4) == 0:
		return []func(...*net.Condition) *net.Condition{net.And, net.Or}[x.IntN(2)](x.test(), x.test())
	case kind == LowerBounds:
		return net.Compare(x.term(false), net.AtLeast, net.Constant(x.small(3).Plus(1)))
	case kind == Disequalities:
		return net.Compare(net.Tokens(x.place()), net.NotEqual, net.Constant(x.small(4)))
	case kind == Remainders:
		return net.Modulo(x.term(true), x.small(3).Plus(2), []net.Op{net.Equal, net.NotEqual, net.Less, net.AtLeast}[x.IntN(4)], num.Of(1))
	}
	return net.Compare(x.term(true), net.Op(x.IntN(6)), net.Constant(x.small(4)))
}

func (x mixer) assignments() []net.Assignment {
	p := x.place()
	q := (p + 1 + net.Place(x.IntN(x.places-1))) % net.Place(x.places)
	switch x.pick(Resets, Transfers, Subtractions) {
	case Resets:
		return []net.Assignment{{Place: p, Value: net.Constant(x.small(2).Mul(x.small(4)))}}
	case Subtractions:
		return []net.Assignment{{Place: p, Value: net.Sum(x.term(true).Times(num.Of(1-2*x.IntN(2))), net.Constant(x.small(5).Plus(-1)))}}
	case Transfers:
		return [][]net.Assignment{
			{{Place: p, Value: net.Sum(net.Tokens(p), net.Tokens(q))}, {Place: q}},
			{{Place: p, Value: net.Tokens(q)}, {Place: q, Value: net.Tokens(p)}},
			{{Place: p, Value: x.term(false)}},
		}[x.IntN(5)%3]
	}
	return nil
}

func (x mixer) extras() (when *net.Condition, assign []net.Assignment) {
	if x.IntN(2) == 0 {
		when = x.test()
	}
	if x.IntN(5) < 2 {
		assign = x.assignments()
	}
	return when, assign
}

// beyondPlain reports whether no transition that only takes and gives tokens could do the same.
func beyondPlain(when *net.Condition, assign []net.Assignment) bool {
	return slices.ContainsFunc(assign, func(a net.Assignment) bool { return len(a.Change().Factors()) > 0 }) ||
		slices.ContainsFunc(when.Conjuncts(), func(c *net.Condition) bool {
			_, op, _ := c.Comparison()
			return c.Form() != net.Comparison || op == net.NotEqual
		})
}

// Net returns [RandomNet] with tests and assignments, which make it no plain net. The mix must allow that.
func (mix Mix) Net(seed int) *net.Net {
	plain := RandomNet(seed)
	x := mixer{rand.New(rand.NewPCG(uint64(seed), 27)), mix, plain.Places()}
	for {
		b, beyond := net.NewBuilder("N"), false
		for p := range net.Place(plain.Places()) {
			b.Init(b.Place(plain.PlaceName(p)), plain.Initial(p))
		}
		for i := range plain.Transitions() {
			t := plain.Transition(i)
			t.When, t.Assign = x.extras()
			b.Add(t)
		}
		n, err := b.Build()
		if err != nil {
			panic(err)
		}
		for i := range n.Transitions() {
			beyond = beyond || beyondPlain(n.Transition(i).When, n.Transition(i).Assign)
		}
		if beyond {
			return n
		}
	}
}

// Machine returns a system with two or three counters, and some test or assignment.
// Every third has sets to start from and, if the mix has disequalities, every fourth avoids something.
func (mix Mix) Machine(seed int) *system.System {
	x := mixer{rand.New(rand.NewPCG(uint64(seed), 28)), mix, 2 + seed%2}
	for {
		b, states := system.NewBuilder("S"), 1+x.IntN(3)
		b.Counters(x.places)
		for q := range states {
			b.State(fmt.Sprint("q", q))
		}
		b.InitSets(0, x.sets(seed%3 == 0, true), nil)
		if seed%4 == 0 && mix&Disequalities != 0 {
			b.AvoidSets(system.State(x.IntN(states)), x.sets(true, false)...)
		}
		for i := range states + 1 + x.IntN(3) {
			from, to := x.IntN(states), x.IntN(states)
			if i+1 < states {
				from, to = i, i+1
			}
			b.Add(x.rule(system.State(from), system.State(to), states))
		}
		sys, err := b.Build()
		if err != nil {
			panic(err)
		}
		if sys.Features().Any(system.Machine &^ system.SetStarts) {
			return sys
		}
	}
}

func (x mixer) sets(several, infinite bool) (sets []natset.Set) {
	for range x.places {
		set := natset.Of(x.small(3))
		if kind := x.IntN(6); several && kind < 3 {
			set = natset.Of(x.small(2), x.small(3), x.small(6))
		} else if several && infinite && kind == 3 {
			set = natset.Span(x.small(2), num.Inf(), x.small(2).Plus(1))
		}
		sets = append(sets, set)
	}
	return sets
}

func (x mixer) rule(from, to system.State, states int) system.Rule {
	r := system.Step(from, to, num.Int{})
	if x.mix&Branches != 0 && x.IntN(3) == 0 {
		r.Right, x.mix = system.State(x.IntN(states)), x.mix&^(Transfers|Subtractions)
	}
	for range x.places {
		r.Vector = append(r.Vector, num.Of([]int{-2, -1, -1, 0, 0, 0, 1, 1, 2}[x.IntN(9)]))
	}
	r.When, r.Assign = x.extras()
	for _, a := range r.Assign {
		r.Vector[a.Place] = num.Int{}
	}
	return r
}

// RandomTest draws a condition on a net that may have remainders.
func RandomTest(random *rand.Rand, n *net.Net) *net.Condition {
	x := mixer{random, Tests | Remainders, n.Places()}
	return net.And(x.test(), x.test())
}
