package netfile

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/textfile"
)

// A specReader reads the sections vars, rules, init, target and invariants, of which the last two may be missing.
type specReader struct {
	scanner
	builder *net.Builder
	places  map[string]net.Place
	names   []string

	// What the rule being read does to each place, and the places that it names.
	effects []effect
	touched []net.Place
	tests   []*net.Condition

	takes, gives []net.Arc // reused, since the builder copies them
}

type effect struct {
	needs, adds    num.Int
	value          *net.Term // over the old marking, if the update does more than add a constant
	named, updated bool
}

// A constraint keeps a place between two bounds. The upper one may be infinite.
type constraint struct {
	at     int
	place  net.Place
	lo, hi num.Int
}

func readSpec(s *source, name string, data []byte) *net.Builder {
	s.text = textfile.Decode(data)
	r := specReader{scanner: scanner{source: s}, builder: net.NewBuilder(name), places: map[string]net.Place{}}
	r.next()
	r.vars()
	r.expect("rules")
	for count := 0; r.kind != end && r.token != "init" && r.token != "target"; count++ {
		r.room(r.at, count, "transitions")
		r.rule()
	}
	r.init()
	if r.accept("target") {
		r.target()
	}
	if r.accept("invariants") { // hints for mist, which bva would have to prove anyway
		for r.kind != end && (r.kind != keyword || r.token == "in") {
			r.next()
		}
	}
	if r.kind != end {
		r.expected("the end of the file")
	}
	return r.builder
}

func (r *specReader) vars() {
	r.expect("vars")
	for r.kind == word {
		if _, taken := r.places[r.token]; taken {
			r.fail(r.at, "the place %s is declared twice", quote(r.token))
		}
		r.room(r.at, len(r.names), "places")
		name := strings.Clone(r.token) // or the net would keep the whole text
		r.places[name], r.names = r.builder.Place(name), append(r.names, name)
		r.next()
	}
	r.effects = make([]effect, len(r.names))
}

func (r *specReader) place() net.Place {
	if r.kind != word {
		r.expected("a place")
	}
	p, ok := r.places[r.token]
	if !ok {
		r.fail(r.at, "%s is not among the places under vars", quote(r.token))
	}
	r.next()
	return p
}

func (r *specReader) constraint() constraint {
	c := constraint{at: r.at, hi: num.Inf()}
	c.place = r.place()
	switch {
	case r.accept(">="):
		c.lo = r.number()
	case r.accept(">"):
		c.lo = r.number().Plus(1)
	case r.accept("<="):
		c.hi = r.number()
	case r.accept("<"):
		c.hi = r.number().Plus(-1)
	case r.accept("="):
		c.lo = r.number()
		c.hi = c.lo
	case r.accept("in"):
		r.expect("[")
		c.lo = r.number()
		r.expect(",")
		c.hi = r.number()
		r.expect("]")
	default:
		r.expected(`">=", "=" or "in"`)
	}
	return c
}

// list reads one or more items with commas between them.
func (r *specReader) list(item func()) {
	for item(); r.accept(","); {
		item()
	}
}

func (r *specReader) rule() {
	if r.token != "->" {
		r.list(r.guard)
	}
	r.expect("->")
	if r.token != ";" {
		r.list(r.update)
	}
	if !r.accept(";") && r.token != "init" {
		r.expected(`"," or ";"`)
	}
	r.builder.Add(r.transition())
	for _, p := range r.touched {
		r.effects[p] = effect{}
	}
	r.touched, r.tests = r.touched[:0], nil
}

func (e effect) takes() num.Int { return num.Max(e.needs, e.adds.Neg()) }

// transition returns the rule that was read. Its assignments see the marking without the tokens
// that it takes, so these are added back to the right sides, which the file means of the marking before.
func (r *specReader) transition() (t net.Transition) {
	t.Takes, t.Gives = r.takes[:0], r.gives[:0]
	if len(r.tests) > 0 {
		t.When = net.And(r.tests...)
	}
	before := func(p net.Place) net.Term { return net.Sum(net.Tokens(p), net.Constant(r.effects[p].takes())) }
	for _, p := range r.touched {
		e := r.effects[p]
		gives := e.takes().Add(e.adds)
		if e.value != nil {
			value := e.value.Substitute(before)
			gives = num.Int{}
			if !slices.ContainsFunc(value.Factors(), isNegative) { // or the constant helps decide whether the rule can fire
				gives = num.Max(gives, constantOf(value))
			}
			t.Assign = append(t.Assign, net.Assignment{Place: p, Value: net.Sum(value, net.Constant(gives.Neg()))})
		}
		if takes := e.takes(); !takes.Is(0) {
			t.Takes = append(t.Takes, net.Arc{Place: p, Count: takes})
		}
		if !gives.Is(0) {
			t.Gives = append(t.Gives, net.Arc{Place: p, Count: gives})
		}
	}
	r.takes, r.gives = t.Takes, t.Gives
	return t
}

func isNegative(factor net.Arc) bool { return factor.Count.Sign() < 0 }

func constantOf(t net.Term) num.Int { return t.Value(func(net.Place) num.Int { return num.Int{} }) }

func (r *specReader) effect(p net.Place) *effect {
	e := &r.effects[p]
	if !e.named {
		e.named, r.touched = true, append(r.touched, p)
	}
	return e
}

func (r *specReader) guard() {
	if r.accept("true") {
		return
	}
	c := r.constraint()
	if !c.hi.IsInf() {
		r.tests = append(r.tests, c.condition())
	}
	e := r.effect(c.place)
	e.needs = num.Max(e.needs, c.lo)
}

func (r *specReader) update() {
	at := r.at
	p := r.place()
	e, name := r.effect(p), r.names[p]
	if e.updated {
		r.fail(at, "this rule updates %s twice", quote(name))
	}
	e.updated = true
	r.expect("'")
	r.expect("=")
	var constant num.Int
	var terms []net.Term
	own := 0 // how often the place itself is added
	for sign := 1; sign != 0; sign = r.sign() {
		if r.kind == number {
			constant = constant.Add(r.number().Mul(num.Of(sign)))
		} else if q := r.place(); q == p {
			own += sign
		} else {
			terms = append(terms, net.Tokens(q).Times(num.Of(sign)))
		}
	}
	if own == 1 && terms == nil { // as nearly all updates are, so it makes no term
		e.adds = constant
		return
	}
	whole := net.Sum(append(terms, net.Tokens(p).Times(num.Of(own)), net.Constant(constant))...)
	e.value = &whole
}

// sign reads a plus or a minus, and returns 0 if there is neither.
func (r *specReader) sign() int {
	switch {
	case r.accept("+"):
		return 1
	case r.accept("-"):
		return -1
	}
	return 0
}

func (r *specReader) init() {
	at := r.at
	r.expect("init")
	bounds := make([]*constraint, len(r.names))
	if r.kind == word {
		r.list(func() {
			c := r.constraint()
			if earlier := bounds[c.place]; earlier != nil {
				c.lo, c.hi = num.Max(c.lo, earlier.lo), num.Min(c.hi, earlier.hi)
			}
			bounds[c.place] = &c
			if c.hi.Less(c.lo) {
				r.fail(c.at, "no number of tokens in %s meets what init asks", quote(r.names[c.place]))
			}
		})
	}
	if r.kind != keyword && r.kind != end {
		r.expected(`"," or "target"`)
	}
	var omitted []string
	for p, c := range bounds {
		r.meter.Step(4)
		if c == nil {
			c, omitted = &constraint{hi: num.Inf()}, append(omitted, r.names[p])
		}
		if !c.hi.Is(0) {
			r.builder.Init(net.Place(p), natset.Span(c.lo, c.hi, num.Of(1)))
		}
	}
	r.warnOfOmitted(at, omitted)
}

func (r *specReader) warnOfOmitted(at int, names []string) {
	if len(names) == 0 {
		return
	}
	which := quote(names[0]) + ", so it"
	if len(names) > 1 {
		which = fmt.Sprintf("%s and %d more, so each", quote(names[0]), len(names)-1)
	}
	r.warn(at, "init omits %s may start with any number of tokens; write \"= 0\" for a place that starts empty", which)
}

// target reads alternatives. A comma means "and", and a missing one starts the next alternative.
func (r *specReader) target() {
	at := r.at
	var alternatives []*net.Condition
	for r.kind == word || r.token == "true" {
		var parts []*net.Condition
		r.list(func() {
			if !r.accept("true") {
				parts = append(parts, r.constraint().condition())
			}
		})
		alternatives = append(alternatives, net.And(parts...))
	}
	if len(alternatives) == 0 {
		r.warn(at, "the section target is empty, so the net has no target")
		return
	}
	r.builder.Target(net.Or(alternatives...))
}

func (c constraint) condition() *net.Condition {
	tokens, lo, hi := net.Tokens(c.place), net.Constant(c.lo), net.Constant(c.hi)
	switch {
	case c.hi.IsInf():
		return net.Compare(tokens, net.AtLeast, lo)
	case c.lo.Eq(c.hi):
		return net.Compare(tokens, net.Equal, lo)
	case c.lo.Is(0):
		return net.Compare(tokens, net.AtMost, hi)
	}
	return net.And(net.Compare(tokens, net.AtLeast, lo), net.Compare(tokens, net.AtMost, hi))
}
