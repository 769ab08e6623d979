package parser

import (
	"strings"
	"testing"
)

func TestPieces(t *testing.T) {
	for line, want := range map[string]string{
		`let x = 0xff # "no"`:       `kkk n . llll cccccc`,
		`init init; init -> final`:  `kkkk nnnn. nnnn .. nnnnn`,
		`p -> q when c < inf`:       `n .. n kkkk n . lll`,
		`while f"a{n + 1}{{" {`:     `kkkkk qqqqn . lqqqq .`,
		`f"{g(f"{x}", "a`:           `qqqn.qqqnqq. uu`,
		`f"a}b`:                     `qqqqq`,
		`while(3); while -> then`:   `nnnnn.l.. nnnnn .. nnnn`,
		`while (a) { then = 1`:      `kkkkk .n. . nnnn . l`,
		`if then then a else b`:     `kk nnnn kkkk n kkkk n`,
		`include [r] as as`:         `kkkkkkk .n. kk nn`,
		`include -> as; include(3)`: `nnnnnnn .. nn. nnnnnnn.l.`,
		`init (p); init (1) -> q`:   `kkkk .n.. nnnn .l. .. n`,
		`then a`:                    `kkkk n`,
		`state += 1`:                `nnnnn .. l`,
		`f("#", "a b`:               `n.qqq. uuuu`,
	} {
		var got strings.Builder
		for _, piece := range Pieces(line) {
			mark := string(".nklquc"[piece.Class])
			if piece.Text == " " {
				mark = " "
			}
			got.WriteString(strings.Repeat(mark, len(piece.Text)))
		}
		if got.String() != want {
			t.Errorf("%s: got %s, want %s", line, &got, want)
		}
	}
}

func TestOneLine(t *testing.T) {
	for script, want := range map[string]string{
		"1  # kept": "1  # kept",
		"system S { # lost\n\tinit p\n\n\tp ->\n q\n}\nS\n":  "system S { init p; p -> q }; S",
		"if x {\n1\n}\nelse\n{ \"#\" }":                      `if x { 1 } else { "#" }`,
		"f([1,\n2,\n],\n{3\n})":                              "f([1, 2, ], {3 })",
		"g(fn(x) {\nx += 1\nreturn if x\nthen 1\nelse 2\n})": "g(fn(x) { x += 1; return if x then 1 else 2 })",
		"f(]\n})\n{ x }\n{":                                  "f(] }); { x }; {",
	} {
		if got := OneLine(script); got != want {
			t.Errorf("%q: got %q, want %q", script, got, want)
		}
	}
}

// checkKeywords compares the keywords of a line, apart by spaces, with want.
func checkKeywords(t *testing.T, line, want string) {
	t.Helper()
	var keywords []string
	for _, piece := range Pieces(line) {
		if piece.Class == Keyword {
			keywords = append(keywords, piece.Text)
		}
	}
	if got := strings.Join(keywords, " "); got != want {
		t.Errorf("%s: got %s, want %s", line, got, want)
	}
}
