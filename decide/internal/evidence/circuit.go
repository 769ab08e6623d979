package evidence

import (
	"cmp"
	"maps"
	"math/bits"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/check/circuit"
	"github.com/bva-lang/bva/decide/internal/check/qbf"
	"github.com/bva-lang/bva/decide/internal/solve/sat"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// byDigits reports whether the verdict is a no of the method digits.
func (v *Verdict) byDigits() bool { return v.Excludes() && v.by(digitsMethod) }

// mayUseCircuit reports whether the verdict is another method's no, which a circuit could prove.
func (v *Verdict) mayUseCircuit() bool {
	if kind := v.Claim.Query.Kind; !v.Excludes() || kind != proof.Reach && kind != proof.Cover || v.by(digitsMethod) || !v.takes(digitsMethod) {
		return false
	}
	return !slices.ContainsFunc(v.Outcome.Question.States, func(q system.State) bool { return !v.Outcome.Graph.Acyclic(q) })
}

// refuteCircuit proves the claim with the SAT solver, on the clauses that the checker writes.
func refuteCircuit(m *budget.Meter, v *Verdict, c *proof.Certificate) {
	q := c.Query
	claim, err := check.NewClaim(c.System, check.Query{Kind: check.Kind(q.Kind), States: q.States, Counters: q.Counters, Mod: q.Mod, From: q.From, Targets: q.Targets}, c.Holds)
	giveUpOn(m, err)
	base, f := smallestCircuit(m, claim)
	steps := Resolution(m, f)
	if steps == nil {
		v.disagree(m, "the checker's circuit")
	}
	c.Circuit = circuit.Seal(circuit.Proof{Base: base, Steps: steps})
}

// smallestCircuit returns the likely base that gives the fewest clauses, and those.
func smallestCircuit(m *budget.Meter, claim check.Claim) (base int, best qbf.Formula) {
	var err error
	var cost int64
	for _, b := range likelyBases(m, claim.System) {
		write := func() {
			var f qbf.Formula
			before := m.Steps()
			if f, err = circuit.Clauses(m, claim, b); err == nil && (base == 0 || len(f.Clauses) < len(best.Clauses)) {
				base, best, cost = b, f, m.Steps()-before
			}
		}
		if base == 0 {
			write()
		} else {
			m.Try(2*cost+1, write)
		}
		if base == 0 {
			giveUpOn(m, err)
		}
	}
	return base, best
}

// likelyBases returns the bases in which the updates have the fewest true bits, the likeliest first.
// It tries small ones, and the commonest ratios of updates that are close in size.
func likelyBases(m *budget.Meter, sys *system.System) (bases []int) {
	const small, common, sample = 16, 3, 256
	var sizes []num.Int
	for _, r := range view.Rules(sys) {
		if m.Step(1 + r.Update.Words()); !r.Update.Is(0) {
			sizes = append(sizes, r.Update.Abs())
		}
	}
	slices.SortFunc(sizes, num.Int.Cmp)
	sizes = slices.CompactFunc(sizes, num.Int.Eq)
	sizes = sizes[:min(len(sizes), sample)]
	ratios := map[int]int{}
	for i, n := range sizes {
		for _, larger := range sizes[i+1 : min(i+3, len(sizes))] {
			if m.Step(larger.Words()); larger.BitLen()-n.BitLen() <= bits.Len(circuit.MaxBase)-2 && n.Divides(larger) {
				ratios[larger.Div(n).Clamp(circuit.MaxBase)]++
			}
		}
	}
	tried := slices.SortedFunc(maps.Keys(ratios), func(a, b int) int { return cmp.Or(ratios[b]-ratios[a], a-b) })
	tried = tried[:min(len(tried), common)]
	for b := 2; b <= small; b++ {
		if !slices.Contains(tried, b) {
			tried = append(tried, b)
		}
	}
	least := 0
	for _, b := range tried {
		switch n := trueBits(m, sizes, num.Of(b)); {
		case bases == nil || n < least:
			bases, least = []int{b}, n
		case n == least:
			bases = append(bases, b)
		}
	}
	return bases
}

func trueBits(m *budget.Meter, numbers []num.Int, base num.Int) (count int) {
	for _, n := range numbers {
		for ; n.Sign() > 0; n = n.Div(base) {
			m.Step(1 + n.Words()/4)
			count += bits.OnesCount(uint(n.Mod(base).Clamp(circuit.MaxBase)))
		}
	}
	return count
}

// Resolution returns the steps that refute a formula without quantifiers, or nil if it is satisfiable.
func Resolution(m *budget.Meter, f qbf.Formula) (steps []qbf.Inference) {
	var solver sat.Solver
	var trace sat.Trace
	solver.Record(&trace)
	for range f.Variables {
		solver.NewVar()
	}
	given := make([]sat.ID, len(f.Clauses))
	var lits []sat.Lit
	for i, clause := range f.Clauses {
		m.Alloc(192 + 16*len(clause))
		lits = lits[:0]
		for _, l := range clause {
			lits = append(lits, sat.Lit(max(2*l-2, -2*l-1)))
		}
		given[i] = trace.Next()
		solver.Add(lits...)
	}
	if solver.Solve(m) {
		return nil
	}
	root, numbers := solver.Failure(), make([]int, trace.Next())
	for i, id := range given {
		numbers[id] = i + 1
	}
	if numbers[root] > 0 {
		return []qbf.Inference{{Hints: []int{numbers[root]}}}
	}
	for id, needed := range support(m, &trace, root) {
		if step := trace.Steps[id]; needed && numbers[id] == 0 {
			steps = append(steps, inference(m, step, numbers))
			numbers[id] = len(f.Clauses) + len(steps)
		}
	}
	return steps
}

// support tells for each step up to the root whether the root rests on it.
func support(m *budget.Meter, trace *sat.Trace, root sat.ID) []bool {
	needed := make([]bool, root+1)
	needed[root] = true
	for id := root; id >= 0; id-- {
		if m.Step(1); needed[id] {
			for _, hint := range trace.Steps[id].Hints {
				needed[hint] = true
			}
		}
	}
	return needed
}

func inference(m *budget.Meter, step sat.Step, numbers []int) qbf.Inference {
	m.Alloc(64 + 8*len(step.Lits) + 8*len(step.Hints))
	in := qbf.Inference{Clause: make([]qbf.Literal, len(step.Lits)), Hints: make([]int, len(step.Hints))}
	for i, l := range step.Lits {
		if in.Clause[i] = qbf.Literal(l.Index() + 1); l.Negated() {
			in.Clause[i] *= -1
		}
	}
	for i, hint := range step.Hints {
		in.Hints[i] = numbers[hint]
	}
	return in
}
