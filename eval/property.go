package eval

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/parser"
)

// A propertyValue is a temporal property, with the places where its parts were written.
type propertyValue struct {
	*property.Property
	name    string
	src     *parser.Source
	origins map[*property.Property]ast.Prop
}

func (*propertyValue) kind() string { return "a property" }

func (f *propertyValue) write(p *printer) {
	p.text("property " + f.name + " { " + detached(p.t, f.String) + " }")
}

// An outline is a property whose body is being run.
type outline struct {
	origins   map[*property.Property]ast.Prop
	registers []string // those in sight
	conjuncts []*property.Property
	depth     int // of the part being evaluated
}

func (t *thread) execProperty(s *ast.Property) {
	if s.Template {
		t.declareFunction(s.Name, s.Params, func(t *thread) value { return t.buildProperty(s) })
	} else {
		t.declare(s.Name, t.buildProperty(s))
	}
}

func (t *thread) buildProperty(s *ast.Property) *propertyValue {
	outer := t.frame
	d := &outline{origins: map[*property.Property]ast.Prop{}}
	t.outline, t.echo, t.scope = d, false, t.inner()
	t.execAll(s.Body)
	t.frame = outer
	return &propertyValue{property.And(d.conjuncts...), s.Name.Name, t.src, d.origins}
}

// evalClaim evaluates a part of a property, and notes where it was written.
func (t *thread) evalClaim(p ast.Prop) *property.Property {
	d := t.outline
	t.meter.Alloc(160)
	if d.depth++; d.depth > property.MaxDepth {
		t.fail(start(p), "this property is nested too deeply: the limit is %d levels", property.MaxDepth)
	}
	f := t.lowerClaim(p)
	d.depth--
	if _, noted := d.origins[f]; !noted {
		t.expectClaims(1)
		d.origins[f] = p
	}
	return f
}

// expectClaims stops the script if the property has no room for so many more
// parts, beside the conjunction of its lines.
func (t *thread) expectClaims(count int) {
	if count >= property.MaxSize-len(t.outline.origins) {
		t.fail(t.stmt, "this property is too large: the limit is %d operators and atoms", property.MaxSize)
	}
}

func (t *thread) lowerClaim(p ast.Prop) *property.Property {
	switch p := p.(type) {
	case *ast.Ref:
		return property.State(t.indexedName(p.Name, p.Indices))
	case *ast.Bool:
		if p.Value {
			return property.True()
		}
		return property.False()
	case *ast.Test:
		return t.evalCounterTest(p)
	case *ast.Negation:
		return property.Not(t.evalClaim(p.X))
	case *ast.Modal:
		return modalities[p.Op](t.evalClaim(p.X))
	case *ast.Conditional:
		return connectives[p.Op](t.evalClaim(p.X), t.evalClaim(p.Y))
	case *ast.Succession:
		return connectives[p.Op](t.evalClaim(p.X), t.evalClaim(p.Y))
	case *ast.Freeze:
		d := t.outline
		d.registers = append(d.registers, p.Register.Name)
		body := t.evalClaim(p.X)
		d.registers = d.registers[:len(d.registers)-1]
		return property.Freeze(p.Register.Name, body)
	case *ast.Junction:
		operands := make([]*property.Property, len(p.Operands))
		for i, operand := range p.Operands {
			operands[i] = t.evalClaim(operand)
		}
		return junctions[p.Op](operands...)
	case *ast.BigJunction:
		var operands []*property.Property
		t.generate(p.Generators, t.expectClaims, func() { operands = append(operands, t.evalClaim(p.Body)) })
		return junctions[p.Op](operands...)
	}
	panic(t.errorf(Mistake, start(p), "this version of bva cannot evaluate this property"))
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
func (t *thread) evalCounterTest(test *ast.Test) *property.Property {
	op := comparisons[test.Op]
	if name, ok := test.Bound.(*ast.Ident); ok {
		if name.Name == "c" && t.find("c") == nil {
			t.fail(name.Start, "the counter cannot be compared with itself; freeze r: … stores its value for later")
		}
		if t.isRegister(name.Name) || !t.holdsBound(name.Name) {
			return property.CompareWith(op, name.Name)
		}
	}
	bound := t.eval(test.Bound)
	x, ok := bound.(parameter)
	if !ok {
		return property.Compare(op, t.finite(start(test.Bound), "the right side of a test", bound))
	}
	if t.isRegister(x.name) {
		t.fail(start(test.Bound), "the register %s hides this parameter; give the register another name", x.name)
	}
	return property.CompareWith(op, x.name)
}

func (t *thread) isRegister(name string) bool { return slices.Contains(t.outline.registers, name) }

// holdsBound reports whether name is a variable, other than one that a declaration
// of a system, net, formula, property or function has made.
func (t *thread) holdsBound(name string) bool {
	v := t.find(name)
	if v == nil {
		return false
	}
	switch v.value.(type) {
	case *systemValue, *netValue, formulaValue, *propertyValue, *function:
		return false
	}
	return true
}

// checkNoRegister refuses a register within an expression, where a variable of
// the same name would otherwise be taken for it.
func (t *thread) checkNoRegister(name *ast.Ident) {
	if t.isRegister(name.Name) {
		t.fail(name.Start, "the register %s can only stand alone in a test, as in c == %[1]s", name.Name)
	}
}
