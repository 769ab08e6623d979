package eval

import (
	"iter"
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/view"
)

// A draft is a system whose body is being run. Beside the builder it keeps the
// places that the checks at the end point to, since items come in any order.
type draft struct {
	*system.Builder
	decl     *ast.System
	states   []mention // by system.State
	rules    int
	blanks   int // initial configurations that give no values
	params   []ast.Ident
	counters int // 0 until declared
	// widths holds the first update or configuration with each number of counters.
	widths []width
	// oneCounter is the first item that needs a system with one counter, if what is set.
	oneCounter struct {
		what string
		pos  ast.Pos
	}
}

// A mention is where a state or a place is first named.
type mention struct {
	pos ast.Pos
	// expected means that something leads to the state, or that it is indexed
	// or declared by an item of its own.
	expected bool
}

type width struct {
	counters int
	pos      ast.Pos
}

func (t *thread) execSystem(s *ast.System) {
	if s.Template {
		t.declareFunction(s.Name, s.Params, func(t *thread) value { return t.buildSystem(s, t.instanceName(s.Name, s.Params)) })
	} else {
		t.declare(s.Name, t.buildSystem(s, s.Name.Name))
	}
}

func (t *thread) buildSystem(s *ast.System, name string) *systemValue {
	outer := t.frame
	d := &draft{Builder: system.NewBuilder(name), decl: s}
	t.draft, t.echo, t.scope = d, false, t.inner()
	t.hoistParameters(s.Body)
	t.execAll(s.Body)
	t.checkCounters(d)
	t.meter.Alloc(16 * d.blanks * d.counters) // Build writes out their zeros
	built, err := d.Build()
	if err != nil {
		t.fail(s.Name.Start, "in the system %s: %s", s.Name.Name, abridge(err.Error()))
	}
	t.checkParameters(d, built)
	t.warnOfStrays(d.states, view.States(built), d.strayPhrase())
	t.frame = outer
	return &systemValue{System: built}
}

// hoistParameters puts the parameters in scope throughout the body, wherever
// in it they are declared.
func (t *thread) hoistParameters(body []ast.Stmt) {
	for _, s := range body {
		switch s := s.(type) {
		case *ast.Unknowns:
			for _, name := range s.Names {
				t.hoistParameter(name)
			}
		case *ast.For:
			t.hoistParameters(s.Body)
		case *ast.If:
			for _, branch := range s.Branches {
				t.hoistParameters(branch.Body)
			}
			t.hoistParameters(s.Else)
		}
	}
}

func (t *thread) hoistParameter(name ast.Ident) {
	if slices.ContainsFunc(t.draft.decl.Params, func(p ast.Param) bool { return p.Name.Name == name.Name }) {
		t.fail(name.Start, "%s is already an argument of this system", name.Name)
	}
	t.bind(name.Name, parameter{name: name.Name})
}

func (d *draft) noteWidth(pos ast.Pos, counters int) {
	if !slices.ContainsFunc(d.widths, func(w width) bool { return w.counters == counters }) {
		d.widths = append(d.widths, width{counters, pos})
	}
}

func (d *draft) needOneCounter(pos ast.Pos, what string) {
	if d.oneCounter.what == "" {
		d.oneCounter.what, d.oneCounter.pos = what, pos
	}
}

func (t *thread) checkCounters(d *draft) {
	if d.counters > 1 && d.oneCounter.what != "" {
		t.fail(d.oneCounter.pos, "a system with several counters takes no %s", d.oneCounter.what)
	}
	for _, w := range d.widths {
		switch {
		case d.counters == 0 && w.counters > 1:
			t.fail(w.pos, "this gives %d values, but the system has 1 counter; declare counters %[1]d", w.counters)
		case w.counters != max(d.counters, 1):
			t.fail(w.pos, "this gives %s, but the system has %s", count(w.counters, "value"), count(max(d.counters, 1), "counter"))
		}
	}
}

func (t *thread) checkParameters(d *draft, s *system.System) {
	for _, name := range d.params {
		if _, ok := s.Lookup(name.Name); ok {
			t.fail(name.Start, "%s is both a parameter and a state, so %s.%[1]s would be ambiguous", name.Name, s.Name())
		}
	}
}

// maxStrayWarnings bounds the warnings about one system or net.
const maxStrayWarnings = 5

// warnOfStrays points out the plain-named states or places that nothing leads to.
func (t *thread) warnOfStrays(mentions []mention, names []string, phrase string) {
	warnings := 0
	for q, m := range mentions {
		if m.expected || t.options.Warn == nil {
			continue
		}
		if warnings++; warnings > maxStrayWarnings {
			return
		}
		t.warnOnce(m.pos, func() string { return phrase + " " + names[q] + suggest(names[q], plainNames(mentions, names)) })
	}
}

func (d *draft) strayPhrase() string {
	if d.decl.TopDown {
		return "nothing leads on from the state"
	}
	return "nothing leads to the state"
}

func plainNames(mentions []mention, names []string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for q, name := range names {
			if mentions[q].expected && !strings.HasSuffix(name, "]") && !yield(name) {
				return
			}
		}
	}
}
