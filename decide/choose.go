package decide

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/system"
)

// named returns the row of a method, or an empty one.
func named(name Method) procedure {
	for _, p := range procedures {
		if p.name == name {
			return p
		}
	}
	return procedure{}
}

func (p procedure) applies(q ask.Question, f system.Features) bool {
	if f.Any(system.Parameters) && (q.Kind == ask.Bounded || q.Kind == ask.Max) {
		return false // they have no meaning then
	}
	if q.Shortest == nil && p.brevity == onlyShortest {
		return false
	}
	if q.Goals != nil {
		return p.answersGoals(q, f)
	}
	return slices.Contains(p.kinds, q.Kind) && !f.Any(p.lacks) && f&p.needs == p.needs && (p.modulo || q.Mod.Is(1))
}

func applicable(q ask.Question, f system.Features) []procedure {
	return slices.DeleteFunc(slices.Clone(procedures), func(p procedure) bool { return !p.applies(q, f) })
}

// supported reports why no method answers the question about the system, if none does.
func supported(query Query, q ask.Question, sys *system.System) error {
	f, name := sys.Features(), sys.Name()
	switch {
	case f.Any(system.Branching) && (q.Kind == ask.Recur || q.FromAnywhere()):
		return ask.Inapplicablef("%s is about runs that are sequences, and %s has branching rules", query.Kind, name)
	case f.Any(system.Branching) && f.Any(system.Parameters):
		return ask.Inapplicablef("%s has both parameters and branching rules, which no method decides; fix the parameters with bind(%s, %s = …)", name, name, sys.Params()[0])
	case len(applicable(q, f)) > 0:
		return nil
	case f.Any(system.Parameters):
		return ask.Inapplicablef("%s needs a system without parameters; fix them with bind(%s, %s = …)", query.Kind, name, sys.Params()[0])
	case q.Kind == ask.Pareto && f.Any(tests):
		return ask.Inapplicablef("pareto needs a 1-VASS without tests, and %s is a %s", name, sys.Class())
	case q.Kind == ask.Cover:
		return ask.Inapplicablef("mod needs a system with one counter, and %s has %d", name, sys.Counters())
	}
	return ask.Inapplicablef("%s needs a system with one counter, and %s has %d; reach, cover and bounded work with several", query.Kind, name, sys.Counters())
}

// forced returns the procedure that the query names, or why it does not apply.
func forced(query Query, q ask.Question, sys *system.System) ([]procedure, error) {
	p := named(query.Method)
	if p.name == "" {
		return nil, fmt.Errorf("there is no method %q; the methods are %s", query.Method, list(procedures))
	}
	if !p.applies(q, sys.Features()) || q.Shortest != nil && p.brevity == anyRun {
		return nil, ask.Inapplicablef("method %s does not answer this %s on a %s: it answers %s; use %s",
			query.Method, query.Kind, sys.Class(), p.scope, list(findsShortest(q, applicable(q, sys.Features()))))
	}
	return []procedure{p}, nil
}

// forcedOnNet is forced for a query about a net.
func forcedOnNet(query Query) ([]procedure, error) {
	switch p := named(query.Method); {
	case p.name == "":
		return nil, fmt.Errorf("there is no method %q; the methods for nets are %s", query.Method, list(forNets(petri.Reach)))
	case !slices.Contains(p.netKinds, query.netKind()):
		return nil, ask.Inapplicablef("method %s does not answer %s of a net: it answers %s; use %s", query.Method, query.Kind, p.scope, list(forNets(query.netKind())))
	default:
		return []procedure{p}, nil
	}
}

func list(ps []procedure) string {
	var names []string
	for _, p := range ps {
		names = append(names, string(p.name))
	}
	return strings.Join(names, ", ") + " or " + string(Auto)
}

// automatic returns the procedures that share the work, given the features of
// the part of the system that the question depends on.
func automatic(q ask.Question, f system.Features) (chosen []procedure) {
	var bounding []procedure
	for _, p := range procedures {
		switch applies := p.applies(q, f); {
		case applies && p.alone && q.Shortest == nil:
			return []procedure{p}
		case applies && (p.joins == nil || p.joins(q, f)):
			chosen = append(chosen, p)
		case !applies && p.bounds != nil && p.bounds(q, f):
			bounding = append(bounding, p)
		}
	}
	return append(chosen, bounding...)
}
