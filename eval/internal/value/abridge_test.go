package value_test

import (
	"regexp"
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
)

func TestAbridging(t *testing.T) {
	const note = `\n\(abridged.*; print\(_\) shows it whole\)`
	for script, want := range map[string]string{
		"10^199":                  `10{199}`,
		"10^999 + 7":              `10{19}…0{19}7 \(1000 digits\)` + note,
		"print(10^999)":           `10{999}`,
		"[i for i in 1..5000]":    `\[1, 2, [0-9, ]+, … [0-9, ]+ 5000\]` + note,
		"[i for i in 1..200_000]": `\[1, 2, [0-9, ]+, …` + note,
		"{0..10^999}":             `\{0\.\.10+…0+ \(1000 digits\)\}` + note,
		`let s = "é"; for i in 1..10 { s = s + s }; s`:        `é+ … é+` + note,
		`let s = "a\n"; for i in 1..6 { s = s + s }; s + "z"`: `(a\n){16}… 41 more lines\n(a\n){7}z` + note,
	} {
		var out strings.Builder
		err := eval.New(eval.Options{Output: &out, Abridge: true}).Run(t.Context(), parser.NewSource("script", script))
		if err != nil || !regexp.MustCompile("^"+want+"\n$").MatchString(out.String()) {
			t.Errorf("%s: got %s and error %v", script, out.String(), err)
		}
	}
}
