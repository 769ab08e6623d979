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

	parameters bool // it opens those of a function
	inLoop     bool
	inFunction bool
	outerForms int // the forms that were open in the frames around it

	progress
}

// progress is what is known of the current statement of a block, or of what a bracket holds.
type progress struct {
	head       kind // in a block, the first token of the statement, or 0
	headIndex  int  // of that token
	pastArrow  bool // it has an arrow, so a colon ends no label
	pastBlock  bool // it has a block, so its `if` is no expression
	assignable bool // so far it is a name with subscripts and fields
	awaitsBody bool // the last token closed the parameters of a function
	temporal   bool // the tokens here are those of a temporal formula, not of an expression

	thens, elses int // how many of each the choices begun here still lack
	forms        int // the choices and lambdas since the last comma, which nest without brackets
}

func newLayout(src *Source) layout { return layoutOf(src, ast.Span{End: ast.Pos(len(src.text))}) }

// layoutOf returns a layout that reads only a part of src.
func layoutOf(src *Source, part ast.Span) layout {
	s := newScanner(src.text[:part.End], part.Start)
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
	case t.kind == tIf && !l.atStart() && !l.back(1).endsOperand() && l.back(1) != tElse:
		t.kind = tChoice
	case t.kind == tElse && l.top().elses > 0:
		t.kind = tOtherwise
	case t.kind == tFn && (!l.atStart() || l.ahead.kind == tLParen):
		t.kind = tLambda
	}
	t.stray = t.kind == tReturn && !l.top().inFunction ||
		(t.kind == tBreak || t.kind == tContinue) && !l.top().inLoop
	return t
}

// atStart reports whether the next token pushed begins a statement.
func (l *layout) atStart() bool { return l.top().head == 0 && l.top().opener.opensBlock() }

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
	case tNewline, tEOF, tYields:
		return false
	case tThen:
		return top.thens == 0 && !top.mayBeChoice()
	case tElse:
		return top.head != tIf && top.elses == 0
	case tLBrace:
		return !top.awaitsBody && !l.awaitsBlock()
	}
	return true
}

// awaitsBlock reports whether the current statement is a header without a body.
func (l *layout) awaitsBlock() bool {
	switch l.top().head {
	case tIf, tFor, tWhile, tSystem, tNet, tFormula, tProperty:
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
	first := l.atStart()
	switch t.kind {
	case tStep:
		return l.back(1).endsOperand() || l.back(1) == tDots
	case tWhen, tTopdown, tThen:
		return l.back(1).endsOperand()
	case tAs:
		return top.head == tInclude && l.back(1).endsOperand()
	case tWhile:
		return first && l.startsLoop()
	case tBreak, tContinue:
		return first && next.endsStatement()
	case tNext, tEventually, tAlways, tFreeze, tUntil, tRelease:
		return top.temporal && l.isTemporalOperator(t.kind)
	case tFires:
		return top.temporal && next != tAnd && next != tOr && l.isTemporalOperator(t.kind)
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
	if first && top.opener.holdsRules() && t.kind == tInclude && (next == tLParen || next == tLBracket) {
		return l.startsItem(t)
	}
	if !first || next == tArrow || next == tComma || next == tLBracket || next == tAssign || next == tColon || next == tUpdate || next == tDot {
		return false
	}
	if top.opener == tNetBlock {
		return t.kind == tInclude || (t.kind == tInit || t.kind == tPlace) && (next != tLParen || l.startsItem(t))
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
	case top.awaitsBody:
		return tBlock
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
	switch {
	case t.kind == tNewline || t.kind == tSemicolon:
		top.progress = progress{temporal: top.opener == tPropertyBlock}
	case l.atStart():
		top.head, top.headIndex, top.assignable = t.kind, len(l.tokens), t.kind == tName && top.opener != tBlock
	case top.assignable:
		l.followTarget(t.kind)
	}
	l.note(t.kind)
	isBody := top.awaitsBody
	top.awaitsBody = false
	top.temporal = top.temporal && !t.kind.leadsToExpression()
	ok := true
	switch {
	case t.kind.closer() != 0:
		l.open(t.kind, isBody)
	case t.kind.isCloser() && len(l.frames) > 1 && t.kind == top.opener.closer():
		l.frames = l.frames[:len(l.frames)-1]
		l.top().awaitsBody = top.parameters
	case t.kind.isCloser():
		ok = false
	}
	l.tokens = append(l.tokens, t)
	return ok
}

// note records what a token tells of the rest of its statement or bracket.
func (l *layout) note(k kind) {
	switch top := l.top(); k {
	case tArrow:
		top.pastArrow = true
	case tFor:
		top.list = false
	case tComma:
		top.forms = 0
	case tLambda:
		top.forms++
	case tChoice:
		top.forms++
		top.thens++
	case tThen:
		if top.thens > 0 {
			top.thens--
		} else if top.mayBeChoice() {
			l.reviseHead(tChoice)
		}
		top.elses++
	case tOtherwise:
		top.elses--
	}
}

// reviseLast reinterprets the last token now that its successor is known.
func (l *layout) reviseLast(next kind) {
	switch last := len(l.tokens) - 1; l.back(1) {
	case tDots:
		if next == tStep || next == tComma || next == tRBrace || next == tRBracket || next == tFor {
			l.tokens[last].kind = tOnwards
		}
	case tComma:
		follows := l.back(2).endsOperand() || l.back(2) == tOnwards
		if follows && next == l.top().opener.closer() && !l.top().opener.opensBlock() {
			l.tokens = l.tokens[:last]
		}
	}
}

// open begins a frame, which isBody says is the body of a function.
func (l *layout) open(opener kind, isBody bool) {
	outer := l.top()
	f := frame{opener: opener, index: len(l.tokens), outerForms: outer.outerForms + outer.forms}
	f.parameters = opener == tLParen && (l.back(1) == tLambda || l.back(2) == tFn)
	f.list = opener == tLBrace || opener == tLBracket && !l.back(1).endsOperand()
	f.temporal = opener == tPropertyBlock || opener == tLParen && outer.temporal && l.awaitsClaim()
	switch {
	case isBody:
		f.inFunction = true
	case outer.head == tFor || outer.head == tWhile:
		f.inFunction, f.inLoop = outer.inFunction, true
	case outer.head == tIf:
		f.inFunction, f.inLoop = outer.inFunction, outer.inLoop
		outer.pastBlock = outer.pastBlock || opener.opensBlock()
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
