package export_test

import (
	"fmt"
	"io"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view/key"
	"github.com/bva-lang/bva/internal/dev/filetest"
	"github.com/bva-lang/bva/internal/files/export"
	"github.com/bva-lang/bva/internal/files/page"
	"github.com/bva-lang/bva/internal/files/script"
	"github.com/bva-lang/bva/internal/files/smt"
	"github.com/bva-lang/bva/parser"
)

// lookalikes are groups of names that some format could take for each other, or for its own syntax.
var lookalikes = [][]string{
	{"q[1]", "q[01]", "q[+1]", "q[ 1]", "q[1] ", "q[١]"},
	{"q[0]", "q[-0]", "q[]", "q["},
	{"r[1, 2]", "r[1,2]", "r[1 2]", "r[12]", "r[1180591620717411303424, -3]"},
	{"é", "e\u0301", "K", "\u212a"},
	{"p'", "p′", "p’", "p''"},
	{"a\xff", "a\xfe", "a\ufffd", "a\x00", "a\x01", `a\x00`, "a\u200b", "a"},
	{"", " ", "  ", "“”", "#1"},
	{"a|", "a%7C", `"]; \N`, "&amp;", "&", "}\n\\end{document}", "x y", "x  y"},
	{long("a"), long("b"), long("c"), strings.Repeat("n", 16) + "…" + strings.Repeat("n", 16) + " #2"},
	{"c", "_", "5", "S", "x", "reach", "if[1]", "true[1]", "init[1]", "\U00011F04", "中"},
	parser.Keywords(),
	{`a["1"]`, "a[1]", `a["\x31"]`, "a[`1`]", `a['1']`, `a["1"`, `a["1"]]`, `a[""]`, `a["a[\"1\"]"]`},
	{`a["x", "y"]`, `a["x, y"]`, `a["x\", \"y"]`, `a["x","y"]`, `a[-1, "]; \\N|%"]`, `a["\n\xff"]`, "a[\"e\u0301\"]", `a["é"]`, `if["}$<&"]`},
}

func long(middle string) string { return strings.Repeat("n", 20) + middle + strings.Repeat("n", 20) }

// named returns a system that has each name in every place where its role allows.
// Nothing leads to a state but from itself or a later one, so the last is reachable only if names merge.
func named(t *testing.T, name string, params, states []string) *system.System {
	t.Helper()
	b := system.NewBuilder(name)
	var tests []system.Test
	for _, x := range params {
		b.Param(x)
		tests = append(tests, system.Test{Op: system.AtMost, Param: x}, system.Test{Op: system.AtLeast, Param: x})
	}
	first := b.State(states[0])
	b.Init(first)
	for _, state := range states {
		q := b.State(state)
		b.Avoid(q, natset.Of(num.Of(7)))
		b.Add(system.Step(q, q, num.Of(0), tests...))
		b.Add(system.Step(q, q, num.Of(0)))
		b.Add(system.Rule{Left: q, Right: q, To: first})
	}
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return sys
}

func hostileSystems(t *testing.T) (all []*system.System) {
	names := slices.Concat(lookalikes...)
	for _, name := range names {
		all = append(all, named(t, "S", nil, []string{name}), named(t, name, nil, []string{"p"}))
		if name != "" { // which the builder refuses for a parameter
			all = append(all, named(t, "S", []string{name}, []string{"p"}), named(t, "S", []string{name}, []string{name}))
		}
	}
	for _, group := range lookalikes {
		all = append(all, named(t, "S", nil, group))
	}
	random := rand.New(rand.NewPCG(1, 2))
	for range 400 {
		group := lookalikes[random.IntN(len(lookalikes))]
		pick := func() string { return group[random.IntN(len(group))] }
		params := slices.DeleteFunc([]string{pick(), pick()}[:random.IntN(3)], func(x string) bool { return x == "" })
		all = append(all, named(t, "S", params, []string{pick(), pick()}))
	}
	return all
}

// written returns false if the format refuses, which it must do with one of the system's names.
func written[T any](t *testing.T, format page.Format[T], value T, sys *system.System) (string, bool) {
	t.Helper()
	var text strings.Builder
	err := format(nil, &text, value)
	blamed := func(name string) bool { return strings.Contains(err.Error(), fmt.Sprintf("%q", name)) }
	if err != nil && !slices.ContainsFunc(slices.Concat(sys.States(), sys.Params(), []string{sys.Name()}), blamed) {
		t.Errorf("the refusal names nothing: %v", err)
	}
	if !utf8.ValidString(text.String()) {
		t.Errorf("invalid UTF-8 in %q", &text)
	}
	return text.String(), err == nil
}

func TestHostileNamesReadBackOrAreRefused(t *testing.T) {
	for _, sys := range hostileSystems(t) {
		if text, ok := written(t, export.Systems[".bva"], sys, sys); ok && !filetest.Same(sys, filetest.Declared(t, text+"let S = "+sys.Name())) {
			t.Errorf("%q was written as\n%s", sys.States(), text)
		}
		if text, ok := written(t, export.Systems[".json"], sys, sys); ok {
			if back, err := proof.ParseSystem(nil, text); err != nil || !filetest.Same(sys, back) {
				t.Errorf("%q was written as\n%s%v", sys.States(), text, err)
			}
		}
	}
}

func TestHostileNamesKeepTheirVerdicts(t *testing.T) {
	for _, group := range lookalikes {
		for i := range group[1:] {
			sys := named(t, group[i], nil, group[i:i+2])
			r, err := decide.New(sys).Decide(t.Context(), decide.Query{Kind: decide.Reach, States: []system.State{1}, Counters: []num.Int{num.Of(0)}})
			if err != nil {
				t.Fatal(err)
			}
			c, err := r.Certificate(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			if text, ok := written(t, export.Certificates[".json"], c, sys); ok {
				if back, err := proof.Parse(nil, text); err != nil || !filetest.Same(sys, back.System) {
					t.Errorf("%q was written as\n%s%v", sys.States(), text, err)
				}
			}
			checkSymbols(t, filetest.Exported(t, export.Certificates[".smt2"], c), sys)
			checkSymbols(t, filetest.Exported(t, smt.Unknown.Horn, sys.Aimed(key.Key{}, system.Target{})), sys)
		}
	}
	filetest.CheckWithZ3(t, named(t, "S", lookalikes[7], slices.Concat(lookalikes...)), system.Target{State: 1}, false)
}

func checkSymbols(t *testing.T, script string, sys *system.System) {
	t.Helper()
	symbols := regexp.MustCompile(`-fun \|at [^|\\\n]*\| `).FindAllString(script, -1)
	if slices.Sort(symbols); len(slices.Compact(symbols)) != len(sys.States()) {
		t.Errorf("%q are not all declared in\n%s", sys.States(), script)
	}
}

func TestHostileNamesLookDifferentInPictures(t *testing.T) {
	for extension, pattern := range map[string]string{".dot": `(?m)^  n\d+ \[label=(.*avoid.*)$`, ".tex": `(?m)^  \\node\[state\] [^{]*(.*)$`} {
		label := regexp.MustCompile(pattern)
		for _, sys := range hostileSystems(t) {
			text, _ := written(t, export.Systems[extension], sys, sys)
			looks := map[string]bool{}
			for _, match := range label.FindAllStringSubmatch(text, -1) {
				looks[strings.ReplaceAll(norm.NFC.String(match[1]), " ", "")] = true
			}
			if len(looks) != len(sys.States()) {
				t.Errorf("%q were drawn as\n%s", sys.States(), text)
			}
		}
	}
}

func TestFlatSaysWhyItRefusesAName(t *testing.T) {
	for state, reason := range map[string]string{
		"": "empty", "a\n": "control character", "x": "a state has the same name", "a\xff": "UTF-8",
	} {
		if err := script.System(nil, io.Discard, named(t, "S", []string{"x"}, []string{state})); err == nil || !strings.Contains(err.Error(), reason) {
			t.Errorf("%q: got %v, want %q", state, err, reason)
		}
	}
}
