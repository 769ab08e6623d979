package value

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// tuples picks one position in each pool, in dictionary order.
type tuples struct{}

// Tuples returns tuples(arguments…). Each pool has the elements of an argument.
func (env *Env) Tuples(pos ast.Pos, arguments []Value, pools []Sequence) *Choices {
	c := env.newChoices(pos, "tuples", arguments, pools...)
	c.scheme = tuples{}
	if !slices.ContainsFunc(c.pools, func(p pool) bool { return p.length.Is(0) }) {
		c.length = num.Of(1)
		for _, p := range c.pools {
			c.length = env.exactly(ast.Mul, c.length, p.length)
			env.checkChoices(pos, c.length.BitLen())
		}
	}
	return c
}

func (tuples) at(env *Env, c *Choices, rank num.Int) []num.Int {
	pick := make([]num.Int, len(c.pools))
	for i, p := range slices.Backward(c.pools) {
		rank, pick[i] = env.divide(rank, p.length)
	}
	return pick
}

func (tuples) next(pick, lengths []int) (after []int, changed int) {
	i := len(pick) - 1
	for ; pick[i] == lengths[i]-1; i-- {
		pick[i] = 0
	}
	pick[i]++
	return pick, i
}

func (tuples) has(env *Env, pos ast.Pos, c *Choices, elems pool) bool {
	fits := elems.length.Is(int64(len(c.pools)))
	for i := 0; fits && i < len(c.pools); i++ {
		fits = c.pools[i].Has(env, pos, env.nth(pos, elems.Sequence, num.Of(i)))
	}
	return fits
}

// subsets picks rising positions in one pool: the fewest first, and those of one size in dictionary order.
type subsets struct {
	size    int // the least
	anySize bool
}

// Subsets returns subsets(argument), or those of a size if that is not nil. The pool is a list or a range with the elements of the argument.
func (env *Env) Subsets(pos ast.Pos, argument Value, elems Sequence, size *num.Int) *Choices {
	c := env.newChoices(pos, "subsets", []Value{argument}, elems)
	n := c.pools[0].length
	if size == nil {
		env.checkChoices(pos, n.Clamp(MaxIntegerBits)+1)
		c.scheme, c.length = subsets{anySize: true}, num.Of(1).Lsh(n.Clamp(MaxIntegerBits))
		return c
	}
	k := size.Clamp(MaxListLength + 1)
	c.scheme, c.size = subsets{size: k}, Integer{*size}
	if k == 1 {
		c.scheme = tuples{} // so that == sees that they are alike
	}
	if !n.Less(*size) {
		env.CheckListLength(pos, k)
		if fewer := n.Sub(*size).Clamp(k); fewer > 0 { // the length is at least (n / fewer)^fewer
			env.checkChoices(pos, int(min(float64(fewer)*(Log2(n)-Log2(num.Of(fewer))), Plenty))-1)
		}
		c.length = env.binomial(n, k)
		env.checkChoices(pos, c.length.BitLen())
	}
	return c
}

func (s subsets) at(env *Env, c *Choices, rank num.Int) []num.Int {
	n, k, count := c.pools[0].length, s.size, c.length
	if s.anySize {
		for count = num.Of(1); !rank.Less(count); k++ {
			rank, count = rank.Sub(count), env.timesRatio(count, n.Plus(-k), num.Of(k+1))
		}
	}
	env.Meter.Alloc(16 * k)
	pick := make([]num.Int, k)
	// The picks after this one number the sum of C(a, j), where a positions follow its jth from the end.
	later, a := count.Sub(rank).Plus(-1), n
	for j := k; j > 0; j-- {
		if env.Step(1); later.Is(0) {
			a = num.Of(j - 1)
		} else {
			a, count = env.binomialAtMost(later, a, j, count)
			later, count = later.Sub(count), env.timesRatio(count, num.Of(j), a.Plus(1-j))
		}
		pick[k-j] = n.Sub(a).Plus(-1)
	}
	return pick
}

func (subsets) next(pick, lengths []int) (after []int, changed int) {
	i := len(pick) - 1
	for i >= 0 && pick[i] == lengths[0]-(len(pick)-i) {
		i--
	}
	if i < 0 {
		pick, i = append(pick, 0), 0
		pick[0] = -1
	}
	pick[i]++
	for j := i + 1; j < len(pick); j++ {
		pick[j] = pick[j-1] + 1
	}
	return pick, i
}

func (s subsets) has(env *Env, pos ast.Pos, c *Choices, elems pool) bool {
	from := c.pools[0]
	if from.length.Less(elems.length) || !s.anySize && (c.length.Is(0) || !elems.length.Is(int64(s.size))) {
		return false
	}
	r, isRange := from.Sequence.(Range)
	var position num.Int // the first that is still free
	for v := range env.Elements(pos, "", elems.Sequence) {
		if n, ok := v.(Integer); isRange && ok && r.Has(env, pos, v) {
			position = num.Max(position, env.exactly(ast.Div, n.Sub(r.From), r.Step))
		}
		for !isRange && position.Less(from.length) && !env.equal(pos, from.Nth(position), v) {
			position = position.Plus(1)
		}
		if !position.Less(from.length) || isRange && !env.equal(pos, r.Nth(position), v) {
			return false
		}
		position = position.Plus(1)
	}
	return true
}

// permutations picks every position in one pool, in dictionary order.
type permutations struct{}

// Permutations returns permutations(argument). The pool has the elements of the argument.
func (env *Env) Permutations(pos ast.Pos, argument Value, elems Sequence) *Choices {
	c := env.newChoices(pos, "permutations", []Value{argument}, elems)
	n := c.pools[0].length.Clamp(MaxIntegerBits)
	env.checkChoices(pos, n*(num.Of(n).BitLen()-3)) // n! > (n / 4)^n
	c.scheme, c.length = permutations{}, env.falling(num.Of(n), n)
	env.checkChoices(pos, c.length.BitLen())
	return c
}

func (permutations) at(env *Env, c *Choices, rank num.Int) []num.Int {
	pick := make([]num.Int, c.pools[0].length.Clamp(MaxListLength))
	skips := make([]num.Int, len(pick)) // how many free positions each index passes over
	for i := range slices.Backward(pick) {
		pick[i] = num.Of(i)
		rank, skips[i] = env.divide(rank, num.Of(len(pick)-i))
	}
	for i := range pick {
		skip := skips[i].Clamp(len(pick))
		env.Step(skip / 16)
		position := pick[i+skip]
		copy(pick[i+1:], pick[i:i+skip])
		pick[i] = position
	}
	return pick
}

func (permutations) next(pick, _ []int) (after []int, changed int) {
	i, j := len(pick)-2, len(pick)-1
	for pick[i] > pick[i+1] {
		i--
	}
	for pick[j] < pick[i] {
		j--
	}
	pick[i], pick[j] = pick[j], pick[i]
	slices.Reverse(pick[i+1:])
	return pick, i
}

func (permutations) has(env *Env, pos ast.Pos, c *Choices, elems pool) bool {
	if !elems.length.Eq(c.pools[0].length) {
		return false
	}
	hasher, unused := hasher{Env: env, pos: pos, lenient: true}, map[uint64][]Value{}
	for v := range env.Elements(pos, "", c.pools[0].Sequence) {
		h := hasher.hash(v)
		unused[h] = append(unused[h], v)
	}
	for v := range env.Elements(pos, "", elems.Sequence) {
		h := hasher.hash(v)
		alike := unused[h]
		i := slices.IndexFunc(alike, func(w Value) bool { return env.equal(pos, w, v) })
		if i < 0 {
			return false
		}
		alike[i], unused[h] = alike[0], alike[1:]
	}
	return true
}
