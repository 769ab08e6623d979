package property

import (
	"slices"

	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// Check returns an [*Error] if the property is beyond the limits, or names a state, label,
// register or parameter that does not exist.
func (f *Property) Check(sys *system.System) error {
	if f.oversized() || sys == nil {
		return errorAt(f, "the property is missing or too large: the limits are %d levels and %d operators and atoms", MaxDepth, MaxSize)
	}
	return f.check(sys, sys.Params())
}

func (f *Property) check(sys *system.System, names []string) error {
	switch _, known := sys.Lookup(f.name); {
	case f.kind == KindState && !known:
		return errorAt(f, "%s has no state %s", sys.Name(), f.name)
	case f.kind == KindFires && (f.name == "" || !slices.ContainsFunc(view.Rules(sys), func(r system.Rule) bool { return r.Label == f.name })):
		return errorAt(f, "%s has no rule with the label %s", sys.Name(), f.name)
	case f.kind == KindCompare && (f.op > system.AtLeast || f.value.IsInf()):
		return errorAt(f, "a test compares the counter with an integer, a register or a parameter")
	case f.kind == KindCompare && f.name != "" && !slices.Contains(names, f.name):
		return errorAt(f, "the register %s is unbound: no freeze around it stores it, and %s has no parameter of that name", f.name, sys.Name())
	case f.kind == KindFreeze && f.name == "":
		return errorAt(f, "a register has a name")
	case f.kind == KindFreeze:
		names = append(slices.Clip(names), f.name)
	}
	for _, g := range f.operands {
		if err := g.check(sys, names); err != nil {
			return err
		}
	}
	return nil
}

// Unflat returns a Freeze that keeps a property that passed Check from being flat, or nil.
//
// With negations pushed down to the atoms, a property is flat if no freeze stands in
// the left operand of an until or the right operand of a release. Each freeze is then needed only once on a run.
func (f *Property) Unflat() *Property {
	if f.oversized() {
		return nil
	}
	return f.unflat(true, false, false)
}

// unflat is told whether f occurs without a negation, whether with one, and whether at many positions.
func (f *Property) unflat(plain, negated, repeated bool) *Property {
	if f.kind == KindFreeze && repeated {
		return f
	}
	for i, g := range f.operands {
		p, n, many := plain, negated, false
		switch f.kind {
		case KindNot:
			p, n = n, p
		case KindImplies:
			if i == 0 {
				p, n = n, p
			}
		case KindIff:
			p, n = true, true
		case KindEventually:
			many = negated
		case KindAlways:
			many = plain
		case KindUntil:
			many = i == 0 && plain || i == 1 && negated
		case KindRelease:
			many = i == 1 && plain || i == 0 && negated
		}
		if found := g.unflat(p, n, repeated || many); found != nil {
			return found
		}
	}
	return nil
}
