package lower

import (
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view"
)

// An inclusion is an include item being run.
type inclusion struct {
	span ast.Span // of what is included
	// opening is what precedes the last index of each name, such as "g[3, ". It is empty without as.
	opening string
}

// evalInclusion returns the item, and what it includes.
func (d *model) evalInclusion(s *ast.Include) (inclusion, value.Value) {
	in, v := inclusion{span: s.Value.Extent()}, d.Eval(s.Value)
	if s.Prefix != nil {
		prefix := d.evalName(s.Prefix)
		if open, indexed := strings.CutSuffix(prefix, "]"); indexed {
			in.opening = open + ", "
		} else {
			in.opening = prefix + "["
		}
	}
	return in, v
}

// rename returns the name that an included state or place gets, and its mention.
func (d *model) rename(in inclusion, name string) (string, mention) {
	d.Step(1 + len(name)/16)
	if in.opening != "" {
		name = in.opening + d.SpellIndex(in.span.Start, value.Text(name)) + "]"
	}
	return name, mention{in.span.Start, true}
}

// eachIncluded counts the rules or transitions in v, which must be a list of them, and then hands each to add.
func eachIncluded[R value.Value](d *model, in inclusion, v value.Value, add func(R)) {
	list, ok := v.(*value.List)
	if !ok {
		panic(d.Mismatch(in.span.Start, "what a "+d.noun+" includes", "a "+d.noun+" or a list of "+d.ruleNoun, v))
	}
	d.countRules(in.span.Start, list.Len())
	for _, elem := range list.Elems() {
		add(value.As[R](d.Env, in.span.Start, "each element of an included list", elem))
	}
}

// include copies rules as they are kept, bottom-up, so it does not matter which of the systems are topdown.
func (d *systemDraft) include(s *ast.Include) {
	in, v := d.evalInclusion(s)
	if whole, ok := v.(*value.System); ok {
		d.includeSystem(in, whole.System)
		return
	}
	eachIncluded(&d.model, in, v, func(r value.Rule) {
		from := r.Owner.System
		rule := view.Rules(from)[r.ID]
		for _, test := range rule.Tests {
			if test.Param != "" {
				d.includeParameter(in, from, test.Param)
			}
		}
		d.includeRule(from, rule, d.includeVariables(in, from), func(q system.State) system.State { return d.includeState(in, from.StateName(q)) })
	})
}

func (d *systemDraft) includeSystem(in inclusion, from *system.System) {
	d.countRules(in.span.Start, len(view.Rules(from)))
	variables := d.includeVariables(in, from)
	for _, name := range from.Params() {
		d.includeParameter(in, from, name)
	}
	own := make([]system.State, len(view.States(from)))
	for q, name := range view.States(from) {
		own[q] = d.includeState(in, name)
		for _, box := range from.AvoidedSets(system.State(q)) {
			d.whenCounted(variables, func() {
				if len(box.Values) < d.counters {
					d.Fail(in.span.Start, "%s avoids configurations, which would be infinitely many with the further counters of this system", from.Name())
				}
				d.builder.AvoidSets(own[q], d.spread(variables, box.Values)...)
			})
		}
	}
	for _, start := range view.Initial(from) {
		d.whenCounted(variables, func() { d.includeStart(variables, own[start.State], start) })
	}
	for _, r := range view.Rules(from) {
		d.includeRule(from, r, variables, func(q system.State) system.State { return own[q] })
	}
}

// A renumbering says what the counters and parameters of an included system are here.
type renumbering struct {
	counters []net.Place // nil if they have no names, and so keep their numbers
	term     func(net.Place) net.Term
}

// includeVariables adds the counters of a system. Its parameters are added as they are met.
func (d *systemDraft) includeVariables(in inclusion, from *system.System) (v renumbering) {
	if names := from.CounterNames(); names != nil {
		d.Step(len(names))
		for _, name := range names {
			v.counters = append(v.counters, d.nameCounter(in.span.Start, name))
		}
	} else if d.counters != 0 && d.counters != from.Counters() {
		d.Fail(in.span.Start, "%s has %s, but this system has %d", from.Name(), spell.Count(from.Counters(), "counter"), d.counters)
	} else {
		d.setCounters(in.span.Start, from.Counters())
	}
	v.term = func(x net.Place) net.Term {
		if _, isParam := system.ParamOf(x); isParam {
			d.includeParameter(in, from, from.VariableName(x))
			x = d.parameter(in.span.Start, value.Parameter{Name: from.VariableName(x)})
		} else if v.counters != nil {
			x = v.counters[x]
		}
		return net.Tokens(x)
	}
	return v
}

// whenCounted adds an included item once the number of counters is known, since later items may name more.
func (d *systemDraft) whenCounted(v renumbering, add func()) {
	if v.counters == nil {
		add()
	} else {
		d.pending = append(d.pending, add)
	}
}

// spread returns a set for each counter of this system: that of the included one, or else {0}.
func (d *systemDraft) spread(v renumbering, sets []natset.Set) []natset.Set {
	if v.counters == nil {
		return sets
	}
	d.Meter.Alloc(32 * d.counters)
	all := slices.Repeat([]natset.Set{natset.Of(num.Int{})}, d.counters)
	for i, x := range v.counters {
		all[x] = sets[i]
	}
	return all
}

func (d *systemDraft) includeStart(v renumbering, q system.State, start system.Initial) {
	d.Meter.Alloc(128 + 16*len(start.Vector))
	if start.Vector != nil && start.Terms == nil && v.counters == nil {
		d.builder.Init(q, start.Vector...)
		return
	}
	sets := make([]natset.Set, max(len(start.Vector), len(start.Sets), 1))
	for i := range sets {
		sets[i] = start.Set(i)
	}
	var terms []net.Term
	if start.Terms != nil {
		terms = make([]net.Term, d.counters)
		for i, t := range start.Terms {
			terms[v.term(system.Counter(i)).Factors()[0].Place] = t.Substitute(v.term)
		}
	}
	d.builder.InitSets(q, d.spread(v, sets), terms)
}

func (d *systemDraft) includeParameter(in inclusion, from *system.System, name string) {
	d.addParameters(ast.Ident{Span: in.span, Name: name})
	if values := from.Range(name); !natset.Minus(nil, natset.Span(num.Int{}, num.Inf(), num.Of(1)), values).IsEmpty() {
		d.builder.ParamIn(name, values)
	}
}

// renumbered returns a condition, which may be nil, and assignments over other variables.
func renumbered(when *net.Condition, assign []net.Assignment, with func(net.Place) net.Term) (*net.Condition, []net.Assignment) {
	if when != nil {
		when = when.Substitute(with)
	}
	var all []net.Assignment
	for _, a := range assign {
		all = append(all, net.Assignment{Place: with(a.Place).Factors()[0].Place, Value: a.Value.Substitute(with)})
	}
	return when, all
}

func (d *systemDraft) includeState(in inclusion, name string) system.State {
	q := d.state(d.rename(in, name))
	d.expectNode(int(q))
	return q
}

func (d *systemDraft) includeRule(from *system.System, r system.Rule, v renumbering, own func(system.State) system.State) {
	if v.counters != nil {
		r.When, r.Assign = from.Condition(&r), r.Assignments()
		r.Update, r.Vector, r.Tests = num.Int{}, nil, nil
	}
	r.When, r.Assign = renumbered(r.When, r.Assign, v.term)
	d.Meter.Alloc(128 + 16*len(r.Vector) + 48*len(r.Tests))
	if r.Left = own(r.Left); r.Branches() {
		r.Right = own(r.Right)
	}
	r.To = own(r.To)
	d.builder.Add(r)
}

func (d *netDraft) include(s *ast.Include) {
	in, v := d.evalInclusion(s)
	if whole, ok := v.(*value.Net); ok {
		d.includeNet(in, whole.Net)
		return
	}
	eachIncluded(&d.model, in, v, func(t value.Transition) {
		d.includeTransition(t.Owner.Transition(t.ID), func(p net.Place) net.Place { return d.includePlace(in, t.Owner.PlaceName(p)) })
	})
}

func (d *netDraft) includeNet(in inclusion, from *net.Net) {
	d.countRules(in.span.Start, from.Transitions())
	own := make([]net.Place, from.Places())
	for p := range net.Place(len(own)) {
		own[p] = d.includePlace(in, from.PlaceName(p))
		if most, _ := from.Initial(p).Max(); !most.Is(0) {
			d.addTokens(in.span.Start, own[p], from.Initial(p))
		}
	}
	for i := range from.Transitions() {
		d.includeTransition(from.Transition(i), func(p net.Place) net.Place { return own[p] })
	}
}

func (d *netDraft) includePlace(in inclusion, name string) net.Place {
	name, m := d.rename(in, name)
	known, p := len(d.nodes), d.place(name, m)
	if int(p) == known {
		d.included = append(d.included, name)
	}
	d.expectNode(int(p))
	return p
}

// includeTransition renumbers the arcs of t in place.
func (d *netDraft) includeTransition(t net.Transition, own func(net.Place) net.Place) {
	for _, side := range [][]net.Arc{t.Takes, t.Gives} {
		d.Meter.Alloc(64 + 32*len(side))
		for i := range side {
			side[i].Place = own(side[i].Place)
		}
	}
	t.When, t.Assign = renumbered(t.When, t.Assign, func(p net.Place) net.Term { return net.Tokens(own(p)) })
	d.builder.Add(t)
}
