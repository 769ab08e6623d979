// Package system is the one model of a counter system, read bottom-up: initial
// configurations are reachable, and a rule makes a new configuration from one or two.
//
// A System is immutable. It keeps no slice that it is given, and its methods return copies.
package system

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// A State is a control state, numbered from 0 in order of first mention.
type State int32

// None is the absence of a state.
const None State = -1

// A Config is a state with one value for each counter.
type Config struct {
	State    State
	Counters []num.Int
}

// At returns the configuration of q with the given counter values.
func (q State) At(counters ...num.Int) Config { return Config{q, counters} }

// An Initial gives initial configurations of a state: the set Values where there is one counter.
// Where there are several, it has either a single Vector or, in Sets, a set for each counter.
type Initial struct {
	State  State
	Values natset.Set
	Vector []num.Int
	Sets   []natset.Set
	// Terms, if there are any, have for each counter a term of the parameters that is added to its value.
	// A start that this makes negative is none.
	Terms []net.Term
}

// Set returns the values with which a counter may start, without its term.
func (in Initial) Set(counter int) natset.Set {
	switch {
	case in.Sets != nil:
		return in.Sets[counter]
	case in.Vector != nil:
		return natset.Of(in.Vector[counter])
	}
	return in.Values
}

// A System is a set of states and rules over one or more counters. The zero value has no states.
type System struct {
	name     string
	counters int
	states   []string
	byName   map[string]State
	names    []string // of the counters, if they have names
	params   []string
	ranges   map[string]natset.Set // of the parameters that have one
	initial  []Initial
	rules    []Rule
	avoid    map[State]natset.Set
	boxes    map[State][]Target // what is avoided with several counters
	features Features
	targets  []Target // those that came with it
}

// Name returns the system's name.
func (s *System) Name() string { return s.name }

// Renamed is for bva's own packages. It returns the same system under another name.
func (s *System) Renamed(_ key.Key, name string) *System {
	other := *s
	other.name = name
	return &other
}

// Counters returns the number of counters.
func (s *System) Counters() int { return max(s.counters, 1) }

// States returns a copy of the states' names, indexed by State.
func (s *System) States() []string { return slices.Clone(s.states) }

// StateName returns the name of q, or "?" if the system has no such state.
func (s *System) StateName(q State) string {
	if !s.Has(q) {
		return "?"
	}
	return s.states[q]
}

// Lookup returns the state of the given name, such as "q" or "r[1, -2]".
// If there is none it returns [None], which every query refuses.
func (s *System) Lookup(name string) (State, bool) {
	if q, ok := s.byName[name]; ok {
		return q, true
	}
	return None, false
}

// Params returns the parameters' names, in order of declaration.
func (s *System) Params() []string { return slices.Clone(s.params) }

// Initial returns a copy of the initial configurations. With one counter a state occurs at most once without Terms.
func (s *System) Initial() []Initial {
	initial := slices.Clone(s.initial)
	for i := range initial {
		initial[i].Vector, initial[i].Sets, initial[i].Terms = slices.Clone(initial[i].Vector), slices.Clone(initial[i].Sets), slices.Clone(initial[i].Terms)
	}
	return initial
}

// Rules returns a copy of all the rules, in order of declaration. For one rule, use [System.Rule].
func (s *System) Rules() []Rule {
	rules := slices.Clone(s.rules)
	for i := range rules {
		rules[i] = rules[i].clone()
	}
	return rules
}

// Rule returns a copy of the rule with the given index, and whether there is one.
func (s *System) Rule(i int) (Rule, bool) {
	if i < 0 || i >= len(s.rules) {
		return Step(None, None, num.Int{}), false
	}
	return s.rules[i].clone(), true
}

// Shared is for bva's own packages, which alone can name its argument.
func (s *System) Shared(key.Key) (states []string, initial []Initial, rules []Rule) {
	return s.states, s.initial, s.rules
}

// Avoided returns the finite set of values with which q occurs in no run, where there is one counter.
func (s *System) Avoided(q State) natset.Set { return s.avoid[q] }

// Describe returns c as it is written in a script, such as q(3).
func (s *System) Describe(c Config) string {
	return spell.State(s.StateName(c.State)) + "(" + join(c.Counters) + ")"
}

func join(values []num.Int) string {
	parts := make([]string, len(values))
	for i, v := range values {
		parts[i] = v.String()
	}
	return strings.Join(parts, ", ")
}

// Check reports why c is no configuration of s, if it is none.
func (s *System) Check(c Config) error {
	if !s.Has(c.State) {
		return fmt.Errorf("%s has no state number %d", s.name, c.State)
	}
	if len(c.Counters) != s.counters {
		return fmt.Errorf("%s has %s, but %s gives %s", s.name, spell.Count(s.counters, "counter"), s.Describe(c), spell.Count(len(c.Counters), "value"))
	}
	for _, v := range c.Counters {
		if v.Sign() < 0 || v.IsInf() {
			return fmt.Errorf("%s is no configuration: a counter is never negative or infinite", s.Describe(c))
		}
	}
	return nil
}

// Has reports whether q is a state of s.
func (s *System) Has(q State) bool { return q >= 0 && int(q) < len(s.states) }

// From returns s with c as its only initial configuration.
func (s *System) From(c Config) (*System, error) {
	if err := s.Check(c); err != nil {
		return nil, err
	}
	t := *s
	if s.counters == 1 {
		t.initial = []Initial{{State: c.State, Values: natset.Of(c.Counters[0])}}
	} else {
		t.initial = []Initial{{State: c.State, Vector: slices.Clone(c.Counters)}}
	}
	if s.features.Any(SetStarts | ParameterTerms) {
		t.features = t.findFeatures()
	}
	return &t, nil
}
