package a2a

import (
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

const (
	// maxConstant is the largest constant, which takes as many states to test.
	maxConstant = 4096
	maxParams   = 16
)

// A translator builds the automaton of Lemmas 3 and 4. The counter is the position of the head.
type translator struct {
	*Automaton
	meter   *budget.Meter
	sys     *system.System
	named   map[string]int
	letter  map[string]int
	threads int // the number of the system's first state
}

// Translate returns the automaton that accepts the words of the valuations with
// which the answer is yes. The system has one counter, unary updates and no branching.
func Translate(m *budget.Meter, sys *system.System, q ask.Question, title string) *Automaton {
	if len(sys.Params()) > maxParams {
		m.GiveUp("a2a reads all sets of parameters as letters, up to a limit of %d parameters", maxParams)
	}
	t := &translator{&Automaton{title: title, letters: sys.Params()}, m, sys, map[string]int{}, map[string]int{}, 1}
	t.states = []state{{name: "<start>"}}
	for _, name := range view.States(sys) {
		t.states = append(t.states, state{name: stateName(name)})
	}
	for i, x := range sys.Params() {
		t.letter[x] = i
	}
	t.begin()
	for _, r := range view.Rules(sys) {
		t.rule(r)
	}
	for _, target := range q.States {
		if s := t.threads + int(target); q.Kind == ask.Recur {
			t.states[s].accepting = true
		} else {
			t.add(s, label{}, append(t.allowed(target), t.within(q.Wanted())...)...)
		}
	}
	return t.Automaton
}

func (t *translator) add(from int, l label, moves ...move) {
	t.meter.Alloc(128)
	t.states[from].transitions = append(t.states[from].transitions, transition{l, moves})
}

// state returns the state of the given name. If it is new, define gives it its transitions.
func (t *translator) state(r role, name string, define func(self int)) int {
	s, ok := t.named[name]
	if !ok {
		s = len(t.states)
		t.named[name], t.states = s, append(t.states, state{name: "<" + name + ">", role: r})
		define(s)
	}
	return s
}

// begin makes the initial state check that each parameter occurs exactly once, and start a run.
func (t *translator) begin() {
	var once []move
	for i, x := range t.letters {
		seen := t.state(ahead, "no more "+letterName(x), func(s int) {
			t.states[s].accepting = true
			t.add(s, label{lacks, i}, move{s, 1})
		})
		once = append(once, move{state: t.state(ahead, "one "+letterName(x), func(s int) {
			t.add(s, label{lacks, i}, move{s, 1})
			t.add(s, label{has, i}, move{seen, 1})
		})})
	}
	for _, in := range view.Initial(t.sys) {
		run := move{state: t.threads + int(in.State)}
		for p := range in.Values.Progressions() {
			if p.Hi.Is(0) {
				t.add(0, label{kind: first}, append([]move{run}, once...)...)
				continue
			}
			seek := t.state(thread, "seek", func(s int) {
				t.add(0, label{kind: first}, append([]move{{state: s}}, once...)...)
				t.add(s, label{}, move{s, 1})
			})
			t.add(seek, label{}, append([]move{run}, t.within(p)...)...)
		}
	}
}

func (t *translator) rule(r system.Rule) {
	var l label
	moves := append([]move{{t.threads + int(r.To), r.Update.Sign()}}, t.allowed(r.Left)...)
	for _, test := range r.Tests {
		if own, ok := t.labelOf(test); ok && l.kind == anywhere {
			l = own
		} else {
			moves = append(moves, t.check(test))
		}
	}
	t.add(t.threads+int(r.Left), l, moves...)
}

// labelOf returns the label that is the test, if there is one.
func (t *translator) labelOf(test system.Test) (label, bool) {
	switch {
	case test.Param == "":
		return label{kind: first}, test.Op == system.Equal && test.Value.Is(0)
	case test.Op == system.Equal:
		return label{has, t.letter[test.Param]}, true
	}
	return label{lacks, t.letter[test.Param]}, test.Op == system.NotEqual
}

// check returns a move that succeeds where the test holds.
func (t *translator) check(test system.Test) move {
	if l, ok := t.labelOf(test); ok {
		return move{state: t.state(behind, testName(test), func(s int) { t.add(s, l) })}
	}
	if test.Param == "" {
		return move{state: t.compare(test.Op, t.small(test.Value))}
	}
	r, direction, op := behind, -1, system.AtLeast
	if test.Op.Holds(-1) {
		r, direction, op = ahead, 1, system.AtMost
	}
	s := t.state(r, testName(system.Test{Op: op, Param: test.Param}), func(s int) {
		t.add(s, label{has, t.letter[test.Param]})
		t.add(s, label{}, move{s, direction})
	})
	if test.Op == op {
		return move{state: s}
	}
	return move{s, direction}
}

func (t *translator) small(v num.Int) int {
	if num.Of(maxConstant).Less(v) {
		t.meter.GiveUp("a2a counts up to each constant, up to a limit of %d, and this query has %s", maxConstant, v)
	}
	return max(-1, v.Clamp(maxConstant))
}

// compare returns a checker of the counter against a constant, which counts its way left.
func (t *translator) compare(op system.Op, k int) int {
	name := fmt.Sprint("c ", op, " ", k)
	switch op {
	case system.Less:
		return t.compare(system.AtMost, k-1)
	case system.Greater:
		return t.compare(system.AtLeast, k+1)
	case system.Equal:
		lo, hi := t.compare(system.AtLeast, k), t.compare(system.AtMost, k)
		return t.state(behind, name, func(s int) { t.add(s, label{}, move{state: lo}, move{state: hi}) })
	case system.NotEqual:
		return t.outside(k, k)
	}
	return t.state(behind, name, func(s int) {
		if op == system.AtLeast && k <= 0 {
			t.add(s, label{})
		}
		if op == system.AtMost && k >= 0 {
			t.add(s, label{kind: first})
		}
		if k > 0 {
			t.add(s, label{}, move{t.compare(op, k-1), -1})
		}
	})
}

func (t *translator) outside(lo, hi int) int {
	below, above := t.compare(system.Less, lo), t.compare(system.Greater, hi)
	return t.state(behind, fmt.Sprintf("c not in %d..%d", lo, hi), func(s int) {
		t.add(s, label{}, move{state: below})
		t.add(s, label{}, move{state: above})
	})
}

// allowed returns moves that succeed where q is not avoided.
func (t *translator) allowed(q system.State) (moves []move) {
	for p := range t.sys.Avoided(q).Progressions() {
		lo, hi, step := t.small(p.Lo), t.small(p.Hi), t.small(p.Step)
		if step == 1 {
			moves = append(moves, move{state: t.outside(lo, hi)})
			continue
		}
		for v := lo; v <= hi; v += step {
			moves = append(moves, move{state: t.outside(v, v)})
		}
	}
	return moves
}

// within returns moves that succeed where the counter is in p.
func (t *translator) within(p natset.Progression) (moves []move) {
	lo, step := t.small(p.Lo), t.small(p.Step)
	if !p.Hi.IsInf() {
		moves = append(moves, move{state: t.compare(system.AtMost, t.small(p.Hi))})
	}
	if lo > 0 {
		moves = append(moves, move{state: t.compare(system.AtLeast, lo)})
	}
	if step > 1 {
		moves = append(moves, move{state: t.congruent(lo%step, step)})
	}
	return moves
}

func (t *translator) congruent(residue, modulus int) int {
	return t.state(behind, fmt.Sprintf("c %% %d == %d", modulus, residue), func(s int) {
		if residue == 0 {
			t.add(s, label{kind: first})
		}
		t.add(s, label{}, move{t.congruent((residue+modulus-1)%modulus, modulus), -1})
	})
}
