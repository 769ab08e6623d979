// Package check decides whether a proof shows a claim. It is all that must be
// trusted of a certified verdict, with the models of systems and properties and the integers.
//
// It calls no procedure, no solver and no algebra of sets, and it does not build,
// read or write evidence. A test holds it and its subpackages to that.
package check

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A Kind is a kind of query, named as in a script.
type Kind string

// The kinds.
const (
	Reach    Kind = "reach"
	Cover    Kind = "cover"
	Bounded  Kind = "bounded"
	Recur    Kind = "recur"
	SomeRun  Kind = "some_run"
	EveryRun Kind = "every_run"
	Max      Kind = "max"
	Values   Kind = "values"
	Home     Kind = "home"
)

func (k Kind) temporal() bool { return k == SomeRun || k == EveryRun }

// infinite reports whether the query is about infinite runs.
func (k Kind) infinite() bool { return k == Recur || k.temporal() }

// A Query is a question about a system. Its fields mean what those of decide.Query do.
type Query struct {
	Kind     Kind
	States   []system.State
	Counters []num.Int
	Mod      num.Int
	From     *system.Config
	Property *property.Property
	Targets  []system.Target
	// A Condition is the target of a Reach, and a Term the subject of a Bounded or a Max.
	Condition *net.Condition
	Term      *net.Term
	// A query of the kind Max or Values asks whether this is the answer.
	Max num.Int
	Set natset.Set
}

// A Claim says that a verdict answers a query. Each of its methods By… returns nil only if it is true.
type Claim struct {
	Query
	// System has the query's From applied.
	System *system.System
	Holds  bool
}

// NewClaim takes a system as it was declared. The error tells why the query does not fit it.
func NewClaim(sys *system.System, q Query, holds bool) (c Claim, err error) {
	if sys == nil {
		return c, errors.New("it has no system")
	}
	if err = q.fits(sys); err == nil && q.From != nil {
		sys, err = sys.From(*q.From)
	}
	return Claim{q, sys, holds}, err
}

func (q Query) fits(sys *system.System) error {
	targeted := q.Kind == Reach || q.Kind == Cover
	switch {
	case q.Condition != nil || q.Term != nil:
		return q.fitsTerms(sys)
	case len(q.Targets) > 0:
		return q.fitsTargets(sys)
	case q.Kind.computes():
		return q.fitsValue(sys)
	case q.Kind.infinite() && sys.Features().Any(system.Branching|system.SeveralCounters):
		return fmt.Errorf("%s needs one counter and no branching", q.Kind)
	case q.Kind.temporal() && (q.Property == nil || len(q.States) > 0 || q.Counters != nil || !q.Mod.Is(0)):
		return fmt.Errorf("%s takes a property, and no states, counters or mod", q.Kind)
	case q.Kind.temporal():
		return q.Property.Check(sys)
	case !targeted && q.Kind != Bounded && q.Kind != Recur:
		return errors.New("its kind is not reach, cover, bounded, recur, some_run, every_run, max or values")
	case q.Property != nil:
		return fmt.Errorf("%s takes no property", q.Kind)
	case slices.ContainsFunc(q.States, func(s system.State) bool { return !sys.Has(s) }):
		return errors.New("it names a state that the system does not have")
	case targeted && len(q.States) != 1:
		return fmt.Errorf("%s takes one state", q.Kind)
	case q.Kind == Recur && len(q.States) == 0:
		return errors.New("recur needs a state")
	case q.Kind == Bounded && len(sys.Params()) > 0:
		return errors.New("bounded needs a system without parameters")
	case !q.Mod.Is(0) && (q.Kind != Cover || q.Mod.Sign() < 0 || q.Mod.IsInf()):
		return errors.New("only cover takes mod, which is a positive integer")
	case q.Mod.BitLen() > 1 && sys.Counters() > 1:
		return errors.New("mod needs a system with one counter")
	case q.Counters == nil:
		return nil
	case !targeted:
		return fmt.Errorf("%s takes states, not a configuration", q.Kind)
	}
	return sys.Check(q.States[0].At(q.Counters...))
}

func (q Query) fitsTerms(sys *system.System) error {
	switch {
	case len(q.States)+len(q.Targets) > 0 || q.Counters != nil || !q.Mod.Is(0) || q.Property != nil || !q.Max.Is(0):
	case (q.Kind == Reach || q.Kind == Home) && q.Term == nil:
		return q.Condition.Check(sys.CheckTerm)
	case (q.Kind == Bounded || q.Kind == Max) && q.Condition == nil && len(sys.Params()) == 0:
		return sys.CheckTerm(*q.Term)
	}
	return errors.New("reach or home may take a condition, and bounded or max without parameters a term, in place of all else")
}

// Subjects returns the states that the query is about, which are all if it names none.
func (q Query) Subjects(sys *system.System) []system.State {
	if len(q.Targets) > 0 {
		return each(q.Targets, func(t system.Target) system.State { return t.State })
	}
	if len(q.States) > 0 || sys == nil {
		return slices.Clone(q.States)
	}
	all := make([]system.State, len(view.States(sys)))
	for i := range all {
		all[i] = system.State(i)
	}
	return all
}

// Wanted returns the values of a counter that meet a Reach or a Cover.
func (q Query) Wanted(counter int) arith.P {
	p := arith.P{Hi: num.Inf(), Step: num.Max(q.Mod, one)}
	if counter >= 0 && counter < len(q.Counters) {
		p.Lo = q.Counters[counter]
		if q.Kind == Reach {
			p.Hi = p.Lo
		}
	}
	return p
}

// NeedsRun reports whether the claim is that some run exists.
func (c Claim) NeedsRun() bool {
	return !c.Kind.computes() && c.Holds != (c.Kind == Bounded || c.Kind == EveryRun)
}

// excludes reports whether the claim is that no run of some kind exists.
func (c Claim) excludes() bool { return !c.Kind.computes() && !c.NeedsRun() }

// unfit is the error for a proof of a kind that cannot show the claim.
func (c Claim) unfit() error {
	verdict, proof := "no", "an invariant or a refutation"
	if c.Holds {
		verdict = "yes"
	}
	switch {
	case c.Kind.computes():
		return fmt.Errorf("only a yes of %s has a proof, which is bounds", c.Kind)
	case c.NeedsRun():
		proof = "a witness"
	case c.Kind.infinite():
		proof = "a refutation"
	}
	return fmt.Errorf("a %s of %s is proved by %s", verdict, c.Kind, proof)
}

var one = num.Of(1)

func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}

func each[T, U any](items []T, convert func(T) U) []U {
	converted := make([]U, len(items))
	for i, item := range items {
		converted[i] = convert(item)
	}
	return converted
}
