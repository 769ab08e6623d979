package proof_test

import (
	"errors"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

var shapes = map[string]brute.Shape{
	"tests":      {States: 4, Update: 3, Constant: 8, Disequality: 30, Comparison: 40},
	"branching":  {States: 4, Update: 3, Constant: 8, Branching: 35, Disequality: 20, Comparison: 30},
	"parameters": {States: 3, Update: 1, Constant: 4, Params: 2, Comparison: 50},
	"counters":   {States: 4, Update: 2, Counters: 2, Branching: 20},
}

// Each certificate must read back and pass. Then one or two of its values are
// changed, and whatever still passes must not be refuted by brute force.
func TestMutantsWithFalseClaimsAreRejected(t *testing.T) {
	for name, shape := range shapes {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var total tally
			for seed := range 25 {
				random := rand.New(rand.NewPCG(uint64(seed), 6))
				for _, text := range certificates(t, shape.Random(seed), random) {
					total.mutate(t, text, random)
				}
			}
			if t.Logf("%+v", total); total.falseClaims < 100 {
				t.Error("too few mutants were false for this test to mean much")
			}
		})
	}
}

func certificates(t *testing.T, sys *system.System, random *rand.Rand) (texts []string) {
	solver := decide.New(sys)
	for _, kind := range []decide.Kind{decide.Reach, decide.Cover, decide.Bounded, decide.Recur} {
		q := randomQuery(sys, kind, random)
		r, err := solver.Decide(t.Context(), q)
		if !referee.Answered(t, q, r, err) {
			continue
		}
		c, err := r.Certificate(t.Context())
		if errors.Is(err, decide.ErrNoEvidence) {
			continue
		} else if err != nil {
			t.Fatalf("%v: %v\n%s", r, err, brute.Script(sys))
		}
		text := written(t, c)
		if again, err := check(nil, text); err != nil || brute.Script(again.System) != brute.Script(sys) || refuted(again) {
			t.Fatalf("%v: %v\n%s", r, err, text)
		}
		texts = append(texts, text)
	}
	return texts
}

func randomQuery(sys *system.System, kind decide.Kind, random *rand.Rand) decide.Query {
	config := func() system.Config {
		c := system.State(random.IntN(len(sys.States()))).At()
		for range sys.Counters() {
			c.Counters = append(c.Counters, num.Of(random.IntN(6/sys.Counters())))
		}
		return c
	}
	target := config()
	q := decide.Query{Kind: kind, States: []system.State{target.State}, Effort: 200}
	if kind == decide.Reach || kind == decide.Cover {
		q.Counters = target.Counters
	}
	if kind == decide.Cover && sys.Counters() == 1 {
		q.Mod = num.Of(random.IntN(4))
	}
	if random.IntN(3) == 0 {
		q.From = new(config())
	}
	return q
}

// A tally counts mutants, those that claim something false, and those that pass.
type tally struct{ mutants, falseClaims, accepted int }

func (n *tally) mutate(t *testing.T, original string, random *rand.Rand) {
	for try := range 50 {
		text := mutated(original, random)
		if try%3 == 0 {
			text = mutated(text, random)
		}
		n.mutants++
		c, err := proof.Parse(nil, text)
		if err != nil {
			continue
		}
		isFalse, accepted := refuted(c), c.Check(nil) == nil
		switch {
		case isFalse && accepted:
			t.Fatalf("accepted that, %s:\n%s", c.Claim(), text)
		case isFalse:
			n.falseClaims++
		case accepted:
			n.accepted++
		}
	}
}

var (
	// The values of a document, but for its format and its declarations.
	values = regexp.MustCompile(`"(-?\d+|inf|q\d|x\d|yes|no|reach|cover|bounded|recur|[<>=!]+)"|true|false`)
	// A value is replaced by another of its group.
	groups = [][]string{
		{`"yes"`, `"no"`}, {"true", "false"}, {`"reach"`, `"cover"`}, {`"bounded"`, `"recur"`}, {`"inf"`, `"3"`, `"9"`},
		{`"q0"`, `"q1"`, `"q2"`, `"q3"`}, {`"x0"`, `"x1"`}, {`"=="`, `"!="`, `"<"`, `"<="`, `">"`, `">="`},
	}
)

// mutated changes one value: in the system, the query or verdict, or the proof, with equal chances.
func mutated(text string, random *rand.Rand) string {
	cuts := []int{strings.Index(text, `"initial"`), strings.Index(text, `"query"`), strings.Index(text, `"proof"`), len(text)}
	part := random.IntN(3)
	places := values.FindAllStringIndex(text[cuts[part]:cuts[part+1]], -1)
	if places == nil { // no state can recur, so the proof is empty
		return text
	}
	place := places[random.IntN(len(places))]
	start, end := cuts[part]+place[0], cuts[part]+place[1]
	return text[:start] + another(text[start:end], random) + text[end:]
}

func another(value string, random *rand.Rand) string {
	if n, err := strconv.Atoi(strings.Trim(value, `"`)); err == nil {
		return strconv.Quote(strconv.Itoa(n + []int{-3, -1, -1, 1, 1, 2}[random.IntN(6)]))
	}
	for _, group := range groups {
		if i := slices.Index(group, value); i >= 0 {
			return group[(i+1+random.IntN(len(group)-1))%len(group)]
		}
	}
	return value
}

// refuted reports whether brute force shows the claim to be false, with the certificate's valuation if it has one.
func refuted(c *proof.Certificate) bool {
	sys, err := c.Started()
	if err == nil && c.Witness != nil {
		sys, err = sys.Valuate(c.Witness.Valuation)
	}
	switch {
	case err != nil || c.Query.Property != nil:
		return false
	case c.Bounds != nil:
		return c.Holds && (c.Query.Kind == proof.Max || c.Query.Kind == proof.Values) && wrongValue(sys, c.Query)
	case len(sys.Params()) > 0: // a run under any valuation refutes a no
		return !c.Holds && slices.ContainsFunc(brute.Valuations(len(sys.Params()), 5), func(valuation []num.Int) bool {
			bound, _ := sys.Valuate(valuation)
			shown, _ := explore(bound, c.Query)
			return shown
		})
	}
	shown, complete := explore(sys, c.Query)
	if c.Query.Kind == proof.Bounded && c.Refutation != nil { // it claims a bound
		shown, _ = explore(sys, proof.Query{Kind: proof.Cover, States: c.Query.States, Counters: []num.Int{flow.Open(c.Refutation).Above}})
		return shown || complete && !c.Holds
	}
	if c.Query.Kind == proof.Bounded {
		return complete && !c.Holds
	}
	return shown && !c.Holds || complete && !shown && c.Holds
}

// explore reports whether brute force finds a run for the query, and whether it saw everything.
func explore(sys *system.System, q proof.Query) (shown, complete bool) {
	if sys.Counters() > 1 {
		found, complete := brute.ExploreVectors(sys, 7)
		return slices.ContainsFunc(found, func(v brute.Vector) bool { return meets(q, v.State, v.Counters[:2]...) }), complete
	}
	const ceiling = 30
	table := brute.Explore(sys, ceiling)
	for _, state := range q.States {
		if q.Kind == proof.Recur {
			shown = shown || table.Recurs(sys, state, ceiling)
			continue
		}
		for v, has := range table.Has[state] {
			shown = shown || has && meets(q, state, v)
		}
	}
	return shown, table.Complete
}

func meets(q proof.Query, state system.State, counters ...int) bool {
	ok := slices.Contains(q.States, state)
	for i, target := range q.Counters {
		excess := counters[i] - target.Clamp(1000)
		ok = ok && (excess == 0 || q.Kind == proof.Cover && excess > 0 && excess%max(1, q.Mod.Clamp(1000)) == 0)
	}
	return ok
}
