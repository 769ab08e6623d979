package digits

import (
	"math/big"
	"slices"

	"github.com/bva-lang/bva/decide/internal/solve/sat"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
)

// A word is a natural number in the circuit, its lowest bit first. What it knows of its value holds whenever its state is used.
type word struct {
	bits   []sat.Lit
	lo, hi num.Int
	// For each k that is no bit of blurred, the value modulo 2^k is at most the envelope modulo 2^k.
	envelope, blurred *big.Int
}

func (w word) bit(i int) sat.Lit {
	if i < len(w.bits) {
		return w.bits[i]
	}
	return no
}

func literal(set bool) sat.Lit {
	if set {
		return yes
	}
	return no
}

func (g *gates) constant(n num.Int) word {
	g.m.Alloc(5 * n.BitLen())
	w := word{make([]sat.Lit, n.BitLen()), n, n, n.Big(), new(big.Int)}
	for i := range w.bits {
		w.bits[i] = literal(w.envelope.Bit(i) == 1)
	}
	return w
}

// either returns the word of the choice that holds.
func (g *gates) either(choices []sat.Lit, words []word) word {
	if len(words) == 1 {
		return words[0]
	}
	out := word{lo: num.Inf(), envelope: new(big.Int), blurred: new(big.Int)}
	for _, w := range words {
		out.lo, out.hi = num.Min(out.lo, w.lo), num.Max(out.hi, w.hi)
		out.envelope.Or(out.envelope, w.envelope)
		out.blurred.Or(out.blurred, w.blurred)
	}
	g.m.Alloc(5 * out.hi.BitLen())
	column := make([]sat.Lit, len(words))
	for i := range out.hi.BitLen() {
		for j, w := range words {
			column[j] = w.bit(i)
		}
		out.bits = append(out.bits, g.pick(choices, column))
	}
	return out
}

func (g *gates) sum(a, b word) word {
	switch {
	case a.envelope.Sign() == 0:
		return b
	case b.envelope.Sign() == 0:
		return a
	}
	out := word{lo: a.lo.Add(b.lo), hi: a.hi.Add(b.hi), envelope: new(big.Int).Add(a.envelope, b.envelope), blurred: new(big.Int)}
	out.blurred.Xor(out.envelope, a.envelope).Xor(out.blurred, b.envelope).Or(out.blurred, a.blurred).Or(out.blurred, b.blurred)
	g.m.Alloc(5 * out.hi.BitLen())
	g.m.Step(out.hi.BitLen() / 2)
	out.bits = make([]sat.Lit, out.hi.BitLen())
	carry := no
	for i := range out.bits {
		out.bits[i], carry = g.add(a.bit(i), b.bit(i), carry, out.blurred.Bit(i+1) == 1 && i+1 < len(out.bits))
	}
	return out
}

// minus returns a - b, and requires that this is not negative if used holds.
func (g *gates) minus(used sat.Lit, a, b word) word {
	out := word{lo: num.Max(a.lo.Sub(b.hi), num.Int{}), hi: num.Max(a.hi.Sub(b.lo), num.Int{}), envelope: a.envelope}
	width, lowest := max(len(a.bits), len(b.bits)), slices.IndexFunc(b.bits, func(l sat.Lit) bool { return l != no })
	if lowest < 0 {
		return a
	}
	one := big.NewInt(1)
	out.blurred = new(big.Int).Lsh(one, uint(max(width, a.envelope.BitLen())+1))
	out.blurred.Sub(out.blurred, new(big.Int).Lsh(one, uint(lowest+1))).Or(out.blurred, a.blurred)
	g.m.Alloc(5 * width)
	g.m.Step(width / 2)
	bits, fits := make([]sat.Lit, width), yes
	for i := range bits {
		bits[i], fits = g.add(a.bit(i), b.bit(i).Not(), fits, true)
	}
	g.require(used.Not(), fits)
	out.bits = bits[:out.hi.BitLen()]
	return out
}

// confine adds what the envelope implies for each short digit of a sum, which the solver would otherwise have to find for itself:
// the digit is at most that of the envelope, and if it is as large, then so are those of the terms.
func (g *gates) confine(used sat.Lit, sum word, terms ...word) {
	const short = 16
	for from, to := 0, 1; from < len(sum.bits); to++ {
		if sum.blurred.Bit(to) == 1 {
			continue
		}
		if 1 < to-from && to-from <= short {
			g.confineDigit(used, from, to, sum, terms)
		}
		from = to
	}
}

func (g *gates) confineDigit(used sat.Lit, from, to int, sum word, terms []word) {
	less := []sat.Lit{used.Not()}
	for i := to - 1; i >= from; i-- {
		if sum.envelope.Bit(i) == 1 {
			less = append(less, sum.bit(i).Not())
		} else {
			g.require(append(less, sum.bit(i).Not())...)
		}
	}
	for _, w := range terms {
		for i := from; i < to; i++ {
			if w.envelope.Bit(i) == 1 {
				g.require(append(less, w.bit(i))...)
			}
		}
	}
}

// atLeast returns whether w is at least n.
func (g *gates) atLeast(w word, n num.Int) sat.Lit {
	if !w.lo.Less(n) || w.hi.Less(n) {
		return literal(!w.lo.Less(n))
	}
	g.m.Step(len(w.bits))
	holds, bound := yes, n.Big()
	for i, l := range w.bits {
		if bound.Bit(i) == 1 {
			holds = g.and(l, holds)
		} else {
			holds = g.and(l.Not(), holds.Not()).Not()
		}
	}
	return holds
}

// between returns whether w is from lo to hi.
func (g *gates) between(w word, lo, hi num.Int) sat.Lit {
	if lo.Eq(hi) && lo.Sign() >= 0 {
		return g.equal(w, g.constant(lo))
	}
	return g.and(g.atLeast(w, lo), g.atLeast(w, hi.Plus(1)).Not())
}

func (g *gates) equal(a, b word) sat.Lit {
	differences := make([]sat.Lit, max(len(a.bits), len(b.bits)))
	g.m.Step(len(differences))
	for i := range differences {
		differences[i] = g.xor(a.bit(i), b.bit(i))
	}
	return g.or(differences...).Not()
}

// member returns a word that can be any member of a finite progression, and no other number if used holds.
func (g *gates) member(used sat.Lit, p natset.Progression) word {
	w, last := g.constant(p.Lo), p.Len().Plus(-1)
	rank := word{hi: last.Plus(1).Lsh(1)}
	for i := range last.BitLen() {
		l := g.fresh()
		rank.bits = append(rank.bits, l)
		w = g.sum(w, g.either([]sat.Lit{l, l.Not()}, []word{g.constant(p.Step.Lsh(i)), g.constant(num.Int{})}))
	}
	if last.Plus(1).BitLen() == last.BitLen() {
		g.require(used.Not(), g.atLeast(rank, last.Plus(1)).Not())
	}
	return w
}

// value returns what w is in the solver's model.
func (g *gates) value(w word) num.Int {
	n := new(big.Int)
	for i, l := range w.bits {
		if g.Value(l) {
			n.SetBit(n, i, 1)
		}
	}
	return num.FromBig(n)
}
