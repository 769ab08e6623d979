package decide_test

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/dev/brute"
)

var mutable = regexp.MustCompile(`\d+|"yes"|"no"|"inf"|"and"|"or"|"[<>]=?"|"[=!]="|trap|siphon|forward|downward|reversed`)

// mutateNetText changes a number or a word of a certificate, or drops a line.
func mutateNetText(random *rand.Rand, text string) string {
	if random.IntN(6) == 0 {
		lines := strings.Split(text, "\n")
		i := random.IntN(len(lines))
		return strings.Join(slices.Delete(lines, i, i+1), "\n")
	}
	places := mutable.FindAllStringIndex(text, -1)
	at := places[random.IntN(len(places))]
	word := text[at[0]:at[1]]
	if n, err := strconv.Atoi(word); err == nil {
		word = strconv.Itoa(max(0, n+2*random.IntN(2)-1))
	}
	for _, kind := range [][]string{
		{`"yes"`, `"no"`}, {`"inf"`, `"3"`}, {`"and"`, `"or"`}, {`"<"`, `"<="`, `">"`, `">="`, `"=="`, `"!="`}, {"trap", "siphon"}, {"forward", "downward", "reversed"},
	} {
		if slices.Contains(kind, word) {
			word = kind[random.IntN(len(kind))]
		}
	}
	return text[:at[0]] + word + text[at[1]:]
}

// refutedByBruteForce reports whether the markings within a ceiling contradict a certificate.
func refutedByBruteForce(c *proof.Certificate) bool {
	found, complete := brute.ExploreNet(c.Net, 7)
	condition := c.Query.Condition
	switch c.Query.Kind {
	case proof.Deadlock:
		condition = c.Net.Deadlock()
	case proof.Bounded:
		return complete && !c.Holds
	case proof.Max:
		if c.Exclusion == nil {
			return complete
		}
		end, _ := c.Firings.At(c.Firings.Len().Plus(-1))
		var last brute.Marking
		for _, a := range end {
			last[a.Place] = a.Count.Clamp(1 << 30)
		}
		_, reached := found[last]
		larger := net.Compare(*c.Query.Term, net.Greater, net.Constant(c.Query.Term.Value(last.Tokens)))
		return complete && !reached || anyMeets(found, larger)
	}
	met := anyMeets(found, condition)
	return met != c.Holds && (met || complete)
}

func anyMeets(found map[brute.Marking]int, c *net.Condition) bool {
	for m := range found {
		if c.Holds(m.Tokens) {
			return true
		}
	}
	return false
}

func TestMutatedNetCertificatesStayTrue(t *testing.T) {
	referee.Need(t, referee.Least{decide.Equation: 150, decide.Explicit: 120, decide.Omega: 130, decide.Backward: 60, decide.Reverse: 20})
	t.Parallel()
	accepted, rejected := 0, 0
	for seed := range 40 * *referee.Scale {
		n, random := brute.RandomNet(seed), rand.New(rand.NewPCG(uint64(seed), 2))
		solver := decide.ForNet(n)
		for _, method := range []decide.Method{decide.Equation, decide.Explicit, decide.Omega, decide.Backward, decide.Reverse} {
			for _, q := range []decide.Query{
				{Kind: decide.Deadlock}, {Kind: decide.Bounded},
				{Kind: decide.Reach, Condition: brute.RandomMarking(random, n)},
				{Kind: decide.Reach, Condition: brute.RandomCondition(random, n, seed%4 < 2, 2)},
				{Kind: decide.Max, Term: new(net.Sum(brute.RandomTerm(random, n, seed%4 == 0), net.Constant(num.Of(1))))},
			} {
				q.Method, q.Effort = method, 100
				text := certificateText(t, solver, q)
				for try := 0; try < 12 && text != "" && len(text) < 5000; try++ {
					mutated := mutateNetText(random, text)
					c, err := proof.Parse(nil, mutated)
					if err != nil || c.Check(nil) != nil {
						rejected++
					} else if accepted++; refutedByBruteForce(c) {
						t.Fatalf("a false certificate is accepted:\n%s", mutated)
					}
				}
			}
		}
	}
	if accepted == 0 || rejected == 0 {
		t.Errorf("%d mutants were accepted and %d rejected", accepted, rejected)
	}
}

// certificateText returns nothing if the query has no answer.
func certificateText(t *testing.T, solver *decide.Solver, q decide.Query) string {
	r, err := solver.Decide(t.Context(), q)
	if !referee.Answered(t, q, r, err) {
		return ""
	}
	var text strings.Builder
	c, err := r.Certificate(t.Context())
	if err == nil {
		err = proof.Write(nil, &text, c)
	}
	if err != nil {
		t.Fatal(err)
	}
	return text.String()
}
