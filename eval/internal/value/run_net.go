package value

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
type Firings struct {
	*proof.Firings
	Owner  *Net
	course *course // empty until it is needed
	cut    num.Int // the firings at the end of the course that are not part of this run
}

// NewFirings returns a run of owner as a value.
func NewFirings(owner *Net, run *proof.Firings) Firings {
	return Firings{Firings: run, Owner: owner, course: &course{}}
}

func (f Firings) indexed(env *Env) *course {
	if f.course.stops == nil {
		c, _ := newCourse(env, f.Net, f.Start, f.Steps)
		*f.course = *c
	}
	return f.course
}

// Kind implements [Value].
func (Firings) Kind() string { return "a witness" }

// Write implements [Value].
func (f Firings) Write(p *Printer) { p.Text(Detached(p.env, f.String)) }

// Length implements [Sized].
func (f Firings) Length(env *Env, _ ast.Pos) num.Int { return f.indexed(env).length.Sub(f.cut).Plus(1) }

// Uses implements [Run].
func (f Firings) Uses(env *Env) []num.Int {
	env.Step(len(f.Steps) + f.Owner.Transitions())
	return f.Counts()
}

// Nth implements [Run].
func (f Firings) Nth(env *Env, _ ast.Pos, i num.Int) Value {
	if !f.Net.Plain() { // a course adds up effects, which assignments do not have
		return &marking{f.Owner, Detached(env, func() []net.Arc {
			tokens, _ := f.At(i)
			return tokens
		})}
	}
	return &marking{f.Owner, f.indexed(env).at(env, i)}
}

// all fires one transition after another, which is cheaper than to look each marking up.
func (f Firings) all(env *Env, pos ast.Pos) iter.Seq[Value] {
	if slices.ContainsFunc(f.Steps, func(step net.Firing) bool { return step.Times.IsInf() }) {
		return env.walk(pos, f) // at knows what a pump leaves behind
	}
	return func(yield func(Value) bool) {
		m := f.Nth(env, pos, num.Int{}).(*marking)
		if !yield(m) {
			return
		}
		for i := range unfolded(f.Steps) {
			if m = m.after(env, f.Owner.Transition(i)); !yield(m) {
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
	owner  *Net
	tokens []net.Arc // of the places that are not empty, in order
}

// Marking returns a marking as a value, and keeps the tokens. They are those of the places that are not empty, in order.
func (n *Net) Marking(tokens []net.Arc) Value { return &marking{n, tokens} }

// MarkingOf returns the tokens of a marking of n, or of a map from its places or their names to numbers. They are never nil.
func (n *Net) MarkingOf(env *Env, pos ast.Pos, role string, v Value) []net.Arc {
	tokens := []net.Arc{}
	switch v := v.(type) {
	case *marking:
		if env.needSameModel(pos, n, v.owner); v.isInfinite() {
			env.Fail(pos, "no query can start from a marking with as many tokens as one likes")
		}
		for _, a := range v.tokens {
			tokens = append(tokens, net.Arc{Place: n.place(env, pos, v.owner.PlaceName(a.Place)).ID, Count: a.Count})
		}
	case *Map:
		for key, count := range v.Items() {
			name, ok := key.(Text)
			if p, isPlace := key.(Place); isPlace {
				env.needSameModel(pos, n, p.Owner)
				name = Text(p.Owner.PlaceName(p.ID))
			} else if !ok {
				panic(env.Mismatch(pos, "each key of a marking", "a place or its name", key))
			}
			tokens = append(tokens, net.Arc{Place: n.place(env, pos, string(name)).ID, Count: env.AsNatural(pos, "a number of tokens", count)})
		}
	default:
		if set, ok := v.(Set); !ok || !set.IsEmpty() { // the empty marking prints as {}
			panic(env.Mismatch(pos, role, "a marking or a map such as {N.p: 1}", v))
		}
	}
	return tokens
}

func (*marking) Kind() string { return "a marking" }

// Write sets the tokens in braces, so that the markings in a list stay apart.
func (m *marking) Write(p *Printer) {
	if p.Text("{"); len(m.tokens) > 0 {
		p.Text(m.owner.describeArcs(p.env, m.tokens))
	}
	p.Text("}")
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

func (m *marking) after(env *Env, tr net.Transition) *marking {
	next := &marking{m.owner, meteredClone(env, m.tokens)}
	for _, a := range tr.Takes {
		i, _ := next.find(a.Place)
		next.tokens[i].Count = next.tokens[i].Count.Sub(a.Count)
	}
	changes := slices.Clip(tr.Gives)
	for _, a := range tr.Assign {
		if next.isInfinite() {
			env.Fail(env.Stmt, "a transition with updates cannot fire from a marking with as many tokens as one likes")
		}
		changes = append(changes, net.Arc{Place: a.Place, Count: a.Change().Value(next.count)})
	}
	for _, a := range changes {
		if i, ok := next.find(a.Place); ok {
			next.tokens[i].Count = next.tokens[i].Count.Add(a.Count)
		} else {
			next.tokens = slices.Insert(next.tokens, i, a)
		}
	}
	next.tokens = slices.DeleteFunc(next.tokens, func(a net.Arc) bool { return a.Count.Is(0) })
	return next
}

func (m *marking) Member(env *Env, pos ast.Pos, name string) Value {
	return Integer{m.count(m.owner.place(env, pos, name).ID)}
}

// Index returns the tokens of a place or its name, the value of a term, or the truth of a condition.
func (m *marking) Index(env *Env, pos ast.Pos, key Value) Value {
	tokens := func(p net.Place) num.Int {
		if env.Step(1); m.count(p).IsInf() {
			env.Fail(pos, "%s has as many tokens here as one likes, so only the place alone has a value", m.owner.spelling(env)(p))
		}
		return m.count(p)
	}
	switch v := key.(type) {
	case Text:
		return m.Member(env, pos, string(v))
	case Place:
		env.needSameModel(pos, m.owner, v.Owner)
		return m.Member(env, pos, v.Owner.PlaceName(v.ID))
	case *Term:
		return Integer{env.termFor(pos, m.owner, v).Lowered(env).Value(tokens)}
	case *Condition:
		return Boolean(env.ConditionFor(pos, m.owner, v).Lowered(env).Holds(tokens))
	}
	panic(env.Mismatch(pos, "the index of a marking", "a place, its name, a term or a condition", key))
}

func (env *Env) equalMarkings(a, b *marking) bool {
	env.Step(len(a.tokens))
	return len(a.tokens) == len(b.tokens) && env.equalNets(a.owner, b.owner) && !slices.ContainsFunc(a.tokens, func(x net.Arc) bool {
		p, _ := b.owner.Lookup(a.owner.PlaceName(x.Place))
		return !x.Count.Eq(b.count(p))
	})
}
