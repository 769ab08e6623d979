package script

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/files/page"
)

// counterNames returns the names under which a script declares the counters, or nil if it needs none.
// Terms tell several counters apart, and one from a parameter c, only by name, so those that have none get one.
func counterNames(sys *system.System) []string {
	hasTerms := slices.ContainsFunc(view.Rules(sys), func(r system.Rule) bool { return r.When != nil || r.Assign != nil })
	if names := sys.CounterNames(); names != nil || !hasTerms || sys.Counters() == 1 && !slices.Contains(sys.Params(), "c") {
		return names
	}
	taken := map[string]bool{}
	for _, name := range slices.Concat(view.States(sys), sys.Params()) {
		stem, _, _ := strings.Cut(name, "[")
		taken[stem] = true
	}
	stem, names := "c", make([]string, sys.Counters())
	for taken[stem] {
		stem += "'"
	}
	for i := range names {
		names[i] = stem + "[" + strconv.Itoa(i) + "]"
	}
	if len(names) == 1 {
		return []string{stem}
	}
	return names
}

func (f flat) variable(v net.Place) string {
	if int(v) < len(f.counters) {
		return f.counters[v]
	}
	return f.sys.VariableName(v)
}

// extras returns what ends a rule or a transition: its assignments, and its condition, which may be nil.
func extras(assign []net.Assignment, when *net.Condition, name func(net.Place) string) (text string) {
	if len(assign) > 0 {
		text = " : " + strings.Join(page.Mapped(assign, func(a net.Assignment) string { return a.Text(name) }), ", ")
	}
	if when != nil {
		text += " when " + when.Text(name)
	}
	return text
}

// start returns what a start has in its parentheses.
func (f flat) start(in system.Initial) (string, error) {
	texts := make([]string, f.sys.Counters())
	for i := range texts {
		var term net.Term
		if in.Terms != nil {
			term = in.Terms[i]
		}
		switch parts := in.Set(i).Sorted(); {
		case len(term.Factors()) == 0:
			texts[i] = Set(natset.Shift(f.Meter, in.Set(i), term.Offset()).Sorted())
		case len(parts) == 1 && parts[0].IsPoint():
			texts[i] = net.Sum(term, net.Constant(parts[0].Lo)).Text(f.variable)
		default:
			return "", fmt.Errorf("a script cannot add a parameter to a set, as a start of %.80q does; save the system as .json", f.sys.StateName(in.State))
		}
	}
	return strings.Join(texts, ", "), nil
}
