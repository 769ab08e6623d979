package proof_test

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/proof"
)

// untidy may have free and unused variables, repeated literals, tautologies and short clauses.
func untidy(t *testing.T, random *rand.Rand, most int) *formula.Formula {
	n, universals := 1+random.IntN(most), random.IntN(4)
	var prefix []formula.Quantifier
	for _, v := range random.Perm(n)[random.IntN(2):] {
		prefix = append(prefix, formula.Quantifier{Universal: random.IntN(6) < universals, Variable: formula.Literal(v + 1)})
	}
	clauses := make([]formula.Clause, random.IntN((6-universals)*n))
	for i := range clauses {
		for range 2 + random.IntN(3) - random.IntN(50)/48*2 {
			clauses[i] = append(clauses[i], formula.Literal((1+random.IntN(n))*(1-2*random.IntN(2))))
		}
	}
	if random.IntN(2) == 0 {
		clauses = append(clauses[:len(clauses)/8], gates(random, prefix)...)
	}
	f, err := formula.New(n, prefix, clauses)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

// gates makes each existential variable the conjunction of two earlier literals, so that its player must watch the other.
func gates(random *rand.Rand, prefix []formula.Quantifier) (clauses []formula.Clause) {
	for i, q := range prefix {
		if i > 0 && !q.Universal {
			earlier := func() formula.Literal { return prefix[random.IntN(i)].Variable * formula.Literal(1-2*random.IntN(2)) }
			a, b := earlier(), earlier()
			clauses = append(clauses, formula.Clause{-q.Variable, a}, formula.Clause{-q.Variable, b}, formula.Clause{q.Variable, -a, -b})
		}
	}
	return clauses
}

func truth(prefix []formula.Quantifier, clauses []formula.Clause, values formula.Model) bool {
	if len(prefix) == 0 {
		return !slices.ContainsFunc(clauses, func(c formula.Clause) bool { return !slices.ContainsFunc(c, values.Holds) })
	}
	for _, value := range []bool{false, true} {
		if values[prefix[0].Variable] = value; truth(prefix[1:], clauses, values) != prefix[0].Universal {
			return !prefix[0].Universal
		}
	}
	return prefix[0].Universal
}

func isFalseOfFormula(c *proof.Certificate) bool {
	return c.Holds != truth(slices.Collect(c.Formula.Prefix()), c.Formula.Clauses(), formula.Model{})
}

func TestBothAnswersOfValidAreCertified(t *testing.T) {
	kinds := map[string]int{}
	for seed := range uint64(1200) {
		f := untidy(t, rand.New(rand.NewPCG(seed, 1)), 24)
		text := written(t, proof.OfFormula(nil, f))
		c, err := check(nil, text)
		if err != nil || !c.Formula.Equal(f) || c.Holds != f.Valid(nil) {
			t.Fatalf("%v\n%s", err, text)
		}
		for _, kind := range []string{"model", "strategy", "resolution", "definition", "propagation"} {
			kinds[kind] += min(1, strings.Count(text, kind))
		}
	}
	for kind, n := range kinds {
		if n < 100 {
			t.Errorf("only %d proofs have a %s", n, kind)
		}
	}
}

var formulaValues = regexp.MustCompile(`-?\d+|yes|no|exists|forall`)

// mutatedFormula changes or drops a value or a line: in the formula two times of three, since only that can make the claim false.
func mutatedFormula(text string, random *rand.Rand) string {
	from, to := strings.Index(text, `"variables"`), strings.Index(text, `"proof"`)
	if from < 0 || to < from {
		return text
	} else if random.IntN(3) == 0 {
		from, to = to, len(text)
	}
	places := formulaValues.FindAllStringIndex(text[from:to], -1)
	if places == nil {
		return text
	}
	place := places[random.IntN(len(places))]
	start, end := from+place[0], from+place[1]
	n, err := strconv.Atoi(text[start:end])
	switch way := random.IntN(5); {
	case err != nil:
		return text[:start] + map[string]string{"yes": "no", "no": "yes", "exists": "forall", "forall": "exists"}[text[start:end]] + text[end:]
	case way == 0:
		return text[:strings.LastIndex(text[:start], "\n")] + text[end+strings.Index(text[end:], "\n"):]
	case way == 1:
		return text[:start] + strings.TrimPrefix(text[end:], " ")
	default:
		return text[:start] + strconv.Itoa([]int{-n, n - 1, n + 1}[way-2]) + text[end:]
	}
}

func TestMutantsOfFormulasWithFalseClaimsAreRejected(t *testing.T) {
	falseClaims := map[bool]int{}
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 2))
		original := written(t, proof.OfFormula(nil, untidy(t, random, 6)))
		for try := range 40 {
			text := original
			for range 1 + try%3 {
				text = mutatedFormula(text, random)
			}
			c, err := proof.Parse(nil, text)
			if err != nil {
				continue
			}
			if accepted := c.Check(nil) == nil; isFalseOfFormula(c) {
				if falseClaims[c.Holds]++; accepted {
					t.Fatalf("accepted that %s:\n%s", c.Claim(), text)
				}
			}
		}
	}
	if t.Log(falseClaims); min(falseClaims[false], falseClaims[true]) < 200 {
		t.Error("too few mutants were false for this test to mean much")
	}
}

// Each of these would prove a false claim if the checker left out one condition.
func TestForgedProofsOfFormulasAreRejected(t *testing.T) {
	const (
		allSome = `{"quantifier": "forall", "variables": "1"}, {"quantifier": "exists", "variables": "2"}`
		someAll = `{"quantifier": "exists", "variables": "2"}, {"quantifier": "forall", "variables": "1"}`
		reply   = `{"kind": "reply", "block": "3", "true": "", "hints": ""}`
	)
	for _, c := range []struct{ prefix, clauses, kind, steps, complaint string }{
		{allSome, `"1 -1"`, "resolution", `{"clause": "", "hints": "1"}`, "two literals"},
		{allSome, ``, "resolution", `{"clause": "1 -1", "hints": ""}`, "empty clause"},
		{allSome, `"1 -2", "-1 2"`, "resolution", `{"clause": "", "hints": "1 2"}`, "two literals"},
		{allSome, `"2"`, "resolution", `{"clause": "", "hints": "2"}`, "no earlier clause"},
		{allSome, `"1"`, "strategy", `{"kind": "reply", "block": "1", "true": "1", "hints": ""}`, "one hint"},
		{allSome, `"1 2", "-2"`, "strategy", `{"kind": "reply", "block": "3", "true": "1", "hints": ""}`, "not a variable of block 3"},
		{allSome, `"1 2", "-2"`, "strategy", reply + `, {"kind": "definition", "block": "2", "lemma": "-3 -2"}`, "does not deny"},
		{allSome, `"1 2", "-2"`, "strategy", reply + `, {"kind": "definition", "block": "2", "lemma": "-3 1"}`, "does not deny"},
		{allSome, `"1"`, "strategy", reply, "not a reply in the first block"},
		{someAll, `"1 -2", "-1 2"`, "strategy", reply + `, {"kind": "reply", "block": "1", "true": "2", "hints": "1"}`, "does not satisfy clause 1"},
		{someAll, `"2", "-2"`, "strategy", `{"kind": "propagation", "block": "2", "lemma": "1 -1", "hints": ""}, {"kind": "reply", "block": "1", "true": "", "hints": "1"}`, "does not say"},
	} {
		verdict := map[string]string{"resolution": "no", "strategy": "yes"}[c.kind]
		text := `{"format": "bva-certificate", "version": "2", "formula": {"variables": "2", "prefix": [` + c.prefix + `], "clauses": [` + c.clauses +
			`]}, "query": {"kind": "valid"}, "verdict": "` + verdict + `", "proof": {"kind": "` + c.kind + `", "steps": [` + c.steps + `]}}`
		if _, err := check(nil, text); err == nil || !strings.Contains(err.Error(), c.complaint) {
			t.Errorf("got %v, want %q:\n%s", err, c.complaint, text)
		}
	}
}

// strictLRAT reports whether each hint forces a literal or is the last and false, and the last clause is empty.
func strictLRAT(clauses []formula.Clause, text string) bool {
	for line := range strings.Lines(text) {
		var numbers []formula.Literal
		for word := range strings.FieldsSeq(line) {
			n, _ := strconv.Atoi(word)
			numbers = append(numbers, formula.Literal(n))
		}
		zero := slices.Index(numbers, 0)
		lemma, hints, denied := numbers[1:zero], numbers[zero+1:len(numbers)-1], map[formula.Literal]bool{}
		for _, l := range lemma {
			denied[l] = true
		}
		for i, hint := range hints {
			open := slices.DeleteFunc(slices.Clone(clauses[hint-1]), func(l formula.Literal) bool { return denied[l] })
			if last := i == len(hints)-1; last != (len(open) == 0) || !last && (len(open) > 1 || denied[-open[0]]) {
				return false
			} else if !last {
				denied[-open[0]] = true
			}
		}
		if clauses = append(clauses, lemma); int(numbers[0]) != len(clauses) || len(hints) == 0 || numbers[len(numbers)-1] != 0 {
			return false
		}
	}
	return text != "" && len(clauses[len(clauses)-1]) == 0
}

func TestLRATIsStrict(t *testing.T) {
	// The first is hard enough that the solver forgets clauses.
	formulas := []*formula.Formula{formula.RandomCNF(nil, formula.Shape{Variables: 160, Clauses: 740, Width: 3})}
	for seed := range uint64(1000) {
		formulas = append(formulas, untidy(t, rand.New(rand.NewPCG(seed, 3)), 12))
	}
	refutations := 0
	for i, f := range formulas {
		var text strings.Builder
		c := proof.OfFormula(nil, f)
		err := proof.WriteLRAT(nil, &text, c)
		if (err != nil) != (c.Holds || f.Universals() > 0) || i == 0 && strings.Count(text.String(), "\n") < 2000 {
			t.Fatalf("formula %d: %v, after %d bytes", i, err, text.Len())
		}
		if err == nil {
			if refutations++; !strictLRAT(f.Clauses(), text.String()) {
				t.Fatalf("%v\n%.2000s", f.Clauses(), text.String())
			}
		}
	}
	if refutations < 50 {
		t.Errorf("only %d formulas were refuted", refutations)
	}
}
