package codec

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/natset"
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
	if r.Counters == 1 {
		r.valuesByState(e.Field("initial"), b.InitSet)
	} else {
		for _, c := range Map(e.Field("initial"), r.Config) {
			b.Init(c.State, c.Counters...)
		}
	}
	r.valuesByState(e.Field("avoid"), b.Avoid)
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
	return sys
}

// AimedSystem is System for a file of its own, which from version 3 on has its target.
func (r *Reader) AimedSystem(e Element) *system.System {
	sys := r.System(e)
	if r.Version != Version3 {
		return sys
	}
	return sys.Aimed(key.Key{}, Map(e.Field("target").Some(), r.Target)...)
}

func (r *Reader) declare(b *system.Builder, e Element) {
	r.Counters = e.Field("counters").Ordinal(maxCounters, fmt.Sprint("a number from 1 to ", maxCounters))
	b.Counters(r.Counters)
	for _, item := range e.Field("parameters").Sized(0, maxParams).List() {
		if r.Meter.Step(len(r.Params)); slices.Contains(r.Params, item.Name()) {
			item.Fail("this parameter is declared twice")
		}
		r.Params = append(r.Params, item.Name())
		b.Param(item.Name())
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

func (r *Reader) valuesByState(e Element, add func(system.State, natset.Set)) {
	seen := map[system.State]bool{}
	for _, item := range e.List() {
		q := r.State(item.Field("state"))
		if seen[q] {
			item.Fail("this state is listed twice")
		}
		seen[q] = true
		add(q, r.Set(item.Field("values")))
	}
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
	model := Model{Names: slices.Concat([]string{sys.Name()}, sys.Params(), view.States(sys)), key: "system", write: func(w *Writer) { w.writeSystem(sys) }}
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
		model.Since = Version3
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
	w.Field("parameters", List(sys.Params(), Quote))
	w.Field("states", "["+strings.Join(w.States, ", ")+"]")
	w.Rows("initial", len(view.Initial(sys)), func(i int) string { return w.initial(view.Initial(sys)[i]) })
	var avoid []string
	for q := range system.State(len(w.States)) {
		if !sys.Avoided(q).IsEmpty() {
			avoid = append(avoid, w.Values(q, w.Set(sys.Avoided(q))))
		}
	}
	w.Lines("avoid", avoid)
	w.Rows("rules", len(view.Rules(sys)), func(i int) string { return w.rule(&view.Rules(sys)[i]) })
}

func (w *Writer) initial(in system.Initial) string {
	if in.Vector != nil {
		return w.Config(in.State.At(in.Vector...))
	}
	return w.Values(in.State, w.Set(in.Values))
}

func (w *Writer) rule(r *system.Rule) string {
	from := []system.State{r.Left}
	if r.Branches() {
		from = append(from, r.Right)
	}
	return Object(If(r.Label != "", "label"), Quote(r.Label), "from", List(from, w.State), "to", w.State(r.To), "update", w.Vector(r.Updates()), "tests", List(r.Tests, w.test))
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
