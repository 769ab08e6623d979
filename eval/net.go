package eval

import (
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/internal/export"
)

// A netValue is a Petri net with the solver that keeps the work done on it.
type netValue struct {
	*net.Net
	solver   *decide.Solver // nil until the first query
	compared comparison[netValue]
}

// A netPlace is N.p.
type netPlace struct {
	owner *netValue
	id    net.Place
}

func (*netValue) kind() string { return "a net" }
func (netPlace) kind() string  { return "a place" }

func (n *netValue) write(p *printer) { p.text(n.String()) }
func (x netPlace) write(p *printer)  { p.text(x.owner.spelling(p.t)(x.id)) }

// spelling returns how an expression names each place: N.p, or N["p-1"].
func (n *netValue) spelling(t *thread) func(net.Place) string {
	return func(p net.Place) string {
		name := n.PlaceName(p)
		if export.IsName(t.meter, name) {
			return n.Name() + "." + name
		}
		return n.Name() + "[" + strconv.Quote(name) + "]"
	}
}

func (n *netValue) placeNames() []string {
	names := make([]string, n.Places())
	for p := range names {
		names[p] = n.PlaceName(net.Place(p))
	}
	return names
}

func (n *netValue) member(t *thread, pos ast.Pos, name string) value { return n.place(t, pos, name) }

func (n *netValue) place(t *thread, pos ast.Pos, name string) netPlace {
	p, ok := n.Lookup(name)
	if !ok {
		t.fail(pos, "%s has no place %s%s", n.Name(), abridge(export.Spelt(t.meter, name)), n.adviseOn(t, name))
	}
	return netPlace{n, p}
}

// adviseOn returns the end of the message about a place that n does not have.
func (n *netValue) adviseOn(t *thread, name string) string {
	names := n.placeNames()
	if name == "places" || name == "rules" || name == "target" {
		return "; did you mean " + name + "(" + n.Name() + ")?"
	}
	// N.p-1 is read as a difference.
	if i := slices.IndexFunc(names, func(other string) bool {
		rest, ok := strings.CutPrefix(other, name)
		return ok && strings.IndexAny(rest, "-.: ") == 0
	}); i >= 0 {
		return "; did you mean " + abridge(n.spelling(t)(net.Place(i))) + "?"
	}
	return adviseOnName(name, names, nil)
}

// index is N["p-1"].
func (n *netValue) index(t *thread, e ast.Expr) value {
	return n.place(t, start(e), string(as[text](t, start(e), "the name of a place", t.eval(e))))
}

// call refuses N.p(3), which looks like a configuration.
func (x netPlace) call(t *thread, e *ast.Call) value {
	panic(t.errorf(Mistake, e.Start, "a place takes no value in brackets; write a condition, as in %s == 1 or %[1]s >= 1", t.quote(e.Fn)))
}
