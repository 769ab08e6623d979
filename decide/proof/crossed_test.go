package proof_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// Each proof is offered for the opposite of each certified claim about its model, whatever their kinds.
func TestNoProofShowsTheOppositeOfACertifiedClaim(t *testing.T) {
	kinds := map[string]bool{}
	for seed := range 6 {
		random := rand.New(rand.NewPCG(uint64(seed), 19))
		for _, shape := range shapes {
			sys := shape.Random(seed)
			cross(t, certified(t, decide.New(sys), queriesOfEveryKind(shape, sys, random)), kinds)
		}
		n := brute.RandomNet(seed)
		cross(t, certified(t, decide.ForNet(n), netQueries(n, random)), kinds)
	}
	for _, kind := range strings.Fields("witness invariant refutation loops bounds exclusion") {
		if !kinds[kind] {
			t.Error("no proof was of the kind", kind)
		}
	}
}

func queriesOfEveryKind(shape brute.Shape, sys *system.System, random *rand.Rand) (queries []decide.Query) {
	for _, kind := range []decide.Kind{decide.Reach, decide.Reach, decide.Cover, decide.Cover, decide.Bounded, decide.Recur, decide.Max, decide.Values} {
		q := randomQuery(sys, kind, random)
		byFlows := q
		byFlows.Method = decide.Flows
		queries = append(queries, q, byFlows)
	}
	for range 2 {
		target := system.State(random.IntN(len(sys.States()))).In()
		for range sys.Counters() {
			target.Values = append(target.Values, randomSet(random))
		}
		f := shape.Property(sys, random.IntN(1000), 2)
		queries = append(queries, decide.Query{Kind: decide.Reach, Targets: []system.Target{target}, Effort: 200},
			decide.Query{Kind: decide.SomeRun, Property: f}, decide.Query{Kind: decide.EveryRun, Property: f})
	}
	return queries
}

func randomSet(random *rand.Rand) natset.Set {
	parts := make([]natset.Progression, 1+random.IntN(3))
	for i := range parts {
		lo := num.Of(random.IntN(9))
		parts[i] = natset.Progression{Lo: lo, Hi: []num.Int{lo, lo.Plus(4), lo.Plus(9), num.Inf()}[random.IntN(4)], Step: num.Of(1 + random.IntN(4))}
	}
	return natset.From(nil, parts...)
}

func netQueries(n *net.Net, random *rand.Rand) []decide.Query {
	queries := []decide.Query{{Kind: decide.Deadlock}, {Kind: decide.Bounded}}
	for i := range 3 {
		term := brute.RandomTerm(random, n, i == 0)
		queries = append(queries, decide.Query{Kind: decide.Reach, Condition: brute.RandomCondition(random, n, i > 0, 2)},
			decide.Query{Kind: decide.Bounded, Term: &term}, decide.Query{Kind: decide.Max, Term: &term})
	}
	for i := range queries {
		queries[i].Effort = 200
	}
	return queries
}

// certified leaves out the queries that do not apply, or have no certificate.
func certified(t *testing.T, solver *decide.Solver, queries []decide.Query) (all []*proof.Certificate) {
	for _, q := range queries {
		r, err := solver.Decide(t.Context(), q)
		if _, refused := errors.AsType[*property.Error](err); refused || !referee.Answered(t, q, r, err) {
			continue
		}
		c, err := r.Certificate(t.Context())
		if errors.Is(err, decide.ErrNoEvidence) {
			continue
		}
		if err == nil {
			c, err = check(nil, written(t, c))
		}
		if err != nil {
			t.Fatalf("%v: %v", r, err)
		}
		all = append(all, c)
	}
	return all
}

func cross(t *testing.T, all []*proof.Certificate, kinds map[string]bool) {
	for _, evidence := range all {
		if _, rest, ok := strings.Cut(written(t, evidence), "\"proof\": {\n    \"kind\": \""); ok {
			kinds[rest[:strings.IndexByte(rest, '"')]] = true
		}
		for _, claim := range all {
			for _, c := range opposites(*evidence, claim) {
				if c.Check(nil) == nil || evidence.AlsoProves(nil, &c) {
					t.Fatalf("accepted that, %s, by the proof of\n%s", c.Claim(), written(t, evidence))
				}
			}
		}
	}
}

// opposites returns false claims, each with the proof of c.
func opposites(c proof.Certificate, truth *proof.Certificate) []proof.Certificate {
	c.System, c.Net, c.Query, c.Holds = truth.System, truth.Net, truth.Query, truth.Holds
	other := c
	switch q := truth.Query; {
	case q.Kind == proof.Values:
		c.Query.Set, other.Query.Set = natset.Set{}, natset.Naturals()
		if q.Set.IsEmpty() || q.Set.String() == "{0..}" {
			c.Query.Set, other.Query.Set = natset.Of(num.Of(1)), natset.Of(num.Of(2))
		}
	case q.Kind == proof.Max && c.Net != nil: // the value is that of the proof
		if same := c.Exclusion == nil == (truth.Exclusion == nil); same && (c.Exclusion == nil || exclusion.Open(c.Exclusion).Bound.Eq(exclusion.Open(truth.Exclusion).Bound)) {
			return nil
		}
	case q.Kind == proof.Max && q.Max.IsInf():
		c.Query.Max, other.Query.Max = num.Of(-1), num.Int{}
	case q.Kind == proof.Max:
		c.Query.Max, other.Query.Max = q.Max.Plus(1), num.Inf()
	default:
		c.Holds = !c.Holds
		return []proof.Certificate{c}
	}
	return []proof.Certificate{c, other}
}

// An exclusion numbers the transitions that choose the initial marking, and the ranges of a target.
// Both come from the progressions of a set, which must therefore survive a file.
func TestSetsThatAnExclusionUsesReadBackAsWritten(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 19))
	for range 2000 { // merging the progressions anew changes about one in a thousand
		set := randomSet(random)
		b := net.NewBuilder("n")
		b.Init(b.Place("p"), set)
		n, _ := b.Build()
		c := &proof.Certificate{Net: n, Query: proof.Query{Kind: proof.Deadlock}, Holds: true}
		if again := reread(t, c).Net; fmt.Sprint(petri.Expand(nil, again)) != fmt.Sprint(petri.Expand(nil, n)) {
			t.Fatalf("the net that starts with %v is expanded in another way once it is saved", set)
		}

		c = &proof.Certificate{System: shapes["counters"].Random(1), Query: proof.Query{Kind: proof.Reach}}
		c.Query.Targets, c.Exclusion = []system.Target{system.State(0).In(set, set)}, exclusion.Seal(&exclusion.Proof{Forward: &exclusion.Forward{}})
		if text := written(t, c); written(t, reread(t, c)) != text {
			t.Fatalf("the target changes when this is read:\n%s", text)
		}
	}
}

func reread(t *testing.T, c *proof.Certificate) *proof.Certificate {
	again, err := proof.Parse(nil, written(t, c))
	if err != nil {
		t.Fatal(err)
	}
	return again
}
