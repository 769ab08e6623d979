package eval

import (
	"cmp"
	"iter"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

// Firings are a run of a net.
type firings struct {
	*proof.Firings
	owner *netValue
}

func (firings) kind() string { return "a witness" }

func (f firings) write(p *printer) { p.text(detached(p.t, f.String)) }

func (f firings) size(t *thread, _ ast.Pos) num.Int {
	t.step(len(f.Steps))
	return f.Len()
}

func (f firings) counts(t *thread) []num.Int {
	t.step(len(f.Steps) + f.owner.Transitions())
	return f.Counts()
}

func (f firings) at(t *thread, _ ast.Pos, i num.Int) value {
	return &marking{f.owner, costly(t, len(f.Steps)+f.owner.Places(), func() []net.Arc {
		tokens, _ := f.At(i)
		return tokens
	})}
}

// all fires one transition after another, where at would start again for each.
func (f firings) all(t *thread, pos ast.Pos) iter.Seq[value] {
	if slices.ContainsFunc(f.Steps, func(step net.Firing) bool { return step.Times.IsInf() }) {
		return t.walk(pos, f) // at knows what a pump leaves behind
	}
	return func(yield func(value) bool) {
		m := f.at(t, pos, num.Int{}).(*marking)
		if !yield(m) {
			return
		}
		for i := range unfolded(f.Steps) {
			if m = m.after(t, f.owner.Transition(i)); !yield(m) {
				return
			}
		}
	}
}

// unfolded yields the transitions of steps in the order in which they fire.
func unfolded(steps []net.Firing) iter.Seq[int] {
	return func(yield func(int) bool) {
		var fire func(net.Firing) bool
		fire = func(step net.Firing) bool {
			for turn := num.Of(0); turn.Less(step.Times); turn = turn.Plus(1) {
				if step.Block == nil && !yield(step.Transition) || slices.ContainsFunc(step.Block, func(f net.Firing) bool { return !fire(f) }) {
					return false
				}
			}
			return true
		}
		fire(net.Firing{Block: append([]net.Firing{}, steps...), Times: num.Of(1)})
	}
}

// A marking is an element of a run of a net.
type marking struct {
	owner  *netValue
	tokens []net.Arc // of the places that are not empty, in order
}

func (*marking) kind() string { return "a marking" }

// write sets the tokens in braces, so that the markings in a list stay apart.
func (m *marking) write(p *printer) {
	if p.text("{"); len(m.tokens) > 0 {
		p.text(m.owner.describeArcs(p.t, m.tokens))
	}
	p.text("}")
}

func (m *marking) find(p net.Place) (int, bool) {
	return slices.BinarySearchFunc(m.tokens, p, func(a net.Arc, p net.Place) int { return cmp.Compare(a.Place, p) })
}

func (m *marking) count(p net.Place) num.Int {
	if i, ok := m.find(p); ok {
		return m.tokens[i].Count
	}
	return num.Int{}
}

func (m *marking) after(t *thread, tr net.Transition) *marking {
	next := &marking{m.owner, meteredClone(t, m.tokens)}
	for _, a := range tr.Takes {
		i, _ := next.find(a.Place)
		next.tokens[i].Count = next.tokens[i].Count.Sub(a.Count)
	}
	for _, a := range tr.Gives {
		if i, ok := next.find(a.Place); ok {
			next.tokens[i].Count = next.tokens[i].Count.Add(a.Count)
		} else {
			next.tokens = slices.Insert(next.tokens, i, a)
		}
	}
	next.tokens = slices.DeleteFunc(next.tokens, func(a net.Arc) bool { return a.Count.Is(0) })
	return next
}

func (m *marking) member(t *thread, pos ast.Pos, name string) value {
	return integer{m.count(m.owner.place(t, pos, name).id)}
}

// index returns the tokens of a place or its name, the value of a term, or the truth of a condition.
func (m *marking) index(t *thread, e ast.Expr) value {
	pos, v := start(e), t.eval(e)
	tokens := func(p net.Place) num.Int {
		if t.step(1); m.count(p).IsInf() {
			t.fail(pos, "%s has as many tokens here as one likes, so only the place alone has a value", m.owner.spelling(t)(p))
		}
		return m.count(p)
	}
	switch v := v.(type) {
	case text:
		return m.member(t, pos, string(v))
	case netPlace:
		t.needSameNet(pos, m.owner, v.owner)
		return m.member(t, pos, v.owner.PlaceName(v.id))
	case *term:
		return integer{t.termFor(pos, m.owner, v).lowered(t).Value(tokens)}
	case *condition:
		return boolean(t.conditionFor(pos, m.owner, v).lowered(t).Holds(tokens))
	}
	panic(t.mismatch(pos, "the index of a marking", "a place, its name, a term or a condition", v))
}

func (t *thread) equalMarkings(a, b *marking) bool {
	t.step(len(a.tokens))
	return len(a.tokens) == len(b.tokens) && t.equalNets(a.owner, b.owner) && !slices.ContainsFunc(a.tokens, func(x net.Arc) bool {
		p, _ := b.owner.Lookup(a.owner.PlaceName(x.Place))
		return !x.Count.Eq(b.count(p))
	})
}
