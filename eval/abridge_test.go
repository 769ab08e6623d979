package eval

import (
	"regexp"
	"testing"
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
		if got := printed(t, Options{Abridge: true}, script); !regexp.MustCompile("^" + want + "$").MatchString(got) {
			t.Errorf("%s: got %s", script, got)
		}
	}
}
