package script

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/internal/files/naming"
	"github.com/bva-lang/bva/internal/files/page"
)

// Net writes a net as a declaration without loops, with its places and transitions in their order.
func Net(m *budget.Meter, w io.Writer, n *net.Net) error {
	if err := naming.CheckShowable(m, n); err != nil {
		return err
	}
	out, name := page.New(m, w), scriptNetName(m, n)
	places := page.Mapped(naming.Places(n), func(name string) string { return Spelt(m, name) })
	out.Line("net ", name, " {")
	for names := range slices.Chunk(places, perLine) {
		out.Line("  place ", strings.Join(names, ", "))
	}
	var marked []string
	for p, place := range places {
		if most, finite := n.Initial(net.Place(p)).Max(); !finite || !most.Is(0) {
			marked = append(marked, withTokens(place, Set(n.Initial(net.Place(p)).Sorted())))
		}
	}
	for items := range slices.Chunk(marked, perLine) {
		out.Line("  init ", strings.Join(items, ", "))
	}
	for i := range n.Transitions() {
		t := n.Transition(i)
		rest := extras(t.Assign, t.When, func(p net.Place) string { return places[p] })
		out.Line("  ", labelText(m, t.Label), flatSide(places, t.Takes), " -> ", flatSide(places, t.Gives), rest)
	}
	out.Line("}")
	if n.Target() != nil {
		out.Line("# target: ", n.Target().Text(func(p net.Place) string { return placeExpression(name, places[p]) }))
	}
	return out.Flush()
}

// scriptNetName returns the net's name, or one like it that a script can declare. A net from a file is often called a-1.
func scriptNetName(m *budget.Meter, n *net.Net) string {
	allowed, name := func(name string) bool { return wordFault(m, name, false) == "" }, declaredName(n.Name())
	return naming.NewNamer(allowed, nil).Fresh("N", name)
}

// NetWarnings says what [Net] leaves out or renames.
func NetWarnings(m *budget.Meter, n *net.Net) (warnings []string) {
	if name := scriptNetName(m, n); name != declaredName(n.Name()) {
		warnings = append(warnings, fmt.Sprintf("a script cannot call a net %.80q, so the file calls it %.80s", n.Name(), name))
	}
	if n.Target() != nil {
		warnings = append(warnings, "a declaration has no target, so the file gives the net's target as a comment; .json keeps it")
	}
	return append(warnings, naming.LostAliases(n, nil)...)
}

// placeExpression returns the expression for a place, given how a declaration spells it.
func placeExpression(owner, place string) string {
	if _, err := strconv.Unquote(place); err == nil {
		return owner + "[" + place + "]"
	}
	return owner + "." + place
}

func withTokens(place, tokens string) string {
	if tokens == "1" {
		return place
	}
	return place + "(" + tokens + ")"
}

func flatSide(places []string, arcs []net.Arc) string {
	if len(arcs) == 0 {
		return "none"
	}
	return strings.Join(page.Mapped(arcs, func(a net.Arc) string { return withTokens(places[a.Place], Number(a.Count)) }), ", ")
}
