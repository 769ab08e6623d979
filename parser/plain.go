package parser

import "github.com/bva-lang/bva/ast"

// A plainReader reads the items that make up most of a saved system or net: lists of states, and rules whose
// only expressions are integers. It builds the trees that the grammar gives, several times faster,
// and leaves all else to the grammar, mistakes of syntax included.
type plainReader struct {
	*builder
	tokens []token // they end in a newline or a semicolon
	at     int
	failed bool
}

// plainItems appends the items of a batch of a body, and reports whether all were plain.
func (b *builder) plainItems(stmts []ast.Stmt, opener kind, tokens []token) ([]ast.Stmt, bool) {
	r := plainReader{builder: b, tokens: tokens, failed: !opener.holdsRules()}
	for r.at < len(tokens) && !r.failed {
		switch start := r.at; {
		case r.take(tNewline) || r.take(tSemicolon):
			continue
		case r.take(tState):
			list := plainList(&r, (*plainReader).ref)
			stmts = append(stmts, &ast.States{Span: r.since(start), List: list})
		case r.take(tPlace):
			list := plainList(&r, (*plainReader).ref)
			stmts = append(stmts, &ast.Places{Span: r.since(start), List: list})
		case opener == tNetBlock:
			stmts = append(stmts, r.transition())
		default:
			stmts = append(stmts, r.rule())
		}
		r.need(r.take(tNewline) || r.take(tSemicolon))
	}
	return stmts, !r.failed
}

// take passes the next token if it is of this kind.
func (r *plainReader) take(k kind) bool {
	if r.failed || r.at == len(r.tokens) || r.tokens[r.at].kind != k {
		return false
	}
	r.at++
	return true
}

func (r *plainReader) need(ok bool) { r.failed = r.failed || !ok }

func (r *plainReader) last() *token { return &r.tokens[max(r.at-1, 0)] }

func (r *plainReader) since(start int) ast.Span {
	return ast.Span{Start: r.tokens[min(start, len(r.tokens)-1)].Start, End: r.last().End}
}

func plainList[T any](r *plainReader, item func(*plainReader) T) []T {
	list := []T{item(r)}
	for r.take(tComma) {
		list = append(list, item(r))
	}
	return list
}

func (r *plainReader) integer() ast.Expr {
	start := r.at
	negative := r.take(tMinus)
	if !negative {
		r.take(tPlus)
	}
	r.need(r.take(tInt))
	if r.failed {
		return nil
	}
	value := r.builder.integer(r.last())
	if negative {
		value = value.Neg()
	}
	return &ast.Int{Span: r.since(start), Value: value}
}

func (r *plainReader) ref() ast.Ref {
	start := r.at
	r.need(r.take(tName))
	name := r.ident(r.last())
	ref := ast.Ref{Name: name.Name}
	if r.take(tLBracket) {
		r.need(r.last().Start == name.End)
		ref.Indices = plainList(r, (*plainReader).integer)
		r.need(r.take(tRBracket))
	}
	ref.Span = r.since(start)
	return ref
}

// label reads a label and its colon, if they come next.
func (r *plainReader) label() *ast.Ref {
	colon := r.at
	for colon+1 < len(r.tokens) && r.tokens[colon].kind != tColon && r.tokens[colon].kind != tArrow {
		colon++
	}
	if r.tokens[colon].kind != tColon {
		return nil
	}
	label := r.ref()
	r.need(r.take(tColon))
	return &label
}

func (r *plainReader) rule() *ast.Rule {
	start := r.at
	rule := &ast.Rule{Label: r.label(), Left: plainList(r, (*plainReader).ref)}
	r.need(r.take(tArrow))
	rule.Right = plainList(r, (*plainReader).ref)
	r.need(len(rule.Left) <= 2 && len(rule.Right) <= 2)
	if r.take(tColon) {
		rule.Update = r.update()
	}
	for more := r.take(tWhen); more; more = r.take(tAnd) {
		rule.Tests = append(rule.Tests, r.test())
	}
	rule.Span = r.since(start)
	return rule
}

func (r *plainReader) update() ast.Expr {
	start := r.at
	if !r.take(tLBracket) {
		return r.integer()
	}
	r.need(r.kept[r.last().Start].exprs == nil) // or its start has gone in an earlier batch
	elems := plainList(r, (*plainReader).integer)
	r.need(r.take(tRBracket))
	return &ast.List{Span: r.since(start), Elems: elems}
}

func (r *plainReader) test() ast.Test {
	start := r.at
	r.need(r.take(tName) && r.ident(r.last()).Name == "c")
	op := r.tokens[r.at].kind
	r.need(op.infix().op.Mirrored() != 0 && r.take(op))
	bound := r.integer()
	return ast.Test{Span: r.since(start), Op: op.infix().op, Bound: bound}
}

func (r *plainReader) transition() *ast.Transition {
	start := r.at
	t := &ast.Transition{Label: r.label(), Takes: r.arcs()}
	r.need(r.take(tArrow))
	t.Gives = r.arcs()
	t.Span = r.since(start)
	return t
}

func (r *plainReader) arcs() []ast.Arc {
	if r.take(tNone) {
		return nil
	}
	return plainList(r, func(r *plainReader) ast.Arc {
		start := r.at
		arc := ast.Arc{Place: r.ref()}
		if r.take(tLParen) {
			arc.Count = r.integer()
			r.need(r.take(tRParen))
		}
		arc.Span = r.since(start)
		return arc
	})
}
