package proof

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/codec"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// A Case deals with a region of valuations. The first has all of them.
type Case struct {
	// Param, if set, cuts the region in two. The cases for its values below At come next, and then those for the others.
	Param string
	At    num.Int
	// Otherwise Proof is about a system that stands for the region. There the parameters that have several values
	// are counters if AsCounters is set. The check builds that system and its query, and ignores those of Proof.
	AsCounters bool
	Proof      *Certificate
}

var byCases = evidence{
	in:      func(c *Certificate) bool { return c.Cases != nil },
	takes:   system.Machine,
	terms:   true,
	section: "proof",
	names:   named("cases"),
	since:   codec.Version4,
}

// These look at the table of kinds, which has this one.
func init() {
	byCases.read, byCases.write = (*reader).regions, (*writer).regions
	byCases.checks = map[string]checker{"system": func(m *budget.Meter, c *Certificate) error {
		claims, err := c.CaseClaims(key.Key{}, m)
		for i, inner := range claims {
			if inner == nil {
				continue
			} else if err := inner.Check(m); err != nil {
				return fmt.Errorf("case %d: %w", i, err)
			}
		}
		return err
	}}
}

// CaseClaims is for bva's own packages. For each case it returns the claim to be proved, with the proof that the case has, or nil for a cut.
func (c *Certificate) CaseClaims(_ key.Key, m *budget.Meter) ([]*Certificate, error) {
	whole, err := c.claim()
	if err != nil {
		return nil, err
	}
	outline := make([]check.Case, len(c.Cases))
	for i, item := range c.Cases {
		outline[i] = check.Case{Param: item.Param, At: item.At, AsCounters: item.AsCounters}
	}
	claims, err := whole.Cases(m, outline)
	if err != nil {
		return nil, err
	}
	inner := make([]*Certificate, len(claims))
	for i, claim := range claims {
		if claim.System == nil {
			continue
		}
		if inner[i] = new(Certificate); c.Cases[i].Proof != nil {
			*inner[i] = *c.Cases[i].Proof
		}
		inner[i].System, inner[i].Holds = claim.System, claim.Holds
		inner[i].Query = Query{
			Kind: Kind(claim.Kind), States: claim.States, Counters: claim.Counters, Mod: claim.Mod,
			Targets: claim.Targets, Condition: claim.Condition, Property: claim.Property,
		}
	}
	return inner, nil
}

func (r *reader) regions(e codec.Element, c *Certificate) {
	c.Cases = codec.Map(e.Field("cases").Some(), func(e codec.Element) Case {
		if e.Has("parameter") {
			return Case{Param: e.Field("parameter").Name(), At: r.Integer(e.Field("at"))}
		}
		e.Field("proof")
		return Case{AsCounters: e.Field("as_counters").Flag()}
	})
	claims, err := c.CaseClaims(key.Key{}, r.Meter)
	if err != nil {
		e.Fail("%.300v", err)
	}
	for i, item := range e.Field("cases").List() {
		if inner := claims[i]; inner != nil {
			within, p := &reader{Reader: r.About(inner.System), started: inner.System}, item.Field("proof")
			within.kindOf(p, &ofSystem, "proof", inner.Query.Kind).read(within, p, inner)
			c.Cases[i].Proof = inner
		}
	}
}

func (w *writer) regions(c *Certificate) {
	claims, err := c.CaseClaims(key.Key{}, w.Meter)
	if err != nil {
		w.Meter.GiveUp("%w", err)
	}
	outer, before := w.States, "\n    "
	w.Field("kind", `"cases"`)
	w.Field("cases", "[")
	for i, inner := range claims {
		w.Put(before)
		if before = ",\n    "; inner == nil {
			w.Put(codec.Object("parameter", codec.Quote(c.Cases[i].Param), "at", w.Integer(c.Cases[i].At)))
			continue
		}
		kind := slices.IndexFunc(kinds, func(k *evidence) bool { return k.in(inner) })
		if kind < 0 {
			w.Meter.GiveUp("%w", ofSystem.unproved)
		}
		w.States = codec.Each(view.States(inner.System), codec.Quote)
		w.Put(fmt.Sprintf(`{"as_counters": %t, "proof": `, c.Cases[i].AsCounters))
		w.Nested("\n    ", func() { kinds[kind].write(w, inner) })
		w.Put("}")
	}
	w.Put("]")
	w.States = outer
}
