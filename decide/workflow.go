package decide

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A flow is the arcs of a net, as a graph on its places and then its transitions. A transfer counts as arcs, and a test or a reset does not.
type flow struct {
	*net.Net
	after, before [][]int
}

func flowOf(n *net.Net) flow {
	f := flow{n, make([][]int, n.Places()+n.Transitions()), make([][]int, n.Places()+n.Transitions())}
	arc := func(from, to int) {
		f.after[from], f.before[to] = append(f.after[from], to), append(f.before[to], from)
	}
	for i := range n.Transitions() {
		t, node := n.Transition(i), n.Places()+i
		for _, a := range t.Takes {
			arc(int(a.Place), node)
		}
		for _, a := range t.Gives {
			arc(node, int(a.Place))
		}
		for _, a := range t.Assign {
			for _, read := range a.Value.Factors() {
				if read.Place != a.Place {
					arc(int(read.Place), node)
					arc(node, int(a.Place))
				}
			}
		}
	}
	return f
}

// workflow returns the source and the sink of a workflow net, or why the net is none.
func workflow(n *net.Net) (source, sink net.Place, err error) {
	f := flowOf(n)
	if source, err = f.end(f.before, "source", "gives to"); err == nil {
		sink, err = f.end(f.after, "sink", "takes from")
	}
	if err == nil {
		if i := missed(f.after, source); i >= 0 {
			err = fmt.Errorf("no path leads from its source %s to %s", n.PlaceName(source), f.name(i))
		} else if i := missed(f.before, sink); i >= 0 {
			err = fmt.Errorf("no path leads from %s to its sink %s", f.name(i), n.PlaceName(sink))
		}
	}
	if err != nil {
		err = fmt.Errorf("%s is no workflow net: %w", n.Name(), err)
	}
	return source, sink, err
}

// end returns the one place without arcs.
func (f flow) end(arcs [][]int, role, verb string) (net.Place, error) {
	found := net.None
	for p := range net.Place(f.Places()) {
		if arcs[p] != nil {
			continue
		} else if found != net.None {
			return found, fmt.Errorf("it must have one %s, but no transition %s %s or %s", role, verb, f.PlaceName(found), f.PlaceName(p))
		}
		found = p
	}
	if found == net.None {
		return found, fmt.Errorf("it has no %s, which is a place that no transition %s", role, verb)
	}
	return found, nil
}

func (f flow) name(node int) string {
	if node < f.Places() {
		return "the place " + f.PlaceName(net.Place(node))
	}
	return transitionName(f.Net, node-f.Places())
}

// missed returns the first node to which the arcs do not lead from a place, or -1.
func missed(arcs [][]int, from net.Place) int {
	seen := make([]bool, len(arcs))
	seen[from] = true
	for todo := []int{int(from)}; len(todo) > 0; todo = todo[1:] {
		for _, next := range arcs[todo[0]] {
			if !seen[next] {
				seen[next], todo = true, append(todo, next)
			}
		}
	}
	return slices.Index(seen, false)
}

// fromSource returns the solver for a workflow net with one token in its source.
func (s *Solver) fromSource() (*Solver, error) {
	source, _, err := workflow(s.Net())
	if err != nil {
		return nil, err
	}
	return s.from(Query{Marking: []net.Arc{{Place: source, Count: num.Of(1)}}})
}

// completed returns the condition that a workflow net has one token in its sink, and none elsewhere.
func completed(n *net.Net) *net.Condition {
	_, sink, _ := workflow(n) // the query's check has accepted it
	all, one := make([]net.Term, n.Places()), net.Constant(num.Of(1))
	for p := range all {
		all[p] = net.Tokens(net.Place(p))
	}
	return net.And(net.Compare(net.Tokens(sink), net.Equal, one), net.Compare(net.Sum(all...), net.Equal, one))
}
