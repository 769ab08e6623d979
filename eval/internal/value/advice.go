package value

import (
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide"
)

// A template is a function of the script, which may make what is wanted.
type template interface{ Signature() string }

// kindAdvice returns the end of the message about a value that is not of the wanted kind.
func kindAdvice(want string, got Value) string {
	wants := func(kind string) bool { return strings.Contains(want, kind) }
	switch got := got.(type) {
	case template:
		if wants("a system") || wants("a net") {
			return "; give its arguments first, as in " + got.Signature()
		}
	case *Verdict:
		if got.HasWitness() && (wants("a witness") || wants("a list")) {
			return "; witness(v) is the run behind a verdict"
		}
	case Run:
		if wants("a list") {
			return "; list(w) unfolds a run into a list"
		}
		if wants("a verdict") {
			return "; it is already the run behind one"
		}
	case Set:
		if wants("a list") && !wants("a set") {
			return "; min(s) is its first member, and list(s) lists a finite set"
		}
	case *System:
		if wants("a list") {
			return "; states(S) and rules(S) are lists"
		}
	case Invariant:
		if wants("a set") {
			return "; the set of one state is invariant(v)[S.q]"
		}
	case *Net:
		if wants("a system") || wants("a state") {
			return `; help("nets") lists what to ask of a net`
		}
	case Place, *Term:
		if wants("an integer") || wants("a Boolean") {
			return "; a place has no single value: ask reach(N.p >= 1) or max(N.p)"
		}
		if wants("a state") {
			return `; help("nets") lists what to ask of a net`
		}
	case *Condition:
		if wants("a configuration or a set") {
			return "; to ask for one of several conditions on a net, join them with or"
		}
		if wants("a state") {
			return "; in a net, to cover is to reach a condition such as N.p >= 2"
		}
	case State, Configuration:
		if want == "a Boolean" {
			return "; reach(…) asks whether it is reachable"
		}
	}
	return ""
}

// checkEquality points out an == or != whose sides are never equal, where a question was probably meant.
func (env *Env) checkEquality(e *ast.Compare, x, y Value) {
	for left, right, turn := e.X, e.Y, 0; turn < 2; left, right, x, y, turn = right, left, y, x, turn+1 {
		if c, ok := x.(*Condition); ok && c.same == nil && (y.Kind() == Boolean(true).Kind() || y.Kind() == new(Verdict).Kind()) {
			panic(env.noTruth(left.Extent().Start, c))
		}
		if advice := equalityAdvice(x, y); advice != "" {
			env.WarnOnce(e.OpPos, func() string {
				return x.Kind() + " never equals " + y.Kind() + "; " + strings.NewReplacer("$x", env.Quote(left), "$y", env.Quote(right)).Replace(advice)
			})
		}
	}
}

// equalityAdvice returns "" unless x == y is a likely mistake. In it, $x and $y stand for the sides as written.
func equalityAdvice(x, y Value) string {
	_, isInteger := y.(Integer)
	_, isSet := y.(Set)
	word, isText := y.(Text)
	switch x := x.(type) {
	case State:
		switch _, isConfiguration := y.(Configuration); {
		case isInteger:
			return "to ask whether it can have this value, write reach($x($y))"
		case isSet:
			return "its reachable values are values($x)"
		case isConfiguration:
			return "the state of the configuration is $y.state"
		}
	case Configuration:
		if isInteger {
			return "its counter is $x.value"
		}
	case Parameter:
		if isInteger {
			return "bind(S, x = $y) fixes a parameter, and solutions(target, $x) gives the values that work"
		}
	case *Verdict:
		// A max that got no answer is an unknown verdict too, and is rightly compared with a number.
		if isText && (word == "yes" || word == "no") || isInteger && x.Outcome != decide.Unknown {
			return "it serves as a Boolean, so write $x or not $x"
		}
	case Place, *Term:
		if isSet {
			return "a condition compares it with a number, as in $x >= 1"
		}
	}
	return ""
}

// checkMembership points out an in that asks about the values of a state.
func (env *Env) checkMembership(e *ast.Compare, x, y Value) {
	_, isSet := y.(Set)
	if _, isRange := y.(Range); !isSet && !isRange {
		return
	}
	if _, ok := x.(State); ok {
		env.WarnOnce(e.OpPos, func() string {
			return "a state is never in " + y.Kind() + " of numbers; its reachable values are values(" + env.Quote(e.X) + ")"
		})
	}
}
