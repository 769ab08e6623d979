// Package script writes systems and nets as declarations without loops, and knows how a script spells names and numbers.
package script

import (
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
	"github.com/bva-lang/bva/internal/files/page"
)

// perLine is the number of states, or of parts of a set, on one line.
const perLine = 8

// System writes the system as a declaration without loops, which reads back
// equal: the same states and rules in the same order. It refuses a name that would not.
// Counters without names get some if the rules need them.
func System(m *budget.Meter, w io.Writer, sys *system.System) error {
	if err := checkNames(m, sys); err != nil {
		return err
	}
	f := flat{page.New(m, w), sys, stateNames(m, sys), counterNames(sys)}
	f.Line("# ", sys.Class())
	f.Line("system ", declaredName(sys.Name()), " {")
	f.declarations()
	if err := f.configurations(); err != nil {
		return err
	}
	for i := range view.Rules(sys) {
		f.rule(&view.Rules(sys)[i])
	}
	f.Line("}")
	return f.Flush()
}

type flat struct {
	page.Page
	sys      *system.System
	states   []string
	counters []string
}

func (f flat) name(q system.State) string { return f.states[q] }

// declarations lists every state first, which fixes their order.
func (f flat) declarations() {
	if k := f.sys.Counters(); f.counters != nil {
		f.Line("  counters ", strings.Join(f.counters, ", "))
	} else if k > 1 {
		f.Line("  counters ", strconv.Itoa(k))
	}
	if params := f.sys.Params(); f.sys.Features().Any(system.Ranges) {
		for _, name := range params {
			if values := f.sys.Range(name); natset.Equal(f.Meter, values, natset.Naturals()) {
				f.Line("  param ", name)
			} else {
				f.Line("  param ", name, " in ", braced(values.Sorted()))
			}
		}
	} else if len(params) > 0 {
		f.Line("  param ", strings.Join(params, ", "))
	}
	for names := range slices.Chunk(f.states, perLine) {
		f.Line("  state ", strings.Join(names, ", "))
	}
}

func (f flat) configurations() error {
	for _, in := range view.Initial(f.sys) {
		switch {
		case in.Sets != nil || in.Terms != nil:
			values, err := f.start(in)
			if err != nil {
				return err
			}
			f.Line("  init ", f.name(in.State), "(", values, ")")
		case in.Vector != nil:
			f.Line("  init ", f.name(in.State), "(", Numbers(in.Vector), ")")
		default:
			f.set("init", in.State, in.Values)
		}
	}
	for q := range system.State(len(f.states)) {
		for _, t := range f.sys.AvoidedSets(q) {
			if len(t.Values) == 1 {
				f.set("avoid", q, t.Values[0])
			} else {
				f.Line("  avoid ", f.name(q), "(", strings.Join(page.Mapped(t.Values, func(s natset.Set) string { return Set(s.Sorted()) }), ", "), ")")
			}
		}
	}
	return nil
}

func (f flat) set(keyword string, q system.State, values natset.Set) {
	for parts := range slices.Chunk(values.Sorted(), perLine) {
		f.Line("  ", keyword, " ", f.name(q), "(", Set(parts), ")")
	}
}

// Set returns the one member of a set, or its parts in braces.
func Set(parts []natset.Progression) string {
	if len(parts) == 1 && parts[0].IsPoint() {
		return Number(parts[0].Lo)
	}
	return braced(parts)
}

func braced(parts []natset.Progression) string {
	return "{" + strings.Join(page.Mapped(parts, progression), ", ") + "}"
}

// labelText returns what a rule or a transition starts with, which is nothing if it has no label.
func labelText(m *budget.Meter, label string) string {
	if label == "" {
		return ""
	}
	return Spelt(m, label) + ": "
}

func progression(p natset.Progression) string {
	switch {
	case p.Lo.Eq(p.Hi):
		return Number(p.Lo)
	case p.Hi.IsInf():
		return strings.TrimSuffix(Number(p.Lo)+".. step "+Number(p.Step), " step 1")
	case p.Step.Is(1):
		return Number(p.Lo) + ".." + Number(p.Hi)
	}
	return Number(p.Lo) + ".." + Number(p.Hi) + " step " + Number(p.Step)
}

func (f flat) rule(r *system.Rule) {
	sources := f.name(r.Left)
	if r.Branches() {
		sources += ", " + f.name(r.Right)
	}
	rest := update(r)
	if f.counters != nil || r.Assign != nil {
		rest = extras(r.Assignments(), nil, f.variable)
	}
	tests := page.Mapped(r.Tests, func(t system.Test) string { return f.variable(0) + Test(t)[1:] })
	if r.When != nil {
		tests = append(tests, r.When.Beside(key.Key{}, len(tests) > 0, f.variable))
	}
	if len(tests) > 0 {
		rest += " when " + strings.Join(tests, " and ")
	}
	f.Meter.Step(r.Update.Words())
	f.Line("  ", labelText(f.Meter, r.Label), sources, " -> ", f.name(r.To), rest)
}

func update(r *system.Rule) string {
	switch {
	case r.Vector != nil:
		return " : [" + Numbers(r.Vector) + "]"
	case r.Update.Sign() > 0:
		return " : +" + Number(r.Update)
	case r.Update.Sign() < 0:
		return " : " + Number(r.Update)
	}
	return ""
}

// Test returns a test as a guard has it.
func Test(t system.Test) string {
	if t.Param != "" {
		return t.String()
	}
	return "c " + t.Op.String() + " " + Number(t.Value)
}

// Numbers separates numbers by commas.
func Numbers(ns []num.Int) string { return strings.Join(page.Mapped(ns, Number), ", ") }

// Number is n.Compact, but does not go through the bits of a long power of two.
func Number(n num.Int) string {
	exponent := n.BitLen() - 1
	switch {
	case exponent < 64 || n.TrailingZeros() != exponent:
		return n.Compact()
	case n.Sign() < 0:
		return "-2^" + strconv.Itoa(exponent)
	}
	return "2^" + strconv.Itoa(exponent)
}
