package eval

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A blueprint is a net whose body is being run.
type blueprint struct {
	*net.Builder
	places      []mention // by net.Place
	initial     map[net.Place]natset.Set
	transitions int
}

func (t *thread) execNet(s *ast.Net) {
	if s.Template {
		t.declareFunction(s.Name, s.Params, func(t *thread) value { return t.buildNet(s, t.instanceName(s.Name, s.Params)) })
	} else {
		t.declare(s.Name, t.buildNet(s, s.Name.Name))
	}
}

func (t *thread) buildNet(s *ast.Net, name string) *netValue {
	outer := t.frame
	d := &blueprint{Builder: net.NewBuilder(name), initial: map[net.Place]natset.Set{}}
	t.blueprint, t.echo, t.scope = d, false, t.inner()
	t.execAll(s.Body)
	built, err := d.Build()
	if err != nil {
		t.fail(s.Name.Start, "in the net %s: %s", s.Name.Name, abridge(err.Error()))
	}
	n := &netValue{Net: built}
	t.warnOfStrays(d.places, n.placeNames(), "nothing puts a token in the place")
	t.frame = outer
	return n
}

func (t *thread) evalPlace(ref *ast.Ref) net.Place {
	d := t.blueprint
	p := d.Place(t.indexedName(ref.Name, ref.Indices))
	if int(p) == len(d.places) {
		if len(d.places) == maxStates {
			t.fail(ref.Start, "this net is too large: the limit is %d places", maxStates)
		}
		t.meter.Alloc(128)
		d.places = append(d.places, mention{ref.Start, len(ref.Indices) > 0})
	}
	return p
}

func (d *blueprint) expect(p net.Place) { d.places[p].expected = true }

func (t *thread) addTransition(s *ast.Transition) {
	d := t.blueprint
	if d.transitions++; d.transitions > maxRules {
		t.fail(s.Start, "this net is too large: the limit is %d transitions", maxRules)
	}
	tr := net.Transition{Label: t.evalLabel(s.Label), Takes: t.evalArcs(s.Takes), Gives: t.evalArcs(s.Gives)}
	for _, a := range tr.Gives {
		d.expect(a.Place)
	}
	d.Add(tr)
}

func (t *thread) evalArcs(side []ast.Arc) []net.Arc {
	arcs := make([]net.Arc, len(side))
	for i := range side {
		arcs[i] = net.Arc{Place: t.evalPlace(&side[i].Place), Count: num.Of(1)}
		if e := side[i].Count; e != nil {
			arcs[i].Count = t.natural(start(e), "a number of tokens in a transition", t.eval(e))
		}
	}
	return arcs
}

// addMarking adds tokens to those that earlier items gave.
func (t *thread) addMarking(s *ast.Marking) {
	d := t.blueprint
	for i := range s.List {
		p, tokens := t.evalPlace(&s.List[i].Place), t.evalTokens(s.List[i].Count)
		if earlier, ok := d.initial[p]; ok {
			tokens = metered(t, s.List[i].Start, func(m *budget.Meter) natset.Set {
				return natset.Sum(m, earlier, tokens, num.Int{}, num.Inf())
			})
		}
		d.initial[p] = tokens
		d.Init(p, tokens)
		d.expect(p)
	}
}

// evalTokens returns the numbers of tokens that a place may start with.
func (t *thread) evalTokens(e ast.Expr) natset.Set {
	if e == nil {
		return natset.Of(num.Of(1))
	}
	switch v := t.eval(e).(type) {
	case integer:
		if v.IsInf() {
			t.fail(start(e), "a number of tokens is finite; for any number of them, write the set {0..}")
		}
		return natset.Of(t.natural(start(e), "a number of tokens", v))
	case set:
		if v.IsEmpty() {
			t.fail(start(e), "this set is empty, so the place has no number of tokens to start with")
		}
		return v.Set
	default:
		panic(t.mismatch(start(e), "the tokens of a place", "an integer or a set such as {1..}", v))
	}
}
