package referee

import (
	"context"
	"io"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
)

// stepsPerPoll is how many steps a meter counts between two looks at its context.
const stepsPerPoll = 2048

// A countdown is a context that ends once it has been polled so often.
type countdown struct {
	context.Context
	cancel func()
	left   atomic.Int64
}

func (c *countdown) Err() error {
	if c.left.Add(-1) < 0 {
		c.cancel()
	}
	return c.Context.Err()
}

// Polls returns a context that ends after so many polls, which stops a procedure at much the same place on every machine.
func Polls(ctx context.Context, polls int) (context.Context, context.CancelFunc) {
	ctx, cancel := context.WithCancel(ctx)
	c := &countdown{Context: ctx, cancel: cancel}
	c.left.Store(int64(polls))
	return c, cancel
}

// Within is Decide, stopped after about so many steps.
func Within(t *testing.T, solver *decide.Solver, steps int, q decide.Query) (*decide.Result, error) {
	return within(t.Context(), solver, steps, q)
}

// within sets no limit if steps is 0.
func within(ctx context.Context, solver *decide.Solver, steps int, q decide.Query) (*decide.Result, error) {
	if steps == 0 {
		return solver.Decide(ctx, q)
	}
	ctx, cancel := Polls(ctx, steps/stepsPerPoll)
	defer cancel()
	return solver.Decide(ctx, q)
}

// A Case is a query in bva, with the script that declares its model, and its verdict or value as it prints.
type Case struct{ Model, Query, Want string }

// Only checks that the method answers the case within so many steps, and that no other does.
// A meter also polls every few milliseconds, so the steps should be well clear of what any method needs.
func Only(t *testing.T, method decide.Method, steps int, c Case) {
	t.Helper()
	for _, m := range decide.Methods()[1:] {
		switch got := c.answer(t, m, steps); {
		case m == method && got != c.Want:
			t.Errorf("method %s gives %q for %s within %d steps, want %s", m, got, c.Query, steps, c.Want)
		case m != method && got != "":
			t.Errorf("method %s also answers %s within %d steps, so %s needs a harder case", m, c.Query, steps, method)
		}
	}
}

// answer returns nothing if the method does not apply, gives up or runs out of steps.
func (c Case) answer(t *testing.T, method decide.Method, steps int) (got string) {
	t.Helper()
	in := eval.New(eval.Options{})
	if err := in.Run(t.Context(), parser.NewSource("model", c.Model)); err != nil {
		t.Fatal(err)
	}
	in.SetOptions(eval.Options{Output: io.Discard, Method: string(method), Observe: func(r eval.Report) error {
		if r.Verdict != "unknown" {
			got = r.Verdict + r.Value
		}
		return nil
	}})
	ctx, cancel := Polls(t.Context(), steps/stepsPerPoll)
	defer cancel()
	err := in.Run(ctx, parser.NewSource("query", c.Query))
	if err != nil && ctx.Err() == nil && !strings.Contains(err.Error(), "does not answer") {
		t.Fatalf("%s by method %s: %v", c.Query, method, err)
	}
	return got
}
