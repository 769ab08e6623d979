package decide_test

import (
	"context"
	"fmt"
	"log"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

func Example() {
	b := system.NewBuilder("tank")
	idle, fill, done := b.State("idle"), b.State("fill"), b.State("done")
	b.Init(idle)
	b.Add(system.Step(idle, fill, num.Of(0)))
	b.Add(system.Step(fill, fill, num.Of(3)))
	b.Add(system.Step(fill, done, num.Of(-10)))
	b.Avoid(fill, natset.Of(num.Of(18)))
	tank, err := b.Build()
	if err != nil {
		log.Fatal(err)
	}

	ctx, solver := context.Background(), decide.New(tank)
	values, err := solver.Decide(ctx, decide.Query{Kind: decide.Values, States: []system.State{done}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(values.Set)

	reach, err := solver.Decide(ctx, decide.Query{Kind: decide.Reach, States: []system.State{done}, Counters: []num.Int{num.Of(2)}})
	if err != nil {
		log.Fatal(err)
	}
	run, err := reach.Witness(ctx)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(reach.Verdict)
	fmt.Println(run)
	// Output:
	// {2, 5}
	// yes
	// run to done(2): 7 nodes
	//   1  idle(0)   initial
	//   2  fill(0)   idle -> fill
	//   3  fill(12)  4 turns of fill -> fill : +3
	//   4  done(2)   fill -> done : -10
}

func Example_branching() {
	b := system.NewBuilder("pairs")
	b.Counters(2)
	leaf, pair := b.State("leaf"), b.State("pair")
	b.Init(leaf, num.Of(1), num.Of(0))
	b.Add(system.WithVector(system.Branch(leaf, leaf, pair, num.Of(0)), num.Of(0), num.Of(5)))
	pairs, err := b.Build()
	if err != nil {
		log.Fatal(err)
	}

	for _, name := range []string{"pair", "pear"} {
		q, _ := pairs.Lookup(name)
		query := decide.Query{Kind: decide.Cover, States: []system.State{q}, Counters: []num.Int{num.Of(2), num.Of(5)}}
		if r, err := decide.New(pairs).Decide(context.Background(), query); err != nil {
			fmt.Println(err)
		} else {
			fmt.Println(r.Verdict)
		}
	}
	// Output:
	// yes
	// cover names a state that pairs does not have
}

// Any number of processes share one lock.
func ExampleForNet() {
	b := net.NewBuilder("mutex")
	idle, lock, critical := b.Place("idle"), b.Place("lock"), b.Place("critical")
	b.Init(idle, natset.Naturals())
	b.Init(lock, natset.Of(num.Of(1)))
	outside := []net.Arc{{Place: idle, Count: num.Of(1)}, {Place: lock, Count: num.Of(1)}}
	inside := []net.Arc{{Place: critical, Count: num.Of(1)}}
	b.Add(net.Transition{Label: "enter", Takes: outside, Gives: inside})
	b.Add(net.Transition{Label: "leave", Takes: inside, Gives: outside})
	mutex, err := b.Build()
	if err != nil {
		panic(err)
	}
	two := net.Compare(net.Tokens(critical), net.AtLeast, net.Constant(num.Of(2)))
	r, err := decide.ForNet(mutex).Decide(context.Background(), decide.Query{Kind: decide.Reach, Condition: two})
	if err != nil {
		panic(err)
	}
	fmt.Println(r.Verdict, new(decide.Certifier).Certify(context.Background(), r))
	// Output: no <nil>
}

// A machine with a test for zero moves x into y twice over.
func Example_machine() {
	b := system.NewBuilder("double")
	x, y := b.Counter("x"), b.Counter("y")
	loop, done := b.State("loop"), b.State("done")
	b.Init(loop, num.Of(5), num.Of(0))
	b.Add(system.WithVector(system.Step(loop, loop, num.Int{}), num.Of(-1), num.Of(2)))
	leave := system.Step(loop, done, num.Int{})
	leave.When = net.Compare(net.Tokens(x), net.Equal, net.Term{})
	leave.Assign = []net.Assignment{{Place: x, Value: net.Tokens(y)}, {Place: y}} // y gets the zero term
	b.Add(leave)
	double, err := b.Build()
	if err != nil {
		panic(err)
	}
	rule, _ := double.Rule(1)
	fmt.Println(double.DescribeRule(&rule))
	fmt.Println(double.Fire(&rule, []num.Int{num.Of(0), num.Of(10)}))
	// Output:
	// loop -> done : x = y, y = 0 when x == 0
	// [10 0] true
}
