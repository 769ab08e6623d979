package proof

import (
	"errors"
	"fmt"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/codec"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

var ofSystem = subject{
	key: "system",
	in:  func(c *Certificate) bool { return c.System != nil },
	asked: func(q Query) bool {
		return len(q.States) > 0 || q.Counters != nil || !q.Mod.Is(0) || q.From != nil || q.Property != nil || len(q.Targets) > 0
	},
	sections: []string{"proof"},
	unproved: errors.New("a certificate has either a witness or an invariant or a refutation or bounds"),
	sentence: (*Certificate).systemSentence,
	read:     (*reader).systemClaim,
	model:    systemModel,
	query:    (*writer).query,
}

// byClaim returns a check that starts by turning the query and the verdict into the checker's claim.
func byClaim(by func(*budget.Meter, *Certificate, check.Claim) error) checker {
	return func(m *budget.Meter, c *Certificate) error {
		claim, err := c.claim()
		if err != nil {
			return fmt.Errorf("the query: %w", err)
		}
		return by(m, c, claim)
	}
}

func (c *Certificate) claim() (check.Claim, error) {
	return check.NewClaim(c.System, c.Query.plain(), c.Holds)
}

func (q Query) plain() check.Query {
	return check.Query{Kind: check.Kind(q.Kind), States: q.States, Counters: q.Counters, Mod: q.Mod, From: q.From, Property: q.Property, Max: q.Max, Set: q.Set, Targets: q.Targets, Condition: q.Condition, Term: q.Term}
}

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

func (r *reader) systemClaim(e codec.Element) *Certificate {
	c := &Certificate{System: r.System(e.Field("system")), Query: r.query(e.Field("query")), Holds: holds(e)}
	var err error
	if r.started, err = c.Started(); err != nil {
		e.Field("query").Fail("%.300v", err)
	}
	return c
}

func (r *reader) query(e codec.Element) Query {
	q := Query{Kind: Kind(e.Field("kind").Text())}
	second := r.Version != codec.Version1
	if q.Kind.temporal() {
		if !second {
			e.Field("kind").Fail("%s needs version 2", q.Kind)
		}
		q.Property = r.Property(e.Field("property"))
	}
	switch {
	case r.Version > codec.Version3 && e.Has("condition"):
		q.Condition = r.Condition(e.Field("condition"))
	case r.Version > codec.Version3 && e.Has("term"):
		q.Term = new(r.Term(e.Field("term")))
	case q.Kind.computes() && second:
		r.value(e.Field("value"), &q)
	}
	if second && e.Has("targets") {
		q.Targets = codec.Map(e.Field("targets").Some(), r.Target)
	}
	q.States, q.Counters = codec.Map(e.Field("states"), r.State), codec.Maybe(e.Field("counters"), r.Vector)
	if mod := e.Field("mod"); !mod.Null() {
		if q.Mod = r.Integer(mod); q.Mod.Sign() <= 0 {
			mod.Fail("expected a positive integer or null")
		}
	}
	if from := e.Field("from"); !from.Null() {
		q.From = new(r.Config(from))
	}
	e.Done() // an unknown field explains a misfit better
	return q
}

func (r *reader) value(e codec.Element, q *Query) {
	switch {
	case q.Kind == Values:
		q.Set = r.Set(e)
	case e.Null():
		q.Max = num.Of(-1)
	default:
		if q.Max = r.UpperEnd(e); q.Max.Sign() < 0 {
			e.Fail("a maximum is not negative")
		}
	}
}

func systemModel(_ *budget.Meter, c *Certificate) (codec.Model, error) {
	model := codec.OfSystem(c.System)
	model.Late = model.Late || c.Query.Kind.temporal() || len(c.Query.Targets) > 0
	if c.Exclusion != nil && c.System.Features().Any(system.Disequalities|system.Comparisons) {
		model.Since = max(model.Since, codec.Version4)
	}
	if c.Query.hasTerms() {
		if _, err := c.Started(); err != nil {
			return model, err
		}
		model.Since = max(model.Since, codec.Version4)
	}
	if c.Query.Kind.temporal() {
		if _, err := c.Started(); err != nil {
			return model, err
		}
		if codec.Fires(c.Query.Property) {
			model.Since = max(model.Since, codec.Version4)
		}
		model.Names = append(codec.Registers(nil, c.Query.Property), model.Names...)
	}
	return model, nil
}

func (w *writer) query(q Query) string {
	counters, mod := "null", "null"
	if q.Counters != nil {
		counters = w.Vector(q.Counters)
	}
	if !q.Mod.Is(0) {
		mod = w.Integer(q.Mod)
	}
	fields := []string{"kind", codec.Quote(string(q.Kind)), "states", codec.List(q.States, w.State), "counters", counters, "mod", mod, "from", codec.OrNull(q.From, w.Config)}
	fields = append(fields, codec.If(len(q.Targets) > 0, "targets"), codec.List(q.Targets, w.Target))
	switch {
	case q.Condition != nil:
		fields = append(fields, "condition", codec.Indented(w.Condition(nil, q.Condition)))
	case q.Term != nil:
		fields = append(fields, "term", w.Term(*q.Term))
	case q.Kind.computes():
		fields = append(fields, "value", w.value(q))
	}
	if q.Kind.temporal() {
		fields = append(fields, "property", "[\n    "+strings.Join(w.Property(nil, q.Property), ",\n    ")+"\n  ]")
	}
	return codec.Object(fields...)
}

func (w *writer) value(q Query) string {
	switch {
	case q.Kind == Values:
		return w.Set(q.Set)
	case q.Max.Sign() < 0:
		return "null"
	}
	return w.Integer(q.Max)
}
