package picture

import (
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/bva-lang/bva/internal/files/page"
	"github.com/bva-lang/bva/internal/files/script"
)

// A legend gives the names and values in one picture labels that differ. Abridging and
// typesetting can make names look alike, and the later ones then get a number.
type legend struct {
	labels map[string]term // by name
	values map[string]term // by their whole text, for those that are abridged
	looks  map[string]bool
}

func newLegend() *legend { return &legend{map[string]term{}, map[string]term{}, map[string]bool{}} }

func (l *legend) label(name string) term { return l.distinct(l.labels, name, nameTerm(name)) }

// distinct returns the term that is known for a key, or else the base with a number if it needs one.
func (l *legend) distinct(known map[string]term, key string, base term) term {
	if t, ok := known[key]; ok {
		return t
	}
	t := base
	for n := 2; l.looks[look(t.plain)] || l.looks[look(t.tex)]; n++ {
		t = cat(base, term{" #", `\,\#`}, sign(strconv.Itoa(n)))
	}
	l.looks[look(t.plain)], l.looks[look(t.tex)] = true, true
	known[key] = t
	return t
}

// look drops the differences that a reader cannot see.
func look(text string) string { return strings.Join(strings.Fields(norm.NFC.String(text)), "") }

// parameter quotes a name that would pass for the counter, a number or an expression.
func (l *legend) parameter(name string) term {
	if name == "c" || !script.IsWord(name) {
		return quoted(l.label(name))
	}
	return l.label(name)
}

func quoted(t term) term { return cat(term{"“", "\\mbox{``}"}, t, term{"”", `\mbox{''}`}) }

// nameTerm keeps both ends of a long name, since states often differ in their last index only.
func nameTerm(name string) term {
	piece := func(runes []rune) term { return term{string(runes), texName(string(runes))} }
	runes := []rune(page.Visible(name))
	var t term
	if half := maxCharacters / 2; len(runes) > maxCharacters {
		t = cat(piece(runes[:half]), ellipsis, piece(runes[len(runes)-half:]))
	} else {
		t = piece(runes)
	}
	if name == "" || strings.TrimSpace(t.plain) != t.plain {
		return quoted(t)
	}
	return t
}
