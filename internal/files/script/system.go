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
	"github.com/bva-lang/bva/internal/files/page"
)

// perLine is the number of states, or of parts of a set, on one line.
const perLine = 8

// System writes the system as a declaration without loops, which reads back
// equal: the same states and rules in the same order. It refuses a name that would not.
func System(m *budget.Meter, w io.Writer, sys *system.System) error {
	if err := checkNames(m, sys); err != nil {
		return err
	}
	f := flat{page.New(m, w), sys, stateNames(m, sys)}
	f.Line("# ", sys.Class())
	f.Line("system ", declaredName(sys.Name()), " {")
	f.declarations()
	f.configurations()
	for i := range view.Rules(sys) {
		f.rule(&view.Rules(sys)[i])
	}
	f.Line("}")
	return f.Flush()
}

type flat struct {
	page.Page
	sys    *system.System
	states []string
}

func (f flat) name(q system.State) string { return f.states[q] }

// declarations lists every state first, which fixes their order.
func (f flat) declarations() {
	if k := f.sys.Counters(); k > 1 {
		f.Line("  counters ", strconv.Itoa(k))
	}
	if params := f.sys.Params(); len(params) > 0 {
		f.Line("  param ", strings.Join(params, ", "))
	}
	for names := range slices.Chunk(f.states, perLine) {
		f.Line("  state ", strings.Join(names, ", "))
	}
}

func (f flat) configurations() {
	for _, in := range view.Initial(f.sys) {
		if in.Vector != nil {
			f.Line("  init ", f.name(in.State), "(", Numbers(in.Vector), ")")
		} else {
			f.set("init", in.State, in.Values)
		}
	}
	for q := range system.State(len(f.states)) {
		f.set("avoid", q, f.sys.Avoided(q))
	}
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
	guard := ""
	if len(r.Tests) > 0 {
		guard = " when " + strings.Join(page.Mapped(r.Tests, Test), " and ")
	}
	f.Meter.Step(r.Update.Words())
	f.Line("  ", labelText(f.Meter, r.Label), sources, " -> ", f.name(r.To), update(r), guard)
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
