package lower

import (
	"math"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/eval/internal/interp"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
)

// A formulaDraft is a formula whose body is being run.
type formulaDraft struct {
	draft
	numbers    map[string]formula.Literal
	quantified map[string]bool
	prefix     []formula.Quantifier
	conjuncts  []formula.Prop
}

func newFormulaDraft(t *interp.Thread, decl ast.Declaration) *formulaDraft {
	return &formulaDraft{draft: draft{t, decl, "formula"}, numbers: map[string]formula.Literal{}, quantified: map[string]bool{}}
}

func (d *formulaDraft) Add(item ast.Stmt) bool {
	switch s := item.(type) {
	case *ast.Quantifier:
		d.quantify(s)
	case *ast.Constraint:
		d.conjuncts = append(d.conjuncts, d.evalProp(s.Prop))
	default:
		return false
	}
	return true
}

func (d *formulaDraft) Finish() value.Value {
	f, err := formula.Convert(len(d.numbers), d.prefix, formula.And(d.conjuncts...))
	d.check(err)
	return value.Formula{Formula: f}
}

func (d *formulaDraft) Expect(loop interp.Loop) { d.expectProps(loop.Items) }

// bytesPerProp is less than a part of a formula takes.
const bytesPerProp = 16

// expectProps stops the script if so many parts of a formula cannot fit in memory.
func (d *formulaDraft) expectProps(count int) {
	d.Meter.Alloc(min(count, math.MaxInt/bytesPerProp) * bytesPerProp)
}

// number returns a variable's number, which follows the order of first mention.
func (d *formulaDraft) number(name string) formula.Literal {
	if d.numbers[name] == 0 {
		d.numbers[name] = formula.Literal(len(d.numbers) + 1)
	}
	return d.numbers[name]
}

func (d *formulaDraft) quantify(s *ast.Quantifier) {
	for _, ref := range s.Vars {
		name := d.nameOf(&ref)
		if d.quantified[name] {
			d.Fail(ref.Start, "%s is quantified twice", phrase.Abridge(name))
		}
		d.quantified[name] = true
		d.prefix = append(d.prefix, formula.Quantifier{Universal: s.Universal, Variable: d.number(name)})
	}
}

func (d *formulaDraft) evalProp(p ast.Prop) formula.Prop {
	d.Meter.Alloc(64)
	switch p := p.(type) {
	case *ast.Ref:
		return formula.Var(d.number(d.nameOf(p)))
	case *ast.Bool:
		if p.Value {
			return formula.And()
		}
		return formula.Or()
	case *ast.Negation:
		return formula.Not(d.evalProp(p.X))
	case *ast.Conditional:
		x, y := d.evalProp(p.X), d.evalProp(p.Y)
		if p.Op == ast.Iff {
			return formula.Iff(x, y)
		}
		return formula.Or(formula.Not(x), y)
	case *ast.Junction:
		return junction(p.Op, operands(p, d.evalProp))
	case *ast.BigJunction:
		return junction(p.Op, generated(d.Thread, p, d.expectProps, d.evalProp))
	}
	panic(d.Errorf(value.Mistake, p.Extent().Start, "this version of bva cannot evaluate this proposition"))
}

func junction(op ast.Op, operands []formula.Prop) formula.Prop {
	if op == ast.And {
		return formula.And(operands...)
	}
	return formula.Or(operands...)
}
