package script_test

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/dev/brute"
	"github.com/bva-lang/bva/internal/dev/filetest"
	"github.com/bva-lang/bva/internal/files/script"
	"github.com/bva-lang/bva/parser"
)

func checkRoundTrip(t *testing.T, sys *system.System) {
	t.Helper()
	var text strings.Builder
	if err := script.System(nil, &text, sys); err != nil {
		t.Fatal(err)
	}
	if !filetest.Same(sys, filetest.Declared(t, text.String())) {
		t.Errorf("%s\nwas written as\n%s", brute.Script(sys), &text)
	}
}

func TestFlatRandomSystemsReadBackEqual(t *testing.T) {
	for seed := range 100 {
		checkRoundTrip(t, brute.Shape{States: 12, Update: 9, Constant: 30, Params: seed % 3, Branching: 30, Disequality: 30, Comparison: 30}.Random(seed))
		checkRoundTrip(t, brute.Shape{States: 4, Update: 3, Counters: 3, Branching: 30}.Random(seed))
	}
}

func TestFlatAwkwardSystemsReadBackEqual(t *testing.T) {
	for _, text := range []string{
		"system S {}",
		"system S topdown { state unused; final f; q -> f, r[1, -2] : 2^100; r[1, -2] -> é' : -2^70 + 3 }",
		"system S { init init; init -> state; state, avoid -> when when c < -2^80; when -> true; true -> step : 3^99; param -> counters }",
		"system S { state state, final, break; param step, inf'; init p({2^70..2^71 step 2^65 - 1, 5}); p -> p when c != step and c < inf' }",
		"system S { init p; for i in 1..40 { avoid p(i^3) } }",
	} {
		checkRoundTrip(t, filetest.Declared(t, text))
	}
}

func TestFlatComputesNamesThatAreNotPlain(t *testing.T) {
	for name, want := range map[string]string{
		`a[1, "x\", ]"]`: `a[1, "x\", ]"]`, "p }; print(1)": `("p }; print(1)")`, "q[01]": `("q[01]")`, "if": `("if")`, `a["\x31"]`: `("a[\"\\x31\"]")`,
	} {
		b := system.NewBuilder("S")
		q := b.State(name)
		b.Init(q)
		b.Add(system.Rule{Left: q, Right: q, To: q})
		sys, err := b.Build()
		if err != nil {
			t.Fatal(err)
		}
		checkRoundTrip(t, sys)
		var text strings.Builder
		rule := want + ", " + want + " -> " + want
		if err := script.System(nil, &text, sys); err != nil || !strings.Contains(text.String(), rule) || sys.DescribeRule(&sys.Rules()[0]) != rule {
			t.Errorf("want %s, got %s in\n%s%v", rule, sys.DescribeRule(&sys.Rules()[0]), &text, err)
		}
	}
}

func TestPlainNamesAreThoseOfTheParser(t *testing.T) {
	for _, word := range parser.Keywords() {
		if _, err := parser.Parse(parser.NewSource("", "system S { state "+word+" }")); spell.IsPlain(word) != (err == nil) {
			t.Errorf("%s is plain: %t, but the parser says %v", word, spell.IsPlain(word), err)
		}
	}
}
