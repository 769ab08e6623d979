package value

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view"
)

// A System is a system with the solver that keeps the work done on it.
type System struct {
	*system.System
	solver   *decide.Solver // nil until the first query
	compared comparison[System]
	hash     uint64            // 0 until it is needed
	twins    map[*System]*twin // for the equal systems whose rules or runs were lately joined to its runs
	leaving  [][]int           // the rules by source; nil until they are needed
	// StateList and RuleList are states(S) and rules(S), or nil until they are asked for.
	StateList, RuleList *List
}

// A State is S.q.
type State struct {
	Owner *System
	ID    system.State
}

// A Configuration is S.q(5).
type Configuration struct {
	State    State
	Counters []num.Int
}

// A Parameter is S.x, or x within the declaration of S, where it has no owner yet.
type Parameter struct {
	Owner *System
	Name  string
}

// Kind implements [Value].
func (*System) Kind() string { return "a system" }

// Kind implements [Value].
func (State) Kind() string { return "a state" }

// Kind implements [Value].
func (Configuration) Kind() string { return "a configuration" }

// Kind implements [Value].
func (Parameter) Kind() string { return "a parameter" }

// Write implements [Value].
func (s *System) Write(p *Printer) { p.Text(s.String()) }

// Write implements [Value].
func (q State) Write(p *Printer) { p.Text(spell.Member(q.Owner.Name(), q.Name())) }

// Write implements [Value].
func (c Configuration) Write(p *Printer) {
	p.Text(spell.Qualified(c.State.Owner.Name(), c.State.Name(), c.State.Owner.Describe(c.config())))
}

// Write implements [Value].
func (x Parameter) Write(p *Printer) {
	if x.Owner != nil {
		p.Text(x.Owner.Name() + ".")
	}
	p.Text(x.Name)
}

// Name returns the name of q, without that of its system.
func (q State) Name() string { return q.Owner.StateName(q.ID) }

func (c Configuration) config() system.Config { return c.State.ID.At(c.Counters...) }

// With makes q(…) of the values of the arguments of e: a configuration, or a region if it is given a set.
func (q State) With(env *Env, e *ast.Call, args []Value) Value {
	if slices.ContainsFunc(args, isSetOrRange) {
		return env.regionOf(q, e, args)
	}
	c := Configuration{q, make([]num.Int, len(args))}
	for i, v := range args {
		c.Counters[i] = env.AsNatural(e.Args[i].Extent().Start, "a counter", v)
	}
	if err := q.Owner.Check(c.config()); err != nil {
		env.Fail(e.Start, "%s", phrase.Abridge(err.Error()))
	}
	return c
}

// Solver implements [Model].
func (s *System) Solver() *decide.Solver {
	if s.solver == nil {
		s.solver = decide.New(s.System)
	}
	return s.solver
}

// Member implements [Container].
func (s *System) Member(env *Env, pos ast.Pos, name string) Value {
	if slices.Contains(s.Params(), name) {
		return Parameter{s, name}
	}
	q, ok := s.Lookup(name)
	if !ok {
		if x, ok := s.counter(name); ok {
			return x
		}
		env.Fail(pos, "%s has no state %s%s", s.Name(), phrase.Abridge(spell.Label(name)), AdviseOnState(s.System, name))
	}
	return State{s, q}
}

// Index is S["q"].
func (s *System) Index(env *Env, pos ast.Pos, key Value) Value {
	if q, ok := key.(State); ok {
		key = Text(q.Name())
	}
	return s.Member(env, pos, string(As[Text](env, pos, "the name of a state", key)))
}

// Fields implements [Record].
func (State) Fields() []string { return []string{"name", "system"} }

// Field implements [Record].
func (q State) Field(_ *Env, _ ast.Pos, name string) Value {
	if name == "system" {
		return q.Owner
	}
	return Text(q.Name())
}

// Fields implements [Record].
func (Parameter) Fields() []string { return []string{"name"} }

// Field implements [Record].
func (x Parameter) Field(*Env, ast.Pos, string) Value { return Text(x.Name) }

// Fields implements [Record].
func (c Configuration) Fields() []string {
	return append([]string{"state", "value"}, c.State.Owner.CounterNames()...)
}

// Field implements [Record].
func (c Configuration) Field(env *Env, _ ast.Pos, name string) Value {
	if i := slices.Index(c.State.Owner.CounterNames(), name); i >= 0 {
		return Integer{c.Counters[i]}
	}
	if name == "state" {
		return c.State
	}
	return env.counterValue(c.Counters)
}

// AdviseOnState returns the end of the message about a state that s does not have.
func AdviseOnState(s *system.System, name string) string {
	if (name == "states" || name == "rules") && len(phrase.Namesakes(name, view.States(s))) == 0 {
		return "; " + name + "(…) lists the " + name + " of a system"
	}
	return phrase.AdviseOnName(name, view.States(s), append(s.CounterNames(), s.Params()...))
}
