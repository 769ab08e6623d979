package parser

import "github.com/bva-lang/bva/ast"

// layout settles what the grammar leaves to context: which newlines count,
// which braces are blocks and which soft keywords are names. It gathers the
// resulting tokens, and knows the brackets that are open.
type layout struct {
	src     *Source
	scanner *scanner
	ahead   token // the next token, as the lexer sees it
	tokens  []token
	frames  []frame // outermost first; the script itself counts as a block
}

// frame is an open bracket or block.
type frame struct {
	opener kind
	index  int  // of the opener in tokens
	list   bool // it opens a list or a set, rather than indices or a comprehension

	head       kind // in a block, the first token of the current statement, or 0
	pastArrow  bool // the current statement has an arrow, so a colon ends no label
	inLoop     bool
	inFunction bool
	temporal   bool // the tokens here are those of a temporal formula, not of an expression
}

func newLayout(src *Source) layout {
	s := newScanner(src.text, 0)
	return layout{src: src, scanner: s, ahead: s.next(), frames: []frame{{opener: tBlock}}}
}

func (l *layout) top() *frame { return &l.frames[len(l.frames)-1] }

// back returns the kind of the nth token from the end, counted from 1.
func (l *layout) back(n int) kind {
	if n > len(l.tokens) {
		return tNewline
	}
	return l.tokens[len(l.tokens)-n].kind
}

// next returns the next token for the grammar, which the caller must push.
func (l *layout) next() token {
	t := l.advance()
	for t.kind == tNewline && !l.newlineCounts() {
		t = l.advance()
	}
	switch {
	case t.kind.isSoftKeyword() && !l.isKeywordHere(t):
		t.kind = tName
	case t.kind == tLBrace:
		t.kind = l.brace()
	}
	t.stray = t.kind == tReturn && !l.top().inFunction ||
		(t.kind == tBreak || t.kind == tContinue) && !l.top().inLoop
	return t
}

func (l *layout) advance() token {
	t := l.ahead
	l.ahead = l.scanner.next()
	return t
}

// newlineCounts reports whether the newline just read ends a statement. Of
// several in a row it counts the last, which can see what follows them.
func (l *layout) newlineCounts() bool {
	top := l.top()
	if !top.opener.opensBlock() || top.head == 0 || l.back(1).continuesLine() {
		return false
	}
	switch l.ahead.kind {
	case tNewline, tEOF:
		return false
	case tElse:
		return top.head != tIf
	case tLBrace:
		return !l.awaitsBlock()
	}
	return true
}

// awaitsBlock reports whether the current statement is a header without a body.
func (l *layout) awaitsBlock() bool {
	switch l.top().head {
	case tIf, tFor, tFn, tSystem, tNet, tFormula, tProperty:
		return l.back(1) != tRBrace || !l.opening().opensBlock()
	}
	return false
}

// opening returns the bracket that the last token closed.
func (l *layout) opening() kind {
	return l.tokens[enclosing(l.tokens[:len(l.tokens)-1])].kind
}

// enclosing returns the index of the innermost bracket that is still open
// after tokens, or -1.
func enclosing(tokens []token) int {
	depth := 0
	for i := len(tokens) - 1; i >= 0; i-- {
		switch k := tokens[i].kind; {
		case k.isCloser():
			depth++
		case k.closer() != 0 && depth == 0:
			return i
		case k.closer() != 0:
			depth--
		}
	}
	return -1
}

func (l *layout) isKeywordHere(t token) bool {
	top, next := l.top(), l.ahead.kind
	first := top.opener.opensBlock() && top.head == 0
	switch t.kind {
	case tStep:
		return l.back(1).endsOperand() || l.back(1) == tDots
	case tWhen, tTopdown:
		return l.back(1).endsOperand()
	case tBreak, tContinue:
		return first && next.endsStatement()
	case tNext, tEventually, tAlways, tFreeze, tUntil, tRelease:
		return top.temporal && l.isTemporalOperator(t.kind)
	case tSystem, tNet, tFormula, tProperty:
		if top.temporal && next.joinsInTime() {
			return false
		}
		return first && (next.isWord() && next.infix().level == 0 || next == tLBrace || next == tStep)
	case tForall, tExists:
		isSymbol := l.src.Text(t.Span) != spelling[t.kind]
		return isSymbol || top.opener == tFormulaBlock && (next == tName || next.isSoftKeyword()) &&
			l.back(1) != tForall && l.back(1) != tExists && l.back(1) != tComma
	}
	if !first || next == tArrow || next == tComma || next == tLBracket || next == tAssign || next == tColon {
		return false
	}
	if top.opener == tNetBlock {
		return (t.kind == tInit || t.kind == tPlace) && next != tLParen
	}
	return top.opener == tSystemBlock && t.kind != tPlace
}

// brace tells what a `{` opens.
func (l *layout) brace() kind {
	top, last := l.top(), l.back(1)
	if !last.endsOperand() && last != tElse && last != tTopdown {
		return tLBrace
	}
	switch {
	case top.head == tSystem:
		return tSystemBlock
	case top.head == tNet:
		return tNetBlock
	case top.head == tFormula:
		return tFormulaBlock
	case top.head == tProperty:
		return tPropertyBlock
	case top.opener.opensBlock():
		return top.opener
	}
	return tBlock
}

// push adds a token from next. It reports false for a bracket that closes the
// wrong thing, after which no more can be pushed.
func (l *layout) push(t token) bool {
	l.reviseLast(t.kind)
	top := l.top()
	if t.kind == tNewline || t.kind == tSemicolon {
		top.head, top.pastArrow, top.temporal = 0, false, top.opener == tPropertyBlock
	} else if top.head == 0 && top.opener.opensBlock() {
		top.head = t.kind
	}
	top.pastArrow = top.pastArrow || t.kind == tArrow
	top.list = top.list && t.kind != tFor
	top.temporal = top.temporal && !t.kind.leadsToExpression()
	ok := true
	switch {
	case t.kind.closer() != 0:
		l.open(t.kind)
	case t.kind.isCloser() && len(l.frames) > 1 && t.kind == top.opener.closer():
		l.frames = l.frames[:len(l.frames)-1]
	case t.kind.isCloser():
		ok = false
	}
	l.tokens = append(l.tokens, t)
	return ok
}

// reviseLast reinterprets the last token now that its successor is known.
func (l *layout) reviseLast(next kind) {
	switch last := len(l.tokens) - 1; l.back(1) {
	case tDots:
		if next == tStep || next == tComma || next == tRBrace || next == tFor {
			l.tokens[last].kind = tOnwards
		}
	case tComma:
		follows := l.back(2).endsOperand() || l.back(2) == tOnwards
		if follows && next == l.top().opener.closer() && !l.top().opener.opensBlock() {
			l.tokens = l.tokens[:last]
		}
	}
}

func (l *layout) open(opener kind) {
	outer := l.top()
	f := frame{opener: opener, index: len(l.tokens)}
	f.list = opener == tLBrace || opener == tLBracket && !l.back(1).endsOperand()
	f.temporal = opener == tPropertyBlock || opener == tLParen && outer.temporal && l.awaitsClaim()
	switch outer.head {
	case tFn:
		f.inFunction = true
	case tFor:
		f.inFunction, f.inLoop = outer.inFunction, true
	case tIf:
		f.inFunction, f.inLoop = outer.inFunction, outer.inLoop
	}
	l.frames = append(l.frames, f)
}

// ended returns the tokens from the given index on, followed by the given
// kinds, which take up no text. The result is valid until the next push.
func (l *layout) ended(from int, kinds ...kind) []token {
	var end ast.Pos
	if len(l.tokens) > 0 {
		end = l.tokens[len(l.tokens)-1].End
	}
	size := len(l.tokens)
	for _, k := range kinds {
		l.tokens = append(l.tokens, token{Span: ast.Span{Start: end, End: end}, kind: k})
	}
	all := l.tokens[from:]
	l.tokens = l.tokens[:size]
	return all
}
