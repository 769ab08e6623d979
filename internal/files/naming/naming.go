// Package naming makes names that a format allows, and warns of those that it loses.
package naming

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
)

// Places returns the name of each place.
func Places(n *net.Net) []string {
	names := make([]string, n.Places())
	for p := range names {
		names[p] = n.PlaceName(net.Place(p))
	}
	return names
}

// Labels returns the label of each transition, "" for one that has none.
func Labels(n *net.Net) []string {
	all := make([]string, n.Transitions())
	for i := range all {
		all[i] = n.Transition(i).Label
	}
	return all
}

// Showable reports whether a name is valid UTF-8 without control characters.
func Showable(name string) bool {
	return utf8.ValidString(name) && !strings.ContainsFunc(name, func(c rune) bool { return !unicode.IsGraphic(c) })
}

// CheckShowable refuses the names that a net from Go can have, and that no text should hold.
func CheckShowable(m *budget.Meter, n *net.Net) error {
	if slices.Contains(Places(n), "") {
		return fmt.Errorf("a place is called %q, and needs a name", "")
	}
	for _, name := range slices.Concat(Places(n), Labels(n), []string{n.Name()}) {
		if m.Step(len(name)); !Showable(name) {
			return fmt.Errorf("the name %.80q is not valid UTF-8, or has a control character", name)
		}
	}
	return nil
}

// LostAliases warns of the second names of places, but for those that a format keeps.
func LostAliases(n *net.Net, kept func(net.Place, string) bool) []string {
	var lost []string
	aliases := n.Aliases()
	for p := range net.Place(n.Places()) {
		for _, alias := range aliases[p] {
			if kept == nil || !kept(p, alias) {
				lost = append(lost, fmt.Sprintf("%.80q for %.80q", alias, n.PlaceName(p)))
			}
		}
	}
	return SomeOf("the file leaves out the second names of places: ", lost)
}

// SomeOf returns one warning for any number of cases, or none for none.
func SomeOf(heading string, cases []string) []string {
	switch len(cases) {
	case 0:
		return nil
	case 1:
		return []string{heading + cases[0]}
	}
	return []string{fmt.Sprintf("%s%s, and %d more", heading, cases[0], len(cases)-1)}
}

// A Namer makes distinct identifiers, for a format that allows only some names.
type Namer struct {
	allows func(string) bool
	taken  map[string]bool
	tried  map[string]int // the last number put after each stem
}

// NewNamer returns a namer that makes none of the given names.
func NewNamer(allows func(string) bool, reserved []string) Namer {
	n := Namer{allows, make(map[string]bool, len(reserved)), map[string]int{}}
	for _, name := range reserved {
		n.taken[name] = true
	}
	return n
}

// Fresh returns a new identifier that is like the name. The prefix is a letter, for a name that cannot stand alone.
func (n Namer) Fresh(prefix, name string) string {
	stem := name
	if !n.allows(stem) {
		stem = asciiWord(name)
	}
	if !n.allows(stem) {
		stem = strings.TrimSuffix(prefix+"_"+stem, "_")
	}
	id := stem
	for n.taken[id] {
		n.tried[stem]++
		id = stem + "_" + strconv.Itoa(n.tried[stem]+1)
	}
	n.taken[id] = true
	return id
}

// asciiWord joins the ASCII letters and digits of a name with underscores: q_1_2 for q[1, 2].
func asciiWord(name string) string {
	bare := strings.Map(func(c rune) rune {
		if unicode.IsMark(c) {
			return -1
		}
		return c
	}, norm.NFKD.String(name))
	return strings.Join(strings.FieldsFunc(bare, func(c rune) bool { return c > unicode.MaxASCII || !unicode.IsLetter(c) && !unicode.IsDigit(c) }), "_")
}
