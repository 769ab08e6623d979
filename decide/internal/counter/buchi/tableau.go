package buchi

import (
	"slices"

	"github.com/bva-lang/bva/decide/system"
)

// An option is one way to meet a formula at a position: tests of the counter and the rule that hold now,
// formulas that hold next, and the untils that it puts off. Each is a sorted set of numbers.
type option struct{ tests, next, postponed []int }

func union(a, b []int) []int {
	both := slices.Concat(a, b)
	slices.Sort(both)
	return slices.Compact(both)
}

func subset(a, b []int) bool {
	return len(a) <= len(b) && !slices.ContainsFunc(a, func(n int) bool {
		_, found := slices.BinarySearch(b, n)
		return !found
	})
}

// easier reports whether o asks no more than p does.
func (o option) easier(p option) bool {
	return subset(o.tests, p.tests) && subset(o.next, p.next) && subset(o.postponed, p.postponed)
}

// A position is a state of the system, with the until that acceptance is waiting for.
type position struct {
	state   system.State
	awaited int
}

type expansion struct {
	position
	formula int
}

// A tableau expands formulas into options, as far as it is asked to.
type tableau struct {
	*table
	expanded map[expansion][]option
}

func (t *tableau) options(n int, at position) []option {
	found, ok := t.expanded[expansion{at, n}]
	if !ok {
		t.meter.Alloc(128)
		found = t.expand(n, at)
		t.expanded[expansion{at, n}] = found
	}
	return found
}

func (t *tableau) expand(n int, at position) (found []option) {
	switch f := t.formulas[n]; f.kind {
	case all:
		return t.allOf(f.operands, at)
	case some:
		for _, operand := range f.operands {
			found = t.either(found, t.options(operand, at)...)
		}
		return found
	case test, fires, firesOther:
		return []option{{tests: []int{n}}}
	case next:
		return []option{{next: f.operands}}
	case until:
		later := t.both(t.options(f.operands[0], at), []option{{next: []int{n}, postponed: []int{n}}})
		return t.either(later, t.options(f.operands[1], at)...)
	case release:
		again := option{next: []int{n}}
		// What must happen again and again need happen only when its turn has come.
		if body := t.formulas[f.operands[1]]; f.operands[0] == falsity && body.kind == until && body.operands[0] == truth && f.operands[1] != at.awaited {
			again.postponed = f.operands[1:]
			return []option{again}
		}
		return t.both(t.options(f.operands[1], at), t.either([]option{again}, t.options(f.operands[0], at)...))
	default:
		if (f.state == at.state) == (f.kind == inState) {
			return []option{{}}
		}
		return nil
	}
}

func (t *tableau) allOf(formulas []int, at position) []option {
	found := []option{{}}
	for _, n := range formulas {
		found = t.both(found, t.options(n, at))
	}
	return found
}

// either adds options to a list that it may change, and keeps only the easiest.
func (t *tableau) either(found []option, more ...option) []option {
	for _, o := range more {
		t.meter.Step(4 + 4*len(found))
		if !slices.ContainsFunc(found, func(p option) bool { return p.easier(o) }) {
			found = append(slices.DeleteFunc(found, o.easier), o)
		}
	}
	return found
}

func (t *tableau) both(first, second []option) (found []option) {
	for _, o := range first {
		for _, p := range second {
			joint := option{union(o.tests, p.tests), union(o.next, p.next), union(o.postponed, p.postponed)}
			t.meter.Alloc(96 + 8*(len(joint.tests)+len(joint.next)+len(joint.postponed)))
			if possible(system.Rule{Tests: t.tests(joint)}) {
				found = t.either(found, joint)
			}
		}
	}
	return found
}

func (t *tableau) tests(o option) (tests []system.Test) {
	for _, n := range o.tests {
		if f := t.formulas[n]; f.kind == test {
			tests = append(tests, f.test)
		}
	}
	return tests
}

// allows reports whether an option lets a rule with this label fire.
func (t *tableau) allows(o option, label string) bool {
	return !slices.ContainsFunc(o.tests, func(n int) bool {
		f := &t.formulas[n]
		return f.kind != test && (f.label == label) != (f.kind == fires)
	})
}

// possible reports whether a rule's tests do not plainly contradict each other.
func possible(r system.Rule) bool {
	if g := r.Guard(); g.Hi.Less(g.Lo) || g.Lo.Eq(g.Hi) && !g.Admits(g.Lo) {
		return false
	}
	return !slices.ContainsFunc(r.Tests, func(a system.Test) bool {
		return a.Param != "" && !slices.ContainsFunc([]int{-1, 0, 1}, func(sign int) bool {
			return !slices.ContainsFunc(r.Tests, func(b system.Test) bool { return b.Param == a.Param && !b.Op.Holds(sign) })
		})
	})
}

// obligations returns the formulas that an option leaves for the next position, without those that others repeat.
func (t *tableau) obligations(o option) []int {
	var parts []int
	for _, n := range o.next {
		if f := t.formulas[n]; f.kind == all {
			parts = append(parts, f.operands...)
		} else {
			parts = append(parts, n)
		}
	}
	repeated := map[int]bool{}
	for _, n := range parts {
		if f := t.formulas[n]; f.kind == release {
			repeated[f.operands[1]] = true
		}
	}
	return slices.DeleteFunc(union(parts, nil), func(n int) bool { return repeated[n] })
}
