package parser

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/textfile"
)

// foreignSymbols are habits from other languages, which lex as two tokens.
var foreignSymbols = []struct{ symbol, advice string }{
	{"//", "a comment starts with `#`, not `//`; to divide and round down, write `/`"},
	{"/*", "a comment starts with `#` and runs to the end of the line"},
	{"&&", "there is no `&&`: write `and`, or `&` in a formula"},
	{"||", "there is no `||`: write `or`, or `|` in a formula"},
	{"**", "a power is written with `^`, not `**`"},
	{"<=>", "an equivalence is written `<->`, not `<=>`"},
	{"-->", "an arrow is written `->`, not `-->`"},
	{"=<", "there is no `=<`: write `<=`"},
	{"<>", "there is no `<>`: write `!=`"},
	{":=", "there is no `:=`: write `let x = …` to declare and `x = …` to assign"},
	{"/=", "there is no `/=`: write `x = x / …`, or `!=` to compare"},
	{"%=", "there is no `%=`: write `x = x % …`"},
	{"^=", "there is no `^=`: write `x = x^…`"},
	{"&=", "there is no `&=`: write `x = x & …`"},
	{"...", "a range is written with two dots, as in `1..n`"},
}

func (d *diagnosis) foreignSymbol() *Error {
	for _, foreign := range foreignSymbols {
		if last := d.back(1); last.End == d.found.Start && d.startsWith(last.Start, foreign.symbol) {
			return d.at(last, foreign.advice)
		}
		if d.startsWith(d.found.Start, foreign.symbol) {
			return d.here(foreign.advice)
		}
	}
	return nil
}

func (d *diagnosis) badCharacter() *Error {
	if d.found.kind != tUnknown {
		return nil
	}
	if d.found.isBrokenInterpolation(d.text(d.found)) {
		s := newScanner(d.src.text, d.found.Start)
		s.scan()
		return d.src.Errorf(s.fault.pos, "%s", s.fault.message)
	}
	switch r, _ := utf8.DecodeRuneInString(d.text(d.found)); {
	case r == '"':
		return d.here(unclosedString)
	case strings.ContainsRune("'`‘’“”„«", r):
		return d.here("a string is written in straight double quotes, as in \"text\"")
	case r == '~':
		return d.here("there is no `~`: write `not`, or `!` in a formula")
	case r == 0:
		return d.here("unexpected zero byte: this does not look like a text file")
	case r == '\x1b':
		return d.here(textfile.EscapeAdvice)
	case !unicode.IsPrint(r):
		return d.here(fmt.Sprintf("unexpected character %U", r))
	case r >= utf8.RuneSelf && r <= unicode.MaxLatin1: // what the bytes of another code page are read as
		return d.here(fmt.Sprintf("unexpected character `%c` (%U); if your editor shows another here, save the file as UTF-8", r, r))
	case r >= utf8.RuneSelf:
		return d.here(fmt.Sprintf("unexpected character `%c` (%U)", r, r))
	}
	return d.here("unexpected character " + quote(d.text(d.found)))
}

// leadingName returns the name before the token found, if that is all of the
// statement so far. It may have been meant as a keyword.
func (d *diagnosis) leadingName() (string, bool) {
	before := d.back(2).kind
	first := before == tNewline || before == tSemicolon || before.opensBlock()
	startsOperand := d.found.kind.isWord() || d.found.kind == tInt || d.found.kind == tString || d.found.kind.opensBlock()
	return d.text(d.back(1)), first && d.back(1).kind == tName && startsOperand
}

// itemHomes says in which declaration each keyword of an item belongs.
var itemHomes = map[string]string{
	"init": "system", "final": "system", "avoid": "system", "state": "system", "param": "system",
	"counters": "system", "place": "net", "forall": "formula", "exists": "formula",
	"always": "property", "eventually": "property", "next": "property", "freeze": "property",
}

func (d *diagnosis) misplacedItem() *Error {
	if name, ok := d.leadingName(); ok && itemHomes[name] != "" && (itemHomes[name] != "property" || d.opener.kind != tPropertyBlock) {
		return d.at(d.back(1), fmt.Sprintf("`%s` belongs inside `%s NAME { … }`", name, itemHomes[name]))
	}
	if name, ok := d.leadingName(); ok && name == "include" && d.found.kind != tString {
		return d.at(d.back(1), "`include` belongs inside `system NAME { … }` or `net NAME { … }`")
	}
	switch k := d.found.kind; {
	case k == tArrow && !d.opener.kind.holdsRules() && d.expected[tNewline] && d.expected[tAssign]:
		return d.here("a rule belongs inside `system NAME { … }`")
	case k == tForall || k == tExists:
		return d.here("a quantifier belongs at the start of a line inside `formula NAME { … }`")
	case k == tElse:
		return d.here("`else` must follow the `}` of an `if`")
	case d.expected[tLet] && slices.Contains([]kind{tSystem, tNet, tFormula, tProperty, tImport, tReturn}, k):
		if d.opener.kind == tNetBlock {
			return d.here(quote(spelling[k]) + " cannot be used inside a net")
		}
		if d.opener.kind == tPropertyBlock {
			return d.here(quote(spelling[k]) + " cannot be used inside a property")
		}
		return d.here(quote(spelling[k]) + " cannot be used inside a system or formula")
	}
	return nil
}

func (d *diagnosis) bareCall() *Error {
	if name, ok := d.leadingName(); ok && (name == "print" || name == "help") && !d.found.kind.opensBlock() {
		return d.here(quote(name) + " is a function: write " + quote(name+"(…)"))
	}
	return nil
}

// foreignKeywords maps the keywords of other languages to ours.
var foreignKeywords = map[string]string{
	"def": "fn", "func": "fn", "function": "fn", "var": "let", "const": "let",
	"elif": "else if", "elsif": "else if", "elseif": "else if",
	"initial": "init", "start": "init", "include": "import",
}

func (d *diagnosis) misspeltKeyword() *Error {
	if name, ok := d.leadingName(); ok {
		if err := d.suggest(d.back(1), name, d.statementKeywords()); err != nil {
			return err
		}
	}
	if d.found.kind != tName || d.expected[tName] {
		return nil
	}
	return d.suggest(d.found, d.text(d.found), d.expected.keywords())
}

func (d *diagnosis) statementKeywords() []string {
	shared := []string{"let", "for", "while", "if", "else", "assert", "fn"}
	switch d.opener.kind {
	case tSystemBlock:
		return append(shared, "init", "final", "avoid", "state", "param", "counters", "include")
	case tNetBlock:
		return append(shared, "init", "place", "include")
	case tFormulaBlock:
		return append(shared, "forall", "exists")
	case tPropertyBlock:
		return append(shared, "always", "eventually", "next", "freeze")
	}
	return append(shared, "return", "import", "system", "net", "formula", "property")
}

func (d *diagnosis) suggest(t token, word string, keywords []string) *Error {
	meant := foreignKeywords[word]
	if first, _, _ := strings.Cut(meant, " "); !slices.Contains(keywords, first) {
		meant, _ = spell.Nearest(word, slices.Values(keywords))
	}
	// One letter is as near to a two-letter keyword as to any other name.
	if meant == "" || len(word) == 1 {
		return nil
	}
	return d.at(t, quote(word)+" is not a keyword; did you mean "+quote(meant)+"?")
}

const (
	forAfterElements = "`for` follows the only element of a list, as in `[x^2 for x in xs]`"
	forAfterMembers  = "`for` follows the only element of a set or map, as in `{x^2 for x in xs}`"
	rangeWithoutEnd  = "a range without an end can only be an element of a set or a slice, as in `{0.. step 2}` or `xs[2..]`"
)

// follows reports whether the statement so far has a token of this kind.
func (d *diagnosis) follows(k kind) bool {
	for _, t := range slices.Backward(d.before) {
		if t.kind == k || t.kind == tNewline || t.kind == tSemicolon || t.kind.opensBlock() {
			return t.kind == k
		}
	}
	return false
}

// slip recognises the common mistakes that show in the token found.
func (d *diagnosis) slip() *Error {
	k, expected := d.found.kind, &d.expected
	switch {
	case k == tAssign && expected[tEq]:
		return d.here("`=` assigns; to compare, write `==`")
	case k == tIf && expected[tWhen]:
		return d.here("the tests of a rule follow `when`, not `if`")
	case expected[tWhen] && expected[tColon] && k == tLParen:
		return d.here("a rule joins states, not configurations; an update follows `:`, as in `p -> q : +1`")
	case expected[tWhen] && expected[tColon] && slices.Contains([]kind{tPlus, tMinus, tInt, tName, tLBracket}, k):
		return d.here("missing `:` before the update, as in `p -> q : +1`")
	case k == tArrow && expected[tWhen]:
		return d.here("a rule has one arrow; write `p -> q; q -> r`")
	case k == tColon && d.opener.kind.holdsRules() && d.follows(tWhen):
		return d.here("the update comes before the tests, as in `p -> q : +1 when c < 9`")
	case k == tInt && d.opener.kind == tSystemBlock && expected[tName] && !expected[tInt]:
		return d.here("expected a name, found " + quote(d.text(d.found)) + "; numbered states are written `q[0]`")
	case k == tBang && expected[tInt]:
		return d.here("outside a formula, negation is written `not`")
	case k == tInt && expected[tAlways]:
		return d.here("a test starts with the counter, as in `c < 9`")
	case d.back(2).kind == tFreeze:
		return d.here("missing `:` after the register, as in `freeze r: next c > r`")
	case k == tMinus && expected[tBang]:
		return d.here("in a formula, negation is written `!`")
	case k == tOnwards:
		return d.here(rangeWithoutEnd)
	case k == tFor && d.opener.kind == tLBrace:
		return d.here(forAfterMembers)
	case k == tFor && expected[tRBracket]:
		return d.here(forAfterElements)
	case k == tInt && d.back(1).kind == tDot && d.back(2).kind == tInt:
		return d.at(d.back(2), "numbers are integers: there are no fractions")
	case k.isKeyword() && expected[tName] && !expected.hasAny(tInt, tLet, tBang):
		return d.here(quote(d.text(d.found)) + " is a keyword, so it cannot be used as a name")
	}
	return nil
}
