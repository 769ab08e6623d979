package eval

import (
	"strings"

	"github.com/bva-lang/bva/ast"
)

// kindAdvice returns the end of the message about a value that is not of the wanted kind.
func kindAdvice(want string, got value) string {
	wants := func(kind string) bool { return strings.Contains(want, kind) }
	switch got := got.(type) {
	case *function:
		if wants("a system") || wants("a net") {
			return "; give its arguments first, as in " + got.signature()
		}
	case *verdict:
		if wants("a witness") || wants("a list") {
			return "; witness(v) is the run behind a verdict"
		}
	case runValue:
		if wants("a list") {
			return "; [x for x in w] unfolds a run into a list"
		}
		if wants("a verdict") {
			return "; it is already the run behind one"
		}
	case set:
		if want == "a list or a range" {
			return "; min(s) is its first member, and [x for x in s] lists a finite set"
		}
	case *systemValue:
		if wants("a list") {
			return "; states(S) and rules(S) are lists"
		}
	case invariant:
		if wants("a set") {
			return "; the set of one state is invariant(v)[S.q]"
		}
	case *netValue:
		if wants("a system") || wants("a state") {
			return `; help("nets") lists what to ask of a net`
		}
	case netPlace, *term:
		if wants("an integer") || wants("a Boolean") {
			return "; a place has no single value: ask reach(N.p >= 1) or max(N.p)"
		}
		if wants("a state") {
			return `; help("nets") lists what to ask of a net`
		}
	case *condition:
		if wants("a state") {
			return "; in a net, to cover is to reach a condition such as N.p >= 2"
		}
	case state, configuration:
		if want == "a Boolean" {
			return "; reach(…) asks whether it is reachable"
		}
	}
	return ""
}

// checkEquality points out an == or != whose sides are never equal, where a question was probably meant.
func (t *thread) checkEquality(e *ast.Compare, x, y value) {
	for left, right, turn := e.X, e.Y, 0; turn < 2; left, right, x, y, turn = right, left, y, x, turn+1 {
		if c, ok := x.(*condition); ok && (y.kind() == boolean(true).kind() || y.kind() == new(verdict).kind()) {
			panic(t.noTruth(start(left), c))
		}
		if advice := equalityAdvice(x, y); advice != "" {
			t.warnOnce(e.OpPos, func() string {
				return x.kind() + " never equals " + y.kind() + "; " + strings.NewReplacer("$x", t.quote(left), "$y", t.quote(right)).Replace(advice)
			})
		}
	}
}

// equalityAdvice returns "" unless x == y is a likely mistake. In it, $x and $y stand for the sides as written.
func equalityAdvice(x, y value) string {
	_, isInteger := y.(integer)
	_, isSet := y.(set)
	word, isText := y.(text)
	switch x.(type) {
	case state:
		switch _, isConfiguration := y.(configuration); {
		case isInteger:
			return "to ask whether it can have this value, write reach($x($y))"
		case isSet:
			return "its reachable values are values($x)"
		case isConfiguration:
			return "the state of the configuration is $y.state"
		}
	case configuration:
		if isInteger {
			return "its counter is $x.value"
		}
	case parameter:
		if isInteger {
			return "bind(S, x = $y) fixes a parameter, and solutions(target, $x) gives the values that work"
		}
	case *verdict:
		if isText && (word == "yes" || word == "no") || isInteger {
			return "it serves as a Boolean, so write $x or not $x"
		}
	case netPlace, *term:
		if isSet {
			return "a condition compares it with a number, as in $x >= 1"
		}
	}
	return ""
}

// checkMembership refuses or points out an in that asks about the values of a place or a state.
func (t *thread) checkMembership(e *ast.Compare, x, y value) {
	_, isSet := y.(set)
	if _, isRange := y.(span); !isSet && !isRange {
		return
	}
	if isLinear(x) {
		t.fail(e.OpPos, "a condition takes no in; write comparisons, as in %s >= 1 and %[1]s <= 5", t.quote(e.X))
	}
	if _, ok := x.(state); ok {
		t.warnOnce(e.OpPos, func() string {
			return "a state is never in " + y.kind() + " of numbers; its reachable values are values(" + t.quote(e.X) + ")"
		})
	}
}
