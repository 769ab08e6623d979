package interp_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/eval/internal/evaltest"
	"github.com/bva-lang/bva/parser"
)

// cancelling is an output that cancels the run when something is printed.
type cancelling context.CancelFunc

func (cancel cancelling) Write(p []byte) (int, error) {
	cancel()
	return len(p), nil
}

func TestCancellationStopsEndlessWorkAndKeepsTheScope(t *testing.T) {
	for _, endless := range []string{
		"for i in 0..10^30 {}",
		"[i for i in 0..10^30 if false]",
		"lcm(1..10^6)",
		"fn f(n) { if n > 0 { f(n - 1); f(n - 1) } }; f(200)",
		"let a = []; for i in 1..200 { a = [a, a] }; a == a",
		"{0..} - {0.. step 10^20}",
		"system S { init p; for i in 0..10^30 { state p } }",
	} {
		ctx, cancel := context.WithCancel(t.Context())
		scope := eval.New(eval.Options{Output: cancelling(cancel)})
		err := scope.Run(ctx, parser.NewSource("test.bva", "let kept = 1; print(kept); "+endless))
		if stopped, ok := errors.AsType[*eval.Error](err); !ok || stopped.Cause != eval.Interrupted {
			t.Errorf("%s: got %v, want an interruption", endless, err)
		}
		if err := scope.Run(t.Context(), parser.NewSource("test.bva", "assert kept == 1")); err != nil {
			t.Errorf("after %s: %v", endless, err)
		}
	}
}

func TestDeepExpressionsInDeepCallsAreRefused(t *testing.T) {
	_, err := evaltest.Run(t.Context(), "fn f(n) { return "+strings.Repeat("abs(", 200)+"f(n)"+strings.Repeat(")", 200)+" }; f(0)")
	if err == nil || !strings.Contains(err.Error(), "depth") {
		t.Errorf("got %v, want an error about the depth", err)
	}
}
