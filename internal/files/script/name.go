package script

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/files/naming"
	"github.com/bva-lang/bva/internal/files/page"
	"github.com/bva-lang/bva/parser"
)

// maxIndices keeps a line of states, at three tokens an index, within the parser's limit.
const maxIndices = parser.MaxTokens / (4 * perLine)

var (
	plainName = page.LazyPattern(`^[\p{L}_][\p{L}\p{M}\p{Nd}₀-₉_]*['′’]*$`)
	keywords  = parser.Keywords()
)

// checkNames refuses the names that a system from Go or JSON can have, and that
// a script would reject or read as another name.
func checkNames(m *budget.Meter, sys *system.System) error {
	refuse := func(role, name, fault string) error {
		return fmt.Errorf("a script cannot name the %s %.80q: %s; rename it, or save the system as .json", role, name, fault)
	}
	if fault := wordFault(m, declaredName(sys.Name()), false); fault != "" {
		return refuse("system", sys.Name(), fault)
	}
	for _, name := range sys.Params() {
		if fault := wordFault(m, name, false); fault != "" {
			return refuse("parameter", name, fault)
		}
		if _, taken := sys.Lookup(name); taken {
			return refuse("parameter", name, "a state has the same name")
		}
	}
	for _, name := range sys.CounterNames() {
		if !IsName(m, name) {
			return refuse("counter", name, "a term names a counter by a word that is not reserved, with any indices")
		}
	}
	for _, name := range view.States(sys) {
		if m.Step(len(name)); name == "" || !naming.Showable(name) {
			return fmt.Errorf("a script cannot name the state %.80q: it is empty, is not valid UTF-8, or has a control character", name)
		}
	}
	for _, r := range view.Rules(sys) {
		if !naming.Showable(r.Label) {
			return fmt.Errorf("a script cannot name the label %.80q: it is not valid UTF-8, or has a control character", r.Label)
		}
	}
	return nil
}

// stateNames returns each state as a declaration writes it: in parentheses, unless it reads back as it is.
func stateNames(m *budget.Meter, sys *system.System) []string {
	sound := map[string]bool{} // stems that have indices
	return page.Mapped(view.States(sys), func(name string) string {
		m.Step(len(name))
		stem, indices := spell.Split(name)
		if !withinLimits(indices) || !sound[stem] && wordFault(m, stem, true) != "" {
			return "(" + strconv.Quote(name) + ")"
		}
		if indices != nil {
			sound[stem] = true
		}
		return name
	})
}

// declaredName returns the name of a system or net without the arguments of its template: G for G(3).
func declaredName(name string) string {
	if stem, _, found := strings.Cut(name, "("); found && strings.HasSuffix(name, ")") {
		return stem
	}
	return name
}

// IsName reports whether a script reads the name of a place or label back as it is, without quotes.
func IsName(m *budget.Meter, name string) bool {
	m.Step(len(name))
	stem, indices := spell.Split(name)
	return wordFault(m, stem, false) == "" && withinLimits(indices)
}

// Spelt returns the name of a place or label as a declaration writes it.
func Spelt(m *budget.Meter, name string) string {
	if IsName(m, name) {
		return name
	}
	return strconv.Quote(name)
}

// IsWord reports whether a name has the form of an identifier, which may be reserved.
func IsWord(name string) bool { return plainName().MatchString(name) }

// wordFault says why a name without indices does not read back as itself, if it does not.
func wordFault(m *budget.Meter, word string, isState bool) string {
	switch {
	case !utf8.ValidString(word):
		return "it is not valid UTF-8"
	case !IsWord(word):
		return "a name is a letter or _, then letters, digits and _, then any primes"
	}
	_, isKeyword := slices.BinarySearch(keywords, word)
	if !isKeyword && utf8.RuneCountInString(word) == len(word) {
		return ""
	}
	m.Step(256 + len(word))
	switch read := readBack(word, isState); {
	case read == word:
		return ""
	case isKeyword:
		return word + " is a reserved word"
	case read == "":
		return "it has a letter that scripts do not allow"
	default:
		return fmt.Sprintf("it would read the spelling %+.80q as %+.80q", word, read)
	}
}

// readBack asks the parser, which alone knows what is reserved and how it
// normalises, for the name that a word declares. It returns "" if there is none.
func readBack(word string, isState bool) string {
	item := "param "
	if isState {
		item = "state "
	}
	parsed, err := parser.Parse(parser.NewSource("", "system S { "+item+word+" }"))
	if err != nil {
		return ""
	}
	switch declared := parsed[0].(*ast.System).Body[0].(type) {
	case *ast.States:
		return declared.List[0].Name
	case *ast.Unknowns:
		return declared.Names[0].Name
	}
	return ""
}

// withinLimits reports whether the parser takes so many indices, and integers so long.
func withinLimits(indices []string) bool {
	tooLong := func(index string) bool {
		return index[0] != '"' && len(strings.TrimPrefix(index, "-")) > parser.MaxDigits
	}
	return len(indices) <= maxIndices && !slices.ContainsFunc(indices, tooLong)
}
