package sets

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/prog"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A congruence holds all the values of a state if tests and zero are ignored:
// they are base modulo the modulus, or exactly base if that is 0. It costs
// little, and refutes many targets whose exact set is too ragged to write down.
type congruence struct {
	base, modulus num.Int
	inhabited     bool
}

// include widens c to hold d, and reports whether it changed.
func (c *congruence) include(d congruence) bool {
	if !d.inhabited {
		return false
	}
	if !c.inhabited {
		*c = d
		return true
	}
	before := c.modulus
	c.modulus = num.GCD(num.GCD(c.modulus, d.modulus), c.base.Sub(d.base))
	return !c.modulus.Eq(before)
}

// naturals returns the naturals in c, and whether there are any.
func (c congruence) naturals() (prog.P, bool) {
	if c.modulus.Is(0) {
		return prog.Point(c.base), c.inhabited && c.base.Sign() >= 0
	}
	return prog.P{Lo: c.base.Mod(c.modulus), Hi: num.Inf(), Step: c.modulus}, true
}

// excludes reports whether the target's congruence rules out all the wanted values.
func (s *solver) excludes(m *budget.Meter, target []system.State, wanted prog.P) bool {
	if s.congruences == nil {
		s.congruences, s.sieved = make([]congruence, s.Len()), make([]bool, s.Components())
	}
	for _, c := range s.Needed(target, s.sieved) {
		s.sieve(m, c)
		s.sieved[c] = true
	}
	p, ok := s.congruences[target[0]].naturals()
	if ok {
		_, ok = p.Intersect(wanted)
	}
	return !ok
}

// sieve finds the congruences of a component. Each changes at most once for each prime factor of its first modulus.
func (s *solver) sieve(m *budget.Meter, component int) {
	var rules []int
	for _, q := range s.Members(component) {
		for _, in := range s.Initial(q) {
			for p := range in.Values.Progressions() {
				s.congruences[q].include(congruence{p.Lo, num.Min(p.Step, p.Hi.Sub(p.Lo)), true})
			}
		}
		rules = append(rules, s.Into(q)...)
	}
	for ; len(rules) > 0; rules = rules[1:] {
		r := &s.Rules[rules[0]]
		made := s.congruences[r.Left]
		m.Step(2 + made.base.Words())
		if made.base = made.base.Add(r.Update); r.Branches() {
			other := s.congruences[r.Right]
			made = congruence{made.base.Add(other.base), num.GCD(made.modulus, other.modulus), made.inhabited && other.inhabited}
		}
		if !s.congruences[r.To].include(made) {
			continue
		}
		for _, i := range s.Uses(r.To) {
			if s.Component(s.Rules[i].To) == component {
				rules = append(rules, i)
			}
		}
	}
}

func (s *solver) congruent(q system.State) natset.Set {
	if p, ok := s.congruences[q].naturals(); ok {
		return natset.From(nil, p)
	}
	return natset.Set{}
}
