package property

import (
	"maps"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// Bind is for bva's own packages. It returns a property that passed Check, with the named parameters replaced by constants.
func (f *Property) Bind(k key.Key, values map[string]num.Int) *Property {
	if f == nil {
		return nil
	}
	switch v, bound := values[f.name]; {
	case bound && f.kind == KindCompare:
		return Compare(f.op, v)
	case bound && f.kind == KindFreeze: // whose register hides the parameter
		values = maps.Clone(values)
		delete(values, f.name)
	}
	g := *f
	g.operands = make([]*Property, len(f.operands))
	for i, operand := range f.operands {
		g.operands[i] = operand.Bind(k, values)
	}
	return &g
}
