package picture

import (
	"fmt"
	"strconv"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/files/page"
)

// A scope writes terms, conditions and assignments over the places of a net or the variables of a system.
type scope struct {
	*legend
	name func(net.Place) term
}

func (l *legend) ofNet(n *net.Net) scope {
	return scope{l, func(p net.Place) term { return l.label(n.PlaceName(p)) }}
}

// ofSystem numbers from 1 the counters that have no names.
func (l *legend) ofSystem(sys *system.System) scope {
	named := sys.CounterNames() != nil
	return scope{l, func(v net.Place) term {
		switch _, isParam := system.ParamOf(v); {
		case isParam:
			return l.parameter(sys.VariableName(v))
		case named:
			return l.label(sys.VariableName(v))
		case sys.Counters() == 1:
			return sign("c")
		}
		index := strconv.Itoa(int(v) + 1)
		return term{"c" + index, "c_{" + index + "}"}
	}}
}

// whole is legend.apart for the text of something over variables.
func (s scope) whole(t term, text func(func(net.Place) string) string) term {
	return s.apart(t, func() string { return text(func(v net.Place) string { return fmt.Sprint("\x00", v) }) })
}

func (s scope) sum(t net.Term) term {
	parts := t.Factors()
	if !t.Offset().Is(0) || len(parts) == 0 {
		parts = append(parts, net.Arc{Place: net.None, Count: t.Offset()})
	}
	return cat(abridged(parts, func(a net.Arc) (text term) {
		switch first := a.Place == parts[0].Place; {
		case a.Count.Sign() < 0 && first:
			text = term{"−", "{-}"}
		case a.Count.Sign() < 0:
			text = term{" − ", "-"}
		case !first:
			text = sign(" + ")
		}
		switch size := a.Count.Abs(); {
		case a.Place == net.None:
			return cat(text, s.number(size))
		case !size.Is(1):
			text = cat(text, s.number(size), term{"·", `{\cdot}`})
		}
		return cat(text, s.name(a.Place))
	})...)
}

func (s scope) guard(c *net.Condition) term {
	return s.whole(cat(sign("["), s.condition(c, 0), sign("]")), c.Text)
}

// maxLevels is the deepest nesting of a condition that is drawn.
const maxLevels = 3

func (s scope) condition(c *net.Condition, level int) term {
	if t, set, negated, ok := c.Membership(); ok {
		return cat(s.sum(t), map[bool]term{false: {" ∈ ", `\in `}, true: {" ∉ ", `\notin `}}[negated], s.set(set))
	}
	switch parts := c.Parts(); {
	case c.Form() == net.Comparison:
		t, op, bound := c.Comparison()
		return cat(s.sum(t), relations[op], s.number(bound))
	case c.Form() == net.Remainder:
		return s.remainder(c)
	case len(parts) == 0:
		return words(strconv.FormatBool(c.Form() == net.All))
	case level == maxLevels:
		return ellipsis
	}
	all := joined(abridged(c.Parts(), func(part *net.Condition) term { return s.condition(part, level+1) }), words([...]string{net.All: " and ", net.Any: " or "}[c.Form()]))
	if level > 0 {
		return cat(sign("("), all, sign(")"))
	}
	return all
}

func (s scope) remainder(c *net.Condition) term {
	t, modulus, bound := c.Remainder()
	bare, first := s.sum(net.Sum(t, net.Constant(t.Offset().Neg()))), t.Offset().Neg()
	switch {
	case bound.Is(1):
		return cat(bare, term{" ≡ ", `\equiv `}, s.number(first.Mod(modulus)), words(" mod "), s.number(modulus))
	case bound.Plus(1).Eq(modulus):
		return cat(bare, term{" ≢ ", `\not\equiv `}, s.number(first.Plus(-1).Mod(modulus)), words(" mod "), s.number(modulus))
	}
	return cat(sign("("), s.sum(t), sign(")"), words(" mod "), s.number(modulus), relations[net.Less], s.number(bound))
}

// assignments returns a line for each.
func (s scope) assignments(all []net.Assignment) []term {
	return abridged(all, func(a net.Assignment) term {
		op, value := term{" := ", `\mathrel{{:}{=}}`}, a.Value
		if change := a.Change(); len(change.Factors()) == 0 && change.Offset().Sign() < 0 {
			op, value = term{" −= ", `\mathrel{{-}{=}}`}, net.Constant(change.Offset().Neg())
		} else if value.Factor(a.Place).Is(1) {
			op, value = term{" += ", `\mathrel{{+}{=}}`}, change
		}
		return s.whole(cat(s.name(a.Place), op, s.sum(value)), a.Text)
	})
}

// extras returns the lines of a condition, which may be nil, and of assignments.
func (s scope) extras(when *net.Condition, assign []net.Assignment) (lines []term) {
	if when != nil {
		lines = append(lines, s.guard(when))
	}
	return append(lines, s.assignments(assign)...)
}

// values writes a set for each counter, to which a term is added if there are any.
func (s scope) values(sets []natset.Set, terms []net.Term) term {
	all := page.Mapped(sets, s.set)
	for i, t := range terms {
		if parts := sets[i].Sorted(); len(parts) == 1 && parts[0].IsPoint() {
			all[i] = s.sum(net.Sum(t, net.Constant(parts[0].Lo)))
		} else if len(t.Factors()) > 0 || !t.Offset().Is(0) {
			all[i] = cat(s.sum(t), sign(" + "), all[i])
		}
	}
	if len(all) == 1 {
		return all[0]
	}
	return cat(sign("("), series(all, func(t term) term { return t }), sign(")"))
}
