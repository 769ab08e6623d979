package proof

import (
	"errors"
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/nets"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// Deadlock is a kind of query that only nets have.
const Deadlock Kind = "deadlock"

// An Exclusion shows that a net, or a system with several counters, never meets a goal
// or never exceeds a bound. It cannot be changed, and is read by writing its certificate as JSON.
type Exclusion = exclusion.Sealed

var errNoNet = errors.New("it has no net")

func (c *Certificate) netClaim() nets.Claim {
	return nets.Claim{Net: c.Net, Kind: string(c.Query.Kind), Condition: c.Query.Condition, Term: c.Query.Term, Holds: c.Holds}
}

func (c *Certificate) checkNet(m *budget.Meter) error {
	var run *nets.Run
	if c.Firings != nil {
		run = &nets.Run{Start: c.Firings.Start, Steps: c.Firings.Steps}
	}
	if c.Exclusion == nil {
		return c.netClaim().Check(m, run, nil)
	}
	return c.netClaim().Check(m, run, exclusion.Open(c.Exclusion))
}

func (c *Certificate) netSentence() string {
	if c.netClaim().Fits() != nil {
		return "nothing"
	}
	n, q := c.Net, c.Query
	place := func(p net.Place) string { return unmasked(shown(n.PlaceName(p))) }
	text := fmt.Sprintf("in net %s (%s, %s), ", unmasked(shown(n.Name())), count(num.Of(n.Places()), "place"), count(num.Of(n.Transitions()), "transition"))
	switch {
	case q.Kind == Reach:
		return text + c.either("a", "no") + " reachable marking meets " + abridged(q.Condition.Text(place))
	case q.Kind == Deadlock:
		return text + c.either("a", "no") + " reachable marking is a deadlock"
	case q.Term == nil:
		return text + c.either("only finitely", "infinitely") + " many markings are reachable"
	case q.Kind == Bounded || c.Exclusion == nil:
		return text + abridged(q.Term.Text(place)) + map[bool]string{true: " has a", false: " has no"}[c.Exclusion != nil] + " largest value"
	}
	return text + "the largest value of " + abridged(q.Term.Text(place)) + " is " + exclusion.Open(c.Exclusion).Bound.Add(q.Term.Offset()).Compact()
}

// abridged cuts a text that is too long for a sentence.
func abridged(text string) string {
	const most = 400
	if runes := []rune(text); len(runes) > most {
		return string(runes[:most]) + "… (the rest is in the certificate)"
	}
	return text
}
