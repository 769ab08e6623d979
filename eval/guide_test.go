package eval

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/parser"
)

func printed(t *testing.T, options Options, script string) string {
	t.Helper()
	var out strings.Builder
	options.Output = &out
	if err := New(options).Run(t.Context(), parser.NewSource("script", script)); err != nil {
		t.Fatal(err)
	}
	return strings.TrimSuffix(out.String(), "\n")
}

func TestGuidesPrintWhatTheySay(t *testing.T) {
	for _, g := range guides() {
		if got := printed(t, Options{}, g.example); got != g.output {
			t.Errorf("%s: got %q, want %q", g.name, got, g.output)
		}
	}
}

func TestEveryKeywordHasHelp(t *testing.T) {
	for _, keyword := range parser.Keywords() {
		if _, err := New(Options{}).Help(t.Context(), keyword); err != nil {
			t.Error(err)
		}
	}
}
