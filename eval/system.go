package eval

import (
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/view"
)

// A systemValue is a system with the solver that keeps the work done on it.
type systemValue struct {
	*system.System
	solver   *decide.Solver // nil until the first query
	compared comparison[systemValue]
}

// A state is S.q.
type state struct {
	owner *systemValue
	id    system.State
}

// A configuration is S.q(5).
type configuration struct {
	state    state
	counters []num.Int
}

// A parameter is S.x, or x within the declaration of S, where it has no owner yet.
type parameter struct {
	owner *systemValue
	name  string
}

func (*systemValue) kind() string  { return "a system" }
func (state) kind() string         { return "a state" }
func (configuration) kind() string { return "a configuration" }
func (parameter) kind() string     { return "a parameter" }

func (s *systemValue) write(p *printer) { p.text(s.String()) }
func (q state) write(p *printer)        { p.text(q.owner.Name() + "." + q.name()) }

func (c configuration) write(p *printer) {
	p.text(c.state.owner.Name() + "." + c.state.owner.Describe(c.config()))
}

func (x parameter) write(p *printer) {
	if x.owner != nil {
		p.text(x.owner.Name() + ".")
	}
	p.text(x.name)
}

func (q state) name() string { return q.owner.StateName(q.id) }

func (c configuration) config() system.Config { return c.state.id.At(c.counters...) }

// call makes a configuration, or a region if it is given a set.
func (q state) call(t *thread, e *ast.Call) value {
	if len(e.Named) > 0 {
		t.fail(e.Named[0].Name.Start, "a configuration takes no named arguments; is a ) missing before this one?")
	}
	args := make([]value, len(e.Args))
	for i, arg := range e.Args {
		args[i] = t.eval(arg)
	}
	if slices.ContainsFunc(args, isSetOrRange) {
		return t.regionOf(q, e, args)
	}
	c := configuration{q, make([]num.Int, len(args))}
	for i, v := range args {
		c.counters[i] = t.natural(start(e.Args[i]), "a counter", v)
	}
	if err := q.owner.Check(c.config()); err != nil {
		t.fail(e.Start, "%s", abridge(err.Error()))
	}
	return c
}

func (t *thread) evalCounters(values []ast.Expr) []num.Int {
	counters := make([]num.Int, len(values))
	for i, e := range values {
		counters[i] = t.natural(start(e), "a counter", t.eval(e))
	}
	return counters
}

func (s *systemValue) member(t *thread, pos ast.Pos, name string) value {
	if slices.Contains(s.Params(), name) {
		return parameter{s, name}
	}
	q, ok := s.Lookup(name)
	if !ok {
		t.fail(pos, "%s has no state %s%s", s.Name(), abridge(name), adviseOnState(s.System, name))
	}
	return state{s, q}
}

func (configuration) fields() []string { return []string{"state", "value"} }

func (c configuration) field(t *thread, _ ast.Pos, name string) value {
	if name == "state" {
		return c.state
	}
	return t.counterValue(c.counters)
}

// adviseOnState returns the end of the message about a state that s does not have.
func adviseOnState(s *system.System, name string) string {
	if (name == "states" || name == "rules") && len(namesakes(name, view.States(s))) == 0 {
		return "; " + name + "(…) lists the " + name + " of a system"
	}
	return adviseOnName(name, view.States(s), s.Params())
}

// adviseOnName returns the end of the message about a name that is not among names. It may be one of the others misspelt.
func adviseOnName(name string, names, others []string) string {
	if alike := namesakes(name, names); len(alike) > 0 {
		return "; it has " + enumerate(alike)
	}
	advice := suggest(name, slices.Values(slices.Concat(names, others)))
	if advice == "" && len(names) > 0 {
		return "; it has " + enumerate(names)
	}
	return advice
}

// namesakes returns the names that differ from name in their indices alone.
func namesakes(name string, names []string) (alike []string) {
	stem := func(name string) string { return name[:strings.IndexByte(name+"[", '[')] }
	for _, other := range names {
		if strings.HasPrefix(other, stem(name)) && stem(other) == stem(name) {
			alike = append(alike, other)
		}
	}
	return alike
}

// enumerate lists names, or the first few and the last if they are many.
func enumerate(names []string) string {
	if last := len(names) - 1; last > 5 {
		names = append(slices.Clone(names[:3]), "…", names[last])
	}
	return abridge(strings.Join(names, ", "))
}

// indexedName returns the name of a state as package system knows it: q, or r[1, -2].
func (t *thread) indexedName(stem string, indices []ast.Expr) string {
	if len(indices) == 0 {
		return stem
	}
	name, separator := append(make([]byte, 0, 64), stem...), "["
	for _, e := range indices {
		name, separator = append(name, separator...), ", "
		index := t.evalFinite(e, "an index")
		if small, ok := index.Int(); ok {
			name = strconv.AppendInt(name, int64(small), 10)
		} else {
			name = append(name, t.format(start(e), false, integer{index})...)
		}
	}
	return string(append(name, ']'))
}
