package lower

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/value"
)

// adopted returns what the variables of a finished model stand for here: those of the same names.
func (d *model) adopted(pos ast.Pos, owner value.Model) func(net.Place) net.Term {
	return func(x net.Place) net.Term {
		d.Meter.Alloc(64)
		s, ok := owner.(*value.System)
		if !ok {
			p := d.words.variable(pos, owner.(*value.Net).PlaceName(x))
			if _, isNet := d.words.(*netDraft); isNet {
				d.expectNode(int(p)) // a copied name is not misspelt
			}
			return net.Tokens(p)
		}
		name := s.VariableName(x)
		if _, isState := system.StateOf(x); isState {
			d.Fail(pos, "a rule tests counters and parameters, and %s is a state", name)
		}
		if _, isParam := system.ParamOf(x); isParam {
			return d.termOf(pos, value.Parameter{Owner: s, Name: name})
		}
		return net.Tokens(d.words.variable(pos, name))
	}
}

// assignmentsOf returns the assignments in a map from names to new values, such as r.updates. It hands each to check.
func (d *model) assignmentsOf(e ast.Expr, m *value.Map, check func(*ast.Change, *net.Assignment)) (all []net.Assignment) {
	change := &ast.Change{Span: e.Extent()}
	for name, v := range m.Items() {
		a := net.Assignment{Place: d.words.variable(change.Start, d.nameFrom(e, name, "what is updated", "a name")), Value: d.termOf(change.Start, v)}
		check(change, &a)
		all = append(all, a)
	}
	return all
}
