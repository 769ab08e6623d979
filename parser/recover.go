package parser

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/parser/gen"
)

const (
	maxErrors   = 50  // that Recover returns
	maxFailures = 500 // after which it takes the rest of the text for no script
)

// Recover is [Parse] for text that is being typed. It returns the statements
// that can be read, and the first fifty mistakes in the order of the text.
//
// A broken statement or item is left out of its block. A broken let, function,
// declaration, loop or if keeps its names, and its body if that can be found;
// a none with an empty span stands for the expression that is missing.
// A block that is never closed ends where the indentation says.
func Recover(src *Source) ([]ast.Stmt, []*Error) {
	stmts, first := parse(src, batchTokens)
	switch {
	case first == nil:
		return stmts, nil
	case len(src.text) > MaxFileSize:
		return nil, []*Error{first}
	}
	r := recoverer{batcher: batcher{layout: newLayout(src), builder: newBuilder(src)}, margin: margin(src.text), mended: map[ast.Pos]bool{}}
	for failures := 1; ; failures++ {
		err := r.read()
		if err == nil {
			break
		}
		if r.skip(err); failures >= maxFailures {
			r.seek(ast.Pos(len(src.text)))
		}
	}
	if len(r.errors) == 0 {
		return r.stmts, []*Error{first}
	}
	slices.SortStableFunc(r.errors, func(a, b *Error) int { return cmp.Compare(a.pos, b.pos) })
	errors := slices.CompactFunc(r.errors, func(a, b *Error) bool { return a.pos == b.pos })
	return r.stmts, errors[:min(len(errors), maxErrors)]
}

// recoverer is a batcher whose batches are single statements. So it holds only
// the tokens of the current statement of each open block, and a mistake costs no more than that one.
type recoverer struct {
	batcher
	errors  []*Error
	margin  int                 // the least indentation of any line
	mended  map[ast.Pos]bool    // the starts of the statements that were replaced by their outline
	closers map[ast.Pos]ast.Pos // see closerOf
	closed  ast.Pos             // the end of the last opener that was found to be closed, since that takes a search
	checked int                 // how many tokens were held at the last checkSoFar in this statement
}

// read goes on to the end of the text or to the next mistake.
func (r *recoverer) read() (err *Error) {
	defer catch(&err)
	for {
		for r.atStart() && r.ahead.kind == tNewline {
			r.advance()
		}
		if r.atStart() && r.leavesBlock() {
			r.errors = append(r.errors, neverClosed(r.src, r.tokens[r.top().index]))
			r.endBlock()
			continue
		}
		t := r.next()
		switch {
		case t.kind != tEOF:
			r.take(t)
		case !r.top().opener.opensBlock():
			r.matchScript()
		case len(r.frames) == 1:
			r.flushScript()
			return nil
		default:
			r.take(token{Span: t.Span, kind: tNewline})
		}
	}
}

// take pushes a token, and builds the statement that it ends.
func (r *recoverer) take(t token) {
	top := *r.top()
	if t.kind == tRBrace && len(r.frames) > 1 && top.opener.opensBlock() {
		r.flushLast(t)
	}
	if !r.push(t) {
		r.matchScript()
	}
	r.checkLimits(t)
	switch {
	case t.kind.closer() != 0:
		delete(r.builder.kept, t.Start) // The text may have been read before.
	case top.opener.opensBlock() && (t.kind == tNewline || t.kind == tSemicolon):
		r.flushAfter(t.kind)
		r.checked = 0
	case t.kind == tComma && len(r.tokens)-top.index > batchTokens:
		r.flushAfter(t.kind)
	case !top.opener.opensBlock() && len(r.tokens) > 2*r.checked && r.src.startsLine(t.Start):
		r.checkSoFar()
	}
}

// flushLast builds the statement before the brace that closes its block.
func (r *recoverer) flushLast(closer token) {
	if r.atStart() {
		return
	}
	open := r.top().index
	r.tokens = append(r.tokens, closer)
	if tree, bad := match(r.ended(open, tEOF), (*gen.BvaParser).Block); bad != nil {
		r.matchScript()
	} else {
		r.builder.keepBlock(tree)
	}
	r.tokens = r.tokens[:open+1]
}

// checkSoFar keeps a bracket that is never closed from taking in the rest of the text.
func (r *recoverer) checkSoFar() {
	r.checked = len(r.tokens)
	if slices.ContainsFunc(r.frames, func(f frame) bool { return f.assignable }) {
		return // Its first token may yet change its kind.
	}
	if _, bad := match(r.ended(0, tEOF), (*gen.BvaParser).Script); bad != nil && bad.index < len(r.tokens)-1 {
		r.matchScript()
	}
}

// leavesBlock reports whether the next token lies after the end of a block that lacks its closing brace.
func (r *recoverer) leavesBlock() bool {
	if len(r.frames) == 1 {
		return false
	}
	if r.ahead.kind == tEOF {
		return true
	}
	opener := r.tokens[r.top().index].Start
	header := r.src.indent(r.tokens[r.statementAt(r.blockAround(opener))].Start)
	indent := r.src.indent(r.ahead.Start)
	if indent > header || indent == header && r.ahead.kind == tRBrace || !r.src.startsLine(r.ahead.Start) {
		return false
	}
	closer, ok := r.closerOf(opener)
	return !ok || r.src.indent(closer) < header && slices.ContainsFunc(r.frames[1:], func(f frame) bool {
		_, ok := r.closerOf(r.tokens[f.index].Start)
		return !ok && f.opener.opensBlock()
	})
}

// closerOf returns the brace that closes the one at pos, going by their numbers alone.
func (r *recoverer) closerOf(pos ast.Pos) (closer ast.Pos, ok bool) {
	if r.closers == nil {
		r.closers = map[ast.Pos]ast.Pos{}
		var open []ast.Pos
		for _, b := range r.src.brackets() {
			if last := len(open) - 1; b.kind == tLBrace {
				open = append(open, b.pos)
			} else if b.kind == tRBrace && last >= 0 {
				r.closers[open[last]], open = b.pos, open[:last]
			}
		}
	}
	closer, ok = r.closers[pos]
	return closer, ok
}

// endBlock closes the innermost block before the next line of code.
func (r *recoverer) endBlock() {
	end := r.ahead.Start
	if r.ahead.kind != tEOF {
		end = r.src.lineStart(end) - 1
	}
	r.supply(end, tRBrace)
	if r.top().opener.opensBlock() && r.ahead.kind != tElse {
		r.take(token{Span: ast.Span{Start: end, End: end}, kind: tNewline})
	}
}

// supply pushes tokens that the text lacks.
func (r *recoverer) supply(pos ast.Pos, kinds ...kind) {
	for _, k := range kinds {
		r.push(token{Span: ast.Span{Start: pos, End: pos}, kind: k})
	}
}

// blockAround returns the index of the frame of the innermost block that opens before pos, and has begun a statement.
func (r *recoverer) blockAround(pos ast.Pos) int {
	i := len(r.frames) - 1
	for ; i > 0; i-- {
		if f := r.frames[i]; f.opener.opensBlock() && f.index+1 < len(r.tokens) && r.tokens[f.index].Start < pos {
			break
		}
	}
	return i
}

// statementAt returns the index of the first token of the current statement of a block.
func (r *recoverer) statementAt(block int) int {
	if block == 0 {
		return 0
	}
	return r.frames[block].index + 1
}

func (r *recoverer) seek(pos ast.Pos) {
	r.scanner.chars.Seek(int(pos))
	r.ahead = r.scanner.next()
}

func (s *Source) lineStart(pos ast.Pos) ast.Pos {
	starts := s.lineStarts()
	line, _ := slices.BinarySearch(starts, pos+1)
	return starts[line-1]
}

// indent returns the number of blanks that start the line of pos.
func (s *Source) indent(pos ast.Pos) int {
	line := s.text[s.lineStart(pos):]
	return len(line) - len(strings.TrimLeft(line, " \t"))
}

func (s *Source) startsLine(pos ast.Pos) bool { return int(pos-s.lineStart(pos)) == s.indent(pos) }

func margin(text string) int {
	least := len(text)
	for line := range strings.Lines(text) {
		if strings.TrimSpace(line) != "" {
			least = min(least, len(line)-len(strings.TrimLeft(line, " \t")))
		}
	}
	return least
}
