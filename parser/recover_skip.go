package parser

import (
	"slices"

	"github.com/bva-lang/bva/ast"
)

// skip records a mistake, drops the statement that has it, and goes to where reading can go on.
func (r *recoverer) skip(err *Error) {
	block := r.blockAround(err.pos)
	at := r.statementAt(block)
	broken := slices.Clone(r.tokens[at:])
	r.tokens, r.frames = r.tokens[:at], r.frames[:block+1]
	r.top().progress = progress{temporal: r.top().opener == tPropertyBlock}
	r.builder.depth, r.checked = 0, 0

	start := broken[0].Start
	end, body := r.bounds(start, err.pos)
	again := r.mended[start]
	r.mended[start] = true
	resume := end
	if !again && r.mend(broken, body, end) {
		resume = body.End
	}
	// What lies ahead will be read again.
	r.errors = slices.DeleteFunc(r.errors, func(e *Error) bool { return e.pos >= resume && e.pos > err.pos })
	if !again || r.src.lineStart(err.pos) != r.src.lineStart(start) {
		r.errors = append(r.errors, err)
	}
	r.seek(resume)
}

// bounds returns the end of the broken statement at start, which is past start. Where its brackets do
// not tell, indentation does. The body is the brace that ends the line of the mistake, if that is the first.
func (r *recoverer) bounds(start, mistake ast.Pos) (end ast.Pos, body token) {
	r.seek(start)
	indent, line := r.src.indent(start), r.src.lineStart(start)
	if len(r.frames) == 1 {
		indent = r.margin // If it is indented more, it is in a block that has lost its header.
	}
	var open []token
	for last := (token{}); ; {
		t := r.advance()
		if t.kind == tNewline && last.kind != 0 {
			if last.kind == tLBrace && mistake <= t.Start && r.src.lineStart(last.Start) == line {
				body = last
			}
			for r.ahead.kind == tNewline {
				r.advance()
			}
			if r.endsBefore(r.ahead, last, open, indent, mistake) {
				return t.Start, body
			}
			continue
		}
		opener := len(open) - 1
		for t.kind.isCloser() && opener >= 0 && open[opener].kind.closer() != t.kind {
			opener--
		}
		switch {
		case t.kind == tEOF:
			return t.Start, body
		case t.Start > start && opener < 0 && t.Start >= mistake && (t.kind == tSemicolon || t.kind == tRBrace && r.closesBlock(t)):
			return t.Start, body
		case t.kind.closer() != 0:
			open = append(open, t)
		case t.kind.isCloser():
			open = open[:max(opener, 0)]
		}
		last = t
	}
}

// closesBlock reports whether a brace that closes nothing in its statement is meant for the block around that.
func (r *recoverer) closesBlock(brace token) bool {
	return len(r.frames) > 1 && (r.src.startsLine(brace.Start) || r.src.lineStart(brace.Start) <= r.tokens[r.top().index].Start)
}

// endsBefore reports whether next, which starts a line, is no part of a broken statement with the given indent.
func (r *recoverer) endsBefore(next, last token, open []token, indent int, mistake ast.Pos) bool {
	deeper := r.src.indent(next.Start) - indent
	k := next.kind
	switch {
	case k == tEOF || deeper > 0:
		return false
	case k == tElse || k == tThen || k == tYields || k.isCloser():
		return deeper < 0
	case len(open) > 0:
		if open[0].End != r.closed && !closes(r.src, open[0]) {
			return true
		}
		r.closed = open[0].End
		return false
	}
	return k != tLBrace && (next.Start >= mistake || last.kind.continuesLine())
}

// mend pushes the outline of a broken statement that declares names or has a body, and
// reports whether that leaves the body open to be read. The statement reaches to end.
func (r *recoverer) mend(broken []token, body token, end ast.Pos) bool {
	limit := end
	if body.kind != 0 {
		limit = body.Start
	}
	head, rest := broken[0], broken[1:]
	if i := slices.IndexFunc(rest, func(t token) bool { return t.Start >= limit }); i >= 0 {
		rest = rest[:i]
	}
	named := len(rest) > 0 && rest[0].kind == tName
	switch k := head.kind; {
	case k == tLet && named:
		r.push(head)
		r.pushNames(rest)
		r.supply(end, tAssign, tNone)
		return false
	case k == tFor && named:
		r.push(head)
		r.supply(r.pushNames(rest), tIn, tNone)
	case (k == tIf || k == tWhile) && body.kind != 0:
		r.push(head)
		r.supply(head.End, tNone)
	case named && (k == tFn || k == tSystem || k == tNet || k == tFormula || k == tProperty):
		r.push(head)
		r.push(rest[0])
		if hasParameters := len(rest) > 1 && rest[1].kind == tLParen; hasParameters || k == tFn {
			r.supply(rest[0].End, tLParen)
			r.supply(r.pushNames(rest[min(2, len(rest)):]), tRParen)
		}
	default:
		return false
	}
	if body.kind == 0 {
		pos := r.tokens[len(r.tokens)-1].End
		delete(r.builder.kept, pos)
		r.supply(pos, r.brace())
		r.supply(end, tRBrace)
		return false
	}
	delete(r.builder.kept, body.Start)
	body.kind = r.brace()
	return r.push(body)
}

// pushNames pushes the distinct names of the list that tokens start with, and returns where they end.
// In parameters it passes over the defaults.
func (r *recoverer) pushNames(tokens []token) ast.Pos {
	isParameters, seen, depth := r.back(1) == tLParen, map[string]bool{}, 0
	for i, t := range tokens {
		if depth < 0 || !isParameters && t.kind != tName && t.kind != tComma {
			break
		}
		switch name := r.src.Text(t.Span); {
		case t.kind.closer() != 0:
			depth++
		case t.kind.isCloser():
			depth--
		case t.kind == tName && depth == 0 && !seen[name] && (i == 0 || tokens[i-1].kind == tComma || tokens[i-1].kind == tName):
			if len(seen) > 0 {
				r.supply(t.Start, tComma)
			}
			seen[name] = true
			r.push(t)
		}
	}
	return r.tokens[len(r.tokens)-1].End
}
