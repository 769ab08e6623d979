package parser

import (
	"errors"
	"flag"
	"os"
	"strings"
	"testing"

	"github.com/bva-lang/bva/ast"
)

var update = flag.Bool("update", false, "rewrite the diagnostics in testdata")

// The file holds scripts, each with its rendered diagnostic below a rule.
const (
	diagnosticsFile = "testdata/diagnostics.txt"
	betweenCases    = "\n\n=====\n"
	belowScript     = "\n-----\n"
)

func diagnosticCases(t testing.TB) []string {
	t.Helper()
	data, err := os.ReadFile(diagnosticsFile)
	if err != nil {
		t.Fatal(err)
	}
	return strings.Split(strings.TrimSuffix(string(data), "\n"), betweenCases)
}

func mustFail(t *testing.T, text string) *Error {
	t.Helper()
	_, err := Parse(NewSource("test.bva", text))
	diagnostic, ok := errors.AsType[*Error](err)
	if !ok {
		t.Fatalf("%.200q: got %v, want an *Error", text, err)
	}
	return diagnostic
}

func TestDiagnostics(t *testing.T) {
	cases := diagnosticCases(t)
	for i, c := range cases {
		text, want, _ := strings.Cut(c, belowScript)
		got := mustFail(t, text).Render()
		if got != want && !*update {
			t.Errorf("%s\ngot:\n%s\nwant:\n%s", text, got, want)
		}
		cases[i] = text + belowScript + got
	}
	if *update {
		if err := os.WriteFile(diagnosticsFile, []byte(strings.Join(cases, betweenCases)+"\n"), 0o644); err != nil {
			t.Fatal(err)
		}
	}
}

func TestIncomplete(t *testing.T) {
	for text, want := range map[string]bool{
		"system S {":           true,
		"system S {\ninit p\n": true,
		"system S { p ->":      true,
		"f(1,\n":               true,
		"{0..":                 true,
		"1 + # more\n":         true,
		"let x =":              true,
		"fn f(x)\n":            true,
		"if a { 1 } else":      true,
		"while x < 3":          true,
		"let x = if a":         true,
		"if a then b":          true,
		"if a then b else":     true,
		"fn f(x) =>":           true,
		"g(fn(x) {\n":          true,
		"x +=":                 true,
		"{1:":                  true,
		"x++":                  false,
		`g(f"{x`:               false,
		`f"{(x}"`:              false,
		"let":                  false,
		"assert":               false,
		"f(1]":                 false,
		"f(1 2":                false,
		"f(\"a":                false,
		"system S {\np q\n":    false,
		"1 }":                  false,
	} {
		if got := mustFail(t, text); got.Incomplete != want {
			t.Errorf("%q: Incomplete = %v for %v", text, got.Incomplete, got)
		}
	}
}

func TestExcerpt(t *testing.T) {
	long := strings.Repeat("é", 1000)
	shown := strings.Repeat("é", excerptReach)
	for _, c := range []struct{ before, after, want string }{
		{"", "", "f:1:1: m\n\n  ^"},
		{"a\n\t状態 ", "x\nb", "f:2:5: m\n  \t状態 x\n  \t     ^"},
		{"", "\x1b[2J", "f:1:1: m\n  \ufffd[2J\n  ^"},
		{long, long, "f:1:1001: m\n  …" + shown + shown + "…\n" + strings.Repeat(" ", excerptReach+3) + "^"},
	} {
		if got := NewSource("f", c.before+c.after).Errorf(ast.Pos(len(c.before)), "m").Render(); got != c.want {
			t.Errorf("got:\n%s\nwant:\n%s", got, c.want)
		}
	}
}
