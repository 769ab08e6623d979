package lower

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/interp"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/resolve"
)

// A systemDraft is a system whose body is being run. Beside the builder it keeps the
// places that the checks at the end point to, since items come in any order.
type systemDraft struct {
	model
	builder  *system.Builder
	topDown  bool
	blanks   int // initial configurations that give no values
	params   []ast.Ident
	order    []string // the names of params
	counters int      // 0 until declared
	numbered bool     // their number is declared, rather than their names
	names    []ast.Ident
	named    map[string]net.Place
	stems    map[string]bool // of the names
	pending  []func()        // see whenCounted
	// mayRead is set if a plain update or a start can hold a parameter.
	mayRead bool
	// widths holds the first update or configuration with each number of counters.
	widths []width
	// oneCounter is the first place where c stands for the only counter, or 0.
	oneCounter ast.Pos
}

type width struct {
	counters int
	pos      ast.Pos
}

func newSystemDraft(t *interp.Thread, decl ast.Declaration, topDown bool) *systemDraft {
	d := &systemDraft{model: model{draft: draft{t, decl, "system"}, nodeNoun: "states", ruleNoun: "rules"}, topDown: topDown}
	d.builder = system.NewBuilder(d.instanceName())
	d.words, d.unnamed = d, true
	for _, name := range resolve.Parameters(decl.Body) {
		d.mayRead = true
		d.hoistParameter(name)
	}
	return d
}

func (d *systemDraft) Finish() value.Value {
	d.checkCounters()
	for _, add := range d.pending {
		add()
	}
	d.Meter.Alloc(16 * d.blanks * d.counters) // Build writes out their zeros
	built, err := d.builder.Build()
	for i := 0; err != nil && i < len(d.names); i++ {
		if x := d.names[i]; int(d.builder.State(x.Name)) < len(d.nodes) {
			d.Fail(x.Start, "%s is both a counter and a state; give one of them another name", x.Name)
		}
	}
	d.check(err)
	d.checkParameters(built)
	d.warnOfStrays(view.States(built), d.strayPhrase())
	return &value.System{System: built}
}

// hoistParameter gives a parameter its value throughout the body, wherever in it it is declared.
func (d *systemDraft) hoistParameter(name *ast.Ident) {
	if slices.ContainsFunc(d.decl.Params, func(p ast.Param) bool { return p.Name.Name == name.Name }) {
		d.Fail(name.Start, "%s is already an argument of this system", name.Name)
	}
	d.Declare(name, value.Unbox(value.Parameter{Name: name.Name}))
}

func (d *systemDraft) noteWidth(pos ast.Pos, counters int) {
	if !slices.ContainsFunc(d.widths, func(w width) bool { return w.counters == counters }) {
		d.widths = append(d.widths, width{counters, pos})
	}
}

func (d *systemDraft) needOneCounter(pos ast.Pos) { d.oneCounter = cmp.Or(d.oneCounter, pos) }

func (d *systemDraft) checkCounters() {
	if d.counters > 1 && d.oneCounter != 0 {
		d.Fail(d.oneCounter, "c is the only counter of a system, and this one has %d; name them before the rules, as in counters x, y", d.counters)
	}
	for _, w := range d.widths {
		switch {
		case d.counters == 0 && w.counters > 1:
			d.Fail(w.pos, "this gives %d values, but the system has 1 counter; declare counters %[1]d", w.counters)
		case w.counters != max(d.counters, 1):
			d.Fail(w.pos, "this gives %s, but the system has %s", spell.Count(w.counters, "value"), spell.Count(max(d.counters, 1), "counter"))
		}
	}
}

func (d *systemDraft) checkParameters(s *system.System) {
	for _, name := range d.params {
		if _, ok := s.Lookup(name.Name); ok {
			d.Fail(name.Start, "%s is both a parameter and a state, so %s.%[1]s would be ambiguous", name.Name, s.Name())
		}
	}
}

func (d *systemDraft) strayPhrase() string {
	if d.topDown {
		return "nothing leads on from the state"
	}
	return "nothing leads to the state"
}
