package parser

// The temporal operators are names wherever they cannot be operators, so that a
// property can speak of a state called next or release.

func (k kind) joinsInTime() bool { return k == tUntil || k == tRelease }

// startsClaim reports whether an operand of a temporal formula can begin with k.
func (k kind) startsClaim() bool {
	switch k {
	case tName, tString, tTrue, tFalse, tNone, tInf, tLParen, tBang, tNot, tAnd, tOr:
		return true
	}
	return k.isSoftKeyword()
}

// leadsToExpression reports whether what follows k in a property is an expression.
func (k kind) leadsToExpression() bool {
	return k == tLet || k == tFor || k == tIf || k == tWhile || k == tFn || k == tAssert || k == tAssign || k == tUpdate
}

// awaitsClaim reports whether an operand of the temporal formula comes next.
func (l *layout) awaitsClaim() bool {
	switch last := l.back(1); last {
	case tPropertyBlock, tNewline, tSemicolon, tLParen, tBang, tNot, tNext, tEventually, tAlways, tColon:
		return true
	default:
		return connectives[max(last, 0)] != 0
	}
}

// isTemporalOperator judges the word just read in a temporal formula.
func (l *layout) isTemporalOperator(word kind) bool {
	if word.joinsInTime() {
		return l.back(1).endsOperand()
	}
	if !l.awaitsClaim() {
		return false
	}
	defer l.scanner.chars.Seek(l.scanner.chars.Index())
	next := l.skipBreaks(l.ahead).kind
	if word == tFreeze {
		return next == tName || next.isSoftKeyword() && (!next.joinsInTime() || l.peek() == tColon)
	}
	// In a row of until and release, states and operators take turns. What follows
	// the row tells which its last word is, and so which its first is.
	flipped := false
	for ; next.joinsInTime(); next = l.peek() {
		flipped = !flipped
	}
	// The words and, or start an operand only as in and(f for i in xs).
	isOperand := next.startsClaim() && (next != tAnd && next != tOr || l.peek() == tLParen)
	return isOperand != flipped
}

// peek reads the kind of one more token. The caller must wind the scanner back.
func (l *layout) peek() kind { return l.skipBreaks(l.scanner.next()).kind }

// skipBreaks reads on from t past the newlines that count for nothing in brackets.
func (l *layout) skipBreaks(t token) token {
	for t.kind == tNewline && !l.top().opener.opensBlock() {
		t = l.scanner.next()
	}
	return t
}
