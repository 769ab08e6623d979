package parser

// foreignUpdate recognises an update that is written as a factor, or with :=.
func (d *diagnosis) foreignUpdate() *Error {
	if !d.opener.kind.holdsRules() || !d.follows(tArrow) || d.follows(tWhen) || !d.follows(tColon) {
		return nil
	}
	k, last := d.found.kind, d.back(1)
	switch {
	case last.kind == tColon && k == tStar:
		return d.here("an update that multiplies is written as in `: c = 2 * c`")
	case last.kind == tColon && k == tSlash || k == tAssign && last.kind == tSlash:
		return d.here("an update is linear, so it cannot divide a counter")
	case d.startsWith(d.found.Start, ":="):
		return d.here("there is no `:=`: a counter is set as in `: c = 0`")
	}
	return nil
}

// netSlip recognises the common mistakes in a net.
func (d *diagnosis) netSlip() *Error {
	if d.opener.kind != tNetBlock {
		return nil
	}
	isRule, k := d.expected[tComma] && !d.expected[tCaret], d.found.kind
	awaitsPlace := d.expected[tName] && d.expected[tString] && !d.expected[tInt]
	switch {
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
