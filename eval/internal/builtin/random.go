package builtin

import (
	"crypto/sha256"
	"encoding/binary"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
)

func randomBuiltins() []*builtin {
	return []*builtin{
		{
			signature: "seed(n, during = none)",
			meaning: "Starts the stream of random numbers again from an integer. The stream starts at seed 0, and is the same on every platform. " +
				"Given a function, seed calls it and gives its result, and then lets the stream go on where it was.",
			example: "seed(7); let first = random(1..10^9)\nseed(7, fn() => random(1..10^9)) == first",
			output:  "true",
			run:     builtinSeed,
		},
		{
			signature: "random(xs)",
			meaning:   "An element of a list, a range or a finite set of any size. Each is as likely as any other.",
			example:   "random({0..10^30 step 5}) % 5",
			output:    "0",
			run:       builtinRandom,
		},
		{
			signature: "shuffle(xs)",
			meaning:   "The list of the elements in a random order.",
			example:   "sorted(shuffle(1..4))",
			output:    "[1, 2, 3, 4]",
			run:       builtinShuffle,
		},
	}
}

func seeded(n num.Int) rand.PCG {
	sum := sha256.Sum256([]byte(n.Big().Text(16)))
	return *rand.NewPCG(binary.BigEndian.Uint64(sum[:]), binary.BigEndian.Uint64(sum[8:]))
}

func builtinSeed(c *call) value.Value {
	l, a := c.builtin.library, c.arg("n")
	fresh := seeded(c.AsFinite(a.pos, c.role("n"), a.value))
	if during := c.arg("during"); during.absent() || during.value == (value.None{}) {
		l.stream = &fresh
		return value.None{}
	}
	call, usual := c.caller("during", 0), l.stream
	defer func() { l.stream = usual }()
	l.stream = &fresh
	return call()
}

// below returns a number from 0 up to n, which is positive. It uses only the generator's raw output, which no release of Go may change.
func (c *call) below(n num.Int) num.Int {
	l := c.builtin.library
	if l.stream == nil {
		l.stream = new(seeded(num.Int{}))
	}
	bits := n.Plus(-1).BitLen()
	for {
		c.Step(1 + bits/64)
		var drawn num.Int
		if bits < 64 {
			drawn = num.Of(int64(l.stream.Uint64() >> (64 - bits)))
		} else {
			var bytes []byte
			for 8*len(bytes) < bits {
				bytes = binary.BigEndian.AppendUint64(bytes, l.stream.Uint64())
			}
			whole := new(big.Int).SetBytes(bytes)
			drawn = num.FromBig(whole.Rsh(whole, uint(8*len(bytes)-bits)))
		}
		if drawn.Less(n) {
			return drawn
		}
	}
}

func builtinRandom(c *call) value.Value {
	a := c.arg("xs")
	if s, ok := a.value.(value.Set); ok && s.IsFinite() && !s.IsEmpty() {
		return value.Integer{Int: c.memberOf(s.Sorted())}
	}
	pool := a.value
	switch pool.(type) {
	case value.Sequence, *value.Lazy:
	default:
		pool = c.pool(c.role("xs"), a)
	}
	length := pool.(value.Sized).Length(c.Env, a.pos)
	if length.Is(0) {
		c.Fail(a.pos, "there is nothing to choose from: %s is empty", c.Brief(a.value))
	}
	return c.Element(a.pos, pool, value.Subscript{Value: value.Integer{Int: c.below(length)}, Pos: a.pos})
}

// memberOf draws from progressions that may overlap. A member counts only for the first that has it.
func (c *call) memberOf(parts []natset.Progression) num.Int {
	var total num.Int
	for _, p := range parts {
		total = total.Add(p.Len())
	}
	for {
		c.Step(4 * len(parts))
		rank, i := c.below(total), 0
		for ; !rank.Less(parts[i].Len()); i++ {
			rank = rank.Sub(parts[i].Len())
		}
		member := parts[i].Lo.Add(rank.Mul(parts[i].Step))
		if !slices.ContainsFunc(parts[:i], func(p natset.Progression) bool { return p.Contains(member) }) {
			return member
		}
	}
}

func builtinShuffle(c *call) value.Value {
	elems := c.collect("xs")
	for i := len(elems) - 1; i > 0; i-- {
		j := c.below(num.Of(i + 1)).Clamp(i)
		elems[i], elems[j] = elems[j], elems[i]
	}
	return value.NewList(elems...)
}
