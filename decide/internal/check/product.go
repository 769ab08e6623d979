package check

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A choice is one way to meet some formulas at a position: the comparisons and labels that hold now,
// the formulas that hold next, and the untils among those that it puts off. Each is a sorted set.
type choice struct{ tests, next, delayed []int }

// A vertex is a state of the product: one of the system, the formulas that hold
// there, and how many of the untils have had their turn not to be put off.
type vertex struct {
	state system.State
	due   []int
	level int
}

// product returns a recurrence that has a run if the system has one that satisfies the property, or its negation.
func product(m *budget.Meter, sys *system.System, f *property.Property, negated bool) (r Recurrence, err error) {
	n := &normaliser{meter: m, sys: sys, params: sys.Params(), bound: map[string]string{}}
	root := n.normal(f, negated, false)
	if n.unflat {
		return r, errUnflat
	}
	b, untils := system.NewBuilder(sys.Name()), n.untils()
	for _, x := range n.params {
		b.Param(x)
	}
	leaving := make([][]system.Rule, len(view.States(sys)))
	for _, rule := range view.Rules(sys) {
		leaving[rule.Left] = append(leaving[rule.Left], rule)
	}
	var vertices []vertex
	state := func(v vertex) system.State {
		q := b.State(fmt.Sprint(v))
		if m.Alloc(512 + 16*len(v.due)); int(q) == len(vertices) {
			vertices = append(vertices, v)
			if b.Avoid(q, sys.Avoided(v.state)); v.level == len(untils) {
				r.Targets = append(r.Targets, q)
			}
		}
		return q
	}
	for _, in := range view.Initial(sys) {
		b.InitSet(state(vertex{in.State, []int{root}, 0}), in.Values)
	}
	for from := 0; from < len(vertices); from++ {
		v := vertices[from]
		if v.state == system.None {
			continue
		}
		for _, c := range n.all(v.due, v.state) {
			level := c.advance(v.level, untils)
			for _, rule := range leaving[v.state] {
				m.Alloc(128 * (len(rule.Tests) + len(c.tests)))
				if tests, ok := n.demands(c, rule.Label); ok {
					rule.Left, rule.To = system.State(from), state(vertex{rule.To, n.needed(c.next), level})
					if rule.When != nil && slices.ContainsFunc(tests, func(t system.Test) bool { return t.Param != "" }) {
						// The tests get a step of their own, since they would join the When, where no parameter may be.
						vertices, rule.Left = append(vertices, vertex{state: system.None}), b.Fresh()
						b.Add(system.Step(system.State(from), rule.Left, num.Int{}, tests...))
						tests = nil
					}
					rule.Tests, rule.Label = slices.Concat(rule.Tests, tests), ""
					b.Add(rule)
				}
			}
		}
	}
	r.System, err = b.Build()
	return r, err
}

// demands returns the comparisons of a choice, if it lets a rule with this label fire.
func (n *normaliser) demands(c choice, label string) (tests []system.Test, ok bool) {
	for _, i := range c.tests {
		if f := n.formulas[i]; f.kind == property.KindCompare {
			tests = append(tests, f.test)
		} else if (f.label == label) == f.negated {
			return nil, false
		}
	}
	return tests, true
}

func (n *normaliser) untils() (all []int) {
	for i, f := range n.formulas {
		if f.kind == property.KindUntil {
			all = append(all, i)
		}
	}
	return all
}

// advance passes the untils that the choice does not put off. After the last level it starts again.
func (c choice) advance(level int, untils []int) int {
	if level == len(untils) {
		level = 0
	}
	for level < len(untils) && !slices.Contains(c.delayed, untils[level]) {
		level++
	}
	return level
}

// needed leaves out each formula that is the right operand of a release among them, which implies it.
func (n *normaliser) needed(due []int) []int {
	n.meter.Step(len(due) * len(due) / 4)
	return slices.DeleteFunc(slices.Clone(due), func(i int) bool {
		return slices.ContainsFunc(due, func(j int) bool {
			return n.formulas[j].kind == property.KindRelease && n.formulas[j].operands[1] == i
		})
	})
}

// choices returns the ways to meet a formula at a position with the given state.
func (n *normaliser) choices(i int, q system.State) (found []choice) {
	n.meter.Step(2)
	switch f := n.formulas[i]; f.kind {
	case property.KindState:
		return []choice{{}}[:bit((f.state == q) != f.negated)]
	case property.KindCompare, property.KindFires:
		return []choice{{tests: []int{i}}}
	case property.KindAnd:
		return n.all(f.operands, q)
	case property.KindOr:
		for _, operand := range f.operands {
			found = n.either(found, n.choices(operand, q)...)
		}
		return found
	case property.KindNext:
		return []choice{{next: f.operands}}
	case property.KindUntil:
		later := n.both(n.choices(f.operands[0], q), []choice{{next: []int{i}, delayed: []int{i}}})
		return n.either(n.choices(f.operands[1], q), later...)
	default:
		return n.both(n.choices(f.operands[1], q), n.either(n.choices(f.operands[0], q), choice{next: []int{i}}))
	}
}

func (n *normaliser) all(formulas []int, q system.State) []choice {
	found := []choice{{}}
	for _, i := range formulas {
		found = n.both(found, n.choices(i, q))
	}
	return found
}

func (n *normaliser) both(first, second []choice) (found []choice) {
	join := func(a, b []int) []int {
		n.meter.Alloc(32 * (1 + len(a) + len(b)))
		return slices.Compact(slices.Sorted(slices.Values(slices.Concat(a, b))))
	}
	for _, c := range first {
		for _, d := range second {
			found = n.either(found, choice{join(c.tests, d.tests), join(c.next, d.next), join(c.delayed, d.delayed)})
		}
	}
	return found
}

// either appends choices to a list that it may change. It keeps none that asks all that another does.
func (n *normaliser) either(found []choice, more ...choice) []choice {
	for _, c := range more {
		n.meter.Step((1 + len(found)) * (2 + len(c.tests) + len(c.next)))
		if !slices.ContainsFunc(found, func(d choice) bool { return d.within(c) }) {
			found = append(slices.DeleteFunc(found, c.within), c)
		}
	}
	return found
}

func (c choice) within(d choice) bool {
	subset := func(a, b []int) bool {
		return !slices.ContainsFunc(a, func(i int) bool {
			_, found := slices.BinarySearch(b, i)
			return !found
		})
	}
	return subset(c.tests, d.tests) && subset(c.next, d.next) && subset(c.delayed, d.delayed)
}
