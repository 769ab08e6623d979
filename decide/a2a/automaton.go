package a2a

import (
	"fmt"
	"strings"
)

// An Automaton is an alternating two-way automaton over infinite words. Position
// i of a parameter word holds the parameters whose value is i. State 0 is initial.
type Automaton struct {
	title   string
	letters []string
	states  []state
	plain   *Automaton // the automaton that this one encodes, if it does
}

// A role says how a state moves. Each transition of a thread state continues
// at most one thread, and starts checkers, which go one way and never return.
type role uint8

const (
	thread role = iota
	behind      // a checker that stays or moves left
	ahead       // a checker that stays or moves right
)

// A state has transitions of which a run picks one. A checker that stays calls only earlier states.
type state struct {
	name        string
	role        role
	accepting   bool
	transitions []transition
}

// A transition needs its label to hold, and then all its moves to succeed.
type transition struct {
	label label
	moves []move
}

type move struct{ state, direction int }

// A label is a test of the current position.
type label struct {
	kind   labelKind
	letter int
}

type labelKind uint8

const (
	anywhere labelKind = iota
	first
	has
	lacks
)

// A position is what labels can see.
type position struct {
	isFirst bool
	letters uint64
}

func (l label) holds(p position) bool {
	switch l.kind {
	case first:
		return p.isFirst
	case has, lacks:
		return (p.letters>>l.letter&1 == 1) == (l.kind == has)
	}
	return true
}

func (a *Automaton) labelText(l label) string {
	switch l.kind {
	case first:
		return "first"
	case has:
		return a.letterText(l.letter)
	case lacks:
		return "not " + a.letterText(l.letter)
	}
	return "true"
}

func (m move) directionText() string { return [...]string{"-1", "0", "+1"}[m.direction+1] }

// String returns a heading and one line for each transition.
func (a *Automaton) String() string {
	if len(a.states) == 0 {
		return "no automaton"
	}
	var lines, accepting []string
	for _, s := range a.states {
		if s.accepting {
			accepting = append(accepting, s.name)
		}
		for _, t := range s.transitions {
			var parts []string
			for _, m := range t.moves {
				parts = append(parts, "("+a.states[m.state].name+", "+m.directionText()+")")
			}
			if parts == nil {
				parts = []string{"true"}
			}
			lines = append(lines, fmt.Sprintf("  %s --%s--> %s", s.name, a.labelText(t.label), strings.Join(parts, " & ")))
		}
	}
	heading := fmt.Sprintf("A2A for %s over {%s}: %d states, %d transitions, initial %s, accepting {%s}",
		a.title, strings.Join(a.letters, ", "), len(a.states), len(lines), a.states[0].name, strings.Join(accepting, ", "))
	return strings.Join(append([]string{heading}, lines...), "\n")
}

// Dot returns a picture in Graphviz's language. A conjunction is drawn as a point that fans out.
func (a *Automaton) Dot() string {
	quote := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "&", "&amp;").Replace
	var b strings.Builder
	b.WriteString("digraph a2a {\n  rankdir=LR\n  node [shape=box, style=rounded]\n  start [shape=none, label=\"\"]\n  start -> s0\n")
	for i, s := range a.states {
		borders := 1
		if s.accepting {
			borders = 2
		}
		fmt.Fprintf(&b, "  s%d [label=\"%s\", peripheries=%d]\n", i, quote(s.name), borders)
		for j, t := range s.transitions {
			label := quote(a.labelText(t.label))
			if len(t.moves) == 1 {
				fmt.Fprintf(&b, "  s%d -> s%d [label=\"%s, %s\"]\n", i, t.moves[0].state, label, t.moves[0].directionText())
				continue
			}
			shape := "point"
			if len(t.moves) == 0 {
				shape = "plain"
			}
			fmt.Fprintf(&b, "  t%d_%d [shape=%s, label=\"true\"]\n  s%d -> t%[1]d_%[2]d [label=\"%[5]s\"]\n", i, j, shape, i, label)
			for _, m := range t.moves {
				fmt.Fprintf(&b, "  t%d_%d -> s%d [label=\"%s\"]\n", i, j, m.state, m.directionText())
			}
		}
	}
	return b.String() + "}\n"
}
