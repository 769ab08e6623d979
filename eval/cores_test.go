package eval_test

import (
	"fmt"
	"runtime"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
)

const alternating = `import "std/reductions"
let phi = qbf([[["exists", "forall"][i % 2], i] for i in 1..22], clauses(random_cnf(22, 22, width = 4, seed = 1)))
reach(qbf_to_bvass(phi).root(0))`

// BenchmarkCores times a race that search, the second method in it, wins against sets.
// It sets the cores itself: under -cpu 1,2, a benchmark with b.Loop makes its first run on two.
func BenchmarkCores(b *testing.B) {
	for _, cores := range []int{1, 2} {
		b.Run(fmt.Sprint("cores=", cores), func(b *testing.B) {
			defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
			for b.Loop() {
				var winner string
				options := eval.Options{Observe: func(r eval.Report) error { winner = r.Method; return nil }}
				if err := eval.New(options).Run(b.Context(), parser.NewSource("cores.bva", alternating)); err != nil || winner != string(decide.Search) {
					b.Fatal(winner, err)
				}
			}
		})
	}
}
