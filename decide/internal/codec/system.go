package codec

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
)

const (
	maxCounters = 10_000
	maxParams   = 10_000
	// shortestRule bounds the room that is set aside for a list whose items may turn out not to be rules.
	shortestRule = `{"from":["p"],"to":"p","update":["0"],"tests":[]}`
)

// operators is indexed by system.Op.
var operators = []string{"==", "!=", "<", "<=", ">", ">="}

// System reads a system, to which later elements refer.
func (r *Reader) System(e Element) *system.System {
	b := system.NewBuilder(e.Field("name").Name())
	r.declare(b, e)
	r.initial(b, e.Field("initial"))
	r.avoid(b, e.Field("avoid"))
	rules := e.Field("rules")
	room := min(strings.Count(rules.raw, `"update"`), len(rules.raw)/len(shortestRule)) // a guess will do
	r.Meter.Alloc(2 * itemBytes * room)
	b.ReserveRules(key.Key{}, room)
	for _, item := range rules.List() {
		b.Add(r.rule(item))
		r.Rules++
	}
	sys, err := b.Build()
	if err != nil {
		e.Fail("%.300v", err)
	}
	if isMachine(sys) && !r.machines {
		e.Fail("infinitely many starts, and parameters with several counters, need version 4")
	}
	return sys
}

// isMachine reports whether the system needs version 4.
func isMachine(sys *system.System) bool {
	f := sys.Features()
	return f.Any(system.Machine) || f.Any(system.Parameters) && f.Any(system.SeveralCounters) || sys.CounterNames() != nil
}

// AimedSystem is System for a file of its own, which has its target in version 3, and may have one later.
func (r *Reader) AimedSystem(e Element) *system.System {
	sys := r.System(e)
	if r.Version < Version3 || r.machines && !e.Has("target") {
		return sys
	}
	return sys.Aimed(key.Key{}, Map(e.Field("target").Some(), r.Target)...)
}

func (r *Reader) declare(b *system.Builder, e Element) {
	r.Counters = e.Field("counters").Ordinal(maxCounters, fmt.Sprint("a number from 1 to ", maxCounters))
	r.declareCounters(b, e)
	for j, item := range e.Field("parameters").Sized(0, maxParams).List() {
		if r.Meter.Step(len(r.Params)); slices.Contains(r.Params, item.Name()) {
			item.Fail("this parameter is declared twice")
		}
		r.Params = append(r.Params, item.Name())
		r.places[parameterWord+item.Text()] = system.Param(j)
		b.Param(item.Name())
	}
	if r.extra(e, "ranges") {
		r.ranges(b, e.Field("ranges"))
	}
	states := e.Field("states")
	count := min(states.count(), len(states.raw)/len(`"q100",`)) // few can have shorter names
	r.Meter.Alloc(2 * itemBytes * count)
	b.ReserveStates(key.Key{}, count)
	r.States = make(map[string]system.State, count)
	for i, item := range states.List() {
		q := b.State(item.Name())
		if int(q) != i {
			item.Fail("this state is declared twice")
		}
		r.States[item.Text()] = q
	}
}

func (r *Reader) declareCounters(b *system.Builder, e Element) {
	b.Counters(r.Counters)
	var names []string
	if r.extra(e, "names") {
		for i, item := range e.Field("names").Sized(r.Counters, r.Counters).List() {
			if names = append(names, item.Name()); b.Counter(names[i]) != system.Counter(i) {
				item.Fail("this counter is declared twice")
			}
		}
	}
	r.places = map[string]net.Place{}
	for i := range r.Counters {
		r.places[counterName(names, i)] = system.Counter(i)
	}
}

func (r *Reader) ranges(b *system.Builder, e Element) {
	seen := map[string]bool{}
	for _, item := range e.Some().List() {
		name := item.Field("parameter").Name()
		if r.Meter.Step(4 * len(r.Params)); seen[name] || !slices.Contains(r.Params, name) {
			item.Fail("expected a declared parameter that has no other range")
		}
		seen[name] = true
		b.ParamIn(name, r.Set(item.Field("values")))
	}
}

// About returns a reader for what refers to another system with one counter.
func (r *Reader) About(sys *system.System) *Reader {
	other := *r
	other.States, other.Params, other.Rules = map[string]system.State{}, sys.Params(), len(view.Rules(sys))
	for q, name := range view.States(sys) {
		other.States[name] = system.State(q)
	}
	return &other
}

// State reads the name of a state.
func (r *Reader) State(e Element) system.State {
	q, ok := r.States[e.Text()]
	if !ok {
		e.Fail("the system has no state %.40q", e.Text())
	}
	return q
}

// RuleIndex reads the number of a rule.
func (r *Reader) RuleIndex(e Element) int { return e.Index(r.Rules, "a rule") }

// ByState requires an object for each state, in their order, and otherwise makes the complaint.
func (r *Reader) ByState(e Element, complaint string) Element {
	for q, item := range e.Sized(len(r.States), len(r.States)).List() {
		if r.State(item.Field("state")) != system.State(q) {
			item.Fail("%s", complaint)
		}
	}
	return e
}

func (r *Reader) rule(e Element) system.Rule {
	var label string
	if e.Has("label") {
		if r.Version == Version1 {
			e.Field("label").Fail("a label needs version 2")
		}
		label = e.Field("label").Name()
	}
	from := [2]system.State{1: system.None}
	for i, item := range e.Field("from").Sized(1, 2).List() {
		from[i] = r.State(item)
	}
	rule := system.Rule{Left: from[0], Right: from[1], To: r.State(e.Field("to")), Label: label}
	if r.Counters == 1 {
		rule.Update = r.Integer(e.Field("update").Only())
	} else {
		rule.Vector = r.Vector(e.Field("update"))
	}
	rule.Tests = Map(e.Field("tests"), r.test)
	rule.When, rule.Assign = r.extras(e)
	return rule
}

func (r *Reader) test(e Element) system.Test {
	t := system.Test{Op: system.Op(e.Field("op").Choice(operators...))}
	if !e.Has("parameter") {
		t.Value = r.Integer(e.Field("value"))
	} else {
		r.Meter.Step(len(r.Params)) // what Build spends on looking it up
		t.Param = e.Field("parameter").Name()
	}
	return t
}

// Config reads a state with its counters, which may be among the fields of a larger object.
func (r *Reader) Config(e Element) system.Config {
	return r.State(e.Field("state")).At(r.Vector(e.Field("counters"))...)
}

// Target reads a state with a set for each counter, or with null for all values.
func (r *Reader) Target(e Element) system.Target {
	t := r.State(e.Field("state")).In()
	if values := e.Field("values"); !values.Null() {
		t.Values = Map(values.Sized(r.Counters, r.Counters), r.Listed)
	}
	return t
}

// OfSystem returns the model that Reader.System reads.
func OfSystem(sys *system.System) Model {
	model := Model{Names: slices.Concat([]string{sys.Name()}, sys.CounterNames(), sys.Params(), view.States(sys)), Since: If(isMachine(sys), Version4), key: "system", write: func(w *Writer) { w.writeSystem(sys) }}
	for _, r := range view.Rules(sys) {
		if r.Label != "" {
			model.Names, model.Late = append(model.Names, r.Label), true
		}
	}
	return model
}

// OfAimedSystem returns the model that Reader.AimedSystem reads.
func OfAimedSystem(sys *system.System) Model {
	model, targets := OfSystem(sys), view.Targets(sys)
	if len(targets) > 0 {
		model.Since = max(model.Since, Version3)
		model.write = func(w *Writer) {
			w.writeSystem(sys)
			w.Lines("target", Each(targets, w.Target))
		}
	}
	return model
}

func (w *Writer) writeSystem(sys *system.System) {
	w.States = Each(view.States(sys), Quote)
	w.Field("name", Quote(sys.Name()))
	w.Field("counters", Quote(strconv.Itoa(sys.Counters())))
	names := sys.CounterNames()
	if names != nil {
		w.Field("names", List(names, Quote))
	}
	w.system = sys
	for i := range sys.Counters() {
		w.places = append(w.places, Quote(counterName(names, i)))
	}
	w.Field("parameters", List(sys.Params(), Quote))
	if sys.Features().Any(system.Ranges) {
		w.Lines("ranges", Each(sys.Params(), func(name string) string { return Object("parameter", Quote(name), "values", w.Set(sys.Range(name))) }))
	}
	w.Field("states", "["+strings.Join(w.States, ", ")+"]")
	w.Rows("initial", len(view.Initial(sys)), func(i int) string { return w.initial(view.Initial(sys)[i]) })
	w.Lines("avoid", w.avoided(sys))
	w.Rows("rules", len(view.Rules(sys)), func(i int) string { return w.rule(&view.Rules(sys)[i]) })
}

func (w *Writer) rule(r *system.Rule) string {
	from := []system.State{r.Left}
	if r.Branches() {
		from = append(from, r.Right)
	}
	return w.withExtras(r.When, r.Assign, If(r.Label != "", "label"), Quote(r.Label), "from", List(from, w.State), "to", w.State(r.To), "update", w.Vector(r.Updates()), "tests", List(r.Tests, w.test))
}

func (w *Writer) test(t system.Test) string {
	if t.Param != "" {
		return Object("op", Quote(t.Op.String()), "parameter", Quote(t.Param))
	}
	return Object("op", Quote(t.Op.String()), "value", w.Integer(t.Value))
}

// Target returns what Reader.Target reads.
func (w *Writer) Target(t system.Target) string {
	if len(t.Values) == 0 {
		return w.Values(t.State, "null")
	}
	return w.Values(t.State, List(t.Values, w.Set))
}

// Values returns a state with the text of its values.
func (w *Writer) Values(q system.State, set string) string {
	return Object("state", w.State(q), "values", set)
}

// Config returns a state with its counters.
func (w *Writer) Config(c system.Config) string {
	return Object("state", w.State(c.State), "counters", w.Vector(c.Counters))
}

// State returns the name of a state.
func (w *Writer) State(q system.State) string { return w.States[q] }
