package proof

import (
	"math"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/check/nets"
	"github.com/bva-lang/bva/decide/internal/codec"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// An Exclusion shows that a net, or a system with several counters, never meets a goal
// or never exceeds a bound. It cannot be changed, and is read by writing its certificate as JSON.
type Exclusion = exclusion.Sealed

var exclusions = evidence{
	in: func(c *Certificate) bool { return c.Exclusion != nil },
	checks: map[string]checker{"net": checkNet, "system": byClaim(func(m *budget.Meter, c *Certificate, claim check.Claim) error {
		return nets.CheckSystem(m, claim, exclusion.Open(c.Exclusion))
	})},
	takes:   system.Machine,
	terms:   true,
	section: "proof",
	names:   named("exclusion"),
	read:    (*reader).exclusion,
	write:   (*writer).exclusion,
}

// Excluded is for bva's own packages. It returns the problem that an exclusion would have to speak of, to prove a claim that fits its model.
// For the Max of a term of a system, the certificate has the witness.
func (c *Certificate) Excluded(m *budget.Meter, _ key.Key, bound num.Int) nets.Problem {
	if c.Net != nil {
		return c.netClaim().Problem(m, bound)
	}
	claim, err := c.claim()
	if err != nil {
		return nets.Problem{}
	}
	if c.Query.Kind == Max && c.Query.Term != nil {
		claim = nets.Lifted(claim, c.Witness.Root.Config, bound)
	}
	return nets.OfSystem(m, claim, bound)
}

// netLemmas is indexed by exclusion.Lemma.
var netLemmas = []string{"solved", "choice", "split", "siphon", "trap"}

func (r *reader) exclusion(e codec.Element, c *Certificate) {
	p := &exclusion.Proof{Bound: r.Integer(e.Field("bound"))}
	if e.Has("units") {
		p.Units = r.marking(e.Field("units"))
	}
	switch by := e.Field("by").Choice("equation", "backward", "forward", "downward", "reversed", "induction"); by {
	case 5:
		p.Inductive = r.inductive(e)
	case 0:
		t := r.tree(e.Field("tree"), codec.Map(e.Field("splits"), r.sum))
		p.Cases = t.exclusionCase(0)
		t.end()
	case 1:
		p.Backward = &exclusion.Backward{Basis: codec.Map(e.Field("basis"), r.marking), Limits: codec.Map(e.Field("limits"), r.marking)}
		if r.Version >= codec.Version4 && e.Has("gaps") {
			p.Backward.Gaps = codec.Map(e.Field("gaps"), func(list codec.Element) []exclusion.Gap { return codec.Map(list, r.gap) })
		}
	default:
		p.Forward = &exclusion.Forward{Markings: codec.Map(e.Field("markings"), r.marking), Downward: by == 3}
		p.Reversed = by == 4
		if c.Query.Kind.aboutFuture() && c.Holds {
			p.Forward.Steps = codec.Map(e.Field("steps"), nearer)
		}
	}
	if c.Query.Kind.aboutFuture() && e.Has("transition") {
		p.Never = new(e.Field("transition").Index(r.Rules, "a transition"))
	}
	c.Exclusion = exclusion.Seal(p)
}

func nearer(e codec.Element) int {
	if e.Null() {
		return exclusion.NoStep
	}
	return e.Index(math.MaxInt32, "a transition")
}

// marking reads counts of tokens, which may be infinite.
func (r *reader) marking(e codec.Element) []linear.Term { return r.terms(e, "a place", r.UpperEnd) }

func (r *reader) gap(e codec.Element) exclusion.Gap {
	return exclusion.Gap{Place: e.Field("place").Index(math.MaxInt32, "a place"), Lo: r.Integer(e.Field("from")), Hi: r.UpperEnd(e.Field("to"))}
}

func (w *writer) gap(g exclusion.Gap) string {
	return codec.Object("place", codec.Ordinal(g.Place), "from", w.Integer(g.Lo), "to", w.Integer(g.Hi))
}

func (r *treeReader) exclusionCase(depth int) *exclusion.Case {
	e := r.take()
	if !e.Has("lemma") {
		return &exclusion.Case{Rows: r.linear(e)}
	} else if depth >= exclusion.MaxDepth {
		e.Fail("lemmas are nested at most %d deep", exclusion.MaxDepth)
	}
	c := &exclusion.Case{Lemma: exclusion.Lemma(1 + e.Field("lemma").Choice(netLemmas[1:]...))}
	switch c.Lemma {
	case exclusion.Choice:
		c.Index = e.Field("of").Index(math.MaxInt32, "a disjunction")
	case exclusion.Split:
		c.Index, c.At = e.Field("of").Index(math.MaxInt32, "a transition"), r.Integer(e.Field("at"))
	default:
		c.Places = codec.Map(e.Field("places"), func(place codec.Element) int { return place.Index(math.MaxInt32, "a place") })
	}
	for range r.Integer(e.Field("cases")).Clamp(len(r.items) + 1) {
		c.Children = append(c.Children, r.exclusionCase(depth+1))
	}
	return c
}

func (w *writer) exclusion(c *Certificate) {
	p := exclusion.Open(c.Exclusion)
	w.Field("kind", `"exclusion"`)
	w.Field("bound", w.Integer(p.Bound))
	if len(p.Units) > 0 {
		w.Field("units", w.terms(p.Units))
	}
	if p.Never != nil {
		w.Field("transition", codec.Ordinal(*p.Never))
	}
	lists := func(key string, items [][]linear.Term) {
		w.Rows(key, len(items), func(i int) string { return w.terms(items[i]) })
	}
	switch {
	case p.Inductive != nil:
		w.inductive(p.Inductive)
	case p.Backward != nil:
		w.Field("by", `"backward"`)
		lists("basis", p.Backward.Basis)
		if gaps := p.Backward.Gaps; gaps != nil {
			w.Rows("gaps", len(gaps), func(i int) string { return codec.List(gaps[i], w.gap) })
		}
		lists("limits", p.Backward.Limits)
	case p.Reversed:
		w.Field("by", `"reversed"`)
		lists("markings", p.Forward.Markings)
	case p.Forward != nil:
		w.Field("by", map[bool]string{false: `"forward"`, true: `"downward"`}[p.Forward.Downward])
		lists("markings", p.Forward.Markings)
		if p.Forward.Steps != nil {
			w.Field("steps", codec.List(p.Forward.Steps, func(t int) string {
				if t == exclusion.NoStep {
					return "null"
				}
				return codec.Ordinal(t)
			}))
		}
	default:
		w.Field("by", `"equation"`)
		splits := &splitTable{index: map[string]int{}}
		w.Lines("tree", w.cases(nil, p.Cases, splits))
		w.Lines("splits", splits.texts)
	}
}

// cases appends the lemmas, splits and sums, each before its cases.
func (w *writer) cases(items []string, c *exclusion.Case, splits *splitTable) []string {
	if c == nil {
		return items
	} else if c.Lemma == exclusion.Solved {
		return w.splits(items, c.Rows, splits)
	}
	fields := []string{"lemma", codec.Quote(netLemmas[c.Lemma]), "cases", codec.Ordinal(len(c.Children) - 1)}
	switch c.Lemma {
	case exclusion.Choice:
		fields = append(fields, "of", codec.Ordinal(c.Index))
	case exclusion.Split:
		fields = append(fields, "of", codec.Ordinal(c.Index), "at", w.Integer(c.At))
	default:
		fields = append(fields, "places", codec.List(c.Places, codec.Ordinal))
	}
	items = append(items, codec.Object(fields...))
	for _, child := range c.Children {
		items = w.cases(items, child, splits)
	}
	return items
}
