package export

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
	"github.com/bva-lang/bva/decide/proof"
)

// Nets are the formats of a net. Each refuses a net whose behaviour it cannot state; for the rest, see [NetWarnings].
var Nets = Style{}.Nets().with(Formats[*net.Net]{".bva": flatNet, ".json": proof.WriteNet, ".pnml": writePNML, ".spec": writeSpec})

// NetWarnings says what a file at the path would leave out of a net, or call by another name.
func NetWarnings(m *budget.Meter, path string, n *net.Net) []string {
	switch Extension(path) {
	case ".bva":
		return flatNetWarnings(m, n)
	case ".pnml":
		return pnmlWarnings(m, n)
	case ".spec":
		return specWarnings(m, n)
	}
	return nil
}

func placeNames(n *net.Net) []string {
	names := make([]string, n.Places())
	for p := range names {
		names[p] = n.PlaceName(net.Place(p))
	}
	return names
}

// labels returns the label of each transition, "" for one that has none.
func labels(n *net.Net) []string {
	all := make([]string, n.Transitions())
	for i := range all {
		all[i] = n.Transition(i).Label
	}
	return all
}

// checkShowable refuses the names that a net from Go can have, and that no text should hold.
func checkShowable(m *budget.Meter, n *net.Net) error {
	if slices.Contains(placeNames(n), "") {
		return fmt.Errorf("a place is called %q, and needs a name", "")
	}
	for _, name := range slices.Concat(placeNames(n), labels(n), []string{n.Name()}) {
		if m.Step(len(name)); !utf8.ValidString(name) || strings.ContainsFunc(name, func(c rune) bool { return !unicode.IsGraphic(c) }) {
			return fmt.Errorf("the name %.80q is not valid UTF-8, or has a control character", name)
		}
	}
	return nil
}

// lostAliases warns of the second names of places, but for those that a format keeps.
func lostAliases(n *net.Net, kept func(net.Place, string) bool) []string {
	var lost []string
	aliases := n.Aliases()
	for p := range net.Place(n.Places()) {
		for _, alias := range aliases[p] {
			if kept == nil || !kept(p, alias) {
				lost = append(lost, fmt.Sprintf("%.80q for %.80q", alias, n.PlaceName(p)))
			}
		}
	}
	return someOf("the file leaves out the second names of places: ", lost)
}

// someOf returns one warning for any number of cases, or none for none.
func someOf(heading string, cases []string) []string {
	switch len(cases) {
	case 0:
		return nil
	case 1:
		return []string{heading + cases[0]}
	}
	return []string{fmt.Sprintf("%s%s, and %d more", heading, cases[0], len(cases)-1)}
}

// A namer makes distinct identifiers, for a format that allows only some names.
type namer struct {
	allows func(string) bool
	taken  map[string]bool
	tried  map[string]int // the last number put after each stem
}

// newNamer returns a namer that makes none of the given names.
func newNamer(allows func(string) bool, reserved []string) namer {
	n := namer{allows, make(map[string]bool, len(reserved)), map[string]int{}}
	for _, name := range reserved {
		n.taken[name] = true
	}
	return n
}

// fresh returns a new identifier that is like the name. The prefix is a letter, for a name that cannot stand alone.
func (n namer) fresh(prefix, name string) string {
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
	return strings.Join(strings.FieldsFunc(bare, func(c rune) bool { return !isASCIILetter(c) && (c < '0' || c > '9') }), "_")
}

func isASCIILetter(c rune) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }
