package eval_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
)

func run(ctx context.Context, code string) (string, error) {
	var out strings.Builder
	warn := func(w *parser.Error) { fmt.Fprintln(&out, w.Message) }
	err := eval.New(eval.Options{Output: &out, Warn: warn}).Run(ctx, parser.NewSource("test.bva", code))
	return out.String(), err
}

// TestTranscripts runs testdata/*.txt. Entries there are apart by blank lines:
// code on lines that start with "> ", then all that it prints. An error is
// written "error: message". Each entry has a scope of its own.
func TestTranscripts(t *testing.T) {
	files, err := filepath.Glob("testdata/*.txt")
	if err != nil || len(files) == 0 {
		t.Fatal("no transcripts", err)
	}
	for _, file := range files {
		content, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for entry := range strings.SplitSeq(string(content), "\n\n") {
			code, want := splitEntry(entry)
			got, err := run(t.Context(), code)
			if at, ok := errors.AsType[*parser.Error](err); ok {
				got += "error: " + at.Message + "\n"
			}
			if got != want {
				t.Errorf("%s:\n%sgot:\n%swant:\n%s", file, code, got, want)
			}
		}
	}
}

func splitEntry(entry string) (code, output string) {
	for line := range strings.SplitSeq(strings.TrimSpace(entry), "\n") {
		if rest, ok := strings.CutPrefix(line, "> "); ok {
			code += rest + "\n"
		} else {
			output += line + "\n"
		}
	}
	return code, output
}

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
	_, err := run(t.Context(), "fn f(n) { return "+strings.Repeat("abs(", 200)+"f(n)"+strings.Repeat(")", 200)+" }; f(0)")
	if err == nil || !strings.Contains(err.Error(), "depth") {
		t.Errorf("got %v, want an error about the depth", err)
	}
}

func Example() {
	script := parser.NewSource("example.bva", "system S { init p; p -> p : +3 }; values(S.p)")
	if err := eval.New(eval.Options{Output: os.Stdout}).Run(context.Background(), script); err != nil {
		fmt.Println(err)
	}
	// Output: {0.. step 3}
}

func BenchmarkBuildSystem(b *testing.B) {
	const code = `
fn height(i) { return (i * i * 6364136223846793005 + i * 1442695040888963407) % 2^59 }
system S {
  let seed = 1
  for i in 1..100_000 {
    seed = seed * 48271 % 2147483647
    let j = seed % 25_000
    q[i / 4] -> q[j] : height(j) - height(i) - seed * 2^26
  }
}`
	for b.Loop() {
		if _, err := run(b.Context(), code); err != nil {
			b.Fatal(err)
		}
	}
}
