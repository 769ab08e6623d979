package interp_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval/internal/evaltest"
)

func lets(n int) string {
	var code strings.Builder
	for i := range n {
		fmt.Fprintf(&code, "let a%d = abs(%[1]d)\n", i)
	}
	return code.String()
}

func TestLongBlocksKeepTheRulesOfScope(t *testing.T) {
	for n := range 70 {
		evaltest.MustRun(t, "let late = 1; let a0 = -1\nfn f(given) {\nlet first = 5\n"+lets(n+1)+`
			fn sees() { return [late, first, a0, given] }
			let late = 2
			let given = 3
			if true { let first = 6; let late = 7; assert [first, late, a0] == [6, 7, 0] }
			first = 8
			assert sees() == [1, 8, 0, 4] and [late, given] == [2, 3]
		}; f(4)`)
		_, err := evaltest.Run(t.Context(), fmt.Sprintf("if true {\n%slet a%d = 0 }", lets(70), n))
		if err == nil || !strings.Contains(err.Error(), "already declared") {
			t.Errorf("declaring a%d twice gave %v", n, err)
		}
	}
}
