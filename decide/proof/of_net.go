package proof

import (
	"errors"
	"fmt"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/nets"
	"github.com/bva-lang/bva/decide/internal/codec"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

var ofNet = subject{
	key:      "net",
	in:       func(c *Certificate) bool { return c.Net != nil },
	asked:    func(Query) bool { return false },
	sections: []string{"run", "proof"},
	unproved: errors.New("the evidence is of the wrong kind for the verdict"),
	sentence: (*Certificate).netSentence,
	read:     (*reader).netClaim,
	model:    netModel,
	query:    (*writer).netQuery,
}

func (c *Certificate) netClaim() nets.Claim {
	return nets.Claim{Net: c.Net, Kind: string(c.Query.Kind), Condition: c.Query.Condition, Term: c.Query.Term, Holds: c.Holds}
}

// checkNet checks firings and an exclusion together, since a finite max needs both.
func checkNet(m *budget.Meter, c *Certificate) error {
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
	case q.Kind == Home:
		return text + c.either("every", "not every") + " reachable marking can reach one that meets " + abridged(q.Condition.Text(place))
	case q.Kind == Live:
		return text + c.either("every", "not every") + " transition can fire again from every reachable marking"
	case q.Kind == Sound:
		return text + "the workflow is " + c.either("sound", "not sound")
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

func (r *reader) netClaim(e codec.Element) *Certificate {
	if r.Version == codec.Version1 {
		e.Field("version").Fail("a certificate about a net needs version 2")
	}
	c, q := &Certificate{Net: r.Net(e.Field("net")), Holds: holds(e)}, e.Field("query")
	c.Query = Query{Kind: Kind(q.Field("kind").Text()), Condition: codec.Maybe(q.Field("condition"), r.Condition)}
	if term := q.Field("term"); !term.Null() {
		c.Query.Term = new(r.Term(term))
	}
	if c.Query.Kind.aboutFuture() && r.Version < codec.Version4 {
		q.Fail("%s needs version 4", c.Query.Kind)
	}
	if err := c.netClaim().Fits(); err != nil {
		q.Fail("%.300v", err)
	}
	return c
}

func netModel(m *budget.Meter, c *Certificate) (codec.Model, error) {
	err := c.netClaim().Fits()
	if err == nil && c.Firings != nil {
		err = (&Firings{c.Net, c.Firings.Start, c.Firings.Steps}).Check(m)
	}
	model := codec.OfNet(m, c.Net)
	model.Late = true
	model.Admit(c.Query.Condition)
	return model, err
}

func (w *writer) netQuery(q Query) string {
	condition := "null"
	if q.Condition != nil {
		condition = codec.Indented(w.Condition(nil, q.Condition))
	}
	return codec.Object("kind", codec.Quote(string(q.Kind)), "condition", condition, "term", codec.OrNull(q.Term, w.Term))
}
