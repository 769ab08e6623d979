package proof

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/codec"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
)

var drained = evidence{
	in:      func(c *Certificate) bool { return c.Drained != nil },
	takes:   system.Conditions | system.Remainders | system.Resets | system.SetStarts,
	section: "proof",
	names:   named("drained"),
	since:   codec.Version4,
}

// These look at the table of kinds, which has this one.
func init() {
	drained.read, drained.write = (*reader).drained, (*writer).drained
	drained.checks = map[string]checker{"system": func(m *budget.Meter, c *Certificate) error {
		inner, err := c.DrainedClaim(key.Key{}, m)
		if err != nil {
			return err
		}
		return inner.Check(m)
	}}
}

// DrainedClaim is for bva's own packages. It returns the claim that Drained must prove, with the proof that Drained has.
func (c *Certificate) DrainedClaim(_ key.Key, m *budget.Meter) (*Certificate, error) {
	claim, err := c.claim()
	if err == nil {
		claim, err = claim.Drained(m)
	}
	if err != nil {
		return nil, err
	}
	var inner Certificate
	if c.Drained != nil {
		inner = *c.Drained
	}
	inner.System, inner.Holds = claim.System, claim.Holds
	inner.Query = Query{Kind: Kind(claim.Kind), States: claim.States, Counters: claim.Counters, Mod: claim.Mod, Targets: claim.Targets, Max: claim.Max, Set: claim.Set}
	return &inner, nil
}

func (r *reader) drained(e codec.Element, c *Certificate) {
	inner, err := c.DrainedClaim(key.Key{}, r.Meter)
	if err != nil {
		e.Fail("%.300v", err)
	}
	within, p := &reader{Reader: r.About(inner.System), started: inner.System}, e.Field("proof")
	within.kindOf(p, &ofSystem, "proof", inner.Query.Kind).read(within, p, inner)
	c.Drained = inner
}

func (w *writer) drained(c *Certificate) {
	inner, err := c.DrainedClaim(key.Key{}, w.Meter)
	i := slices.IndexFunc(kinds, func(k *evidence) bool { return err == nil && k.in(inner) })
	if i < 0 {
		w.Meter.GiveUp("%w", errors.Join(ofSystem.unproved, err))
	}
	outer := w.States
	w.States = codec.Each(view.States(inner.System), codec.Quote)
	w.Field("kind", `"drained"`)
	w.Field("proof", "")
	w.Nested("\n    ", func() { kinds[i].write(w, inner) })
	w.States = outer
}
