package lower

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/interp"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/resolve"
)

// A vocabulary says what the names in the rules of a system or a net stand for.
type vocabulary interface {
	// claims reports whether a name, with or without indices, is a counter or a place here, rather than a variable.
	claims(name *ast.Ident, indexed bool) bool
	// variable returns the counter or the place with a full name.
	variable(pos ast.Pos, name string) net.Place
	// parameter returns the variable of a parameter, which is declared here too if it is another system's.
	parameter(pos ast.Pos, x value.Parameter) net.Place
}

// A linear is the value of an expression in a rule: a term, or its remainder if there is a modulus.
type linear struct {
	term    net.Term
	modulus num.Int
}

func (x linear) isConstant() bool { return len(x.term.Factors()) == 0 }

// isOwn reports whether a name is a variable that the declaration itself declares, which hides a counter or a place.
func (d *model) isOwn(name *ast.Ident) bool {
	span, at := d.decl.Syntax.Extent(), name.Binding.Declaration
	return at != nil && at != d.decl.Name && span.Start <= at.Start && at.End <= span.End
}

// holdsData reports whether name is a variable, other than one that a declaration
// of a system, net, formula, property or function has made.
func (d *draft) holdsData(name *ast.Ident) bool {
	switch d.ValueOf(name).(type) {
	case nil, value.Model, value.Formula, *value.Property, *interp.Function:
		return false
	}
	return true
}

// reads reports whether e names a counter, a place or a parameter.
func (d *model) reads(e ast.Expr) (found bool) {
	ast.Walk(e, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.Ident:
			_, isParameter := d.ValueOf(n).(value.Parameter)
			found = found || isParameter || d.words.claims(n, false)
		case *ast.Index:
			name, _ := resolve.Stem(n)
			found = found || name != nil && d.words.claims(name, true)
			return false
		case *ast.Call:
			if all := d.gathered(n, "sum"); all != nil {
				found = found || d.mentions(all.Elem)
			}
			return false
		case *ast.Choice:
			found = found || d.reads(n.Then) || d.reads(n.Else)
			return false
		case *ast.Chain, *ast.Unary, *ast.Power:
		default:
			return false
		}
		return !found
	})
	return found
}

// mentions is reads for the element of a comprehension, whose own variables have no values yet.
func (d *model) mentions(e ast.Expr) (found bool) {
	ast.Walk(e, func(n ast.Node) bool {
		if name, ok := n.(*ast.Ident); ok && !d.isOwn(name) {
			found = found || d.words.claims(name, true)
		}
		return !found
	})
	return found
}

// gathered returns the comprehension in a call such as sum([x[i] for i in xs]) of the given built-in, or nil.
func (d *model) gathered(e *ast.Call, builtin string) *ast.Comprehension {
	fn, ok := e.Fn.(*ast.Ident)
	if !ok || fn.Name != builtin || d.ValueOf(fn) != nil || len(e.Args) != 1 || len(e.Named) > 0 {
		return nil
	}
	all, _ := e.Args[0].(*ast.Comprehension)
	return all
}

func (d *model) evalTerm(e ast.Expr) net.Term { return d.whole(e.Extent().Start, d.evalLinear(e)) }

func (d *model) whole(pos ast.Pos, x linear) net.Term {
	if !x.modulus.Is(0) {
		d.Fail(pos, "a remainder can only be compared with a number, as in c %% 2 == 0")
	}
	return x.term
}

func (d *model) evalLinear(e ast.Expr) linear {
	d.Meter.Alloc(64)
	pos := e.Extent().Start
	if name, indices := resolve.Stem(e); name != nil {
		isCounter := d.leftmost && name.Name == "c"
		if d.leftmost = d.leftmost && !isCounter; isCounter || d.words.claims(name, indices != nil) {
			return linear{term: net.Tokens(d.words.variable(pos, d.IndexedName(name.Name, indices)))}
		}
	}
	switch e := e.(type) {
	case *ast.Unary:
		if e.Op == ast.Sub {
			return linear{term: d.evalTerm(e.X).Times(num.Of(-1))}
		}
		if e.Op == ast.Add {
			return d.evalLinear(e.X)
		}
	case *ast.Chain:
		if op := e.Rest[0].Op; op == ast.Add || op == ast.Sub {
			return d.evalSum(e)
		} else if op == ast.Mul || op == ast.Div || op == ast.Mod {
			x := d.evalLinear(e.First)
			for _, link := range e.Rest {
				x = d.multiply(link.OpPos, link.Op, d.whole(link.OpPos, x), d.evalTerm(link.X))
			}
			return x
		}
	case *ast.Power:
		if d.reads(e) {
			d.Fail(e.OpPos, "a term is linear, so it has no power of a counter, a place or a parameter")
		}
	case *ast.Choice:
		return d.evalLinear(d.chosen(e))
	case *ast.Call:
		if all := d.gathered(e, "sum"); all != nil {
			var parts []net.Term
			d.Generate(all.Generators, func(int) {}, func() { parts = append(parts, d.evalTerm(all.Elem)) })
			return linear{term: net.Sum(parts...)}
		}
	}
	return linear{term: d.termOf(pos, d.Eval(e))}
}

func (d *model) chosen(e *ast.Choice) ast.Expr {
	if d.AsTruth(e.Cond.Extent().Start, "a condition", d.Eval(e.Cond)) {
		return e.Then
	}
	return e.Else
}

func (d *model) evalSum(e *ast.Chain) linear {
	parts := []net.Term{d.evalTerm(e.First)}
	for _, link := range e.Rest {
		part := d.evalTerm(link.X)
		if link.Op == ast.Sub {
			part = part.Times(num.Of(-1))
		}
		parts = append(parts, part)
	}
	return linear{term: net.Sum(parts...)}
}

// multiply applies *, / or %.
func (d *model) multiply(pos ast.Pos, op ast.Op, a, b net.Term) linear {
	x, y := linear{term: a}, linear{term: b}
	switch {
	case x.isConstant() && y.isConstant():
		return linear{term: net.Constant(d.Arithmetic(pos, op, a.Offset(), b.Offset()))}
	case op == ast.Div:
		d.Fail(pos, "a term is linear, so it has no division; multiply the other side instead")
	case op == ast.Mod && (!y.isConstant() || b.Offset().Sign() <= 0):
		d.Fail(pos, "a modulus is a positive number")
	case op == ast.Mod:
		return linear{a, b.Offset()}
	case x.isConstant():
		a, b = b, a
	case !y.isConstant():
		d.Fail(pos, "a term is linear, so one side of a product must be a number")
	}
	for _, f := range a.Factors() { // for the limit on the size of numbers
		d.Arithmetic(pos, ast.Mul, f.Count, b.Offset())
	}
	return linear{term: a.Times(b.Offset())}
}

// termOf returns the term that a value stands for. A string or a place stands for what has its name here.
func (d *model) termOf(pos ast.Pos, v value.Value) net.Term {
	switch v := v.(type) {
	case value.Parameter:
		return net.Tokens(d.words.parameter(pos, v))
	case *value.Term:
		return v.Lowered(d.Env).Substitute(d.adopted(pos, v.Owner))
	case value.Text, value.Place:
		return net.Tokens(d.words.variable(pos, d.nameFrom(&ast.None{Span: ast.Span{Start: pos}}, v, "a name", "a string")))
	}
	return net.Constant(d.AsFinite(pos, "a number in a term", v))
}

// evalChanges returns the assignments of a rule. It hands each to check.
func (d *model) evalChanges(changes []ast.Change, check func(*ast.Change, *net.Assignment)) (all []net.Assignment) {
	seen := map[net.Place]bool{}
	for i := range changes {
		c := &changes[i]
		var name string
		if stem, indices := resolve.Stem(c.Target); stem != nil && !d.holdsName(stem) {
			name = d.IndexedName(stem.Name, indices)
		} else {
			name = d.nameFrom(c.Target, d.Eval(c.Target), "what is updated", "a name")
		}
		a := net.Assignment{Place: d.words.variable(c.Start, name), Value: d.evalTerm(c.Value)}
		if seen[a.Place] {
			d.Fail(c.Start, "%s is updated twice in one rule; all updates see the old values, so join them into one", name)
		}
		seen[a.Place] = true
		switch old := net.Tokens(a.Place); c.Op {
		case ast.Add:
			a.Value = net.Sum(old, a.Value)
		case ast.Sub:
			a.Value = net.Sum(old, a.Value.Times(num.Of(-1)))
		case ast.Mul:
			a.Value = d.multiply(c.Value.Extent().Start, ast.Mul, old, a.Value).term
		}
		check(c, &a)
		all = append(all, a)
	}
	return all
}

// holdsName reports whether the left of an update starts with a variable that gives the name, as a string or a place, or a list of those.
func (d *model) holdsName(stem *ast.Ident) bool {
	switch d.ValueOf(stem).(type) {
	case value.Text, value.Place, *value.List, *value.Map:
		return stem.Name != "c" && !d.words.claims(stem, true) && !d.words.claims(stem, false)
	}
	return false
}
