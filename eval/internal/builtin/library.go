package builtin

import (
	"maps"
	"math/rand/v2"
	"slices"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/eval/internal/interp"
	"github.com/bva-lang/bva/eval/internal/value"
)

// A Library is the built-ins of one interpreter, and what they keep from one call to the next.
type Library struct {
	// Observe, if not nil, is told of every query once it is answered. Its error stops the script.
	Observe func(Report) error

	byName    map[string]*builtin
	computed  computation // the last query, if it gave a value
	spent     spending    // of the last query
	stream    *rand.PCG   // of random numbers; nil until it is used
	certifier decide.Certifier
}

// NewLibrary returns the library, and its table for the interpreter.
func NewLibrary() (*Library, map[string]interp.Builtin) {
	l, table := &Library{byName: map[string]*builtin{}}, map[string]interp.Builtin{}
	for _, topic := range topics() {
		for _, b := range topic.builtins {
			b.readSignature()
			b.library, l.byName[b.name], table[b.name] = l, b, b
		}
	}
	return l, table
}

// Names returns those of the built-ins, in no order.
func (l *Library) Names() []string { return slices.Collect(maps.Keys(l.byName)) }

// Parameters returns the names by which arguments can be given to the function
// v, without those of a built-in that it requires. If v is nil, it is the built-in of that name.
func (l *Library) Parameters(name string, v value.Value) []string {
	if b := l.byName[name]; v == nil && b != nil {
		v = b
	}
	switch f := v.(type) {
	case *interp.Function:
		return f.ParamNames()
	case *builtin:
		return slices.Clone(f.params[f.required:])
	}
	return nil
}

// A topic is a group of built-ins that are documented together.
type topic struct {
	title    string
	builtins []*builtin
}

// topics lists every built-in, in the order of the reference.
func topics() []topic {
	return []topic{
		{"General", generalBuiltins()},
		{"Conversion", conversionBuiltins()},
		{"Numbers", numberBuiltins()},
		{"Lists", collectionBuiltins()},
		{"Sets", setBuiltins()},
		{"Sequences", choiceBuiltins()},
		{"Chance", randomBuiltins()},
		{"Systems", append(systemBuiltins(), partBuiltins()...)},
		{"Queries", queryBuiltins()},
		{"Nets", append(netBuiltins(), futureBuiltins()...)},
		{"Properties", propertyBuiltins()},
		{"Verdicts", verdictBuiltins()},
		{"Runs", runBuiltins()},
		{"Automata", automatonBuiltins()},
		{"Formulas", formulaBuiltins()},
		{"Tables", tableBuiltins()},
		{"Files", fileBuiltins()},
	}
}
