package eval_test

import (
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
)

func benchmarkScript(b *testing.B, text string) {
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		if err := eval.New(eval.Options{Vet: true}).Run(b.Context(), parser.NewSource("bench.bva", text)); err != nil {
			b.Fatal(err)
		}
	}
}

// BenchmarkLoad runs a system of 200,000 rules that is written without loops, as save writes it.
func BenchmarkLoad(b *testing.B) {
	var text strings.Builder
	text.WriteString("system S {\n  init q[0]\n")
	for i := range 200_000 {
		fmt.Fprintf(&text, "  q[%d] -> q[%d] : %+d\n", i*7919%50_000, i*104729%50_000, i%2001-1000)
	}
	benchmarkScript(b, text.String()+"}\n")
}

// BenchmarkInterpreter runs loops, calls and updates.
func BenchmarkInterpreter(b *testing.B) {
	text, err := os.ReadFile("testdata/interpreter.bva")
	if err != nil {
		b.Fatal(err)
	}
	benchmarkScript(b, string(text))
}

// BenchmarkRandomSystems draws 10,000 systems and asks for the values of a state of each.
func BenchmarkRandomSystems(b *testing.B) {
	benchmarkScript(b, `import "std/experiments"
for i in 1..10000 { values(random_system(states = 4, rules = 6, updates = -9..9).q[3]) }
`)
}
