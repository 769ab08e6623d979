package value

import (
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/internal/files/script"
)

// A Net is a Petri net with the solver that keeps the work done on it.
type Net struct {
	*net.Net
	solver   *decide.Solver // nil until the first query
	compared comparison[Net]
	// PlaceList and RuleList are places(N) and rules(N), or nil until they are asked for.
	PlaceList, RuleList *List
}

// A Place is N.p.
type Place struct {
	Owner *Net
	ID    net.Place
}

// Kind implements [Value].
func (*Net) Kind() string { return "a net" }

// Kind implements [Value].
func (Place) Kind() string { return "a place" }

// Write implements [Value].
func (n *Net) Write(p *Printer) { p.Text(n.String()) }

// Write implements [Value].
func (x Place) Write(p *Printer) { p.Text(x.Owner.spelling(p.env)(x.ID)) }

// Fields implements [Record].
func (Place) Fields() []string { return []string{"name"} }

// Field implements [Record].
func (x Place) Field(*Env, ast.Pos, string) Value { return Text(x.Owner.PlaceName(x.ID)) }

// spelling returns how an expression names each place: N.p, or N["p-1"].
func (n *Net) spelling(env *Env) func(net.Place) string {
	return func(p net.Place) string {
		name := n.PlaceName(p)
		if script.IsName(env.Meter, name) {
			return n.Name() + "." + name
		}
		return n.Name() + "[" + strconv.Quote(name) + "]"
	}
}

// PlaceNames returns a new list of the names of the places, in order.
func (n *Net) PlaceNames() []string {
	names := make([]string, n.Places())
	for p := range names {
		names[p] = n.PlaceName(net.Place(p))
	}
	return names
}

// Solver implements [Model].
func (n *Net) Solver() *decide.Solver {
	if n.solver == nil {
		n.solver = decide.ForNet(n.Net)
	}
	return n.solver
}

// Member implements [Container].
func (n *Net) Member(env *Env, pos ast.Pos, name string) Value { return n.place(env, pos, name) }

func (n *Net) place(env *Env, pos ast.Pos, name string) Place {
	p, ok := n.Lookup(name)
	if !ok {
		env.Fail(pos, "%s has no place %s%s", n.Name(), phrase.Abridge(script.Spelt(env.Meter, name)), n.adviseOn(env, name))
	}
	return Place{n, p}
}

// adviseOn returns the end of the message about a place that n does not have.
func (n *Net) adviseOn(env *Env, name string) string {
	names := n.PlaceNames()
	if name == "places" || name == "rules" || name == "target" {
		return "; did you mean " + name + "(" + n.Name() + ")?"
	}
	// N.p-1 is read as a difference.
	if i := slices.IndexFunc(names, func(other string) bool {
		rest, ok := strings.CutPrefix(other, name)
		return ok && strings.IndexAny(rest, "-.: ") == 0
	}); i >= 0 {
		return "; did you mean " + phrase.Abridge(n.spelling(env)(net.Place(i))) + "?"
	}
	return phrase.AdviseOnName(name, names, nil)
}

// Index is N["p-1"].
func (n *Net) Index(env *Env, pos ast.Pos, key Value) Value {
	return n.place(env, pos, string(As[Text](env, pos, "the name of a place", key)))
}
