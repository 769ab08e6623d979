package decide

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"unicode"

	"github.com/bva-lang/bva/decide/net"
)

// Deadlock asks whether a marking is reachable in which no transition can fire. Only nets have it.
const Deadlock Kind = "deadlock"

// ForNet returns a solver for a net. It answers Reach and Shortest of a Condition,
// Max of a Term, Bounded of a Term or of the whole net, and Deadlock.
func ForNet(n *net.Net) *Solver { return &Solver{net: n, turn: make(chan struct{}, 1)} }

// Net returns the net that the solver is for, or nil if it is for a system.
func (s *Solver) Net() *net.Net { return s.net }

func (q Query) checkNet(n *net.Net) error {
	switch {
	case !slices.Contains([]Kind{Reach, Shortest, Deadlock, Max, Bounded}, q.Kind):
		return fmt.Errorf("%s is no query about a net; those are reach, shortest, deadlock, max and bounded", q.Kind)
	case len(q.States)+len(q.Targets)+len(q.Recurring) > 0 || q.Counters != nil || !q.Mod.Is(0) || q.From != nil || q.Property != nil || q.Param != "" || q.Forever:
		return errors.New("a query about a net takes a condition or a term, and nothing that belongs to a system")
	case (q.Kind == Reach || q.Kind == Shortest) != (q.Condition != nil):
		return errors.New("of a net, reach and shortest take a condition, and no other query does")
	case q.Term == nil && q.Kind == Max || q.Term != nil && q.Kind != Max && q.Kind != Bounded:
		return errors.New("of a net, max takes a term, bounded may take one, and no other query does")
	case q.Condition != nil:
		return n.Check(q.Condition)
	case q.Term != nil:
		return n.CheckTerm(*q.Term)
	}
	return nil
}

// describeNet returns a checked query as it is written in a script, cut short if it is very long.
func (q Query) describeNet(n *net.Net) string {
	const most = 200
	place := func(p net.Place) string {
		name := n.PlaceName(p)
		for i, r := range name {
			if r != '_' && !unicode.IsLetter(r) && (i == 0 || !unicode.IsDigit(r) && r != '[' && r != ']') {
				return n.Name() + "[" + strconv.Quote(name) + "]"
			}
		}
		return n.Name() + "." + name
	}
	arg := n.Name()
	switch {
	case q.Condition != nil && q.Condition == n.Target():
		arg = "target(" + arg + ")"
	case q.Condition != nil:
		arg = q.Condition.Text(place)
	case q.Term != nil:
		arg = q.Term.Text(place)
	}
	if runes := []rune(arg); len(runes) > most {
		arg = string(runes[:most]) + "…"
	}
	return string(q.Kind) + "(" + arg + ")"
}
