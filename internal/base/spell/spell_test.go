package spell

import (
	"slices"
	"testing"
)

func TestNearest(t *testing.T) {
	candidates := []string{"fill", "file", "bounded", "reach", "état", "S", "x"}
	for word, want := range map[string]string{
		"bonded": "bounded",
		"raech":  "reach",
		"etat":   "état",
		"fil":    "file",
		"fill":   "file",
		"s":      "S",
		"y":      "",
		"cover":  "",
		"":       "",
	} {
		if got, ok := Nearest(word, slices.Values(candidates)); got != want || ok != (want != "") {
			t.Errorf("Nearest(%q) = %q, %v; want %q", word, got, ok, want)
		}
	}
}
