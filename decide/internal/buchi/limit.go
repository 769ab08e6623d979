package buchi

// gather rewrites a conjunction so that its parts of the form eventually always f
// begin to hold together. Otherwise the automaton needs a state for each set of those that have begun.
func (t *table) gather(conjunction int) int {
	if t.formulas[conjunction].kind != all {
		return conjunction
	}
	var rest, tails []int
	for _, n := range t.formulas[conjunction].operands {
		if tail, ok := t.tail(n); ok && tail != n {
			tails = append(tails, tail)
		} else {
			rest = append(rest, n)
		}
	}
	if len(tails) < 2 {
		return conjunction
	}
	return t.join(all, append(rest, t.temporal(until, truth, t.join(all, tails...)))...)
}

// tail returns a formula that holds from some position on if n holds, and nowhere if it
// does not. There is one if n is made of eventually always and always eventually.
func (t *table) tail(n int) (tail int, ok bool) {
	t.meter.Step(2)
	f := t.formulas[n]
	switch {
	case f.kind == all || f.kind == some:
		tails := make([]int, len(f.operands))
		for i, operand := range f.operands {
			if tails[i], ok = t.tail(operand); !ok {
				return n, false
			}
		}
		return t.join(f.kind, tails...), true
	case t.eventually(n):
		return f.operands[1], t.lasts(f.operands[1])
	}
	return n, t.always(n) && t.eventually(f.operands[1])
}

// lasts reports whether a formula plainly goes on holding once it does.
func (t *table) lasts(n int) bool {
	f := t.formulas[n]
	if t.meter.Step(2); f.kind != all && f.kind != some {
		return t.always(n)
	}
	for _, operand := range f.operands {
		if !t.lasts(operand) {
			return false
		}
	}
	return true
}

func (t *table) always(n int) bool {
	return t.formulas[n].kind == release && t.formulas[n].operands[0] == falsity
}

func (t *table) eventually(n int) bool {
	return t.formulas[n].kind == until && t.formulas[n].operands[0] == truth
}
