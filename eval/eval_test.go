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
	"github.com/bva-lang/bva/eval/internal/evaltest"
	"github.com/bva-lang/bva/parser"
)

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
			got, err := evaltest.Run(t.Context(), code)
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

func Example() {
	script := parser.NewSource("example.bva", "system S { init p; p -> p : +3 }; values(S.p)")
	if err := eval.New(eval.Options{Output: os.Stdout}).Run(context.Background(), script); err != nil {
		fmt.Println(err)
	}
	// Output: {0.. step 3}
}
