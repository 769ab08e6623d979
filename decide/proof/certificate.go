package proof

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/flow"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/view"
)

// A Certificate is a claim about a system, with its proof.
type Certificate struct {
	// System is as it was declared: the query's From is not applied, and no parameter is bound.
	System *system.System
	Query  Query
	// Holds is the verdict.
	Holds bool
	// The proof is one of these three. Its own System is ignored.
	Witness    *Witness
	Invariant  *Invariant
	Refutation *Refutation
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
}

// Check returns nil if the proof shows that the verdict answers the query. The meter may be nil.
func (c *Certificate) Check(m *budget.Meter) error {
	sys, err := c.Started()
	if err != nil {
		return fmt.Errorf("the query: %w", err)
	}
	switch {
	case c.needsRun() && c.Witness != nil && c.proofs() == 1:
		w := *c.Witness
		w.System = sys
		return c.Query.shownBy(m, &w)
	case c.needsRun():
		return fmt.Errorf("a %s of %s is proved by a witness", c.verdict(), c.Query.Kind)
	case c.Query.Kind.infinite():
		return fmt.Errorf("a %s of %s has no proof", c.verdict(), c.Query.Kind)
	case c.Witness != nil || c.proofs() != 1:
		return fmt.Errorf("a %s of %s is proved by an invariant or a refutation", c.verdict(), c.Query.Kind)
	case c.Refutation != nil:
		return c.Query.refutedBy(m, sys, flow.Open(c.Refutation))
	}
	inv := *c.Invariant
	inv.System = sys
	if err := inv.Check(m); err != nil {
		return err
	}
	return c.Query.excludedBy(m, &inv)
}

// AlsoProves reports whether the invariant of c, which must have passed Check, proves
// the verdict of another certificate too. The other's own proof is not looked at.
func (c *Certificate) AlsoProves(m *budget.Meter, other *Certificate) bool {
	if other == nil || c.System == nil {
		return false
	}
	q, from := other.Query, c.Query.From
	sameStart := q.From == from || q.From != nil && from != nil && q.From.State == from.State && slices.EqualFunc(q.From.Counters, from.Counters, num.Int.Eq)
	if c.Invariant == nil || other.System != c.System || !sameStart || other.needsRun() || q.Kind.infinite() || q.check(c.System) != nil {
		return false
	}
	inv := *c.Invariant
	inv.System = c.System
	return q.excludedBy(m, &inv) == nil
}

func (c *Certificate) proofs() int {
	return bit(c.Witness != nil) + bit(c.Invariant != nil) + bit(c.Refutation != nil)
}

func (c *Certificate) needsRun() bool {
	return c.Holds != (c.Query.Kind == Bounded || c.Query.Kind == EveryRun)
}

func (c *Certificate) verdict() string { return c.either("yes", "no") }

// Started returns the system with the query's initial configurations, or why the query does not fit it.
func (c *Certificate) Started() (*system.System, error) {
	if c.System == nil {
		return nil, errors.New("it has no system")
	}
	if err := c.Query.check(c.System); err != nil {
		return nil, err
	}
	if c.Query.From == nil {
		return c.System, nil
	}
	return c.System.From(*c.Query.From)
}

func (q Query) check(sys *system.System) error {
	targeted := q.Kind == Reach || q.Kind == Cover
	switch {
	case q.Kind.temporal():
		return q.checkProperty(sys)
	case !targeted && q.Kind != Bounded && q.Kind != Recur:
		return errors.New("its kind is not reach, cover, bounded, recur, some_run or every_run")
	case q.Property != nil:
		return fmt.Errorf("%s takes no property", q.Kind)
	case slices.ContainsFunc(q.States, func(s system.State) bool { return !sys.Has(s) }):
		return errors.New("it names a state that the system does not have")
	case targeted && len(q.States) != 1:
		return fmt.Errorf("%s takes one state", q.Kind)
	case q.Kind == Recur && len(q.States) == 0:
		return errors.New("recur needs a state")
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

// Subjects returns the states that the query is about, which are all if it names none.
func (q Query) Subjects(sys *system.System) []system.State {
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
func (q Query) Wanted(counter int) natset.Progression {
	p := natset.Progression{Hi: num.Inf(), Step: num.Max(q.Mod, num.Of(1))}
	if q.Counters != nil {
		if p.Lo = q.Counters[counter]; q.Kind == Reach {
			p.Hi = p.Lo
		}
	}
	return p
}

func (q Query) shownBy(m *budget.Meter, w *Witness) error {
	if (w.Pump != nil) != (q.Kind == Bounded) || (w.Loop != nil) != q.Kind.infinite() {
		return errors.New("a witness has a pump exactly if the query is bounded, and a loop exactly if it is recur, some_run or every_run")
	}
	if len(w.Frozen) > 0 && !q.Kind.temporal() {
		return errors.New("only a witness of some_run or every_run has frozen values")
	}
	if err := w.Check(m); err != nil {
		return err
	}
	if q.Kind.temporal() {
		return q.holdsOn(m, w)
	}
	meets := slices.Contains(q.Subjects(w.System), w.Root.State)
	for i, v := range w.Root.Counters {
		meets = meets && q.Wanted(i).Contains(v)
	}
	if !meets {
		return fmt.Errorf("the run ends in %s, which is not what the query asks for", w.System.Describe(w.Root.Config))
	}
	return nil
}

// excludedBy takes the sets to be an invariant, and checks what the query adds.
func (q Query) excludedBy(m *budget.Meter, inv *Invariant) error {
	for _, state := range q.Subjects(inv.System) {
		switch name := view.States(inv.System)[state]; {
		case q.Kind == Bounded && inv.Bound(m, state).IsInf():
			return fmt.Errorf("the set of %s is infinite", name)
		case q.Kind != Bounded && q.meets(m, inv, state):
			return fmt.Errorf("the set of %s meets the target", name)
		}
	}
	return nil
}

func (q Query) meets(m *budget.Meter, inv *Invariant, state system.State) bool {
	if inv.Boxes == nil {
		_, found := inv.Sets[state].First(m, q.Wanted(0))
		return found
	}
	return slices.ContainsFunc(inv.Boxes[state], func(b Box) bool {
		for i := range b.Lo {
			if _, found := q.Wanted(i).Clip(b.Lo[i], b.Hi[i]); !found {
				return false
			}
		}
		return true
	})
}
