package eval

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/formula"
)

// A formulaValue is a quantified formula in conjunctive normal form.
type formulaValue struct{ *formula.Formula }

func (formulaValue) kind() string { return "a formula" }

func (f formulaValue) write(p *printer) { p.text("formula: " + f.String()) }

// A sketch is a formula whose body is being run.
type sketch struct {
	numbers    map[string]formula.Literal
	quantified map[string]bool
	prefix     []formula.Quantifier
	conjuncts  []formula.Prop
}

func (t *thread) execFormula(s *ast.Formula) {
	if s.Template {
		t.declareFunction(s.Name, s.Params, func(t *thread) value { return t.buildFormula(s) })
	} else {
		t.declare(s.Name, t.buildFormula(s))
	}
}

func (t *thread) buildFormula(s *ast.Formula) formulaValue {
	outer := t.frame
	d := &sketch{numbers: map[string]formula.Literal{}, quantified: map[string]bool{}}
	t.sketch, t.echo, t.scope = d, false, t.inner()
	t.execAll(s.Body)
	f, err := formula.Convert(len(d.numbers), d.prefix, formula.And(d.conjuncts...))
	if err != nil {
		t.fail(s.Name.Start, "in the formula %s: %v", s.Name.Name, err)
	}
	t.frame = outer
	return formulaValue{f}
}

// number returns a variable's number, which follows the order of first mention.
func (d *sketch) number(name string) formula.Literal {
	if d.numbers[name] == 0 {
		d.numbers[name] = formula.Literal(len(d.numbers) + 1)
	}
	return d.numbers[name]
}

func (t *thread) quantify(s *ast.Quantifier) {
	d := t.sketch
	for _, ref := range s.Vars {
		name := t.indexedName(ref.Name, ref.Indices)
		if d.quantified[name] {
			t.fail(ref.Start, "%s is quantified twice", abridge(name))
		}
		d.quantified[name] = true
		d.prefix = append(d.prefix, formula.Quantifier{Universal: s.Universal, Variable: d.number(name)})
	}
}

func (t *thread) constrain(s *ast.Constraint) {
	if d := t.outline; d != nil {
		d.conjuncts = append(d.conjuncts, t.evalClaim(s.Prop))
		return
	}
	t.sketch.conjuncts = append(t.sketch.conjuncts, t.evalProp(s.Prop))
}

func (t *thread) evalProp(p ast.Prop) formula.Prop {
	t.meter.Alloc(64)
	switch p := p.(type) {
	case *ast.Ref:
		return formula.Var(t.sketch.number(t.indexedName(p.Name, p.Indices)))
	case *ast.Bool:
		if p.Value {
			return formula.And()
		}
		return formula.Or()
	case *ast.Negation:
		return formula.Not(t.evalProp(p.X))
	case *ast.Conditional:
		x, y := t.evalProp(p.X), t.evalProp(p.Y)
		if p.Op == ast.Iff {
			return formula.Iff(x, y)
		}
		return formula.Or(formula.Not(x), y)
	case *ast.Junction:
		operands := make([]formula.Prop, len(p.Operands))
		for i, operand := range p.Operands {
			operands[i] = t.evalProp(operand)
		}
		return junction(p.Op, operands)
	case *ast.BigJunction:
		var operands []formula.Prop
		t.generate(p.Generators, t.expectProps, func() { operands = append(operands, t.evalProp(p.Body)) })
		return junction(p.Op, operands)
	}
	panic(t.errorf(Mistake, start(p), "this version of bva cannot evaluate this proposition"))
}

func junction(op ast.Op, operands []formula.Prop) formula.Prop {
	if op == ast.And {
		return formula.And(operands...)
	}
	return formula.Or(operands...)
}
