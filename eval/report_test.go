package eval_test

import (
	"testing"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
)

func TestReportsCanBeKeys(t *testing.T) {
	seen := map[eval.Report]bool{}
	in := eval.New(eval.Options{Observe: func(r eval.Report) error {
		seen[r] = true
		if v := r.Valuation(); len(v) != 1 || v[0].Name != "x" || !v[0].Value.Is(3) {
			t.Errorf("the valuation is %v", v)
		}
		return nil
	}})
	err := in.Run(t.Context(), parser.NewSource("t", "system S { param x; init p(3); p -> q when c == x }\nassert reach(S.q)"))
	if err != nil || len(seen) != 1 {
		t.Errorf("got %v, and %d reports", err, len(seen))
	}
}
