package parser

// What the first word of a statement is may show only later in the statement.

// mayBeChoice reports whether the statement starts with an `if` that a `then` could still follow.
func (p *progress) mayBeChoice() bool { return p.head == tIf && !p.pastBlock }

func (l *layout) reviseHead(k kind) {
	top := l.top()
	top.head, l.tokens[top.headIndex].kind = k, k
}

// followTarget takes the next token of a statement that may be an assignment.
// In a declaration, such a statement starts as a rule or a formula does.
func (l *layout) followTarget(k kind) {
	if k == tAssign || k == tUpdate {
		l.reviseHead(tTarget)
	}
	l.top().assignable = k == tDot || k == tLBracket || l.back(1) == tDot && k.isWord()
}

// startsLoop reports whether the `while` that starts a statement is the keyword.
func (l *layout) startsLoop() bool {
	defer l.scanner.chars.Seek(l.scanner.chars.Index())
	switch next := l.ahead.kind; next {
	case tNot:
		for next == tNot || next == tNewline {
			next = l.peek()
		}
		return next != tIn
	case tLParen, tLBracket, tPlus, tMinus, tUntil, tRelease: // these can follow a name too
		return l.reachesBlock()
	case tLBrace, tIf, tFn, tBang:
		return true
	default:
		return next.isSoftKeyword() || next.endsOperand() && !next.isCloser()
	}
}

// reachesBlock reads on, and reports whether the statement is a header whose
// block opens on its last line. Lambdas nested very deep count as such a block,
// so that no text is read too often. The caller must wind the scanner back.
func (l *layout) reachesBlock() bool {
	depth, last := 0, tWhile
	for k := l.ahead.kind; k != tEOF && depth >= 0; k = l.scanner.next().kind {
		switch {
		case k == tLBrace && last.endsOperand() && (depth == 0 || depth > maxRereads):
			return true
		case k.closer() != 0:
			depth++
		case k.isCloser():
			depth--
		case k == tNewline && (depth > 0 || last.continuesLine()):
			continue
		case depth == 0 && (k == tNewline || k == tSemicolon || k == tAssign || k == tUpdate || k == tArrow):
			return false
		case k.isSoftKeyword() && !last.endsOperand():
			k = tName
		}
		last = k
	}
	return false
}

// startsItem reports whether the word that starts a statement, and that a bracket follows, is the keyword.
// It is a name if the statement is a rule, an assignment or a call. A space tells `init (p)` from the call `init(p)`.
func (l *layout) startsItem(word token) bool {
	defer l.scanner.chars.Seek(l.scanner.chars.Index())
	isCall := l.ahead.kind == tLParen && (word.kind == tInclude || word.End == l.ahead.Start)
	for depth, last := 1, l.ahead.kind; ; {
		k := l.scanner.next().kind
		switch {
		case k == tNewline && (depth > 0 || last.continuesLine()):
			continue
		case k == tEOF || depth == 0 && (k.endsStatement() || k.isCloser()):
			return !isCall
		case depth == 0 && (k == tArrow || k == tAssign || k == tUpdate):
			return false
		case k.isSoftKeyword():
			k = tName
		}
		isCall, last = isCall && depth > 0, k
		if k.closer() != 0 {
			depth++
		} else if k.isCloser() {
			depth--
		}
	}
}
