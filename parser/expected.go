package parser

import (
	"slices"
	"strings"
)

// kindSet is a set of token kinds, tEOF apart.
type kindSet [tOnwards + 1]bool

func (s *kindSet) hasAny(kinds ...kind) bool {
	return slices.ContainsFunc(kinds, func(k kind) bool { return k > 0 && s[k] })
}

// keywords returns the spellings of the keywords in s.
func (s *kindSet) keywords() []string {
	var words []string
	for k := tAnd; k <= tWhile; k++ {
		if s[k] {
			words = append(words, spelling[k])
		}
	}
	return words
}

// describe words what could have come next.
func (s *kindSet) describe() string {
	if phrase := s.beginning(); phrase != "" {
		return phrase
	}
	var options []string
	for _, k := range s.worthNaming() {
		if s[k] {
			options = append(options, quote(spelling[k]))
		}
	}
	if s[tNewline] {
		options = append(options, "the end of the line")
	}
	if last := len(options) - 1; last > 0 {
		return strings.Join(options[:last], ", ") + " or " + options[last]
	}
	return strings.Join(options, "")
}

// beginning names the construct that the tokens of s begin, if there is one.
func (s *kindSet) beginning() string {
	switch {
	case s[tPlace]:
		return "a transition or a declaration"
	case s[tLet] && s[tInit]:
		return "a rule or a declaration"
	case s[tAlways]:
		return "a state, a test such as `c > 0` or a temporal formula"
	case s[tBang]:
		return "a formula"
	case s[tLet]:
		return "a statement"
	case s[tInt]:
		return "an expression"
	case s[tName] && s[tNone]:
		return "a state"
	case s[tName]:
		return "a name"
	case s[tString]:
		return "a path in double quotes"
	}
	return ""
}

// worthNaming lists the tokens that a message may offer. It leaves out the
// many that would only lengthen a finished expression.
func (s *kindSet) worthNaming() []kind {
	switch {
	case s[tCaret] || s[tIff]:
		if s[tNewline] {
			return []kind{tWhen, tAs}
		}
		if s[tIff] && s[tFor] {
			return []kind{tFor, tRParen}
		}
		return []kind{tComma, tRParen, tRBracket, tRBrace, tBlock, tThen, tOtherwise}
	case s[tIn]:
		return []kind{tIn}
	case s[tAssign] && s[tComma] && !s.hasAny(tRParen, tArrow):
		return []kind{tAssign}
	case s[tArrow]:
		return []kind{tArrow}
	case s[tNewline]:
		return []kind{tComma, tColon, tWhen, tElse}
	}
	return []kind{tIn, tIf, tAssign, tLParen, tComma, tStep, tRParen, tRBracket, tRBrace, tTopdown, tBlock, tYields}
}

// quote sets off a piece of source in a message, abridged if it is long.
func quote(text string) string {
	return "`" + strings.Map(printable, keepStart(text, 40)) + "`"
}
