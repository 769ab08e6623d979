package system

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// A Builder collects the items of a system, in any order. Build checks them.
// The zero value starts a system with one counter and no name.
type Builder struct {
	s     System
	avoid map[State][]natset.Set
	full  [][]Rule // the batches of rules that precede s.rules
	// extra is the number of counters less one, so that the zero value has one.
	extra int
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

// Init makes q initial with the given counter values, or with zeros if there are none.
func (b *Builder) Init(q State, counters ...num.Int) {
	b.s.initial = append(b.s.initial, Initial{State: q, Vector: slices.Clone(counters)})
}

// InitSet makes q initial with each of finitely many values of the one counter.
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
	if s.counters > 1 && (len(s.params) > 0 || len(b.avoid) > 0) {
		return nil, errors.New("a system with several counters takes neither parameters nor avoid")
	}
	if slices.Contains(s.params, "") { // a test without a name is one against a constant
		return nil, errors.New("a parameter has a name")
	}
	s.avoid = make(map[State]natset.Set, len(b.avoid))
	for q, sets := range b.avoid {
		if s.avoid[q] = natset.Union(nil, sets...); !s.Has(q) || !s.avoid[q].IsFinite() {
			return nil, errors.New("avoid takes a state and a finite set")
		}
	}
	if err := s.settleInitial(); err != nil {
		return nil, err
	}
	s.features = s.findFeatures() // before the rules get their zeros, which may be many
	zeros := make([]num.Int, s.counters)
	for i := range s.rules {
		if err := s.settleRule(&s.rules[i], zeros); err != nil {
			return nil, err
		}
	}
	return &s, nil
}

// settleInitial checks the initial configurations and, with one counter, joins those of a state.
func (s *System) settleInitial() error {
	values := map[State][]natset.Set{}
	var settled []Initial
	for _, in := range s.initial {
		if in.Values.IsEmpty() {
			if len(in.Vector) == 0 {
				in.Vector = make([]num.Int, s.counters)
			}
			if err := s.Check(Config{in.State, in.Vector}); err != nil {
				return err
			}
			if s.counters > 1 {
				settled = append(settled, in)
				continue
			}
			in.Values = natset.Of(in.Vector[0])
		}
		if s.counters > 1 || !s.Has(in.State) || !in.Values.IsFinite() {
			return errors.New("a set of initial values is finite, and needs a system with one counter")
		}
		if values[in.State] == nil {
			settled = append(settled, Initial{State: in.State})
		}
		values[in.State] = append(values[in.State], in.Values)
	}
	for i := range settled {
		settled[i].Values = natset.Union(nil, values[settled[i].State]...)
	}
	s.initial = settled
	return nil
}

// settleRule checks r, and leaves it with the one of Update and Vector that suits the system.
func (s *System) settleRule(r *Rule, zeros []num.Int) error {
	if !s.Has(r.Left) || !s.Has(r.To) || r.Branches() && !s.Has(r.Right) {
		return errors.New("a rule names a state that the system does not have")
	}
	if problem := s.faultOf(r); problem != "" {
		return fmt.Errorf("in the rule %s: %s", s.DescribeRule(r), problem)
	}
	if r.Vector == nil && s.counters > 1 { // only now, so that the zeros are not searched for each rule
		r.Vector = zeros
	}
	if len(r.Vector) == 1 {
		r.Update, r.Vector = r.Vector[0], nil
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
		return "a system with several counters takes no tests"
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
