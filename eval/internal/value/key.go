package value

import (
	"hash/maphash"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/view"
)

// A key is a value that is looked for in a map. Two are compared only if their hashes agree. Those of a set and a
// range never do, nor those of a term and an integer, so the comparison cannot fail.
type key struct {
	Value
	hash uint64
	env  *Env
	pos  ast.Pos
}

func (env *Env) newKey(pos ast.Pos, v Value) key {
	return key{v, hasher{Env: env, pos: pos}.hash(v), env, pos}
}

func (k key) is(other Value) bool {
	a, isInteger := k.Value.(Integer)
	if b, ok := other.(Integer); ok && isInteger {
		return a.Eq(b.Int)
	}
	return k.env.equal(k.pos, other, k.Value)
}

// Distinct returns the values without those that equal an earlier one. They need not be fit for keys.
func (env *Env) Distinct(pos ast.Pos, values []Value) *List {
	kept, alike := &List{}, map[uint64][]Value{}
	for _, v := range values {
		h := hasher{Env: env, pos: pos, lenient: true}.hash(v)
		if !slices.ContainsFunc(alike[h], func(earlier Value) bool { return env.equal(pos, earlier, v) }) {
			env.Meter.Alloc(96)
			env.Append(pos, kept, v)
			alike[h] = append(alike[h], v)
		}
	}
	return kept
}

var seed = maphash.MakeSeed()

// mix returns the hash of a hash that is followed by x.
func mix(h, x uint64) uint64 {
	h = (h ^ x ^ h>>29) * 0x9e3779b97f4a7c15
	h = (h ^ h>>32) * 0xd6e8feb86659fd93
	return h ^ h>>32
}

func hashText(s string) uint64 { return maphash.String(seed, s) }

func hashNumbers(h uint64, numbers ...num.Int) uint64 {
	for _, n := range numbers {
		if small, ok := n.Int(); ok {
			h = mix(h+1, uint64(small))
		} else {
			h = mix(h, maphash.Comparable(seed, n.Key()))
		}
	}
	return h
}

// A hasher refuses a value that cannot be a key, unless it is lenient.
type hasher struct {
	*Env
	pos     ast.Pos
	lenient bool
}

// hash returns a number that equal values share.
func (env hasher) hash(v Value) uint64 {
	env.Step(1)
	switch v := v.(type) {
	case Integer:
		env.Step(v.Words())
		return hashNumbers(0, v.Int)
	case Text:
		env.Step(len(v) / 64)
		return hashText(string(v))
	case Sequence:
		return env.hashSequence(v)
	case *Map:
		var sum uint64
		for e := range v.root.entries {
			sum += mix(e.hash, env.hash(e.value))
		}
		return mix(hashText(v.Kind()), sum)
	case Set:
		return env.hashSet(v)
	case Boolean:
		return maphash.Comparable(seed, v)
	case Run:
		return env.hashRun(v)
	case *marking:
		return hashArcs(4, v.owner, v.tokens)
	case State:
		return mix(1, hashText(v.Name()))
	case Configuration:
		return hashNumbers(hashText(v.State.Name()), v.Counters...)
	case Place, *Term:
		return env.hashTerm(env.TermOf(env.pos, v))
	case *System:
		return env.hashSystem(v)
	case Rule:
		own := v.lowered()
		return hashNumbers(mix(hashText(v.Owner.StateName(own.Left)), hashText(v.Owner.StateName(own.To))), own.Updates()...)
	case *Verdict, *Condition, *Lazy:
		if holds, ok := Plain(v).(Boolean); ok {
			return env.hash(holds)
		}
		if !env.lenient {
			env.Fail(env.pos, "%s cannot be the key of a map; bool(v) gives the truth of a verdict, and str(x) a text for anything", v.Kind())
		}
		if c, ok := v.(*Condition); ok {
			return env.hashCondition(c.Owner, c.Lowered(env.Env))
		}
		return env.hash(env.settled(env.pos, v))
	}
	if v.Kind() == FunctionKind {
		if !env.lenient {
			env.Fail(env.pos, "a function cannot be the key of a map")
		}
		return maphash.Comparable(seed, v)
	}
	return hashText(v.Kind())
}

// FunctionKind is the kind of every function.
const FunctionKind = "a function"

// hashSequence goes by the elements, since a range equals the list of its members. No list is as long as one that it passes over.
func (env hasher) hashSequence(s Sequence) uint64 {
	length := s.Length(env.Env, env.pos)
	h := hashNumbers(2, length)
	for i := range length.Clamp(MaxListLength+1) % (MaxListLength + 1) {
		h = mix(h, env.hash(env.nth(env.pos, s, num.Of(i))))
	}
	return h
}

// hashSet goes by the least members and the greatest, since equal sets may differ in their progressions.
func (env *Env) hashSet(s Set) uint64 {
	const few = 64
	env.Step(few + s.Size())
	most, _ := s.Max()
	h, seen := hashNumbers(3, most), 0
	for n := range s.Values() {
		h, seen = hashNumbers(h, n), seen+1
		if seen == few {
			break
		}
	}
	return h
}

func (env *Env) hashTerm(x *Term) uint64 {
	lowered := x.Lowered(env)
	return hashArcs(hashNumbers(5, lowered.Offset()), x.Owner, lowered.Factors())
}

func (env *Env) hashCondition(owner Model, c *net.Condition) uint64 {
	env.Step(4)
	if c.Form() > net.Any {
		x, op, bound := c.Comparison()
		return hashArcs(hashNumbers(uint64(op), bound), owner, x.Factors())
	}
	h := uint64(c.Form())
	for _, part := range c.Parts() {
		h = mix(h, env.hashCondition(owner, part))
	}
	return h
}

// hashArcs goes by the names of the places, in any order.
func hashArcs(h uint64, owner Model, arcs []net.Arc) uint64 {
	for _, a := range arcs {
		h += hashNumbers(hashText(owner.variableName(a.Place)), a.Count)
	}
	return h
}

// hashSystem goes by the rules, in which neither order nor repetition counts.
func (env *Env) hashSystem(s *System) uint64 {
	if s.hash == 0 {
		distinct, sum := map[uint64]bool{}, hashText(s.Kind())
		for _, r := range view.Rules(s.System) {
			env.Step(8)
			sources := hashText(s.StateName(r.Left))
			if r.Branches() {
				sources += hashText(s.StateName(r.Right))
			}
			if h := hashNumbers(mix(sources, hashText(s.StateName(r.To))), r.Updates()...); !distinct[h] {
				distinct[h], sum = true, sum+h
			}
		}
		s.hash = sum
	}
	return s.hash
}
