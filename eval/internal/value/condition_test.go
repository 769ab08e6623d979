package value_test

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval/internal/evaltest"
)

// randomCondition returns a condition on $a, $b and $c, which may be places or integers.
func randomCondition(r *rand.Rand, depth int) string {
	pick := func(words ...string) string { return words[r.IntN(len(words))] }
	term := func() string {
		return pick("$a", "-$b", "$c * 2", "sum([$a, 1, $c])", "3 * ($a - $b)") + pick("", " + $b", " - 2", " - $a")
	}
	switch choice := r.IntN(6); {
	case depth == 0 || choice == 0:
		return pick(term(), "2") + pick(" == ", " != ", " < ", " <= ", " > ", " >= ") + term()
	case choice == 1:
		return "not (" + randomCondition(r, depth-1) + ")"
	}
	return "(" + randomCondition(r, depth-1) + ")" + pick(" and ", " or ") + randomCondition(r, depth-1) + pick("", "", "", " and true", " or false", " or true")
}

func TestConditionsMeanWhatTheyDoOnIntegers(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	places, numbers := strings.NewReplacer("$", "N."), strings.NewReplacer("$", "m.")
	script := "net N { init a(3); a -> b(2); b(3) -> c }; let w = shortest(N.c == 2)\n"
	for range 300 {
		c := randomCondition(r, 3)
		script += fmt.Sprintf("for m in w { assert m[%s] == (%s) }\n", places.Replace(c), numbers.Replace(c))
	}
	evaltest.MustRun(t, script)
}

func TestLongTermsAndConditionsTakeLinearMemory(t *testing.T) {
	allocated := func(n int) uint64 {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		evaltest.MustRun(t, fmt.Sprintf(`net N { for i in 1..%d { init p[i] } }
let x = 0; let y = 0; let c = false; let d = true
for p in places(N) { x = x - 2 * p; y = p + y; c = c or p > 1; d = p == 1 and d }
assert [y] == [sum(places(N))] and len(str([x, not c, d])) > 0`, n))
		runtime.ReadMemStats(&after)
		return after.TotalAlloc - before.TotalAlloc
	}
	if small, large := allocated(2000), allocated(16000); large > 12*small {
		t.Errorf("8 times the places took %d times the memory", large/small)
	}
}
