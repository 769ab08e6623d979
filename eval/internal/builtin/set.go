package builtin

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/view/key"
)

func setBuiltins() []*builtin {
	return []*builtin{
		{
			signature: "period(s)",
			meaning:   "The least p > 0 such that, from some point on, n is in the set exactly if n + p is. It is 1 for a finite set.",
			example:   "period({0.. step 4} | {2.. step 4} | {7})",
			output:    "2",
			run:       measureSet(natset.Period),
		},
		{
			signature: "threshold(s)",
			meaning:   "The least t such that, from t on, n is in the set exactly if n + period(s) is.",
			example:   "threshold({0.. step 2} | {7})",
			output:    "8",
			run:       measureSet(natset.Threshold),
		},
		{
			signature: "progressions(s)",
			meaning:   "The progressions with which the set is printed, each as [first, last, step], with inf for no end. They may overlap.",
			example:   "progressions({1, 10.. step 4})",
			output:    "[[1, 1, 1], [10, inf, 4]]",
			run:       builtinProgressions,
		},
		{
			signature: "sumset(s, t)",
			meaning:   "The set of all sums of a member of s and a member of t.",
			example:   "sumset({0, 100}, {1..3})",
			output:    "{1..3, 101..103}",
			run:       builtinSumset,
		},
	}
}

func measureSet(measure func(*budget.Meter, key.Key, natset.Set) num.Int) func(*call) value.Value {
	return func(c *call) value.Value {
		s := argAs[value.Set](c, "s")
		return value.Integer{Int: value.Metered(c.Env, c.pos, func(m *budget.Meter) num.Int { return measure(m, key.Key{}, s.Set) })}
	}
}

func builtinProgressions(c *call) value.Value {
	s := argAs[value.Set](c, "s")
	ps := value.Costly(c.Env, s.Size(), s.Sorted)
	return c.listOf(len(ps), func(i int) value.Value {
		c.Meter.Alloc(160)
		return value.IntegerList([]num.Int{ps[i].Lo, ps[i].Hi, ps[i].Step})
	})
}

func builtinSumset(c *call) value.Value {
	s, t := argAs[value.Set](c, "s"), argAs[value.Set](c, "t")
	return value.Set{Set: value.Metered(c.Env, c.pos, func(m *budget.Meter) natset.Set {
		return natset.Sum(m, s.Set, t.Set, num.Int{}, num.Inf())
	})}
}
