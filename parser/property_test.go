package parser

import (
	"reflect"
	"strings"
	"testing"

	"github.com/bva-lang/bva/ast"
)

func TestPropertyGrouping(t *testing.T) {
	shapeOf := func(body string) string {
		return shape(reflect.ValueOf(mustParse(t, "property f {"+body+"}")[0].(*ast.Property).Body))
	}
	for text, same := range map[string]string{
		"a <-> b -> d | e & f until g":            "a <-> (b -> (d | (e & (f until g))))",
		"a until b & d | e -> f <-> g":            "((((a until b) & d) | e) -> f) <-> g",
		"a until b release d until e":             "a until (b release (d until e))",
		"a -> b -> d":                             "a -> (b -> d)",
		"!a until always next b & d":              "((!a) until (always (next b))) & d",
		"a & freeze r: b | d <-> e":               "a & (freeze r: ((b | d) <-> e))",
		"next freeze r: a until b":                "next (freeze r: (a until b))",
		"next c > 1 + 2 * n & a":                  "(next (c > (1 + 2 * n))) & a",
		"r < c":                                   "c > r",
		"a until\n b":                             "a until b",
		"(always\n a)":                            "always a",
		"not a and b or always and(d for i in n)": "(!a & b) | (always (and(d for i in n)))",

		"always next":                          `always "next"`,
		"next next next":                       `next next "next"`,
		"eventually release":                   `eventually "release"`,
		"eventually release; a":                `eventually "release"; a`,
		"next until a":                         `"next" until a`,
		"next until release":                   `"next" until "release"`,
		"eventually release until a":           `(eventually "release") until a`,
		"until until until":                    `"until" until "until"`,
		"next and always or freeze":            `"next" & "always" | "freeze"`,
		"freeze until a":                       `"freeze" until a`,
		"system until property":                `"system" until "property"`,
		"freeze until: c > until until a":      "freeze until: ((c > (until)) until a)",
		"next[1] & c == next(2)":               "(next[1]) & (c == (next(2)))",
		"let n = next(1); n = always(n)":       "let n = (next(1)); n = (always(n))",
		"for i in next(1) { next q[next(i)] }": "for i in (next(1)) { next (q[(next(i))]) }",
	} {
		if got, want := shapeOf(text), shapeOf(same); got != want {
			t.Errorf("%s\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestPropertyMistakes(t *testing.T) {
	for body, want := range map[string]string{
		"freeze r next a": "missing `:` after the register",
		"freeze c: a":     "`c` is the counter",
		"x > 3":           "a test compares the counter `c`",
		"3 < c":           "a test starts with the counter",
		"eventualy a":     "did you mean `eventually`?",
		"a untill b":      "did you mean `until`?",
		"always c = 3":    "write `==`",
		"a & ;":           "expected a state",
		"import \"x\"":    "inside a property",
		strings.Repeat("next ", 2*MaxNesting) + "a":      "nested too deeply",
		strings.Repeat("a until ", 2*MaxNesting) + "a":   "nested too deeply",
		strings.Repeat("freeze r: ", 2*MaxNesting) + "a": "nested too deeply",
	} {
		if _, err := Parse(NewSource("", "property f {"+body+"}")); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40s: got %v, want %s", body, err, want)
		}
	}
}

func TestFormatProperty(t *testing.T) {
	got, err := Format(NewSource("", "property f(n){\nalways(a->freeze r :next c>r+ -n)\n!a until\nb\n}"))
	want := "property f(n) {\n  always (a -> freeze r: next c > r + -n)\n  !a until\n    b\n}\n"
	if got != want || err != nil {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestTemporalWordsAreColouredAsOperatorsOnly(t *testing.T) {
	for line, want := range map[string]string{
		"property f { always (a -> freeze r: next c > r until b) }": "property always freeze next until",
		"let next = always(until) + S.release":                      "let",
		"for next in release { next -> until }":                     "for in",
		"eventually release":                                        "eventually",
	} {
		checkKeywords(t, line, want)
	}
}

func TestLongPropertyIsBuiltInBatches(t *testing.T) {
	const lines = batchTokens
	f := mustParse(t, "property f {\n"+strings.Repeat("(next a) until always b\n", lines)+"}")[0].(*ast.Property)
	if len(f.Body) != lines {
		t.Errorf("got %d lines, want %d", len(f.Body), lines)
	}
}
