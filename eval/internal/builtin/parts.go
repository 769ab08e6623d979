package builtin

import (
	"strings"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
	"github.com/bva-lang/bva/internal/files/naming"
	"github.com/bva-lang/bva/internal/files/script"
)

func partBuiltins() []*builtin {
	const declared = "system S { init p({1, 2}); p -> q : +1; avoid q(3) }\n"
	return []*builtin{
		{
			signature: "initial(subject)",
			meaning: "A map from each initial state of a system to the set of its values. With several counters, to the list of its vectors. " +
				"For a net, from each place that may start with a token to the set of its numbers of tokens.",
			example: declared + "initial(S)",
			output:  "{S.p: {1, 2}}",
			run:     builtinInitial,
		},
		{
			signature: "avoided(system)",
			meaning:   "A map from each state that avoids values to the set of those. With several counters, to a list with a list of sets for each avoid.",
			example:   declared + "avoided(S)",
			output:    "{S.q: {3}}",
			run:       builtinAvoided,
		},
		{
			signature: "parameters(system)",
			meaning:   "The list of the system's parameters, in order of declaration.",
			example:   "system S { param x, y; init p }\nparameters(S)",
			output:    "[S.x, S.y]",
			run:       builtinParameters,
		},
		{
			signature: "counters(system)",
			meaning:   "The list of the names of the system's counters, or their number if they have no names. The item counters takes either.",
			example:   "system S { counters x, y; init p }\ncounters(S)",
			output:    `["x", "y"]`,
			run:       builtinCounters,
		},
		{
			signature: "simpler(x)",
			meaning:   "The list of the conditions or terms that lack one part of x, or have one smaller number. These are the ones that shrink tries.",
			example:   "net N { init p(9); p -> q }\nsimpler(N.p + 2)",
			output:    "[2, N.p, N.p + 1]",
			run:       builtinSimpler,
		},
		{
			signature: "source(subject)",
			meaning:   "The declaration of a system or a net as a text without loops. It is what save writes to a .bva file.",
			example:   declared + `"p -> q : +1" in source(S)`,
			output:    "true",
			run:       builtinSource,
		},
		{
			signature: "named(subject, name)",
			meaning:   "An equal system or net under another name.",
			example:   declared + `named(S, "T").q`,
			output:    "T.q",
			run:       builtinNamed,
		},
	}
}

func builtinInitial(c *call) value.Value {
	starts := &value.Map{}
	switch s := c.arg("subject").value.(type) {
	case *value.System:
		for _, in := range view.Initial(s.System) {
			q := value.State{Owner: s, ID: in.State}
			if in.Terms != nil {
				c.Fail(c.pos, "the starts of %s depend on its parameters; bind them first", s.Name())
			}
			if s.Counters() == 1 {
				c.Put(c.pos, starts, q, value.Set{Set: in.Values})
				continue
			}
			vectors, _ := starts.Get(c.Env, c.pos, q).(*value.List)
			if vectors == nil {
				vectors = value.NewList()
			}
			c.Meter.Alloc(32 * len(in.Vector))
			if in.Sets != nil {
				c.Append(c.pos, vectors, c.setList(in.Sets))
			} else {
				c.Append(c.pos, vectors, value.IntegerList(in.Vector))
			}
			c.Put(c.pos, starts, q, vectors)
		}
	case *value.Net:
		for p := range net.Place(s.Places()) {
			if most, _ := s.Initial(p).Max(); !most.Is(0) {
				c.Put(c.pos, starts, value.Place{Owner: s, ID: p}, value.Set{Set: s.Initial(p)})
			}
		}
	default:
		panic(c.wrong("subject", "a system or a net"))
	}
	return starts
}

func builtinAvoided(c *call) value.Value {
	s, all := argAs[*value.System](c, "system"), &value.Map{}
	c.Step(len(view.States(s.System)))
	for q := range system.State(len(view.States(s.System))) {
		if values := s.Avoided(q); !values.IsEmpty() {
			c.Put(c.pos, all, value.State{Owner: s, ID: q}, value.Set{Set: values})
		} else if boxes := s.AvoidedSets(q); len(boxes) > 0 {
			c.Put(c.pos, all, value.State{Owner: s, ID: q}, c.listOf(len(boxes), func(i int) value.Value { return c.setList(boxes[i].Values) }))
		}
	}
	return all
}

func (c *call) setList(sets []natset.Set) value.Value {
	return c.listOf(len(sets), func(i int) value.Value { return value.Set{Set: sets[i]} })
}

func builtinParameters(c *call) value.Value {
	s := argAs[*value.System](c, "system")
	names := s.Params()
	return c.listOf(len(names), func(i int) value.Value { return value.Parameter{Owner: s, Name: names[i]} })
}

func builtinCounters(c *call) value.Value {
	s := argAs[*value.System](c, "system")
	if names := s.CounterNames(); names != nil {
		return c.listOf(len(names), func(i int) value.Value { return value.Text(names[i]) })
	}
	return value.Integer{Int: num.Of(s.Counters())}
}

func builtinSource(c *call) value.Value {
	var text strings.Builder
	var err error
	switch s := c.arg("subject").value.(type) {
	case *value.System:
		err = script.System(c.Meter, &text, s.System)
	case *value.Net:
		err = script.Net(c.Meter, &text, s.Net)
	default:
		panic(c.wrong("subject", "a system or a net"))
	}
	if err != nil {
		c.Fail(c.pos, "%v", err)
	}
	return value.Text(c.Format(c.pos, false, value.Text(strings.TrimSuffix(text.String(), "\n"))))
}

func builtinNamed(c *call) value.Value {
	name := string(argAs[value.Text](c, "name"))
	if name == "" || !naming.Showable(name) {
		c.Fail(c.arg("name").pos, "a name is not empty and has no control characters")
	}
	switch s := c.arg("subject").value.(type) {
	case *value.System:
		return &value.System{System: s.Renamed(key.Key{}, name)}
	case *value.Net:
		return &value.Net{Net: s.Renamed(key.Key{}, name)}
	}
	panic(c.wrong("subject", "a system or a net"))
}
