// Package race answers a question: it chooses the methods that take it from a table, lets them share the work, and
// keeps what each has computed for the next question.
package race

import (
	"slices"

	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/system"
)

// A Method is a row of the table of methods.
type Method struct {
	Name string
	// One of these starts its procedure. A procedure on places sees a system with several counters as a net.
	OnStates func(*graph.Graph) ask.Procedure
	OnPlaces func(*netgraph.Graph) ask.Procedure
	// It answers these kinds of question, if they have no feature but those that it takes, and all that it needs.
	Kinds        []ask.Kind
	Takes, Needs ask.Features
	Goals        Appetite
	Runs         Brevity
	// Unproved is set if its answers without a run come without a proof.
	Unproved bool
	// Scope says all that in words.
	Scope string

	// The rest says what part it takes in a race. By default it races wherever it applies, with a full share.

	// Alone is set if nothing is much faster where it applies.
	Alone bool
	// Joins, if set, says where it is worth racing.
	Joins func(ask.Question, system.Features) bool
	// Suits, if set, says that too, where it takes a look at the rules.
	Suits func(*graph.Graph, ask.Question) bool
	// Helps, if set, says where it does not apply, but may still settle the question. It then takes the features of Bears too.
	Helps func(ask.Question, system.Features) bool
	Bears ask.Features
	// Handicap, if set, says by how much to cut its share where it is unlikely to be first.
	Handicap func(*graph.Graph, ask.Question) int64
	// ForMachines is set for a procedure on places that suits tests and assignments. It has a small share
	// on other models. With one counter and no transfers, it is the only kind to join the procedures on states.
	ForMachines bool
}

// A Brevity says whether a method finds shortest runs.
type Brevity uint8

// The brevities.
const (
	AnyRun Brevity = iota
	AlsoShortest
	OnlyShortest
)

// Applies reports whether the method answers the question about a model with these features.
func (p *Method) Applies(q ask.Question, f ask.Features) bool {
	switch {
	case f.Any(ask.Parameters) && (q.Kind == ask.Bounded || q.Kind == ask.Max): // they have no meaning then
		return false
	case q.Shortest == nil && p.Runs == OnlyShortest, q.Shortest != nil && p.Runs == AnyRun:
		return false
	case q.Goals != nil:
		return p.answersGoals(q, f)
	}
	if q.Kind == ask.Blocked { // a path has no use for the starts, and is followed rule by rule
		f &^= ask.SetStarts | ask.Resets
	}
	if f |= q.Features(); p.OnPlaces != nil {
		if f.Any(ask.Branching) && f.Any(ask.Features(system.Machine&^system.SetStarts)|ask.OneCounter) {
			return false // the net pools the counters of all subtrees, which tests and assignments must not see
		}
		f = f.OnPlaces()
	}
	return slices.Contains(p.Kinds, q.Kind) && f.Within(p.Takes) && p.Needs.Within(f)
}

// A Table lists methods, in the order in which they take their turns.
type Table []*Method

// Named returns the method of that name, or nil.
func (t Table) Named(name string) *Method {
	if i := slices.IndexFunc(t, func(p *Method) bool { return p.Name == name }); i >= 0 {
		return t[i]
	}
	return nil
}

// Where returns the methods that pass the test.
func (t Table) Where(test func(*Method) bool) Table {
	return slices.DeleteFunc(slices.Clone(t), func(p *Method) bool { return !test(p) })
}

// Applicable returns the methods that apply.
func (t Table) Applicable(q ask.Question, f ask.Features) Table {
	return t.Where(func(p *Method) bool { return p.Applies(q, f) })
}

// automatic returns the methods that share the work, given the features of the part of the model that the question depends on.
func (t Table) automatic(q ask.Question, f ask.Features) (chosen Table) {
	var helping Table
	for _, p := range t {
		switch applies := p.Applies(q, f); {
		case applies && p.Alone:
			return Table{p}
		case p.OnPlaces != nil && !p.ForMachines && f.Any(ask.OneCounter) && !f.Any(ask.Transfers) && q.Shortest == nil:
		case applies && (p.Joins == nil || p.Joins(q, f.System())):
			chosen = append(chosen, p)
		case !applies && q.Shortest == nil && p.Helps != nil && f.Within(p.Takes|p.Bears) && p.Helps(q, f.System()):
			helping = append(helping, p)
		}
	}
	return append(chosen, helping...)
}
