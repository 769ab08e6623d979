package proof

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/check/descent"
	"github.com/bva-lang/bva/decide/internal/check/nets"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
)

// A Certificate is a claim about a system, a net or a formula, with its proof.
type Certificate struct {
	// System is as it was declared: the query's From is not applied, and no parameter is bound.
	System *system.System
	Query  Query
	// Holds is the verdict.
	Holds bool
	// The proof is one of these. Its own System is ignored.
	Witness    *Witness
	Invariant  *Invariant
	Refutation *Refutation
	Bounds     *Bounds
	Descent    *Descent
	// Net takes the place of System in a claim about a net. Its proof is Firings or
	// an Exclusion, or for a finite max both. An Exclusion also serves systems with several counters.
	Net       *net.Net
	Firings   *Firings
	Exclusion *Exclusion
	// Formula takes the place of System in a claim about a formula. Its proof is FormulaProof.
	Formula      *formula.Formula
	FormulaProof *formula.Proof
}

// A Refutation shows that no numbers of uses of the rules add up to a wanted
// value, or close a loop, under any valuation. It is for one counter. It cannot be changed, and is
// read by writing its certificate as JSON.
type Refutation = flow.Sealed

// A Kind is a kind of query whose verdicts can have a proof.
type Kind string

// The kinds, named as in a script.
const (
	Reach    Kind = "reach"
	Cover    Kind = "cover"
	Bounded  Kind = "bounded"
	Recur    Kind = "recur"
	SomeRun  Kind = "some_run"
	EveryRun Kind = "every_run"
)

func (k Kind) temporal() bool { return k == SomeRun || k == EveryRun }

// infinite reports whether the query is about infinite runs.
func (k Kind) infinite() bool { return k == Recur || k.temporal() }

// A Query is what a certificate answers. Its fields mean what those of decide.Query do.
type Query struct {
	Kind     Kind
	States   []system.State
	Counters []num.Int
	Mod      num.Int
	From     *system.Config
	Property *property.Property
	Targets  []system.Target
	// A query of the kind Max or Values asks whether this is the answer, as decide.Result has it.
	Max num.Int
	Set natset.Set
	// These are for nets.
	Condition *net.Condition
	Term      *net.Term
}

// Check returns nil if the proof shows that the verdict answers the query. The meter may be nil.
func (c *Certificate) Check(m *budget.Meter) error {
	switch err := c.stray(); {
	case err != nil:
		return err
	case c.Formula != nil:
		return c.checkFormula(m)
	case c.Net != nil:
		return c.checkNet(m)
	}
	claim, err := c.claim()
	switch {
	case err != nil:
		return fmt.Errorf("the query: %w", err)
	case c.proofs() != 1:
		return errOneProof
	case c.Witness != nil:
		return claim.ByWitness(m, check.Witness(*c.Witness))
	case c.Descent != nil:
		return descent.Open(c.Descent).Check(m, claim)
	case c.Bounds != nil:
		return claim.ByBounds(m, check.Open(c.Bounds))
	case c.Exclusion != nil:
		return nets.CheckSystem(m, claim, exclusion.Open(c.Exclusion))
	case c.Refutation != nil:
		return claim.ByRefutation(m, flow.Open(c.Refutation))
	}
	return claim.ByInvariant(m, c.Invariant.plain())
}

// stray refuses a field that the check would not look at, since a caller could take it for a part of what is proved.
func (c *Certificate) stray() error {
	q := c.Query
	ofSystems := c.System != nil || c.proofs() > bit(c.Exclusion != nil) ||
		len(q.States) > 0 || q.Counters != nil || !q.Mod.Is(0) || q.From != nil || q.Property != nil || len(q.Targets) > 0
	ofNets := c.Net != nil || c.Firings != nil || q.Condition != nil || q.Term != nil
	ofFormulas := c.Formula != nil || c.FormulaProof != nil
	switch {
	case bit(ofSystems)+bit(ofNets)+bit(ofFormulas) > 1:
		return errors.New("a certificate has the fields for a system, for a net or for a formula, and no others")
	case !q.Max.Is(0) && (q.Kind != Max || !ofSystems) || !q.Set.IsEmpty() && q.Kind != Values:
		return errors.New("only max of a system has the field Max, and only values has Set")
	}
	return nil
}

var errOneProof = errors.New("a certificate has either a witness or an invariant or a refutation or bounds")

func (c *Certificate) claim() (check.Claim, error) {
	return check.NewClaim(c.System, c.Query.plain(), c.Holds)
}

func (q Query) plain() check.Query {
	return check.Query{Kind: check.Kind(q.Kind), States: q.States, Counters: q.Counters, Mod: q.Mod, From: q.From, Property: q.Property, Max: q.Max, Set: q.Set, Targets: q.Targets}
}

// AlsoProves reports whether the invariant of c, which must have passed Check, proves
// the verdict of another certificate too. The other's own proof is not looked at.
func (c *Certificate) AlsoProves(m *budget.Meter, other *Certificate) bool {
	if other == nil || c.Invariant == nil || other.System != c.System || c.stray() != nil || other.stray() != nil {
		return false
	}
	q, from := other.Query.plain(), c.Query.From
	sameStart := q.From == from || q.From != nil && from != nil && q.From.State == from.State && slices.EqualFunc(q.From.Counters, from.Counters, num.Int.Eq)
	q.From = nil // the invariant has dealt with it
	claim, err := check.NewClaim(c.System, q, other.Holds)
	return sameStart && err == nil && claim.ByCheckedInvariant(m, c.Invariant.plain()) == nil
}

func (c *Certificate) proofs() int {
	return bit(c.Witness != nil) + bit(c.Invariant != nil) + bit(c.Refutation != nil) + bit(c.Exclusion != nil) + bit(c.Bounds != nil) + bit(c.Descent != nil)
}

func (c *Certificate) verdict() string { return c.either("yes", "no") }

// Started returns the system with the query's initial configurations, or why the query does not fit it.
func (c *Certificate) Started() (*system.System, error) {
	claim, err := c.claim()
	if err != nil {
		return nil, err
	}
	return claim.System, nil
}

// Subjects returns the states that the query is about, which are all if it names none.
func (q Query) Subjects(sys *system.System) []system.State { return q.plain().Subjects(sys) }

// Wanted returns the values of a counter that meet a Reach or a Cover.
func (q Query) Wanted(counter int) natset.Progression {
	return natset.Progression(q.plain().Wanted(counter))
}

func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}
