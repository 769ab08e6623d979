package graph

import (
	"slices"

	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// Steps finds the rules from one state to another.
type Steps map[[2]system.State][]*system.Rule

// NewSteps files the rules of a system without branching.
func NewSteps(sys *system.System) Steps {
	steps, rules := Steps{}, view.Rules(sys)
	for i := range rules {
		ends := [2]system.State{rules[i].Left, rules[i].To}
		steps[ends] = append(steps[ends], &rules[i])
	}
	return steps
}

// Between returns the rules from one state to another, or nil.
func (s Steps) Between(from, to system.State) []*system.Rule { return s[[2]system.State{from, to}] }

// An Outline orders a system's states whatever the start is, so that a
// question with a start of its own need not read the whole system.
type Outline struct {
	sys  *system.System
	uses Lists[int]
	rank []int // no rule leads to a lower rank
}

// NewOutline orders a system, in time linear in its size.
func NewOutline(sys *system.System) *Outline {
	g := &Graph{Sys: sys, Rules: view.Rules(sys)}
	rank, _ := Components(len(view.States(sys)), g.sourcesOf(Indices(len(g.Rules))).ofState)
	return &Outline{sys, Leaving(sys), rank}
}

// Leaving files all of a system's rules, live or not, under their sources.
func Leaving(sys *system.System) Lists[int] {
	return (&Graph{Sys: sys, Rules: view.Rules(sys)}).bySource(Indices(len(view.Rules(sys))))
}

func (l Lists[T]) ofState(q system.State) []T { return l.Of(int(q)) }

// A Part is what a start can derive up to some rank, as a system of its own.
// A nil Part is the whole system.
type Part struct {
	Sys *system.System

	outline *Outline
	top     int
	number  map[system.State]system.State
	states  []system.State // the whole system's, by the part's
	rules   []int
}

// Between returns a part with all that lies between a start and the targets, or
// nil if that is most of the system. It goes twice as far as it must, so that
// ever further targets make few parts.
func (o *Outline) Between(from system.Config, targets []system.State) *Part {
	start, rules := o.rank[from.State], view.Rules(o.sys)
	p := &Part{outline: o, top: start, number: map[system.State]system.State{from.State: 0}, states: []system.State{from.State}}
	for _, q := range targets {
		p.top = max(p.top, 2*o.rank[q]-start)
	}
	for next := 0; next < len(p.states); next++ {
		for _, i := range o.uses.ofState(p.states[next]) {
			r := &rules[i]
			if o.rank[r.To] > p.top || r.Branches() && (!p.hasAmong(r.Left, next) || !p.hasAmong(r.Right, next)) {
				continue
			}
			if _, ok := p.number[r.To]; !ok {
				p.number[r.To], p.states = system.State(len(p.states)), append(p.states, r.To)
			}
			if p.rules = append(p.rules, i); 4*len(p.rules) > len(rules) {
				return nil
			}
		}
	}
	const mostCopied = 1 << 20 // entries of vectors, which the whole system may share
	if k := o.sys.Counters(); k > 1 && k*len(p.rules) > mostCopied {
		return nil
	}
	slices.Sort(p.rules)
	if p.build(from) != nil {
		return nil
	}
	return p
}

// hasAmong reports whether q is one of the part's states up to the given one.
func (p *Part) hasAmong(q system.State, last int) bool {
	n, ok := p.number[q]
	return ok && int(n) <= last
}

// build makes the part's system. Its last state stands for all that the start cannot derive.
func (p *Part) build(from system.Config) (err error) {
	whole := p.outline.sys
	b := system.NewBuilder(whole.Name())
	b.Counters(whole.Counters())
	for _, x := range whole.Params() {
		b.Param(x)
	}
	for _, q := range p.states {
		b.Avoid(b.State(whole.StateName(q)), whole.Avoided(q))
	}
	b.Fresh()
	b.Init(0, from.Counters...)
	for _, i := range p.rules {
		r := view.Rules(whole)[i]
		r.Left, r.To = p.number[r.Left], p.number[r.To]
		if r.Branches() {
			r.Right = p.number[r.Right]
		}
		b.Add(r)
	}
	p.Sys, err = b.Build()
	return err
}

// Covers reports whether the part has all that its start can derive on the way to the targets.
func (p *Part) Covers(targets []system.State) bool {
	return !slices.ContainsFunc(targets, func(q system.State) bool { return p.outline.rank[q] > p.top })
}

// Find returns the part's states for some that it covers.
func (p *Part) Find(states []system.State) []system.State {
	found := make([]system.State, len(states))
	for i, q := range states {
		var ok bool
		if found[i], ok = p.number[q]; !ok {
			found[i] = system.State(len(p.states))
		}
	}
	return found
}

// State returns the whole system's state for a derivable one of the part.
func (p *Part) State(q system.State) system.State {
	if p == nil {
		return q
	}
	return p.states[q]
}

// Rule returns the whole system's number for a rule of the part.
func (p *Part) Rule(i int) int {
	if p == nil {
		return i
	}
	return p.rules[i]
}
