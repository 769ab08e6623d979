package interp_test

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval/internal/evaltest"
)

func TestFormulasThatCannotFitAreRefusedBeforeTheyStart(t *testing.T) {
	for _, code := range []string{
		"random_cnf(10^7, 10^7, 10^6)",
		"cnf([1..10^9])",
		"random_qbf(10^7, 10^7, 10^3)",
		"formula f { for i in 1..10^9 { assert false; x[i] } }",
		"formula f { or(x[1 / 0] for i in 1..10^5 for j in 1..10^5) }",
	} {
		if _, err := evaltest.Run(t.Context(), code); err == nil || !strings.Contains(err.Error(), "out of memory") {
			t.Errorf("%s gave %v", code, err)
		}
	}
}
