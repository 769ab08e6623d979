package system

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// Features says what a system, or a part of one, uses beyond a unary 1-VASS.
type Features uint16

// The features.
const (
	Branching     Features = 1 << iota
	Disequalities          // avoid, or a test with !=
	Comparisons            // a test other than !=
	Parameters
	SeveralCounters
	BinaryUpdates  // an update outside -1..1
	Conditions     // a rule with When, or avoid with several counters
	Remainders     // a When with a modulus
	Resets         // the assignment of a constant
	Transfers      // any other assignment
	SetStarts      // infinitely many starts or, with several counters, an Initial with Sets
	ParameterTerms // a parameter in When, in an assignment or in a start
	Ranges         // a parameter with a range
)

// Machine has the features that make a system a counter machine.
const Machine = Conditions | Remainders | Resets | Transfers | SetStarts | ParameterTerms | Ranges

// Any reports whether f has one of the features in g.
func (f Features) Any(g Features) bool { return f&g != 0 }

// Features returns what the rule uses.
func (r *Rule) Features() (f Features) {
	large := func(z num.Int) bool { return z.BitLen() > 1 }
	if r.Branches() {
		f |= Branching
	}
	if large(r.Update) || slices.ContainsFunc(r.Vector, large) {
		f |= BinaryUpdates
	}
	for _, t := range r.Tests {
		if t.Op == NotEqual {
			f |= Disequalities
		} else {
			f |= Comparisons
		}
		if t.Param != "" {
			f |= Parameters
		}
	}
	if r.When != nil || r.Assign != nil {
		f |= r.termFeatures()
	}
	return f
}

func (r *Rule) termFeatures() (f Features) {
	reads := func(t net.Term) {
		if factors := t.Factors(); len(factors) > 0 && factors[len(factors)-1].Place >= Param(0) {
			f |= Parameters | ParameterTerms
		}
	}
	if r.When != nil {
		f |= Conditions
	}
	for atom := range r.When.Atoms() {
		term, _, _ := atom.Comparison()
		if reads(term); atom.Form() == net.Remainder {
			f |= Remainders
		}
	}
	for _, a := range r.Assign {
		if reads(a.Value); len(a.Value.Factors()) == 0 {
			f |= Resets
		} else {
			f |= Transfers
		}
	}
	return f
}

// Features returns what the system uses.
func (s *System) Features() Features { return s.features }

func (s *System) findFeatures() Features {
	f := s.ownFeatures()
	for i := range s.rules {
		f |= s.rules[i].Features()
	}
	return f
}

// ownFeatures returns what the system uses outside its rules.
func (s *System) ownFeatures() (f Features) {
	for _, in := range s.initial {
		if in.Sets != nil || !in.Values.IsFinite() {
			f |= SetStarts
		}
		if in.Terms != nil {
			f |= ParameterTerms
		}
	}
	if len(s.boxes) > 0 {
		f |= Conditions
	}
	if len(s.ranges) > 0 {
		f |= Ranges
	}
	if len(s.avoid) > 0 {
		f |= Disequalities
	}
	if len(s.params) > 0 {
		f |= Parameters
	}
	if s.counters > 1 {
		f |= SeveralCounters
	}
	return f
}

// Class returns the name of the system's class, such as "1-BVASS with tests".
func (s *System) Class() string {
	class, _ := s.classify()
	return class
}

// String returns the system's class, size, encoding and the known complexity of its problems.
func (s *System) String() string {
	class, complexity := s.classify()
	size := spell.Count(len(s.states), "state") + ", " + spell.Count(len(s.rules), "rule")
	if len(s.params) > 0 {
		size += ", " + spell.Count(len(s.params), "parameter")
	}
	return fmt.Sprintf("system %s: %s, %s, %s updates; %s", s.name, class, size, s.byEncoding("unary", "binary"), complexity)
}

func (s *System) byEncoding(unary, binary string) string {
	if s.features.Any(BinaryUpdates) {
		return binary
	}
	return unary
}

// classify takes "unary" to cover the constants and the target too, as the papers do.
func (s *System) classify() (class, complexity string) {
	switch f := s.features; {
	case f.Any(Machine&^SetStarts) || f.Any(Parameters) && f.Any(SeveralCounters):
		return s.classifyMachine()
	case f.Any(SeveralCounters) && f.Any(Branching):
		return fmt.Sprintf("%d-BVASS", s.counters), "coverability and boundedness are in 2-EXPTIME, reachability is NP-hard and bva does not always decide it"
	case f.Any(SeveralCounters):
		return fmt.Sprintf("%d-VASS", s.counters), "coverability and boundedness are in EXPSPACE, reachability is decidable but bva does not always decide it"
	case f.Any(Parameters) && f.Any(Branching):
		return "POCA", "with branching rules bva answers what it can prove, and otherwise unknown"
	case f.Any(Parameters):
		return "POCA", "reachability and repeated reachability are " + s.byEncoding("NP-complete", s.hardness()+" and in NEXPTIME")
	case f.Any(Branching) && f.Any(Disequalities|Comparisons):
		return "1-BVASS with tests", "reachability is " + s.byEncoding("P-hard", "PSPACE-hard")
	case f.Any(Branching):
		return "1-BVASS", "reachability is " + s.byEncoding("P-complete", "PSPACE-complete") + ", coverability and boundedness are P-complete"
	case f.Any(Comparisons):
		return "one-counter automaton", "reachability is " + s.byEncoding("NL-complete", s.withTests())
	case f.Any(Disequalities):
		return "1-VASS with disequalities", "coverability and boundedness are in P, reachability is " + s.byEncoding("NL-complete", "NP-hard and in PSPACE")
	}
	return "1-VASS", "reachability is " + s.byEncoding("NL-complete", "NP-complete") + ", coverability and boundedness are in NC"
}

// classifyMachine is classify for a system with conditions, assignments or more of parameters than tests.
func (s *System) classifyMachine() (class, complexity string) {
	f, class := s.features, fmt.Sprintf("%d-counter machine", s.counters)
	if s.counters == 1 {
		class = "one-counter machine"
	}
	if f.Any(Branching) {
		class = "branching " + class
	}
	var uses net.Uses
	for i := range s.rules {
		uses |= net.UsesOf(key.Key{}, s.rules[i].When, s.rules[i].Assign)
	}
	if len(s.boxes) > 0 {
		uses |= net.UsesOf(key.Key{}, net.Compare(net.Tokens(0), NotEqual, net.Term{}), nil)
	}
	switch {
	case f.Any(Parameters):
		return class + " with parameters", "bva answers what it can prove, and otherwise unknown"
	case s.counters == 1 && !f.Any(Transfers):
		return class, "every query is decidable"
	case s.counters == 1 || f.Any(Branching):
		return class + " with " + uses.String(), "bva answers what it can prove, and otherwise unknown"
	}
	return class + " with " + uses.String(), uses.Decidable()
}

// capped reports whether a test bounds the counter from above, which is what makes one counter PSPACE-hard
// (Fearnley and Jurdziński). A bound from below is two updates, and a bound of zero is an equality.
func (s *System) capped() bool {
	return slices.ContainsFunc(s.rules, func(r Rule) bool {
		return slices.ContainsFunc(r.Tests, func(t Test) bool {
			return t.Op == AtMost && (t.Param != "" || t.Value.Sign() > 0) || t.Op == Less && (t.Param != "" || num.Of(1).Less(t.Value))
		})
	})
}

func (s *System) hardness() string {
	if s.capped() {
		return "PSPACE-hard"
	}
	return "NP-hard"
}

// withTests returns the complexity of reachability for one counter with binary updates and comparisons,
// after Almagor et al., §1.
func (s *System) withTests() string {
	switch {
	case s.capped():
		return "PSPACE-complete"
	case s.features.Any(Disequalities):
		return "NP-hard and in PSPACE"
	}
	return "NP-complete"
}
