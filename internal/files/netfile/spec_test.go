package netfile

import (
	"strings"
	"testing"
)

func withRule(rule string) string { return "vars p q\nrules\n" + rule + "\ninit p = 1, q = 0" }

func withTarget(target string) string { return "vars p q rules init p = 0, q = 0\ntarget " + target }

var specSamples = []sample{
	{withRule("p >= 1 -> p' = p - 1, q' = q + 2;"), "p{1}; q{0}; : p(1) -> q(2)"},
	{withRule("p>=3,p>=2->p'=p-1;"), "p{1}; q{0}; : p(3) -> p(2)"},
	{withRule("p > 1 -> q' = q - 2 # more than the guard asks\n;"), "p{1}; q{0}; : p(2) q(2) -> p(2)"},
	{withRule("-> p' = 1 + p; true -> ; p >= 0 -> q' = q"), "p{1}; q{0}; : -> p(1); : ->; : ->"},
	{withRule("-> p' = p + 0100000000000000000000;"), "p{1}; q{0}; : -> p(100000000000000000000)"},
	{"\ufeffvars\r\n\té\r\nrules\r\ninit é >= 2\r\n", "é{2..}"},
	{"\xff\xfev\x00a\x00r\x00s\x00 \x00r\x00u\x00l\x00e\x00s\x00 \x00i\x00n\x00i\x00t\x00", ""},
	{"vars p q rules init p in [1, 5], p >= 2, q <= 1", "p{2..5}; q{0, 1}"},
	{"vars p q r rules init q = 0", `p{0..}; q{0}; r{0..}; warning 1:18: init omits "p" and 1 more, so each may start...`},
	{withTarget("p >= 1, q = 2\n q in [1, 3] p < 1"), "p{0}; q{0}; p >= 1 and q == 2 or q >= 1 and q <= 3 or p == 0"},
	{withTarget("p >= 1 invariants p = 1, q = 1 q in [0, 1]"), "p{0}; q{0}; p >= 1"},
	{withTarget(""), "...the net has no target"},

	{withRule("-> q' = q + 1, q' = q - 1;"), `3:16: this rule updates "q" twice`},
	{withRule("r >= 1 -> ;"), `3:1: "r" is not among the places under vars`},
	{withRule("p >= 1 -> p' = p - 1\nq >= 1 -> ;"), `4:1: expected "," or ";", found "q"`},
	{withRule("p >= 1.5 -> ;"), `3:7: expected "->", found "."`},
	{withRule("p >= 1e3 -> ;"), `3:6: "1e3" is neither a number nor a name`},
	{withRule("\x1b[31m"), "...colour codes"},
	{"vars p p", `1:8: the place "p" is declared twice`},
	{"vars p rules init p = 1, p = 2", "...no number of tokens"},
	{"vars p q rules init p = 1 q = 2", `1:27: expected "," or "target", found "q"`},
	{"vars p rules\np >= 1 -> ;\n", `2:12: expected "init", but the file ends`},
	{withTarget("p >= 1,"), "...expected a place, but the file ends"},
	{withTarget("p >= 1 invariants p = 1 target q >= 1"), `...expected the end of the file, found "target"`},
	{"", `1:1: expected "vars", but the file ends`},
}

func TestSpec(t *testing.T) {
	check(t, readSpec, specSamples)
	check(t, readSpec, []sample{{withTarget("p = " + strings.Repeat("9", maxDigits+1)), "...the limit is 1000000 digits"}})
}

func FuzzSpec(f *testing.F) { fuzz(f, readSpec, specSamples) }
