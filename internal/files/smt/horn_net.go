package smt

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/files/page"
)

// maxHornSize limits places times transitions, since each clause names every place.
const maxHornSize = 20_000_000

// A netHorn writes a net as Horn clauses over one predicate, of the reachable markings.
type netHorn struct {
	page.Page
	tokens []string // the variable of each place
}

// NetHorn writes SMT-LIB Horn clauses that are unsatisfiable iff the net can reach its target. Each transition is one clause.
func (a Answer) NetHorn(m *budget.Meter, w io.Writer, n *net.Net) error {
	if n.Target() == nil {
		return errors.New("the clauses need a target; save a condition such as N.p >= 1")
	}
	if int64(n.Places())*int64(n.Transitions()) > maxHornSize {
		return fmt.Errorf("each clause names every place, so the limit for places times transitions is %d", maxHornSize)
	}
	h := netHorn{Page: page.New(m, w)}
	a.begin(h.Page, n.Target().Text(func(p net.Place) string { return spell.Member(n.Name(), n.PlaceName(p)) }))
	var initial []string
	for p := range net.Place(n.Places()) {
		h.tokens = append(h.tokens, "p"+strconv.Itoa(int(p)+1))
		h.Line("; ", h.tokens[p], " is the tokens of ", escape(n.PlaceName(p)))
		initial = append(initial, member(h.tokens[p], n.Initial(p)))
	}
	h.Line("(declare-fun reached (", strings.Join(slices.Repeat([]string{"Int"}, n.Places()), " "), ") Bool)")
	h.clause(initial, reached(h.tokens), nil)
	for i := range n.Transitions() {
		h.transition(n.Transition(i))
	}
	h.clause([]string{reached(h.tokens), h.scope().meets(n.Target())}, "false", nil)
	h.Line("(check-sat)")
	return h.Flush()
}

func reached(tokens []string) string {
	if len(tokens) == 0 {
		return "reached"
	}
	return apply("reached", tokens...)
}

// clause writes that the body implies the head, for all markings and all values of the further variables.
func (h netHorn) clause(body []string, head string, further []string) {
	implication := apply("=>", allOf(body), head)
	if len(h.tokens) > 0 {
		implication = forall(implication, h.tokens, further)
	}
	h.Line(apply("assert", implication))
}

func (h netHorn) transition(t net.Transition) {
	body, after := []string{reached(h.tokens)}, slices.Clone(h.tokens)
	// The terms are what each place holds at each stage of firing, if that is not what it held before.
	holds := map[net.Place]net.Term{}
	now := func(p net.Place) net.Term {
		if term, ok := holds[p]; ok {
			return term
		}
		return net.Tokens(p)
	}
	for _, a := range t.Takes {
		body, holds[a.Place] = append(body, apply(">=", h.tokens[a.Place], numeral(a.Count))), net.Sum(now(a.Place), net.Constant(a.Count.Neg()))
	}
	if t.When != nil {
		body = append(body, h.scope().meets(t.When))
	}
	for i, value := range page.Mapped(t.Assign, func(a net.Assignment) net.Term { return a.Value.Substitute(now) }) {
		body, holds[t.Assign[i].Place] = append(body, apply(">=", h.scope().value(value), "0")), value
	}
	for _, a := range t.Gives {
		holds[a.Place] = net.Sum(now(a.Place), net.Constant(a.Count))
	}
	var changed []string
	for _, p := range slices.Sorted(maps.Keys(holds)) {
		var value string
		switch change := (net.Assignment{Place: p, Value: holds[p]}).Change(); {
		case len(change.Factors()) > 0:
			value = h.scope().value(holds[p])
		case change.Offset().Is(0):
			continue
		default:
			value = apply("+", h.tokens[p], numeral(change.Offset()))
		}
		after[p] = "n" + strconv.Itoa(int(p)+1)
		body, changed = append(body, apply("=", after[p], value)), append(changed, after[p])
	}
	h.clause(body, reached(after), changed)
}

func (h netHorn) scope() scope {
	return scope{h.Meter, func(p net.Place) string { return h.tokens[p] }, mod}
}
