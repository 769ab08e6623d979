package lower

import (
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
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
		d.includeCounters(in, from)
		rule := view.Rules(from)[r.ID].Apart(key.Key{})
		for _, test := range rule.Tests {
			if test.Param != "" {
				d.includeParameter(in, test.Param)
			}
		}
		d.includeRule(rule, func(q system.State) system.State { return d.includeState(in, from.StateName(q)) })
	})
}

func (d *systemDraft) includeSystem(in inclusion, from *system.System) {
	d.countRules(in.span.Start, len(view.Rules(from)))
	d.includeCounters(in, from)
	for _, name := range from.Params() {
		d.includeParameter(in, name)
	}
	own := make([]system.State, len(view.States(from)))
	for q, name := range view.States(from) {
		own[q] = d.includeState(in, name)
		d.builder.Avoid(own[q], from.Avoided(system.State(q)))
	}
	for _, start := range view.Initial(from) {
		if d.Meter.Alloc(128 + 16*len(start.Vector)); start.Vector != nil {
			d.builder.Init(own[start.State], start.Vector...)
		} else {
			d.builder.InitSet(own[start.State], start.Values)
		}
	}
	for _, r := range view.Rules(from) {
		d.includeRule(r, func(q system.State) system.State { return own[q] })
	}
}

func (d *systemDraft) includeCounters(in inclusion, from *system.System) {
	if d.counters != 0 && d.counters != from.Counters() {
		d.Fail(in.span.Start, "%s has %s, but this system has %d", from.Name(), spell.Count(from.Counters(), "counter"), d.counters)
	}
	d.setCounters(in.span.Start, from.Counters())
}

func (d *systemDraft) includeParameter(in inclusion, name string) {
	if d.Step(len(d.params)); !slices.ContainsFunc(d.params, func(x ast.Ident) bool { return x.Name == name }) {
		d.addParameters(in.span.Start, ast.Ident{Span: in.span, Name: name})
	}
}

func (d *systemDraft) includeState(in inclusion, name string) system.State {
	q := d.state(d.rename(in, name))
	d.expectNode(int(q))
	return q
}

func (d *systemDraft) includeRule(r system.Rule, own func(system.State) system.State) {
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
	p := d.place(d.rename(in, name))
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
	d.builder.Add(t)
}
