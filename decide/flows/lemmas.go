package flows

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/flow"
	"github.com/bva-lang/bva/decide/internal/linear"
	"github.com/bva-lang/bva/decide/num"
)

// A lemma says that every run meets the rows unused, or takes one of the open moves.
type lemma struct {
	kind   flow.Lemma
	pieces []int
	open   []linear.Term
	unused []linear.Row
}

func (l lemma) used() linear.Row { return linear.AtLeast(l.open, one) }

func (l lemma) excludes(x []num.Int) bool {
	return !l.used().Holds(x) && slices.ContainsFunc(l.unused, func(r linear.Row) bool { return !r.Holds(x) })
}

func (p *problem) mark(set []int) []bool {
	in := make([]bool, len(p.pieces))
	for _, i := range set {
		in[i] = true
	}
	return in
}

func (p *problem) lemma(kind flow.Lemma, in []bool) lemma {
	l := lemma{kind: kind}
	for i := range in {
		if in[i] {
			l.pieces = append(l.pieces, i)
		}
	}
	if kind != flow.Linked {
		var row linear.Row
		row, l.open = p.balance(kind, in)
		l.unused = []linear.Row{linear.AtMost(l.open, num.Int{}), row}
		return l
	}
	var touching []linear.Term
	for j, mv := range p.moves {
		count := linear.Term{Index: j, Factor: one}
		if in[mv.To] {
			touching = append(touching, count)
		} else if slices.ContainsFunc(sources(mv), func(i int) bool { return in[i] }) {
			touching, l.open = append(touching, count), append(l.open, count)
		}
	}
	l.unused = []linear.Row{linear.AtMost(touching, num.Int{})}
	return l
}

// balance returns the row that bounds the value left in a set of pieces at the
// end of a run, and the moves that it leaves out because they have no such bound.
func (p *problem) balance(kind flow.Lemma, in []bool) (row linear.Row, open []linear.Term) {
	for j, mv := range p.moves {
		if mv.Rule == flow.None {
			continue
		}
		if added, ok := p.adds(mv, in, kind); !ok {
			open = append(open, linear.Term{Index: j, Factor: one})
		} else if !added.Is(0) {
			row.Terms = append(row.Terms, linear.Term{Index: j, Factor: added})
		}
	}
	for k, j := range p.starts {
		if mv := p.moves[j]; in[mv.To] {
			row.Terms = append(row.Terms, linear.Term{Index: j, Factor: mv.Values.Lo}, linear.Term{Index: len(p.moves) + k, Factor: mv.Values.Step})
		}
	}
	if in[p.goal] {
		row.Terms, row.Bound = append(row.Terms, linear.Term{Index: p.variables() - 1, Factor: p.wanted.Step.Neg()}), p.wanted.Lo
	}
	if kind == flow.Ceiling {
		row = linear.AtLeast(row.Terms, row.Bound)
	}
	return row, open
}

// adds returns the least or the most that one use of a move adds to the values in a set, if that is finite.
func (p *problem) adds(mv flow.Move, in []bool, kind flow.Lemma) (added num.Int, finite bool) {
	r := &p.cover.Rules[mv.Rule]
	to, left, right := in[mv.To], in[mv.Left], in[mv.Left]
	if mv.Right != flow.None {
		right = in[mv.Right]
	}
	if to {
		added = r.Update
	}
	if left == to && right == to {
		return added, true
	}
	// What crosses the set's border is the sum of the sources, or only one of them.
	guard, crossing, other, made := r.Guard(), p.values(mv.Left), p.values(mv.Right), p.values(mv.To)
	lo := num.Max(num.Max(crossing.Lo.Add(other.Lo), guard.Lo), made.Lo.Sub(r.Update))
	hi := num.Min(num.Min(crossing.Hi.Add(other.Hi), guard.Hi), made.Hi.Sub(r.Update))
	if left != right {
		if left == to {
			crossing, other = other, crossing
		}
		if hi = num.Min(crossing.Hi, hi.Sub(other.Lo)); other.Hi.IsInf() {
			lo = crossing.Lo
		} else {
			lo = num.Max(crossing.Lo, lo.Sub(other.Hi))
		}
	}
	end := lo
	if to == (kind == flow.Ceiling) {
		end = hi
	}
	if end.IsInf() {
		return end, false
	} else if !to {
		end = end.Neg()
	}
	return added.Add(end), true
}

// violated returns lemmas that exclude a solution. Only the last may have open moves.
func (p *problem) violated(m *budget.Meter, x []num.Int) (lemmas []lemma) {
	support := p.support(x)
	attached, detached := p.below(support, p.goal), make([]bool, len(p.pieces))
	for _, j := range support {
		detached[p.moves[j].To] = !attached[p.moves[j].To]
	}
	if slices.Contains(detached, true) {
		return []lemma{p.lemma(flow.Linked, detached)}
	}
	var branching []lemma
	for _, sets := range p.borders(support) {
		for _, kind := range []flow.Lemma{flow.Floor, flow.Ceiling} {
			for _, in := range sets() {
				m.Step(8 * len(p.moves))
				l := p.lemma(kind, in)
				if !l.excludes(x) {
					continue
				}
				if len(l.open) == 0 {
					lemmas = append(lemmas, l)
				} else if branching == nil || len(l.open) < len(branching[0].open) {
					branching = []lemma{l}
				}
				break
			}
		}
	}
	if lemmas == nil {
		return branching
	}
	return lemmas
}

// borders returns, for each place where a solution leaves a component of its
// own for good, sets of pieces whose balance fixes the value there. The more general come first.
func (p *problem) borders(support []int) (borders []func() [][]bool) {
	component, all := p.components(support), make([]int, len(p.moves))
	for j := range all {
		all[j] = j
	}
	seen := map[[2]int]bool{}
	add := func(ends ...int) {
		if key := [2]int{component[ends[0]], component[ends[len(ends)-1]]}; !seen[key] {
			seen[key] = true
			borders = append(borders, func() [][]bool { return [][]bool{p.below(all, ends...), p.below(support, ends...)} })
		}
	}
	for _, j := range support {
		mv := p.moves[j]
		outside := slices.DeleteFunc(sources(mv), func(i int) bool { return component[i] == component[mv.To] })
		for _, i := range outside {
			if p.constants[i] == nil {
				add(i)
			}
		}
		if len(outside) == 2 {
			add(outside...)
		}
	}
	return borders
}
