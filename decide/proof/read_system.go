package proof

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view/key"
)

const (
	maxCounters = 10_000
	maxParams   = 10_000
)

// operators is indexed by system.Op.
var operators = []string{"==", "!=", "<", "<=", ">", ">="}

// A reader turns elements into a system, and then into what refers to it.
type reader struct {
	meter    *budget.Meter
	counters int
	states   map[string]system.State
	params   []string
	rules    int
	nodes    []*Node  // those that may be referred to
	cycles   []*Cycle // those read so far
}

func (r *reader) system(e *element) *system.System {
	e.only("name", "counters", "parameters", "states", "initial", "avoid", "rules")
	b := system.NewBuilder(name(e.field("name")))
	r.declare(b, e)
	if r.counters == 1 {
		r.valuesByState(e.field("initial"), b.InitSet)
	} else {
		for _, c := range each(e.field("initial").list(), r.config) {
			b.Init(c.State, c.Counters...)
		}
	}
	r.valuesByState(e.field("avoid"), b.Avoid)
	for _, item := range e.field("rules").list() {
		b.Add(r.rule(item))
		r.rules++
	}
	sys, err := b.Build()
	if err != nil {
		e.fail("%.300v", err)
	}
	return sys
}

func (r *reader) declare(b *system.Builder, e *element) {
	r.counters = e.field("counters").ordinal(maxCounters, fmt.Sprint("a number from 1 to ", maxCounters))
	b.Counters(r.counters)
	for _, item := range e.field("parameters").sized(0, maxParams) {
		if r.meter.Step(len(r.params)); slices.Contains(r.params, name(item)) {
			item.fail("this parameter is declared twice")
		}
		r.params = append(r.params, item.text())
		b.Param(item.text())
	}
	r.states = map[string]system.State{}
	for _, item := range e.field("states").list() {
		r.meter.Alloc(128)
		if _, taken := r.states[name(item)]; taken {
			item.fail("this state is declared twice")
		}
		r.states[item.text()] = b.State(item.text())
	}
}

// showable reports whether a name can be printed without hiding or forging other text.
func showable(name string) bool {
	return name != "" && !strings.ContainsFunc(name, func(c rune) bool { return !unicode.IsGraphic(c) })
}

func name(e *element) string {
	if !showable(e.text()) {
		e.fail("a name is not empty and has no control characters")
	}
	return e.text()
}

func (r *reader) state(e *element) system.State {
	q, ok := r.states[e.text()]
	if !ok {
		e.fail("the system has no state %.40q", e.text())
	}
	return q
}

func (r *reader) valuesByState(e *element, add func(system.State, natset.Set)) {
	seen := map[system.State]bool{}
	for _, item := range e.list() {
		item.only("state", "values")
		q := r.state(item.field("state"))
		if seen[q] {
			item.fail("this state is listed twice")
		}
		seen[q] = true
		add(q, r.set(item.field("values")))
	}
}

func (r *reader) rule(e *element) system.Rule {
	fields, label := []string{"from", "to", "update", "tests"}, ""
	if item := e.find("label"); item != nil {
		if e.root().field("version").token == version1 {
			item.fail("a label needs version 2")
		}
		fields, label = append(fields, "label"), name(item)
	}
	e.only(fields...)
	from := append(each(e.field("from").sized(1, 2), r.state), system.None)
	return system.Rule{
		Left: from[0], Right: from[1], To: r.state(e.field("to")),
		Vector: r.vector(e.field("update")), Tests: each(e.field("tests").list(), r.test), Label: label,
	}
}

func (r *reader) test(e *element) system.Test {
	t := system.Test{Op: system.Op(e.field("op").choice(operators...))}
	if e.find("parameter") == nil {
		e.only("op", "value")
		t.Value = r.integer(e.field("value"))
	} else {
		e.only("op", "parameter")
		r.meter.Step(len(r.params)) // what Build spends on looking it up
		t.Param = name(e.field("parameter"))
	}
	return t
}

func (r *reader) config(e *element) system.Config {
	e.only("state", "counters")
	return r.configIn(e)
}

// configIn reads the configuration among the fields of a larger object.
func (r *reader) configIn(e *element) system.Config {
	return r.state(e.field("state")).At(r.vector(e.field("counters"))...)
}

func (r *reader) vector(e *element) []num.Int {
	return each(e.sized(r.counters, r.counters), r.integer)
}

func (r *reader) integer(e *element) num.Int { return e.integer(r.meter) }

func (r *reader) upperEnd(e *element) num.Int {
	if e.text() == "inf" {
		return num.Inf()
	}
	return r.integer(e)
}

func (r *reader) set(e *element) natset.Set {
	return natset.From(r.meter, each(e.list(), r.progression)...)
}

// listed is set where an exclusion depends on how the set is cut into progressions.
func (r *reader) listed(e *element) natset.Set {
	return natset.Listed(r.meter, key.Key{}, each(e.list(), r.progression)...)
}

func (r *reader) progression(e *element) natset.Progression {
	parts := e.sized(3, 3)
	p := natset.Progression{Lo: r.integer(parts[0]), Hi: r.upperEnd(parts[1]), Step: r.integer(parts[2])}
	if p.Lo.Sign() < 0 || p.Hi.Less(p.Lo) || p.Step.Sign() <= 0 {
		e.fail("expected [first, last, step] with 0 <= first <= last and step >= 1")
	}
	return p
}
