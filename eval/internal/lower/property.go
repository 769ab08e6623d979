package lower

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/eval/internal/interp"
	"github.com/bva-lang/bva/eval/internal/value"
)

// A propertyDraft is a property whose body is being run.
type propertyDraft struct {
	draft
	origins   map[*property.Property]ast.Prop
	registers []string // those in sight
	conjuncts []*property.Property
	depth     int // of the part being evaluated
}

func newPropertyDraft(t *interp.Thread, decl ast.Declaration) *propertyDraft {
	return &propertyDraft{draft: draft{t, decl, "property"}, origins: map[*property.Property]ast.Prop{}}
}

func (d *propertyDraft) Add(item ast.Stmt) bool {
	s, ok := item.(*ast.Constraint)
	if ok {
		d.conjuncts = append(d.conjuncts, d.evalClaim(s.Prop))
	}
	return ok
}

func (d *propertyDraft) Finish() value.Value {
	return &value.Property{Property: property.And(d.conjuncts...), Name: d.decl.Name.Name, Src: d.Src, Origins: d.origins}
}

func (d *propertyDraft) Expect(loop interp.Loop) { d.expectClaims(loop.Items) }

// evalClaim evaluates a part of a property, and notes where it was written.
func (d *propertyDraft) evalClaim(p ast.Prop) *property.Property {
	d.Meter.Alloc(160)
	if d.depth++; d.depth > property.MaxDepth {
		d.Fail(p.Extent().Start, "this property is nested too deeply: the limit is %d levels", property.MaxDepth)
	}
	f := d.lowerClaim(p)
	d.depth--
	if _, noted := d.origins[f]; !noted {
		d.expectClaims(1)
		d.origins[f] = p
	}
	return f
}

// expectClaims stops the script if the property has no room for so many more
// parts, beside the conjunction of its lines.
func (d *propertyDraft) expectClaims(count int) {
	if count >= property.MaxSize-len(d.origins) {
		d.tooLarge(d.Stmt, property.MaxSize, "operators and atoms")
	}
}

func (d *propertyDraft) lowerClaim(p ast.Prop) *property.Property {
	switch p := p.(type) {
	case *ast.Ref:
		return property.State(d.nameOf(p))
	case *ast.Fires:
		return property.Fires(d.evalName(&p.Label))
	case *ast.Bool:
		if p.Value {
			return property.True()
		}
		return property.False()
	case *ast.Test:
		return d.evalCounterTest(p)
	case *ast.Negation:
		return property.Not(d.evalClaim(p.X))
	case *ast.Modal:
		return modalities[p.Op](d.evalClaim(p.X))
	case *ast.Conditional:
		return connectives[p.Op](d.evalClaim(p.X), d.evalClaim(p.Y))
	case *ast.Succession:
		return connectives[p.Op](d.evalClaim(p.X), d.evalClaim(p.Y))
	case *ast.Freeze:
		d.registers = append(d.registers, p.Register.Name)
		body := d.evalClaim(p.X)
		d.registers = d.registers[:len(d.registers)-1]
		return property.Freeze(p.Register.Name, body)
	case *ast.Junction:
		return junctions[p.Op](operands(p, d.evalClaim)...)
	case *ast.BigJunction:
		return junctions[p.Op](generated(d.Thread, p, d.expectClaims, d.evalClaim)...)
	}
	panic(d.Errorf(value.Mistake, p.Extent().Start, "this version of bva cannot evaluate this property"))
}

var (
	modalities = map[ast.Op]func(*property.Property) *property.Property{
		ast.Next: property.Next, ast.Eventually: property.Eventually, ast.Always: property.Always,
	}
	connectives = map[ast.Op]func(f, g *property.Property) *property.Property{
		ast.Implies: property.Implies, ast.Iff: property.Iff, ast.Until: property.Until, ast.Release: property.Release,
	}
	junctions = map[ast.Op]func(...*property.Property) *property.Property{ast.And: property.And, ast.Or: property.Or}
)

// evalCounterTest reads a lone name as a register, else a variable, else a
// parameter of whichever system the property is asked of.
func (d *propertyDraft) evalCounterTest(test *ast.Test) *property.Property {
	op := value.Comparisons[test.Op]
	if name, ok := test.Bound.(*ast.Ident); ok {
		if name.Name == "c" && d.ValueOf(name) == nil {
			d.Fail(name.Start, "the counter cannot be compared with itself; freeze r: … stores its value for later")
		}
		if d.isRegister(name.Name) || !d.holdsData(name) {
			return property.CompareWith(op, name.Name)
		}
	}
	bound := d.Eval(test.Bound)
	x, ok := bound.(value.Parameter)
	if !ok {
		return property.Compare(op, d.AsFinite(test.Bound.Extent().Start, "the right side of a test", bound))
	}
	if d.isRegister(x.Name) {
		d.Fail(test.Bound.Extent().Start, "the register %s hides this parameter; give the register another name", x.Name)
	}
	return property.CompareWith(op, x.Name)
}

func (d *propertyDraft) isRegister(name string) bool { return slices.Contains(d.registers, name) }
