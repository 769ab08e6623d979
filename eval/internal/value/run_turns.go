package value

import (
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// longestPeriod bounds the turns of a cycle that are checked one by one for the sake of remainders.
const longestPeriod = 10_000

// slope returns what a turn with the effect adds to t.
func slope(t net.Term, effect []num.Int) (sum num.Int) {
	for _, f := range t.Factors() {
		if _, isParam := system.ParamOf(f.Place); !isParam {
			sum = sum.Add(f.Count.Mul(effect[f.Place]))
		}
	}
	return sum
}

// periodOf returns the number of turns after which the remainders in c, which may be nil, repeat, or else more than longestPeriod.
func periodOf(c *net.Condition, effect []num.Int) int {
	period := 1
	if c == nil {
		return period
	}
	for atom := range c.Atoms() {
		if atom.Form() != net.Remainder {
			continue
		}
		t, modulus, _ := atom.Remainder()
		drift := slope(t, effect).Mul(num.Of(period)).Mod(modulus)
		if period *= modulus.Div(num.GCD(modulus, drift)).Clamp(longestPeriod + 1); period > longestPeriod {
			break
		}
	}
	return period
}

// turningPoints returns some turns, among which is the first on which c fails, if it does. On turn 0 the variables have the given values.
// Between the turns on which a comparison meets its bound, c repeats with its remainders.
func turningPoints(env *Env, c *net.Condition, first func(net.Place) num.Int, effect []num.Int) (turns []num.Int) {
	period := periodOf(c, effect)
	from := func(t num.Int) {
		for i := range period + 1 {
			env.Meter.Alloc(32 + 8*t.Words())
			turns = append(turns, t.Plus(i))
		}
	}
	from(num.Int{})
	for atom := range c.Atoms() {
		t, _, bound := atom.Comparison()
		if step := slope(t, effect); atom.Form() == net.Comparison && !step.Is(0) {
			from(bound.Sub(t.Value(first)).Abs().Div(step.Abs()))
		}
	}
	return turns
}
