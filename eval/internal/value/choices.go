package value

import (
	"context"
	"iter"
	"math"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// Choices is the value of tuples, subsets or permutations: a sequence of lists, each of
// which is made when it is asked for, by picking elements of some pools.
type Choices struct {
	nest
	scheme scheme
	pools  []pool
	length num.Int

	// The call that it prints as.
	function  string
	arguments []Value
	size      Value // nil if there is none
}

// A pool is what elements are picked from.
type pool struct {
	Sequence
	length num.Int
}

// A scheme says which picks there are, and in what order. A pick is a list of positions in the pools.
// Schemes are comparable. All but has may take it that there is a pick.
type scheme interface {
	// at returns the pick of a rank.
	at(env *Env, c *Choices, rank num.Int) []num.Int
	// next turns a pick that is not the last into the one after it, which is the same before the index changed.
	// A loop counts from the first pick, so positions fit an int.
	next(pick, lengths []int) (after []int, changed int)
	// has reports whether some pick gives these elements.
	has(env *Env, pos ast.Pos, c *Choices, elems pool) bool
}

// newChoices returns a sequence that lacks only its scheme and its length.
func (env *Env) newChoices(pos ast.Pos, function string, arguments []Value, pools ...Sequence) *Choices {
	c := &Choices{nest: nest{depth: 1}, function: function, arguments: arguments}
	for i, p := range pools {
		c.pools = append(c.pools, pool{p, p.Length(env, pos)})
		c.depth = max(c.depth, depthAround(arguments[i]))
	}
	env.checkDepth(pos, c.depth)
	return c
}

// checkChoices stops the script if a length of at least so many bits is over the limit.
func (env *Env) checkChoices(pos ast.Pos, bits int) {
	if bits > MaxIntegerBits {
		env.Fail(pos, "this sequence is too long: the limit for its length is %d bits", MaxIntegerBits)
	}
}

// Kind implements [Value].
func (*Choices) Kind() string { return "a sequence" }

// Length implements [Sized].
func (c *Choices) Length(*Env, ast.Pos) num.Int { return c.length }

// Write implements [Value].
func (c *Choices) Write(p *Printer) {
	p.Text(c.function + "(")
	for i, v := range c.arguments {
		if p.full() {
			return
		}
		if i > 0 {
			p.Text(", ")
		}
		v.Write(p)
	}
	if c.size != nil {
		p.Text(", size = ")
		c.size.Write(p)
	}
	p.Text(")")
}

// Has implements [Collection].
func (c *Choices) Has(env *Env, pos ast.Pos, v Value) bool {
	env.Step(1)
	elems, ok := v.(Sequence)
	return ok && c.scheme.has(env, pos, c, pool{elems, elems.Length(env, pos)})
}

// uncounted serves the methods of [Sequence] that are given no environment. [Env.nth] and [Env.Elements] count the work instead.
func uncounted() *Env { return &Env{ctx: context.Background()} }

// Nth implements [Sequence].
func (c *Choices) Nth(rank num.Int) Value { return c.nth(uncounted(), rank) }

func (c *Choices) all() iter.Seq[Value] { return c.each(uncounted()) }

// element returns what stands at an index of a list, given its position in the pool for that index.
func (c *Choices) element(env *Env, index int, position num.Int) Value {
	return env.nth(env.Stmt, c.pools[min(index, len(c.pools)-1)].Sequence, position)
}

func (c *Choices) nth(env *Env, rank num.Int) Value {
	pick := c.scheme.at(env, c, rank)
	env.Meter.Alloc(32 * len(pick))
	elems := make([]Value, len(pick))
	for i, position := range pick {
		env.Step(1)
		elems[i] = c.element(env, i, position)
	}
	return NewList(elems...)
}

func (c *Choices) each(env *Env) iter.Seq[Value] {
	return func(yield func(Value) bool) {
		if c.length.Is(0) {
			return
		}
		var pick, lengths []int
		for _, p := range c.pools {
			lengths = append(lengths, p.length.Clamp(math.MaxInt))
		}
		for _, position := range c.scheme.at(env, c, num.Int{}) {
			pick = append(pick, position.Clamp(math.MaxInt))
		}
		var before []Value
		for done, changed := num.Of(1), 0; ; done = done.Plus(1) {
			env.Step(1 + len(pick))
			elems := make([]Value, len(pick))
			for i := copy(elems, before[:changed]); i < len(pick); i++ {
				elems[i] = c.element(env, i, num.Of(pick[i]))
			}
			if !yield(NewList(elems...)) || done.Eq(c.length) {
				return
			}
			before = elems
			pick, changed = c.scheme.next(pick, lengths)
		}
	}
}

// equalChoices compares two sequences, if both are choices and it can tell without going through them.
func (env *Env) equalChoices(pos ast.Pos, x, y Sequence) (equal, told bool) {
	a, _ := x.(*Choices)
	b, _ := y.(*Choices)
	if a == nil || b == nil || a.length.Is(0) || !a.length.Eq(b.length) {
		return false, false
	}
	if a.scheme == b.scheme && slices.EqualFunc(a.pools, b.pools, func(p, q pool) bool { return p.length.Eq(q.length) }) {
		// Every element of a pool is in some pick, unless the only pick is empty.
		return a.scheme == subsets{} || slices.EqualFunc(a.pools, b.pools, func(p, q pool) bool { return env.equal(pos, p.Sequence, q.Sequence) }), true
	}
	last := a.length.Plus(-1)
	return false, !env.equal(pos, a.nth(env, last), b.nth(env, last))
}
