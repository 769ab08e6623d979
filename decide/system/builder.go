package system

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// A Builder collects the items of a system, in any order. Build checks them.
// The zero value starts a system with one counter and no name.
type Builder struct {
	s     System
	boxes []Target
	err   error
	avoid map[State][]natset.Set
	full  [][]Rule // the batches of rules that precede s.rules
	// extra is the number of counters less one, so that the zero value has one.
	extra    int
	counters map[string]int
	// A system that was built shares s.rules, and s.byName while that is lent.
	built, lent bool
}

// batchRules is the size from which a batch of rules is set aside rather than
// grown. To grow one slice would copy each of millions of rules five times over.
const batchRules = 4096

// NewBuilder starts a system with one counter.
func NewBuilder(name string) *Builder { return &Builder{s: System{name: name}} }

// Counters sets the number of counters.
func (b *Builder) Counters(k int) { b.extra = k - 1 }

// Counter returns the variable of the counter with the given name, adding it if it is new.
// The named counters are then all that the system has.
func (b *Builder) Counter(name string) net.Place {
	i, ok := b.counters[name]
	if !ok {
		if b.counters == nil {
			b.counters = map[string]int{}
		}
		i = len(b.s.names)
		b.counters[name], b.s.names, b.extra = i, append(b.s.names, name), i
	}
	return Counter(i)
}

// State returns the state of the given name, adding it if it is new.
func (b *Builder) State(name string) State {
	q, ok := b.s.byName[name]
	if !ok {
		if b.lent || b.s.byName == nil {
			own := map[string]State{}
			maps.Copy(own, b.s.byName)
			b.s.byName, b.lent = own, false
		}
		q = State(len(b.s.states))
		b.s.byName[name] = q
		b.s.states = append(b.s.states, name)
	}
	return q
}

// Fresh returns a new state, with a name that no script can write.
func (b *Builder) Fresh() State {
	for i := len(b.s.states); ; i++ {
		name := "#" + strconv.Itoa(i)
		if _, taken := b.s.byName[name]; !taken {
			return b.State(name)
		}
	}
}

// Param declares a parameter.
func (b *Builder) Param(name string) {
	if !slices.Contains(b.s.params, name) {
		b.s.params = append(b.s.params, name)
	}
}

// ParamIn declares a parameter that has one of the given values. It must meet each range that it is given.
func (b *Builder) ParamIn(name string, values natset.Set) {
	b.Param(name)
	values = natset.Intersect(nil, b.s.Range(name), values)
	if values.IsEmpty() {
		b.err = fmt.Errorf("the range of the parameter %s is empty", name)
	}
	b.s.ranges = maps.Clone(b.s.ranges)
	if b.s.ranges == nil {
		b.s.ranges = map[string]natset.Set{}
	}
	b.s.ranges[name] = values
}

// InitSets makes q initial with each choice of a value from each counter's set.
// The terms may be nil: see [Initial].
func (b *Builder) InitSets(q State, sets []natset.Set, terms []net.Term) {
	b.s.initial = append(b.s.initial, Initial{State: q, Sets: slices.Clone(sets), Terms: slices.Clone(terms)})
}

// AvoidSets excludes from every run the configurations of q that have each counter in its finite set.
func (b *Builder) AvoidSets(q State, sets ...natset.Set) {
	if len(sets) == 1 {
		b.Avoid(q, sets[0])
	} else if !slices.ContainsFunc(sets, natset.Set.IsEmpty) {
		b.boxes = append(b.boxes, q.In(slices.Clone(sets)...))
	}
}

// Init makes q initial with the given counter values, or with zeros if there are none.
func (b *Builder) Init(q State, counters ...num.Int) {
	b.s.initial = append(b.s.initial, Initial{State: q, Vector: slices.Clone(counters)})
}

// InitSet makes q initial with each of some values of the one counter.
func (b *Builder) InitSet(q State, values natset.Set) {
	if !values.IsEmpty() {
		b.s.initial = append(b.s.initial, Initial{State: q, Values: values})
	}
}

// Avoid excludes finitely many configurations of q from every run.
func (b *Builder) Avoid(q State, values natset.Set) {
	if values.IsEmpty() {
		return
	}
	if b.avoid == nil {
		b.avoid = map[State][]natset.Set{}
	}
	b.avoid[q] = append(b.avoid[q], values)
}

// ReserveStates is for bva's own packages. It makes room in a builder that has no state yet.
func (b *Builder) ReserveStates(_ key.Key, n int) {
	b.s.states, b.s.byName = make([]string, 0, n), make(map[string]State, n)
}

// ReserveRules is for bva's own packages. It makes room for n more rules, which Build then need not copy.
func (b *Builder) ReserveRules(_ key.Key, n int) { b.s.rules = slices.Grow(b.s.rules, n) }

// Add adds a copy of a rule. With several counters, a rule without a Vector changes nothing.
func (b *Builder) Add(r Rule) {
	if n := len(b.s.rules); n >= batchRules && n == cap(b.s.rules) {
		b.full, b.s.rules = append(b.full, b.s.rules), make([]Rule, 0, batchRules)
	}
	b.s.rules = append(b.s.rules, r.clone())
}

// Build returns the system, or the first thing that is wrong with it.
func (b *Builder) Build() (*System, error) {
	if b.err != nil {
		return nil, b.err
	}
	if b.full != nil {
		b.s.rules, b.full = slices.Concat(append(b.full, b.s.rules)...), nil
	}
	if b.built {
		b.s.rules = slices.Clone(b.s.rules)
	}
	s := b.s
	b.lent, b.built = true, true
	if s.counters = b.extra + 1; s.counters < 1 {
		return nil, errors.New("a system has at least one counter")
	}
	if err := s.checkNames(); err != nil {
		return nil, err
	}
	if slices.Contains(s.params, "") { // a test without a name is one against a constant
		return nil, errors.New("a parameter has a name")
	}
	if err := cmp.Or(s.settleAvoided(b.avoid, b.boxes), s.settleInitial()); err != nil {
		return nil, err
	}
	s.features = s.ownFeatures()
	zeros := make([]num.Int, s.counters)
	for i := range s.rules {
		if err := s.settleRule(&s.rules[i], zeros); err != nil {
			return nil, err
		}
	}
	return &s, nil
}

// settleRule checks r, and leaves it with the one of Update and Vector that suits the system.
func (s *System) settleRule(r *Rule, zeros []num.Int) error {
	if !s.Has(r.Left) || !s.Has(r.To) || r.Branches() && !s.Has(r.Right) {
		return errors.New("a rule names a state that the system does not have")
	}
	if problem := s.faultOf(r); problem != "" {
		plain := *r
		plain.When, plain.Assign = nil, nil // they are not checked yet
		return fmt.Errorf("in the rule %s: %s", s.DescribeRule(&plain), problem)
	}
	if len(r.Vector) == 1 {
		r.Update, r.Vector = r.Vector[0], nil
	}
	if r.When != nil || r.Assign != nil {
		if err := s.settleTerms(r); err != nil {
			return fmt.Errorf("in a rule from %s to %s: %w", s.states[r.Left], s.states[r.To], err)
		}
	}
	s.features |= r.Features()
	if r.Vector == nil && s.counters > 1 { // only now, so that the zeros are not searched for each rule
		r.Vector = zeros
	}
	return nil
}

func (s *System) faultOf(r *Rule) string {
	switch {
	case r.Vector == nil && s.counters > 1 && !r.Update.Is(0) || r.Vector != nil && len(r.Vector) != s.counters:
		return "the update must be a list of " + spell.Count(s.counters, "integer") + ", one for each counter"
	case r.Update.IsInf() || slices.ContainsFunc(r.Vector, num.Int.IsInf):
		return "an update is finite"
	case s.counters > 1 && len(r.Tests) > 0:
		return "with several counters, a test is a condition that names its counter"
	}
	for _, t := range r.Tests {
		if t.Op > AtLeast || t.Value.IsInf() {
			return "a test compares the counter with an integer or a parameter"
		}
		if t.Param != "" && !slices.Contains(s.params, t.Param) {
			return t.Param + " is not declared as a parameter"
		}
	}
	return ""
}
