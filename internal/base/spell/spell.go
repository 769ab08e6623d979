// Package spell suggests what a misspelt word was meant to be, and writes plurals and names.
package spell

import (
	"fmt"
	"iter"
	"strings"
)

// maxLength bounds the words compared, since comparing is quadratic.
const maxLength = 100

// Nearest returns the candidate closest to word, if one is close enough to be
// a likely typo: one edit for every three characters, ignoring case. It never
// returns word itself. Ties go to the alphabetically first candidate, so the
// order of candidates does not matter.
func Nearest(word string, candidates iter.Seq[string]) (string, bool) {
	target := []rune(strings.ToLower(word))
	if len(target) > maxLength {
		return "", false
	}
	best, least := "", (len(target)+1)/3
	for candidate := range candidates {
		other := []rune(strings.ToLower(candidate))
		if candidate == word || max(len(other)-len(target), len(target)-len(other)) > least {
			continue
		}
		d := distance(target, other)
		if d < least || d == least && (best == "" || candidate < best) {
			best, least = candidate, d
		}
	}
	return best, best != ""
}

// distance counts the insertions, deletions, substitutions and swaps of
// neighbours that turn a into b.
func distance(a, b []rune) int {
	older, old, row := make([]int, len(b)+1), make([]int, len(b)+1), make([]int, len(b)+1)
	for j := range row {
		row[j] = j
	}
	for i := range a {
		older, old, row = old, row, older
		row[0] = i + 1
		for j := range b {
			d := 1 + min(old[j], old[j+1], row[j])
			if a[i] == b[j] {
				d = old[j]
			} else if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				d = min(d, older[j-1]+1)
			}
			row[j+1] = d
		}
	}
	return row[len(b)]
}

// Count returns a number with its noun, as in "1 rule" or "2 rules".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}
