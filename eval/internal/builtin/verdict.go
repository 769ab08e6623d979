package builtin

import (
	"context"
	"errors"
	"time"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/eval/internal/value"
)

func verdictBuiltins() []*builtin {
	const threes = "system S { init p; p -> p : +3 }\n"
	return []*builtin{
		{
			signature: "known(answer)",
			meaning:   "False if the answer of a query is unknown, because it ran out of time or memory or met another limit. Otherwise true.",
			example:   threes + "known(values(S.p, timeout = 10))",
			output:    "true",
			run:       func(c *call) value.Value { return value.Boolean(!value.IsUnknown(c.arg("answer").value)) },
		},
		{
			signature: "witness(verdict)",
			meaning: "The run behind a verdict. These verdicts have one:\n" +
				"- a yes of reach, cover, recur, deadlock or some_run;\n" +
				"- a no of bounded, every_run, home, live or sound.\n\n" +
				"The run is kept compressed, but len counts all its nodes. If it does not branch, w[i] is the configuration or marking after i steps, and a for loop goes through them all.",
			example: threes + "len(witness(reach(S.p(3_000_000))))",
			output:  "1000001",
			run:     builtinWitness,
		},
		{
			signature: "counts(run)",
			meaning:   "How often a witness uses each rule or transition once it is unfolded, in the order of rules.",
			example:   "system S { init p; p -> p : +3; p -> q : -1 }\ncounts(witness(reach(S.q(3 * 10^20 - 1))))",
			output:    "[100000000000000000000, 1]",
			run:       builtinCounts,
		},
		{
			signature: "invariant(verdict)",
			meaning: "The reason for a no of reach or cover, or a yes of bounded. It has a set of values for each state. " +
				"The sets hold all that is reachable, and yet they miss the target or are finite. invariant(v)[S.q] is the set of one state. " +
				"For a net, or a system with named counters, it is a condition that all that is reachable meets.",
			example: "system S { init p(2); p -> p : -2 }\ninvariant(bounded(S, method = \"sets\"))",
			output:  "invariant of S\n  p: {0, 2}",
			run:     builtinInvariant,
		},
		{
			signature: "certified(answer)",
			meaning: "Builds a proof of a verdict, and runs the checker on it. It is false if there is no proof, or if one would cost far more than the answer did. " +
				"It also takes a call of max or values, which must be written in place: certified(max(S.q)). A run is checked as a proof that its root is reachable.",
			example: threes + "certified(reach(S.p(4)))",
			output:  "true",
			run:     builtinCertified,
		},
		{
			signature: "valuation(verdict)",
			meaning:   "For a yes, a list of values of the parameters that work, in order of declaration. For a no of every_run, values with which it fails.",
			example:   "system S { param x; init p(7); p -> q when c == x }\nvaluation(reach(S.q))",
			output:    "[7]",
			run:       builtinValuation,
		},
		{
			signature: "cost(query)",
			meaning: "What a query took, as a map: the method that answered, the steps of all methods, and the seconds. " +
				"Steps are the same on every machine. A system keeps its work, so a later query about it may take fewer. " +
				"The seconds are a decimal, which takes +, -, *, / and comparisons. The argument is a verdict, or any query written in place.",
			example: threes + "cost(values(S.p)).method",
			output:  "sets",
			run:     builtinCost,
		},
		{
			signature: "explain(verdict)",
			meaning:   "A text that tells how the verdict was reached: the class, which states were left out and why, which procedures ran and what each cost.",
			example:   threes + "let how = explain(reach(S.p(4)))\nlen(how) > 0",
			output:    "true",
			run:       func(c *call) value.Value { return value.Text(argAs[*value.Verdict](c, "verdict").Explain()) },
		},
	}
}

// knownVerdict returns the argument verdict, which must be a yes or no about a system or a net, and its result.
func (c *call) knownVerdict() (*value.Verdict, *decide.Result) {
	v := argAs[*value.Verdict](c, "verdict")
	c.NeedKnown(c.arg("verdict").pos, v)
	result, ok := v.Account.(*decide.Result)
	if !ok {
		c.Fail(c.pos, "%s is not for a verdict about a formula; %s", c.builtin.name, v.Account.(*formulaResult).advice())
	}
	return v, result
}

func builtinWitness(c *call) value.Value {
	v, _ := c.knownVerdict()
	return c.witnessOf(v, c.Options.Timeout)
}

// witnessOf builds the run behind a known verdict about a system or a net.
func (c *call) witnessOf(v *value.Verdict, timeout time.Duration) value.Run {
	result := v.Account.(*decide.Result)
	w, err := within(c, timeout, func(ctx context.Context) (value.Run, error) {
		if n, ok := v.Subject.(*value.Net); ok {
			run, err := result.Firings(ctx)
			return value.NewFirings(n, run), err
		}
		run, err := result.Witness(ctx)
		return &value.Witness{Witness: run, Owner: v.Subject.(*value.System)}, err
	})
	switch {
	case errors.Is(err, decide.ErrNoEvidence) && result.Query.Kind == decide.Sound && !v.Holds():
		c.Fail(c.pos, "no run shows \"%s\"; explain names the transition that never fires", c.Brief(v))
	case errors.Is(err, decide.ErrNoEvidence):
		c.Fail(c.pos, "only a yes of reach, cover, recur, deadlock or some_run and a no of bounded, every_run, home, live or sound have a witness, and this is %s", c.Brief(v))
	case err != nil:
		c.Fail(c.pos, "cannot build this witness: %v", err)
	}
	return w
}

func builtinValuation(c *call) value.Value {
	v, result := c.knownVerdict()
	if result.Query.Kind == decide.EveryRun {
		if v.Holds() {
			c.Fail(c.pos, "a yes of every_run holds for all values of the parameters; only its no has a valuation")
		}
	} else if !v.Holds() {
		c.Fail(c.pos, "only a yes has a valuation, and this is %s", c.Brief(v))
	}
	return value.IntegerList(result.Valuation)
}

func builtinInvariant(c *call) value.Value {
	v, result := c.knownVerdict()
	s, ok := v.Subject.(*value.System)
	if !ok || s.CounterNames() != nil {
		facts, err := within(c, c.Options.Timeout, result.Condition)
		if err != nil {
			c.Fail(c.pos, "cannot build an invariant for \"%s\": %v", c.Brief(v), err)
		}
		return c.NewCondition(v.Subject, facts)
	}
	inv, err := within(c, c.Options.Timeout, result.Invariant)
	if err != nil {
		c.Fail(c.pos, "cannot build an invariant for \"%s\": %v", c.Brief(v), err)
	}
	return value.Invariant{Invariant: inv, Owner: s}
}

func builtinCounts(c *call) value.Value {
	counts := c.runArg().Uses(c.Env)
	return c.listOf(len(counts), func(i int) value.Value { return value.Integer{Int: counts[i]} })
}
