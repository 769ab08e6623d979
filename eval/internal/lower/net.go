package lower

import (
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/interp"
	"github.com/bva-lang/bva/eval/internal/value"
)

// A netDraft is a net whose body is being run.
type netDraft struct {
	model
	builder *net.Builder
	initial map[net.Place]natset.Set
	// stems are those of the places that the body writes or has included. It is nil until a term needs it.
	stems    map[string]bool
	included []string // places that stems does not have yet
}

func newNetDraft(t *interp.Thread, decl ast.Declaration) *netDraft {
	d := &netDraft{model: model{draft: draft{t, decl, "net"}, nodeNoun: "places", ruleNoun: "transitions"}}
	d.builder, d.initial = net.NewBuilder(d.instanceName()), map[net.Place]natset.Set{}
	d.words = d
	return d
}

func (d *netDraft) Add(item ast.Stmt) bool {
	switch s := item.(type) {
	case *ast.Transition:
		d.addTransition(s)
	case *ast.Marking:
		d.addMarking(s)
	case *ast.Places:
		for i := range s.List {
			d.expectNode(int(d.evalPlace(&s.List[i])))
		}
	case *ast.Include:
		d.include(s)
	default:
		return false
	}
	return true
}

func (d *netDraft) Finish() value.Value {
	built, err := d.builder.Build()
	d.check(err)
	n := &value.Net{Net: built}
	d.warnOfStrays(n.PlaceNames(), "nothing puts a token in the place")
	return n
}

func (d *netDraft) evalPlace(ref *ast.Ref) net.Place { return d.place(d.evalName(ref), mentionIn(ref)) }

func (d *netDraft) place(name string, m mention) net.Place {
	p := d.builder.Place(name)
	if int(p) == len(d.nodes) {
		d.Meter.Alloc(128)
		d.addNode(m)
	}
	return p
}

func (d *netDraft) addTransition(s *ast.Transition) {
	d.countRules(s.Start, 1)
	tr := net.Transition{Label: d.evalLabel(s.Label), Takes: d.evalArcs(s.Takes), Gives: d.evalArcs(s.Gives)}
	for _, a := range tr.Gives {
		d.expectNode(int(a.Place))
	}
	expect := func(_ *ast.Change, a *net.Assignment) { d.expectNode(int(a.Place)) }
	if s.Changes != nil {
		tr.Assign = d.evalChanges(s.Changes, expect)
	} else if s.Update != nil {
		m, ok := d.Eval(s.Update).(*value.Map)
		if !ok {
			d.Fail(s.Update.Extent().Start, "an update of a transition names its place, as in : p += q, or is a map such as r.updates")
		}
		tr.Assign = d.assignmentsOf(s.Update, m, expect)
	}
	if s.When != nil {
		tr.When = d.evalCondition(s.When)
	}
	d.builder.Add(tr)
}

// claims takes a name for a place unless the net declares it as a variable, or it is an outer variable and no item names such a place.
func (d *netDraft) claims(name *ast.Ident, _ bool) bool {
	if d.isOwn(name) {
		return false
	} else if !d.holdsData(name) {
		return true
	}
	if d.stems == nil {
		d.stems = map[string]bool{}
		ast.Walk(d.decl.Syntax, d.noteStems)
	}
	for _, place := range d.included {
		d.stems[stemOf(place)] = true
	}
	d.included = nil
	return d.stems[name.Name]
}

func (d *netDraft) noteStems(n ast.Node) bool {
	switch n := n.(type) {
	case *ast.Transition:
		for _, a := range slices.Concat(n.Takes, n.Gives) {
			d.stems[a.Place.Name] = true
		}
		return false
	case *ast.Include:
		return false
	case *ast.Ref:
		d.stems[n.Name] = true
	}
	return true
}

func (d *netDraft) variable(pos ast.Pos, name string) net.Place {
	return d.place(name, mention{pos, strings.HasSuffix(name, "]")})
}

func (d *netDraft) parameter(pos ast.Pos, _ value.Parameter) net.Place {
	panic(d.Errorf(value.Mistake, pos, "a net has no parameters"))
}

func (d *netDraft) evalArcs(side []ast.Arc) []net.Arc {
	const tokens = "a number of tokens in a transition"
	arcs := make([]net.Arc, 0, len(side))
	for i := range side {
		ref, count := &side[i].Place, side[i].Count
		e := ref.Computed()
		if e == nil || count != nil {
			a := net.Arc{Place: d.evalPlace(ref), Count: num.Of(1)}
			if count != nil {
				a.Count = d.AsNatural(count.Extent().Start, tokens, d.Eval(count))
			}
			arcs = append(arcs, a)
			continue
		}
		add := func(p value.Value, n num.Int) {
			arcs = append(arcs, net.Arc{Place: d.place(d.nameFrom(e, p, "a name in parentheses", "a state, a place or a string"), mentionIn(ref)), Count: n})
		}
		v := d.Eval(e)
		pairs, ok := v.(*value.List)
		if !ok {
			add(v, num.Of(1))
			continue
		}
		d.Meter.Alloc(32 * pairs.Len())
		for _, elem := range pairs.Elems() {
			pair, ok := elem.(*value.List)
			if !ok || pair.Len() != 2 {
				d.Fail(ref.Start, "a list in a transition has pairs of a place and its tokens, as r.takes does")
			}
			add(pair.At(0), d.AsNatural(ref.Start, tokens, pair.At(1)))
		}
	}
	return arcs
}

func (d *netDraft) addMarking(s *ast.Marking) {
	for i := range s.List {
		d.addTokens(s.List[i].Start, d.evalPlace(&s.List[i].Place), d.evalTokens(s.List[i].Count))
	}
}

// addTokens adds tokens to those that earlier items gave.
func (d *netDraft) addTokens(pos ast.Pos, p net.Place, tokens natset.Set) {
	if earlier, ok := d.initial[p]; ok {
		tokens = value.Metered(d.Env, pos, func(m *budget.Meter) natset.Set {
			return natset.Sum(m, earlier, tokens, num.Int{}, num.Inf())
		})
	}
	d.initial[p] = tokens
	d.builder.Init(p, tokens)
	d.expectNode(int(p))
}

// evalTokens returns the numbers of tokens that a place may start with.
func (d *netDraft) evalTokens(e ast.Expr) natset.Set {
	if e == nil {
		return natset.Of(num.Of(1))
	}
	switch v := d.Eval(e).(type) {
	case value.Integer:
		if v.IsInf() {
			d.Fail(e.Extent().Start, "a number of tokens is finite; for any number of them, write the set {0..}")
		}
		return natset.Of(d.AsNatural(e.Extent().Start, "a number of tokens", v))
	case value.Set:
		if v.IsEmpty() {
			d.Fail(e.Extent().Start, "this set is empty, so the place has no number of tokens to start with")
		}
		return v.Set
	default:
		panic(d.Mismatch(e.Extent().Start, "the tokens of a place", "an integer or a set such as {1..}", v))
	}
}
