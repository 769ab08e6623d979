package decide_test

import (
	"context"
	"fmt"
	"log"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/natset"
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
