package parser

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/antlr4-go/antlr/v4"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/parser/gen"
)

func (b *builder) systemItem(c gen.ISystemItemContext) ast.Stmt {
	switch {
	case c.GetShared() != nil:
		return b.control(c.GetShared())
	case c.GetIncluded() != nil:
		return b.inclusion(c.GetIncluded())
	case c.GetKeyword() != nil:
		return b.declaration(c)
	case len(c.GetRight()) > 0:
		return b.rule(c)
	}
	span, head := extent(c), b.state(c.GetHead())
	if c.GetCall() == nil && head.Computed() != nil {
		b.failf(span.Start, "only a name can be assigned to")
	}
	if c.GetCall() == nil {
		return b.assign(span, &head, c.GetValue())
	}
	if len(head.Indices) > 0 {
		b.failf(span.Start, "a configuration belongs after `init`, `final` or `avoid`")
	}
	return &ast.ExprStmt{Span: span, X: b.call(span, &ast.Ident{Span: head.Span, Name: head.Name}, c.GetCall())}
}

func (b *builder) inclusion(c gen.IInclusionContext) ast.Stmt {
	s := &ast.Include{Span: extent(c), Value: b.expr(c.GetValue())}
	if c.GetPrefix() != nil {
		s.Prefix = new(b.state(c.GetPrefix()))
	}
	return s
}

var roles = map[kind]ast.Role{tInit: ast.Init, tFinal: ast.Final, tAvoid: ast.Avoid}

func (b *builder) declaration(c gen.ISystemItemContext) ast.Stmt {
	span, keyword := extent(c), own(c.GetKeyword()).kind
	switch keyword {
	case tState:
		return &ast.States{Span: span, List: each(c.GetNodes(), b.state)}
	case tParam:
		s := &ast.Unknowns{Span: span}
		for i, x := range c.GetUnknowns() {
			s.Names = append(s.Names, b.ident(x.GetName()))
			if x.GetOver() != nil {
				s.Ranges = append(append(s.Ranges, make([]ast.Expr, i-len(s.Ranges))...), b.expr(x.GetOver()))
			}
		}
		return s
	case tCounters:
		list := each(c.GetValues(), b.expr)
		return &ast.Counters{Span: span, Count: list[0], More: list[1:]}
	}
	return &ast.Configs{Span: span, Role: roles[keyword], List: each(c.GetConfigs(), b.config)}
}

func (b *builder) config(c gen.IConfigContext) ast.Config {
	return ast.Config{Span: extent(c), State: b.state(c.GetState()), Values: each(c.GetValues(), b.expr)}
}

func (b *builder) state(c gen.INodeContext) ast.Ref {
	if name := own(c.GetStart()); name.kind == tString {
		b.failf(name.Start, "the name of a state is written without quotes")
	}
	return b.node(c)
}

// node builds a state, a place or a label.
func (b *builder) node(c gen.INodeContext) ast.Ref {
	if c.GetComputed() != nil {
		return ast.Ref{Span: extent(c), Indices: []ast.Expr{b.expr(c.GetComputed())}}
	}
	ref := b.ref(c.GetName(), c.GetIndex())
	if name := own(c.GetName()); name.kind == tString {
		if ref.Name = b.stringLiteral(name).Value; ref.Name == "" || !utf8.ValidString(ref.Name) || strings.ContainsFunc(ref.Name, invisible) {
			b.failf(name.Start, "a name is not empty and has no control characters")
		}
	}
	return ref
}

func invisible(r rune) bool { return !unicode.IsGraphic(r) }

func (b *builder) ref(name antlr.Token, index gen.IIndicesContext) ast.Ref {
	ident := b.ident(name)
	ref := ast.Ref{Span: ident.Span, Name: ident.Name}
	if index != nil {
		if dots := index.GetOnwards(); dots != nil {
			b.failf(own(dots).Start, rangeWithoutEnd)
		}
		ref.End, ref.Indices = extent(index).End, each(index.GetItems(), b.expr)
	}
	return ref
}

func (b *builder) rule(c gen.ISystemItemContext) ast.Stmt {
	var label *ast.Ref
	first := c.GetHead()
	if c.GetAfterLabel() != nil {
		label, first = new(b.node(first)), c.GetAfterLabel()
	}
	left := append(make([]ast.Ref, 0, 1+len(c.GetLeft())), b.state(first))
	rule := &ast.Rule{
		Span:  extent(c),
		Label: label,
		Left:  b.side(appendEach(left, c.GetLeft(), b.state)),
		Right: b.side(each(c.GetRight(), b.state)),
	}
	if rule.Update, rule.Changes = b.changes(c.GetChanges()); len(c.GetChanges()) == 0 {
		b.checkNoLostUpdate(c.GetRight()[len(rule.Right)-1])
	}
	if c.GetTests() != nil {
		when := b.expr(c.GetTests())
		if tests, ok := appendTests(nil, when); ok {
			rule.Tests = tests
		} else {
			rule.When = when
		}
	}
	return rule
}

// changes builds what follows the colon of a rule: a lone value to add, or updates by name.
func (b *builder) changes(trees []gen.IChangeContext) (ast.Expr, []ast.Change) {
	if len(trees) == 1 && trees[0].GetOp() == nil {
		return b.expr(trees[0].GetTarget()), nil
	}
	return nil, each(trees, func(c gen.IChangeContext) ast.Change {
		if c.GetOp() == nil {
			b.failf(extent(c).Start, "each of several updates names its counter, as in `: x += 1, y = 0`; a list of numbers is written `[1, 0]`")
		}
		op := b.updateOp(own(c.GetOp()))
		if op == ast.Union {
			b.failf(own(c.GetOp()).Start, "a counter is updated with `+=`, `-=` or `=`")
		}
		return ast.Change{Span: extent(c), Target: b.expr(c.GetTarget()), Op: op, Value: b.expr(c.GetValue())}
	})
}

func (b *builder) side(states []ast.Ref) []ast.Ref {
	if len(states) > 2 {
		b.failf(states[2].Start, "a side of a rule has at most two states; join these through a new state")
	}
	return states
}

// checkNoLostUpdate refuses `p -> q [1, -1]`, which would otherwise quietly
// lead to the state q[1, -1].
func (b *builder) checkNoLostUpdate(last gen.INodeContext) {
	if index := last.GetIndex(); index != nil && extent(index).Start > own(last.GetName()).End {
		b.failf(extent(index).Start, "missing `:` before the update; if these are indices, remove the space")
	}
}

// appendTests takes apart the expression after `when`, and reports whether it is only tests of c.
func appendTests(tests []ast.Test, x ast.Expr) ([]ast.Test, bool) {
	chain, ok := x.(*ast.Chain)
	if !ok || chain.Rest[0].Op != ast.And {
		test, ok := asTest(x)
		return append(tests, test), ok
	}
	tests, ok = appendTests(tests, chain.First)
	for i := 0; ok && i < len(chain.Rest); i++ {
		tests, ok = appendTests(tests, chain.Rest[i].X)
	}
	return tests, ok
}

func asTest(x ast.Expr) (ast.Test, bool) {
	if c, ok := x.(*ast.Compare); ok {
		if isCounter(c.X) {
			return ast.Test{Span: c.Span, Op: c.Op, Bound: c.Y}, true
		}
		if isCounter(c.Y) && c.Op.Mirrored() != 0 {
			return ast.Test{Span: c.Span, Op: c.Op.Mirrored(), Bound: c.X}, true
		}
	}
	return ast.Test{}, false
}

func isCounter(x ast.Expr) bool {
	ident, ok := x.(*ast.Ident)
	return ok && ident.Name == "c"
}
