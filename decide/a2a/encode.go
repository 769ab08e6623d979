package a2a

import "fmt"

// Encoded returns the automaton of Lemma 5, over the one letter 1. It reads each
// position of a parameter word as a block with one position for each parameter.
func (a *Automaton) Encoded() *Automaton {
	if a.plain != nil {
		return a
	}
	e := encoder{&Automaton{title: a.title, letters: []string{"1"}, plain: a}, map[string]int{}}
	for _, s := range a.states {
		e.states = append(e.states, state{name: s.name, accepting: s.accepting})
	}
	for i, s := range a.states {
		for _, t := range s.transitions {
			var moves []move
			for _, m := range t.moves {
				moves = append(moves, e.walk(m, max(1, len(a.letters))))
			}
			if t.label.kind == has || t.label.kind == lacks {
				probe := label{kind: t.label.kind}
				moves = append(moves, e.walk(move{e.state(e.labelText(probe), transition{label: probe}), 1}, t.label.letter))
				t.label = label{}
			}
			e.states[i].transitions = append(e.states[i].transitions, transition{t.label, moves})
		}
	}
	return e.Automaton
}

type encoder struct {
	*Automaton
	named map[string]int
}

func (e encoder) state(name string, only transition) int {
	if _, ok := e.named[name]; !ok {
		e.named[name] = len(e.states)
		e.states = append(e.states, state{name: "<" + name + ">", transitions: []transition{only}})
	}
	return e.named[name]
}

// walk returns a move that goes so many positions in m's direction, and then to m's state.
func (e encoder) walk(m move, distance int) move {
	if distance == 0 || m.direction == 0 {
		return move{state: m.state}
	}
	name := e.states[m.state].name
	for rest := 1; rest < distance; rest++ {
		m.state = e.state(fmt.Sprintf("%+d to %s", rest*m.direction, name), transition{moves: []move{m}})
	}
	return m
}
