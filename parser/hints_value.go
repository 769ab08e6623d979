package parser

import "slices"

const (
	writeChoice = "a choice of values is written `if c then a else b`"
	writeLambda = "a function without a name is written `fn(x) => x + 1`"
	writeSlice  = "a slice is written `xs[1..2]`, where both ends count, or `xs[1..]`, and the first index is 0"
)

// foreignForm recognises how other languages write a choice, a lambda or a step by one.
func (d *diagnosis) foreignForm() *Error {
	k, last := d.found.kind, d.back(1)
	switch {
	case d.text(d.found) == "?" && d.expected[tCaret]:
		return d.here("there is no `?`: " + writeChoice)
	case d.text(last) == "lambda" && (k == tName || k == tColon) && d.expected[tCaret]:
		return d.at(last, "there is no `lambda`: "+writeLambda)
	case k == tYields:
		return d.here("`=>` follows the parameters of a function, as in `fn(x) => x + 1`; write `->` for an arrow, or `>=` to compare")
	case d.text(last) == "f'" && last.End == d.found.Start:
		return d.at(last, "an f-string is written in double quotes, as in `f\"n = {n}\"`")
	case d.expected[tYields] && slices.Contains([]kind{tArrow, tColon, tAssign}, k):
		return d.here("the body of a function follows `=>` or stands in braces, as in `fn(x) => x + 1`")
	case k == tArrow && d.opener.kind == tLParen && d.expected[tCaret] && !d.expected[tIff] && d.back(2).kind == tAssign:
		return d.here(writeLambda)
	}
	return d.stepByOne()
}

// stepByOne recognises x++ and x--. Where an operand may follow, the two signs fit the grammar.
func (d *diagnosis) stepByOne() *Error {
	first, second := d.back(2), d.back(1)
	if !d.expected[tInt] {
		return nil
	}
	if sign := first.kind; sign != tPlus && sign != tMinus || second.kind != sign || first.End != second.Start || !d.back(3).kind.endsOperand() {
		return nil
	}
	sign := spelling[first.kind]
	return d.at(first, "there is no `"+sign+sign+"`: write `x "+sign+"= 1`")
}

// choiceSlip recognises the common mistakes in and around if … then … else.
func (d *diagnosis) choiceSlip() *Error {
	k, expected := d.found.kind, &d.expected
	switch {
	case expected[tOtherwise] && k != tName && k != tInt:
		err := d.here("`if … then …` is a value, so it needs an `else`; to run statements, write `if c { … }`")
		err.Incomplete = k == tEOF
		return err
	case d.opener.kind == tLBrace && (d.beforeOpener() == tThen || d.beforeOpener() == tOtherwise) && k.needsBlock():
		return d.here("after `then`, braces make a set or a map; for statements, leave out the `then`: `if c { … } else { … }`")
	case expected[tThen] && (k.opensBlock() || k == tElse):
		return d.here("missing `then`: " + writeChoice)
	case k == tIf && expected[tLet]:
		return d.here("here `if` takes blocks and no `then`, as in `if c { … } else { … }`")
	case k == tIf && expected[tInt] && d.back(1).kind.infix().level != 0:
		return d.here("after an operator, `if` needs parentheses: `(if c then a else b)`")
	case k == tIf && expected[tCaret] && !expected[tWhen] && !d.follows(tArrow):
		return d.here("the condition comes first: " + writeChoice + ", and a statement `if c { … }`")
	case (k == tThen || k == tElse) && expected[tIf] && expected[tCaret]:
		return d.here("this `if` only filters; a choice goes before `for`, as in `[if c then a else b for x in xs]`")
	}
	return nil
}

// valueSlip recognises the common mistakes in slices, unpacking, updates and lambdas.
func (d *diagnosis) valueSlip() *Error {
	k, last := d.found.kind, d.back(1).kind
	inSubscript := d.opener.kind == tLBracket && d.beforeOpener().endsOperand()
	switch {
	case inSubscript && (k == tColon || k == tDots && last == tLBracket):
		return d.here(writeSlice)
	case (k == tLParen || k == tLBracket) && (last == tLet || last == tFor):
		return d.here("the names stand without brackets, as in `let a, b = pair` and `for a, b in pairs`")
	case k == tComma && d.expected[tUpdate] && d.expected[tCaret] && last == tName:
		return d.here("expected the end of the line, found `,`; several names are declared as in `let a, b = [1, 2]`, and assigned to one by one")
	case k == tUpdate && d.expected[tNewline] && !d.expected[tCaret]:
		return d.here(notAssignable)
	case d.opener.kind == tLBrace && d.beforeOpener() == tYields && k.needsBlock():
		return d.here("after `=>`, braces make a set or a map; for statements, leave out the `=>`: `fn(x) { … }`")
	case k == tUpdate && d.expected[tCaret]:
		return d.here(quote(d.text(d.found)) + " makes a statement, which has no value; write it on a line of its own")
	case k == tAssign && d.opener.kind == tLBrace && d.expected[tColon]:
		return d.here("a key and its value are apart by `:`, as in `{\"a\": 1}`; to compare, write `==`")
	case last == tLambda && k == tName && d.startsWith(d.found.End, "("):
		return d.here("a function that is a value has no name, as in `fn(x) => x + 1`")
	}
	return nil
}

// needsBlock reports whether k shows that the braces around it were meant to hold statements.
func (k kind) needsBlock() bool {
	return slices.Contains([]kind{tReturn, tLet, tAssert, tAssign, tUpdate, tSemicolon}, k)
}

// beforeOpener returns the kind of the token before the innermost open bracket.
func (d *diagnosis) beforeOpener() kind {
	return d.back(len(d.before) - enclosing(d.before) + 1).kind
}
