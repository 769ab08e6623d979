package parser

import (
	"slices"

	"github.com/bva-lang/bva/ast"
)

// What bva has in place of the updates and tests of other models.
const (
	noResets = "bva has no resets or assignments: an update adds a constant, as in `: +1`; " +
		"to empty the counter, write `p -> r; r -> r : -1; r -> q when c == 0`"
	noScaling   = "bva cannot multiply or divide the counter: an update adds a constant, as in `: +1`"
	noTestOnOne = "bva has no tests on one of several counters, which would make reachability undecidable; " +
		"`when` tests the only counter `c`, and a rule with the update `[-1, 0]` needs a first counter of at least 1"
	noTestInNet = "a transition has no tests and no update; to need tokens without using them up, name the place on both sides, as in `p, key -> q, key`"
)

// foreignUpdate recognises an update that is written as an assignment to the counter, or as a factor.
func (d *diagnosis) foreignUpdate() *Error {
	if d.opener.kind != tSystemBlock || !d.follows(tArrow) || d.follows(tWhen) || !d.follows(tColon) {
		return nil
	}
	k, last := d.found.kind, d.back(1)
	switch {
	case last.kind == tColon && (k == tStar || k == tSlash):
		return d.here(noScaling)
	case k == tAssign && (last.kind == tStar || last.kind == tSlash):
		return d.at(last, noScaling)
	case d.text(d.found) == "*=":
		return d.here(noScaling)
	case k == tUpdate:
		return d.here("an update is only the number to add, as in `p -> q : +1` or `p -> q : -2`")
	case k == tAssign || d.startsWith(d.found.Start, ":="):
		return d.here(noResets)
	}
	return nil
}

// adviseOnTest returns the message for something after `when` that is no test.
func adviseOnTest(x ast.Expr) string {
	const general = "a test compares the counter `c` with a value, as in `c < 9` or `c != x`"
	comparison, ok := x.(*ast.Compare)
	if !ok {
		return general
	}
	for _, side := range []ast.Expr{comparison.X, comparison.Y} {
		switch side := side.(type) {
		case *ast.Index:
			if isCounter(side.X) {
				return noTestOnOne
			}
		case *ast.Chain:
			if isCounter(side.First) && side.Rest[0].Op == ast.Mod {
				return "bva has no tests of a remainder; keep it in the state, as in `q[i] -> q[(i + 1) % 2] : +1`"
			}
		}
	}
	return general
}

// netSlip recognises the common mistakes in a net.
func (d *diagnosis) netSlip() *Error {
	if d.opener.kind != tNetBlock {
		return nil
	}
	isRule, k := d.expected[tComma] && !d.expected[tCaret], d.found.kind
	awaitsPlace := d.expected[tName] && d.expected[tString] && !d.expected[tInt]
	switch {
	case isRule && d.follows(tArrow) && slices.Contains([]kind{tWhen, tIf, tColon}, k):
		return d.here(noTestInNet)
	case isRule && k == tArrow && d.follows(tArrow):
		return d.here("a transition has one arrow; write `p -> q; q -> r`")
	case isRule && k == tPlus:
		return d.here("the places of a side are apart by commas, as in `a, b(2) -> c`")
	case isRule && k == tAssign:
		return d.here("a number of tokens follows its place in brackets, as in `init p(3)`")
	case awaitsPlace && k == tInt:
		return d.here("expected a place, found " + quote(d.text(d.found)) + "; two tokens are written `p(2)`, and an empty side `none`")
	case awaitsPlace && (k == tArrow || d.back(1).kind == tArrow && (k == tSemicolon || k == tRBrace)):
		return d.here("an empty side is written `none`, as in `none -> p`")
	}
	return nil
}

func (d *diagnosis) describeExpected() string {
	if text := d.expected.describe(); text != "a state" || d.opener.kind != tNetBlock {
		return text
	}
	return "a place"
}
