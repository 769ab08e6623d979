package value

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// exactly is [Env.Arithmetic] on finite numbers for an inner result, which may pass the limit on integers.
func (env *Env) exactly(op ast.Op, x, y num.Int) num.Int {
	if env.Step(1); min(x.Words(), y.Words()) <= 1 {
		env.Step(x.Words() + y.Words())
		return apply(op, x, y)
	}
	return Costly(env, x.Words()+y.Words(), func() num.Int { return apply(op, x, y) })
}

func (env *Env) divide(x, y num.Int) (quotient, remainder num.Int) {
	quotient = env.exactly(ast.Div, x, y)
	return quotient, x.Sub(env.exactly(ast.Mul, quotient, y))
}

// timesRatio returns x * by / over, rounded down.
func (env *Env) timesRatio(x, by, over num.Int) num.Int {
	return env.exactly(ast.Div, env.exactly(ast.Mul, x, by), over)
}

// falling returns the product of the k numbers from n downwards.
func (env *Env) falling(n num.Int, k int) num.Int {
	switch k {
	case 0:
		return num.Of(1)
	case 1:
		return n
	}
	return env.exactly(ast.Mul, env.falling(n, k/2), env.falling(n.Plus(-k/2), k-k/2))
}

// binomial returns C(n, k), for k <= n.
func (env *Env) binomial(n num.Int, k int) num.Int {
	k = n.Plus(-k).Clamp(k)
	return env.exactly(ast.Div, env.falling(n, k), env.falling(num.Of(k), k))
}

// binomialAtMost returns the greatest a with C(a, k) <= most, and that C(a, k). It is given some n with count = C(n, k) > most > 0.
func (env *Env) binomialAtMost(most, n num.Int, k int, count num.Int) (a, binomial num.Int) {
	const near = 8 // bits
	countAt := func(a num.Int) num.Int {
		if gap := n.Sub(a).Clamp(k); gap < k {
			return env.timesRatio(count, env.falling(n.Plus(-k), gap), env.falling(n, gap))
		}
		return env.binomial(a, k)
	}
	// Bisection comes near, by the number of digits at first.
	for low := num.Of(k); count.BitLen() > most.BitLen()+near && low.Plus(1).Less(n); {
		middle := low.Add(n).Div(num.Of(2))
		if apart := n.BitLen() - low.BitLen(); apart > 2 {
			middle = low.Lsh(apart / 2)
		}
		if there := countAt(middle); most.Less(there) {
			n, count = middle, there
		} else {
			low = middle
		}
	}
	// Newton's method never goes too far, since C(a, k) is convex in a.
	for most.Less(count) {
		slope := env.timesRatio(count, num.Of(k), n)
		a = n.Sub(env.exactly(ast.Div, count.Sub(most).Plus(-1), slope)).Plus(-1)
		n, count = a, countAt(a)
	}
	return n, count
}
