// Package evaltest runs scripts for the tests of package eval and of those under it.
package evaltest

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
)

// Run runs code in a scope of its own. It returns what that prints, with its warnings.
func Run(ctx context.Context, code string) (string, error) {
	var out strings.Builder
	warn := func(w *parser.Error) { fmt.Fprintln(&out, w.Message) }
	err := eval.New(eval.Options{Output: &out, Warn: warn}).Run(ctx, parser.NewSource("test.bva", code))
	return out.String(), err
}

// MustRun ends the test if code fails.
func MustRun(t testing.TB, code string) {
	t.Helper()
	if _, err := Run(t.Context(), code); err != nil {
		t.Fatal(err)
	}
}
