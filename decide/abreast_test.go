package decide_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"regexp"
	"runtime"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/race"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

var (
	elapsed  = regexp.MustCompile(`steps, [0-9.a-zµ]+,`)
	longRace = regexp.MustCompile(`\d{5} steps, overtaken|has no answer: <nil>`)
)

// transcript puts the queries to one solver, so that each meets what the losers of earlier ones have kept.
func transcript(t *testing.T, solver *decide.Solver, queries []decide.Query, jobs int) string {
	const steps = 150_000
	var text strings.Builder
	for _, q := range queries {
		q.Method, q.Jobs, q.Effort = decide.Auto, jobs, 2000
		r, err := solver.DecideWithin(t.Context(), steps, q)
		if !referee.Answered(t, q, r, err) {
			fmt.Fprintln(&text, q.Kind, "has no answer:", err)
			continue
		}
		fmt.Fprintln(&text, elapsed.ReplaceAllString(r.Explain(), "steps,"), r.Max)
		if solver.Net() != nil {
			run, err := r.Firings(t.Context())
			fmt.Fprintln(&text, run, err)
		} else if w, err := r.Witness(t.Context()); !errors.Is(err, decide.ErrNoEvidence) {
			fmt.Fprintln(&text, w, err)
		}
	}
	return text.String()
}

// sameOnAnyCores compares the transcripts of the first few seeds that have a long race.
func sameOnAnyCores(t *testing.T, draw func(seed int) (*decide.Solver, []decide.Query)) {
	t.Helper()
	with := func(seed, jobs int) string {
		solver, queries := draw(seed)
		return transcript(t, solver, queries, jobs)
	}
	for seed, wanted := 0, 2**referee.Scale; wanted > 0; seed++ {
		if seed > 100**referee.Scale {
			t.Fatal("too few races last long enough to test anything")
		}
		if one := with(seed, 1); longRace.MatchString(one) {
			wanted--
			if all := with(seed, 0); one != all {
				t.Fatalf("seed %d: one core gives\n%s\nand several give\n%s", seed, one, all)
			}
		}
	}
}

// abreast makes the test's races run on several goroutines from their second round. Such a test must not be parallel.
func abreast(t *testing.T) {
	after, cores := race.AbreastAfter, runtime.GOMAXPROCS(8)
	race.AbreastAfter = 0
	t.Cleanup(func() {
		race.AbreastAfter = after
		runtime.GOMAXPROCS(cores)
	})
}

func TestSystemsGetTheSameAnswersAbreast(t *testing.T) {
	referee.Need(t, referee.Least{decide.Auto: 100})
	abreast(t)
	for _, shape := range []brute.Shape{
		{States: 600, Update: 1, Constant: 600, Branching: 20},
		{States: 60, Update: 30000, Constant: 900},
		{States: 60, Update: 3000, Constant: 9000, Disequality: 50},
		{States: 60, Update: 3000, Constant: 90000, Disequality: 15, Comparison: 15},
		{States: 40, Update: 30000, Constant: 90000, Branching: 30, Comparison: 10},
		{States: 80, Update: 1, Constant: 30, Comparison: 30, Params: 3},
		{States: 40, Update: 40, Constant: 300, Comparison: 30, Params: 2},
		{States: 60, Update: 3, Counters: 4},
	} {
		sameOnAnyCores(t, func(seed int) (*decide.Solver, []decide.Query) {
			sys := shape.Random(seed)
			last := system.State(len(sys.States()) - 1)
			near, far := make([]int, sys.Counters()), make([]int, sys.Counters())
			near[0], far[0] = 17+seed, 1000*shape.Update+seed
			return decide.New(sys), []decide.Query{
				referee.Query(decide.Reach, last, near...), referee.Query(decide.Reach, last/2, far...), referee.Query(decide.Cover, last, far...),
				referee.Query(decide.Recur, last), referee.Query(decide.Max, last), referee.Query(decide.Shortest, last, near...), {Kind: decide.Bounded},
			}
		})
	}
}

// crowdedRing returns a net in which tokens go round, and pairs of them meet. Its markings are too many to list at once.
func crowdedRing(t *testing.T, random *rand.Rand) *net.Net {
	const places = 40
	b := net.NewBuilder("N")
	for p := range places {
		b.Init(b.Place(fmt.Sprint("p", p)), natset.Of(num.Of(random.IntN(6))))
	}
	arc := func(p, count int) net.Arc { return net.Arc{Place: net.Place(p % places), Count: num.Of(count)} }
	for p := range places {
		q, count := p+1+random.IntN(places-1), 1+random.IntN(3)
		b.Add(net.Transition{Takes: []net.Arc{arc(p, count)}, Gives: []net.Arc{arc(p+1, count)}})
		b.Add(net.Transition{Takes: []net.Arc{arc(p, 1), arc(q, 2)}, Gives: []net.Arc{arc(random.IntN(places), 2+random.IntN(2))}})
	}
	n, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return n
}

func TestNetsGetTheSameAnswersAbreast(t *testing.T) {
	referee.Need(t, referee.Least{decide.Auto: 4})
	abreast(t)
	sameOnAnyCores(t, func(seed int) (*decide.Solver, []decide.Query) {
		random := rand.New(rand.NewPCG(uint64(seed), 1))
		n := crowdedRing(t, random)
		return decide.ForNet(n), []decide.Query{
			{Kind: decide.Deadlock},
			{Kind: decide.Reach, Condition: brute.RandomCondition(random, n, false, 2)},
			{Kind: decide.Shortest, Condition: brute.RandomCondition(random, n, true, 2)},
			{Kind: decide.Max, Term: new(brute.RandomTerm(random, n, true))},
			{Kind: decide.Bounded},
		}
	})
}
