package builtin_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval/internal/evaltest"
)

func TestFoldsMatchOneNumberAtATime(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	var code strings.Builder
	for turn := range 300 {
		from, step, length := r.IntN(200)-60, (1+r.IntN(6))*(1-2*r.IntN(2)), r.IntN([]int{4, 600}[turn%2])
		sum, product, gcd, lcm := new(big.Int), big.NewInt(1), new(big.Int), big.NewInt(1)
		for i := range length {
			n := big.NewInt(int64(from + i*step))
			sum.Add(sum, n)
			product.Mul(product, n)
			gcd.GCD(nil, nil, gcd, n)
			if common := new(big.Int).GCD(nil, nil, lcm, n); common.Sign() > 0 {
				lcm.Abs(lcm.Mul(lcm, n.Quo(n, common)))
			}
		}
		span := fmt.Sprintf("%d..%d step %d", from, from+(length-1)*step, step)
		forms := []string{span, "[n for n in " + span + "]"}
		if from >= 0 && step > 0 {
			forms = append(forms, "{"+span+"}")
		}
		for _, x := range forms {
			fmt.Fprintf(&code, "assert [sum(%s), product(%[1]s), gcd(%[1]s), lcm(%[1]s)] == [%v, %v, %v, %v]\n", x, sum, product, gcd, lcm)
		}
	}
	evaltest.MustRun(t, code.String())
}
