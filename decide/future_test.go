package decide_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// sketched returns the net of transitions such as "t: a b -> c", with a token in the first place. Each token weighs so much.
func sketched(t testing.TB, weight int, transitions ...string) *net.Net {
	b := net.NewBuilder("W")
	side := func(text string) (arcs []net.Arc) {
		for name := range strings.FieldsSeq(text) {
			arcs = append(arcs, net.Arc{Place: b.Place(name), Count: num.Of(weight)})
		}
		return arcs
	}
	for _, text := range transitions {
		label, rest, labelled := strings.Cut(text, ":")
		if !labelled {
			label, rest = "", text
		}
		takes, gives, _ := strings.Cut(rest, "->")
		b.Add(net.Transition{Label: label, Takes: side(takes), Gives: side(gives)})
	}
	b.Init(0, natset.Of(num.Of(weight+weight/2)))
	n, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return n
}

// proven answers a query. It checks the certificate after a trip through JSON, and that damage to it is noticed.
func proven(t *testing.T, s *decide.Solver, q decide.Query) *decide.Result {
	t.Helper()
	q.Effort = 300
	r, err := s.Decide(t.Context(), q)
	if err != nil {
		t.Fatal(err)
	} else if r.Verdict == decide.Unknown {
		return r
	}
	c, err := referee.Reread(r.Certificate(t.Context()))
	if err != nil {
		t.Fatal(r, err)
	}
	rejected := func(what string, damage func(*proof.Certificate, *exclusion.Proof)) {
		bad, p := *c, *exclusion.Open(c.Exclusion)
		if c.Exclusion != nil {
			p.Forward, bad.Exclusion = new(*p.Forward), exclusion.Seal(&p)
		}
		if damage(&bad, &p); bad.Check(nil) == nil {
			t.Fatal(what, "is accepted:")
		}
	}
	rejected("the other verdict", func(c *proof.Certificate, _ *exclusion.Proof) { c.Holds = !c.Holds })
	if c.Exclusion == nil {
		return r
	}
	rejected("a missing marking", func(_ *proof.Certificate, p *exclusion.Proof) {
		f := p.Forward
		f.Markings, f.Steps = f.Markings[1:], f.Steps[min(1, len(f.Steps)):]
	})
	if steps := exclusion.Open(c.Exclusion).Forward.Steps; q.Kind == decide.Sound && c.Holds {
		rejected("a proof without steps", func(_ *proof.Certificate, p *exclusion.Proof) {
			p.Forward.Steps = slices.Repeat([]int{exclusion.NoStep}, len(steps))
		})
	}
	return r
}

// forgeries checks that no yes can be made of all reachable markings, whatever the steps are.
func forgeries(t *testing.T, n *net.Net, q proof.Query, random *rand.Rand) {
	r := proven(t, decide.ForNet(n), decide.Query{Kind: decide.Home, Condition: net.Truth(true)})
	c, _ := r.Certificate(t.Context())
	c.Query = q
	for steps, try := exclusion.Open(c.Exclusion).Forward.Steps, 0; try < 4; try++ {
		if c.Check(nil) == nil {
			t.Fatal("a false yes is accepted:", c.Claim())
		}
		for i := range steps {
			steps[i] = random.IntN(n.Transitions()+1) - 1
		}
	}
}

func TestHomeLiveAndSoundAgreeWithBruteForce(t *testing.T) {
	tally := map[string]int{}
	for seed := range 200 {
		random := rand.New(rand.NewPCG(uint64(seed), 1))
		for family, n := range []*net.Net{brute.RandomNet(seed), brute.Everything.Net(seed), brute.RandomWorkflow(seed, true), brute.RandomWorkflow(seed, false)} {
			all, finite := brute.ExploreNet(n, 6)
			s, leading := decide.ForNet(n), func(c *net.Condition) int { return len(brute.Leading(n, all, c)) }
			agrees := func(kind decide.Kind, c *net.Condition, want func() bool) {
				r := proven(t, s, decide.Query{Kind: kind, Condition: c})
				if r.Verdict == decide.Unknown && (finite || kind == decide.Sound && n.Plain()) || finite && (r.Verdict == decide.Yes) != want() {
					t.Fatalf("seed %d, family %d: %v", seed, family, r)
				}
				if finite && r.Verdict == decide.No {
					forgeries(t, n, proof.Query{Kind: proof.Kind(kind), Condition: c}, random)
				}
				tally[fmt.Sprint(kind, " ", r.Verdict)]++
			}
			each := func(least int) bool {
				for i := range n.Transitions() {
					if leading(n.Transition(i).Enabled()) < least {
						return false
					}
				}
				return true
			}
			if family < 3 {
				if seed%2 == 0 { // which leaves a list without links
					proven(t, s, decide.Query{Kind: decide.Deadlock, Method: decide.Explicit})
				}
				c := brute.RandomCondition(random, n, false, 1)
				agrees(decide.Home, c, func() bool { return leading(c) == len(all) })
				agrees(decide.Live, nil, func() bool { return each(len(all)) })
				continue
			}
			var end []*net.Condition
			for p := range n.Places() {
				end = append(end, net.Compare(net.Tokens(net.Place(p)), net.Equal, net.Constant(num.Of((p+1)/n.Places()))))
			}
			agrees(decide.Sound, nil, func() bool { return leading(net.And(end...)) == len(all) && each(1) })
		}
	}
	for _, outcome := range []string{"home yes", "home no", "live yes", "live no", "sound yes", "sound no"} {
		if tally[outcome] < 30 {
			t.Errorf("%s is rare", outcome)
		}
	}
	t.Log(tally)
}

func TestHomeOfSystemsIsCertified(t *testing.T) {
	tally := map[decide.Verdict]int{}
	for seed := range 200 {
		sys := brute.Everything.Machine(seed)
		goal := net.Compare(net.Tokens([]net.Place{0, system.State(0).Variable()}[seed%2]), net.Equal, net.Constant(num.Of(seed/2%2)))
		r := proven(t, decide.New(sys), decide.Query{Kind: decide.Home, Condition: goal})
		if tally[r.Verdict]++; r.Verdict != decide.No {
			continue
		}
		w, err := r.Witness(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		if on, err := decide.New(sys).Decide(t.Context(), decide.Query{Kind: decide.Reach, Condition: goal, From: &w.Root.Config}); err != nil || on.Verdict != decide.No {
			t.Fatal(seed, on, err)
		}
	}
	if tally[decide.Yes] < 20 || tally[decide.No] < 20 {
		t.Error(tally)
	}
}

func TestSoundSaysWhatFails(t *testing.T) {
	for want, transitions := range map[string][]string{
		"option to complete":        {"i -> a", "a -> o", "a -> l1", "l1 -> l2", "l2 -> l1", "l2 a -> o"},
		"others left over":          {"i -> a b", "a -> o", "b -> o"},
		"piles up":                  {"i -> a b", "b -> b b", "a b -> o b"},
		"transition never cannot":   {"i -> a", "i -> b", "a -> o", "b -> o", "never: a b -> o"},
		"transition 5 (a, b -> o) ": {"i -> a", "i -> b", "a -> o", "b -> o", "a b -> o"},
	} {
		r := proven(t, decide.ForNet(sketched(t, 1, transitions...)), decide.Query{Kind: decide.Sound})
		if r.Verdict != decide.No || !strings.Contains(r.Explain(), want) || r.HasWitness() == strings.HasPrefix(want, "transition") {
			t.Errorf("want %q in %s", want, r.Explain())
		}
	}
}

func TestSoundNeedsAWorkflowNet(t *testing.T) {
	for want, transitions := range map[string][]string{
		"no source":                        {"a -> b", "b -> a"},
		"takes from o or p":                {"i -> o", "i -> p"},
		"from its source i to the place a": {"i -> o", "a -> a o"},
		"from the transition t to its":     {"i -> o", "t: i ->"},
	} {
		if _, err := decide.ForNet(sketched(t, 1, transitions...)).Decide(t.Context(), decide.Query{Kind: decide.Sound}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q in %v", want, err)
		}
	}
}

func TestSoundIgnoresTheInitialMarking(t *testing.T) {
	if r := proven(t, decide.ForNet(sketched(t, 1, "a -> o", "i -> a")), decide.Query{Kind: decide.Sound}); r.Verdict != decide.Yes {
		t.Error(r)
	}
}

func TestLiveInUnits(t *testing.T) {
	for want, last := range map[decide.Verdict]string{decide.Yes: "c -> a", decide.No: "c -> b"} {
		if r := proven(t, decide.ForNet(sketched(t, 1<<50, "a -> b", "b -> c", last)), decide.Query{Kind: decide.Live}); r.Verdict != want {
			t.Error(r)
		}
	}
}
