// Package proof holds the evidence behind verdicts, and checks it.
//
// A witness shows that something can happen, an invariant or a refutation that it
// cannot. A certificate joins one of them to a system, a query and a verdict, and
// is saved as JSON. The checks use only the certificate, and share no reasoning with the procedures.
package proof

import (
	"errors"
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/formula"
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
	Circuit    *Circuit
	// Drained has a proof about a system in which other rules do the work of resets and of infinitely many starts.
	// The check builds that system and its query, and ignores those of Drained.
	Drained *Certificate
	// Cases divide the valuations of the parameters into regions, and show for each that no run exists.
	Cases []Case
	// Net takes the place of System in a claim about a net. Its proof is Firings or
	// an Exclusion, or for a finite max both. An Exclusion also serves systems with several counters.
	Net       *net.Net
	Firings   *Firings
	Exclusion *Exclusion
	// Formula takes the place of System in a claim about a formula. Its proof is FormulaProof.
	Formula      *formula.Formula
	FormulaProof *formula.Proof
}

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
	// Max and Values hold their answer. Only a yes of them has a proof.
	Max    Kind = "max"
	Values Kind = "values"
	// Deadlock is a kind of query that only nets have.
	Deadlock Kind = "deadlock"
	// Home, Live and Sound ask what every reachable marking can still do. Of these, a system has only Home.
	Home  Kind = "home"
	Live  Kind = "live"
	Sound Kind = "sound"
	// Valid is the one kind of query that formulas have.
	Valid Kind = "valid"
)

func (k Kind) temporal() bool { return k == SomeRun || k == EveryRun }

func (k Kind) aboutFuture() bool { return k == Home || k == Live || k == Sound }

func (k Kind) computes() bool { return k == Max || k == Values }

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
	// These are for nets, and for a system they are over its variables. A Max with a Term has its value in its proof.
	Condition *net.Condition
	Term      *net.Term
}

func (q Query) hasTerms() bool { return q.Condition != nil || q.Term != nil }

// Check returns nil if the proof shows that the verdict answers the query. The meter may be nil.
func (c *Certificate) Check(m *budget.Meter) error {
	s, held, err := c.parts()
	if err != nil {
		return err
	} else if len(held) == 0 {
		return s.unproved
	}
	if c.System != nil && (c.System.Features().Any(system.Machine&^held[0].takes) || c.Query.hasTerms() && !held[0].terms) {
		return fmt.Errorf("this kind of proof does not serve this query on a %s", c.System.Class())
	}
	if c.System != nil && c.Query.Kind == Home && held[0] != &termBounds && held[0] != &exclusions {
		return errors.New("this kind of proof does not serve home")
	}
	return held[0].checks[s.key](m, c)
}

// Claim says in a sentence what a certificate that passed Check proves.
// A name is in quotes unless it is one word, so that none can pass for a part of the sentence.
func (c *Certificate) Claim() string {
	if c.stray() != nil {
		return "nothing"
	}
	return c.subject().sentence(c)
}
