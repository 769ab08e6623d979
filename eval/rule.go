package eval

import (
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/export"
	"github.com/bva-lang/bva/internal/view"
)

// A rule is an element of rules(S).
type rule struct {
	owner *systemValue
	id    int
}

// A transition is an element of rules(N).
type transition struct {
	owner *netValue
	id    int
}

func (rule) kind() string       { return "a rule" }
func (transition) kind() string { return "a transition" }

func (r rule) lowered() *system.Rule { return &view.Rules(r.owner.System)[r.id] }

func (r rule) write(p *printer) {
	p.text(detached(p.t, func() string { return r.owner.DescribeRule(r.lowered()) }))
}

func (r transition) write(p *printer) {
	tr := r.owner.Transition(r.id)
	if tr.Label != "" {
		p.text(export.Spelt(p.t.meter, tr.Label) + ": ")
	}
	p.text(r.owner.describeArcs(p.t, tr.Takes) + " -> " + r.owner.describeArcs(p.t, tr.Gives))
}

// describeArcs returns one side of a transition as it is declared.
func (n *netValue) describeArcs(t *thread, arcs []net.Arc) string {
	if len(arcs) == 0 {
		return "none"
	}
	parts := make([]string, len(arcs))
	for i, a := range arcs {
		if parts[i] = export.Spelt(t.meter, n.PlaceName(a.Place)); !a.Count.Is(1) {
			parts[i] += "(" + costly(t, a.Count.Words(), a.Count.String) + ")"
		}
	}
	return strings.Join(parts, ", ")
}

func (rule) fields() []string       { return []string{"label", "sources", "target", "update", "tests"} }
func (transition) fields() []string { return []string{"label", "takes", "gives"} }

func (r rule) field(t *thread, _ ast.Pos, name string) value {
	switch own := r.lowered(); name {
	case "label":
		return labelValue(own.Label)
	case "sources":
		sources := &list{elems: []value{state{r.owner, own.Left}}}
		if own.Branches() {
			sources.elems = append(sources.elems, state{r.owner, own.Right})
		}
		return sources
	case "target":
		return state{r.owner, own.To}
	case "update":
		return t.counterValue(own.Updates())
	default:
		return r.tests(t)
	}
}

// tests returns each test as a pair of its operator and an integer or a parameter.
func (r rule) tests(t *thread) *list {
	tests := &list{}
	for _, test := range r.lowered().Tests {
		var bound value = integer{test.Value}
		if test.Param != "" {
			bound = parameter{r.owner, test.Param}
		}
		t.add(t.stmt, tests, &list{elems: []value{text(test.Op.String()), bound}})
	}
	return tests
}

func (r transition) field(t *thread, pos ast.Pos, name string) value {
	tr := r.owner.Transition(r.id)
	side := tr.Takes
	switch name {
	case "label":
		return labelValue(tr.Label)
	case "gives":
		side = tr.Gives
	}
	pairs := &list{}
	for _, a := range side {
		t.meter.Alloc(128)
		t.add(pos, pairs, &list{elems: []value{netPlace{r.owner, a.Place}, integer{a.Count}}})
	}
	return pairs
}

func labelValue(label string) value {
	if label == "" {
		return none{}
	}
	return text(label)
}

// counterValue returns the one number, or a list if there are several counters.
func (t *thread) counterValue(counters []num.Int) value {
	if len(counters) == 1 {
		return integer{counters[0]}
	}
	t.meter.Alloc(32 * len(counters))
	return integerList(counters)
}

// equalRecords reports whether y is a record of the same kind as x, with equal fields.
func (t *thread) equalRecords(pos ast.Pos, x record, y value) bool {
	other, ok := y.(record)
	return ok && x.kind() == y.kind() && !slices.ContainsFunc(x.fields(), func(name string) bool {
		return !t.equal(pos, x.field(t, pos, name), other.field(t, pos, name))
	})
}

func builtinRules(c *call) value {
	switch s := c.arg("subject").value.(type) {
	case *systemValue:
		return c.listOf(len(view.Rules(s.System)), func(i int) value { return rule{s, i} })
	case *netValue:
		return c.listOf(s.Transitions(), func(i int) value { return transition{s, i} })
	}
	panic(c.wrong("subject", "a system or a net"))
}

// listOf returns a list of so many elements, none of which is a list.
func (c *call) listOf(length int, elem func(int) value) *list {
	c.checkListLength(c.pos, length)
	c.meter.Alloc(32 * length)
	l := &list{elems: make([]value, length)}
	for i := range l.elems {
		l.elems[i] = elem(i)
	}
	return l
}
