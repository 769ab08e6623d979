package export

import (
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// perLine is the number of states, or of parts of a set, on one line.
const perLine = 8

// Flat writes the system as a declaration without loops, which reads back
// equal: the same states and rules in the same order. It refuses a name that would not.
func Flat(m *budget.Meter, w io.Writer, sys *system.System) error {
	if err := checkNames(m, sys); err != nil {
		return err
	}
	f := flat{newPage(m, w), sys}
	f.line("# ", sys.Class())
	f.line("system ", declaredName(sys.Name()), " {")
	f.declarations()
	f.configurations()
	for i := range view.Rules(sys) {
		f.rule(&view.Rules(sys)[i])
	}
	f.line("}")
	return f.Flush()
}

type flat struct {
	page
	sys *system.System
}

func (f flat) name(q system.State) string { return view.States(f.sys)[q] }

// declarations lists every state first, which fixes their order.
func (f flat) declarations() {
	if k := f.sys.Counters(); k > 1 {
		f.line("  counters ", strconv.Itoa(k))
	}
	if params := f.sys.Params(); len(params) > 0 {
		f.line("  param ", strings.Join(params, ", "))
	}
	for names := range slices.Chunk(view.States(f.sys), perLine) {
		f.line("  state ", strings.Join(names, ", "))
	}
}

func (f flat) configurations() {
	for _, in := range view.Initial(f.sys) {
		if in.Vector != nil {
			f.line("  init ", f.name(in.State), "(", numbers(in.Vector), ")")
		} else {
			f.set("init", in.State, in.Values)
		}
	}
	for q := range system.State(len(view.States(f.sys))) {
		f.set("avoid", q, f.sys.Avoided(q))
	}
}

func (f flat) set(keyword string, q system.State, values natset.Set) {
	for parts := range slices.Chunk(values.Sorted(), perLine) {
		f.line("  ", keyword, " ", f.name(q), "(", setText(parts), ")")
	}
}

// setText returns the one member of a set, or its parts in braces.
func setText(parts []natset.Progression) string {
	if len(parts) == 1 && parts[0].IsPoint() {
		return number(parts[0].Lo)
	}
	return "{" + strings.Join(mapped(parts, progression), ", ") + "}"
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
		return number(p.Lo)
	case p.Hi.IsInf():
		return strings.TrimSuffix(number(p.Lo)+".. step "+number(p.Step), " step 1")
	case p.Step.Is(1):
		return number(p.Lo) + ".." + number(p.Hi)
	}
	return number(p.Lo) + ".." + number(p.Hi) + " step " + number(p.Step)
}

func (f flat) rule(r *system.Rule) {
	sources := f.name(r.Left)
	if r.Branches() {
		sources += ", " + f.name(r.Right)
	}
	guard := ""
	if len(r.Tests) > 0 {
		guard = " when " + strings.Join(mapped(r.Tests, test), " and ")
	}
	f.meter.Step(r.Update.Words())
	f.line("  ", labelText(f.meter, r.Label), sources, " -> ", f.name(r.To), update(r), guard)
}

func update(r *system.Rule) string {
	switch {
	case r.Vector != nil:
		return " : [" + numbers(r.Vector) + "]"
	case r.Update.Sign() > 0:
		return " : +" + number(r.Update)
	case r.Update.Sign() < 0:
		return " : " + number(r.Update)
	}
	return ""
}

func test(t system.Test) string {
	if t.Param != "" {
		return t.String()
	}
	return "c " + t.Op.String() + " " + number(t.Value)
}

func numbers(ns []num.Int) string { return strings.Join(mapped(ns, number), ", ") }

// number is n.Compact, but does not go through the bits of a long power of two.
func number(n num.Int) string {
	exponent := n.BitLen() - 1
	switch {
	case exponent < 64 || n.TrailingZeros() != exponent:
		return n.Compact()
	case n.Sign() < 0:
		return "-2^" + strconv.Itoa(exponent)
	}
	return "2^" + strconv.Itoa(exponent)
}

// lazyPattern compiles on first use, since classes of letters would add a millisecond to every start.
func lazyPattern(pattern string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(pattern) })
}
