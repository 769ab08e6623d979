package ilp

import (
	"github.com/bva-lang/bva/decide/internal/data/queue"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// A fact is the reason why an affine function of the problem's variables is at
// least 0, or is 0. That a variable is natural needs no reason: its fact is nil.
type fact struct {
	age      int    // a fact rests only on older ones
	parts    []part // the function is the sum of these, or
	pos, neg *fact  // it is 0, since both it and its negative are at least 0, or
	given    bool   // it is the slack of a row of the problem, or of a split
	row      int    // the index of that row
	used     bool   // by some leaf

	queued bool // with weight, the scratch space of leaf
	weight num.Int
}

type part struct {
	factor num.Int
	fact   *fact
}

// A form is an integer term over the problem's variables. Until it is needed, it is kept as a sum of other forms.
type form struct {
	terms   []linear.Term
	factors vector
	of      []*form
}

// A proof is a refutation whose rows have no indices yet.
type proof struct {
	split        *form
	at           num.Int
	atMost, over *fact // split ≤ at, and split ≥ at + 1
	below, above *proof

	sum []part
}

// A cut is the assumption form ≥ least. It follows by rounding from a fact about divisor·form.
type cut struct {
	form           *form
	least, divisor num.Int
	from, assumed  *fact
}

func (s *solver) record(f fact) *fact {
	if !s.proving {
		return nil
	}
	s.m.Step(3)
	s.facts++
	kept := f
	kept.age = s.facts
	return &kept
}

func (s *solver) assume() *fact             { return s.record(fact{given: true}) }
func (s *solver) sum(parts ...part) *fact   { return s.record(fact{parts: parts}) }
func (s *solver) both(pos, neg *fact) *fact { return s.record(fact{pos: pos, neg: neg}) }
func (s *solver) opposite(f *fact) *fact    { return s.sum(part{minusOne, f}) }

// divide takes the fact c + g·f ≥ 0 to the fact ⌊c/g⌋ + f ≥ 0.
func (s *solver) divide(why *fact, c, g num.Int, f *form) *fact {
	if !s.proving || g.Is(1) {
		return why
	}
	assumed := s.assume()
	s.cuts = append(s.cuts, cut{f, c.Div(g).Neg(), g, why, assumed})
	return assumed
}

// discharge puts above a proof the splits that justify the cuts it uses, of those made since there were so many.
func (s *solver) discharge(since int, p *proof) *proof {
	for i := len(s.cuts) - 1; i >= since && p != nil; i-- {
		if c := s.cuts[i]; c.assumed.used {
			less := s.assume()
			p = s.split(c.form, c.least.Plus(-1), less, c.assumed, s.leaf(part{one, c.from}, part{c.divisor, less}), p)
		}
	}
	s.cuts = s.cuts[:since]
	return p
}

// split joins the proofs of two cases. One that does not use its assumption serves for both.
func (s *solver) split(f *form, at num.Int, atMost, over *fact, below, above *proof) *proof {
	switch {
	case !s.proving:
		return nil
	case !atMost.used:
		return below
	case !over.used:
		return above
	}
	return &proof{split: f, at: at, atMost: atMost, over: over, below: below, above: above}
}

// leaf returns the proof by a sum of facts that is a negative constant.
func (s *solver) leaf(parts ...part) *proof {
	if !s.proving {
		return nil
	}
	pending := queue.New(func(a, b *fact) bool { return a.age > b.age })
	add := func(f *fact, weight num.Int) {
		if f == nil {
			return
		}
		s.m.Step(3 + weight.Words())
		f.weight = f.weight.Add(weight)
		if !f.queued {
			f.queued = true
			pending.Push(f)
		}
	}
	for _, p := range parts {
		add(p.fact, p.factor)
	}
	leaf := &proof{}
	for pending.Len() > 0 {
		f := pending.Pop()
		weight := f.weight
		f.weight, f.queued = num.Int{}, false
		switch {
		case weight.Is(0):
		case f.given:
			f.used = true
			leaf.sum = append(leaf.sum, part{weight, f})
		case f.parts != nil:
			for _, p := range f.parts {
				add(p.fact, p.factor.Mul(weight))
			}
		case weight.Sign() > 0:
			add(f.pos, weight)
		default:
			add(f.neg, weight.Neg())
		}
	}
	return leaf
}

// combine returns the sum of forms with the given factors, which must not change afterwards.
func (s *solver) combine(factors vector, of []*form) *form {
	if !s.proving {
		return nil
	}
	return &form{factors: factors, of: of}
}

func (s *solver) expand(f *form) []linear.Term {
	for i, k := range f.factors {
		if nonzero(k) {
			f.terms = s.merge(f.terms, k, s.expand(f.of[i]))
		}
	}
	f.factors, f.of = nil, nil
	return f.terms
}

// export writes out a proof that stands below so many rows.
func (s *solver) export(p *proof, rows int) *linear.Refutation {
	s.m.Step(2 + len(p.sum))
	if p.split == nil {
		sum := make([]linear.Term, len(p.sum))
		for i, use := range p.sum {
			sum[len(sum)-1-i] = linear.Term{Index: use.fact.row, Factor: use.factor}
		}
		return &linear.Refutation{Sum: sum}
	}
	p.atMost.row, p.over.row = rows, rows
	return &linear.Refutation{Split: s.expand(p.split), At: p.at, Below: s.export(p.below, rows+1), Above: s.export(p.above, rows+1)}
}
