package nets

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// completion returns the goal of one token in the sink and none elsewhere, if n is a workflow net that starts with one token in its source.
func completion(m *budget.Meter, n *net.Net) (Goal, error) {
	var inputs, outputs [][]arc // by transition
	for i := range n.Transitions() {
		t := n.Transition(i)
		m.Alloc(128 + 32*(len(t.Takes)+len(t.Gives)))
		in, out := arcsOf(t.Takes), arcsOf(t.Gives)
		for _, a := range assignmentsOf(t.Assign) {
			if others := slices.DeleteFunc(a.Terms, func(f arc) bool { return f.Index == a.Place }); len(others) > 0 {
				in, out = append(in, others...), append(out, single(a.Place)...)
			}
		}
		inputs, outputs = append(inputs, in), append(outputs, out)
	}
	source, sink := origin(n.Places(), inputs, outputs), origin(n.Places(), outputs, inputs)
	if source < 0 || sink < 0 {
		return Goal{}, errors.New("this is no workflow net")
	}
	for p := range n.Places() {
		var want num.Int
		if p == source {
			want = one
		}
		if set := sorted(n.Initial(net.Place(p))); hasChoice(set) || !set[0].Lo.Eq(want) {
			return Goal{}, errors.New("the net does not start with just one token in its source")
		}
	}
	return Goal{Parts: []Goal{exactly(single(sink), one), exactly(total(0, n.Places()), one)}}, nil
}

// origin returns the place that is no output, and from which paths lead to all places and transitions, or -1.
func origin(places int, inputs, outputs [][]arc) int {
	users, filled := make([][]int, places), make([]bool, places)
	for t := range inputs {
		for _, a := range inputs[t] {
			users[a.Index] = append(users[a.Index], t)
		}
		for _, a := range outputs[t] {
			filled[a.Index] = true
		}
	}
	first := slices.Index(filled, false)
	if first < 0 {
		return -1
	}
	reached, used := make([]bool, places), make([]bool, len(inputs))
	reached[first] = true
	for todo := []int{first}; len(todo) > 0; todo = todo[1:] {
		for _, t := range users[todo[0]] {
			for i := 0; !used[t] && i < len(outputs[t]); i++ {
				if p := outputs[t][i].Index; !reached[p] {
					reached[p], todo = true, append(todo, p)
				}
			}
			used[t] = true
		}
	}
	if slices.Contains(reached, false) || slices.Contains(used, false) {
		return -1
	}
	return first
}
