package decide

import (
	"cmp"
	"strings"

	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
)

func (s *systemModel) describe(q Query) string {
	sys := s.sys
	var args []string
	for _, state := range q.States {
		args = append(args, spell.Member(sys.Name(), view.States(sys)[state]))
	}
	variable := func(v net.Place) string { return spell.Member(sys.Name(), sys.VariableName(v)) }
	switch {
	case q.Condition != nil && q.Kind == Starts:
		args = append(args, "to = "+abridged(q.Condition.Worded(key.Key{}, variable, system.IsState)))
	case q.Condition != nil:
		args = []string{abridged(q.Condition.Worded(key.Key{}, variable, system.IsState))}
	case q.Term != nil:
		args = []string{abridged(q.Term.Text(variable))}
	case q.Kind == Starts:
		args = append(args, q.describeEnd(sys))
	case len(q.Targets) > 0:
		args = []string{describeTargets(sys, q.Targets)}
	case q.Counters != nil:
		args[0] = describeConfig(sys, q.States[0].At(q.Counters...))
	case len(args) == 0:
		args = []string{sys.Name()}
	case len(args) > 1 && q.Kind != Pareto || q.Kind == Blocked:
		args = []string{"[" + strings.Join(args, ", ") + "]"}
	}
	if q.Kind.temporal() {
		args = append(args, q.Property.String())
	}
	if q.Kind == Solutions {
		args = append(args, sys.Name()+"."+q.Param)
	}
	if q.Mod.Sign() > 0 {
		args = append(args, "mod = "+q.Mod.String())
	}
	if q.Forever {
		args = append(args, "forever = true")
	}
	if q.From != nil {
		args = append(args, "from = "+describeConfig(sys, *q.From))
	}
	return string(q.Kind) + "(" + strings.Join(args, ", ") + ")"
}

func describeConfig(sys *system.System, c system.Config) string {
	return spell.Qualified(sys.Name(), sys.StateName(c.State), sys.Describe(c))
}

// describeEnd returns the named argument of a Starts.
func (q Query) describeEnd(sys *system.System) string {
	if len(q.Targets) > 0 {
		return "to = " + describeTargets(sys, q.Targets)
	}
	states := make([]system.Target, len(q.Recurring))
	for i, state := range q.Recurring {
		states[i] = state.In()
	}
	return "recur = " + describeTargets(sys, states)
}

// describeTargets returns targets as they are written in a script, without the middle of a long list.
func describeTargets(sys *system.System, targets []system.Target) string {
	const most = 20
	var parts []string
	for i, t := range targets {
		if i < most-1 || i == len(targets)-1 {
			parts = append(parts, spell.Qualified(sys.Name(), sys.StateName(t.State), sys.DescribeTarget(t)))
		} else if i == most-1 {
			parts = append(parts, "…")
		}
	}
	if len(parts) == 1 {
		return parts[0]
	}
	return "[" + strings.Join(parts, ", ") + "]"
}

func (s *netModel) describe(q Query) string {
	n := s.net
	place := func(p net.Place) string { return spell.Member(n.Name(), n.PlaceName(p)) }
	arg := n.Name()
	switch {
	case q.Condition != nil && q.Condition == n.Target():
		arg = "target(" + arg + ")"
	case q.Condition != nil:
		arg = q.Condition.Text(place)
	case q.Term != nil:
		arg = q.Term.Text(place)
	}
	if arg = abridged(arg); q.Marking != nil {
		var tokens []string
		for p := range net.Place(n.Places()) { // n starts there
			if count, _ := n.Initial(p).Min(); count.Sign() > 0 {
				tokens = append(tokens, place(p)+": "+count.String())
			}
		}
		arg += ", from = {" + cmp.Or(abridged(strings.Join(tokens, ", ")), ":") + "}"
	}
	return string(q.Kind) + "(" + arg + ")"
}

// abridged cuts a very long condition short.
func abridged(text string) string {
	const most = 200
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "…"
	}
	return text
}
