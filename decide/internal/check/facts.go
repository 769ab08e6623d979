package check

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A Fact says that values of a state are reachable, because of the facts before it.
//
// Without Cycles, each value is initial or is made by one of the Uses. With one cycle, each comes from
// turns of it on one of the Starts. With a rising and a falling cycle, the values all reach each other.
type Fact struct {
	State  system.State
	Values []arith.P
	Uses   []Use
	Starts arith.P
	// The sides in the cycles are configurations that earlier facts give. They need no runs.
	Cycles [][]Step
}

// A Use is a rule with a progression for each source. Without any it takes all that earlier facts give.
type Use struct {
	Rule    int
	Sources []arith.P
}

// Parts returns the sides and inner cycles of the fact's cycles, each after those that it rests on.
func (f Fact) Parts() []Part {
	parts := (&Witness{Root: &Node{Cycle: slices.Concat(f.Cycles...)}}).Parts()
	return parts[:len(parts)-1]
}

type deriver struct {
	replay
	known []arith.Set // by state
}

// derive checks the facts, and returns the values that they give to each state.
func derive(m *budget.Meter, sys *system.System, facts []Fact) ([]arith.Set, error) {
	d := deriver{newReplay(m, sys), make([]arith.Set, len(view.States(sys)))}
	for i, f := range facts {
		if err := d.fact(f); err != nil {
			return nil, fmt.Errorf("fact %d: %w", i+1, err)
		}
		d.known[f.State].Add(m, f.Values...)
	}
	return d.known, nil
}

var errUnmade = errors.New("it has a value that its reasons do not give")

func (d deriver) fact(f Fact) error {
	switch {
	case !d.sys.Has(f.State) || len(f.Values) == 0 || !canonical(f.Values...):
		return errors.New("it needs a state and progressions of values")
	case len(f.Cycles) == 0:
		return d.byRules(f)
	case len(f.Cycles) > 2 || len(f.Values) > 1 || !d.has(f.State, f.Starts):
		return errors.New("one or two cycles lead to one progression, from starts that earlier facts give")
	}
	for _, p := range f.Parts() {
		if p.Cycle != nil {
			if err := d.summarise(p.Cycle); err != nil {
				return err
			}
		} else if d.reached[p.Node] = d.sys.Check(p.Node.Config) == nil && d.has(p.Node.State, arith.Point(p.Node.Counters[0])); !d.reached[p.Node] {
			return errors.New("no earlier fact gives a side")
		}
	}
	effects := make([]num.Int, len(f.Cycles))
	for i, steps := range f.Cycles {
		_, effect, err := d.follow(f.State.At(num.Int{}), steps, f.State)
		if err != nil {
			return err
		}
		effects[i] = effect[0]
	}
	if len(effects) == 1 {
		return d.byTurns(f, effects[0])
	}
	return d.byRotation(f, effects[0], effects[1].Neg())
}

func canonical(ps ...arith.P) bool {
	return !slices.ContainsFunc(ps, func(p arith.P) bool { return !p.Canonical() })
}

func (d deriver) has(q system.State, p arith.P) bool {
	return p.Canonical() && d.known[q].Covers(d.meter, p)
}

func (d deriver) byRules(f Fact) error {
	for _, p := range f.Values {
		if v, hit := d.avoided(f.State).Meets(d.meter, p); hit {
			return fmt.Errorf("%s is avoided", d.sys.Describe(f.State.At(v)))
		}
	}
	var sums []arith.Sums
	for _, use := range f.Uses {
		s, ok := d.sums(f.State, use)
		if !ok {
			return errors.New("a rule does not lead to its state from values that earlier facts give")
		}
		sums = append(sums, s)
	}
	if !arith.Within(d.meter, f.Values, d.starts[f.State].All(d.meter), sums...) {
		return errUnmade
	}
	return nil
}

func (d deriver) sums(to system.State, use Use) (s arith.Sums, ok bool) {
	if use.Rule < 0 || use.Rule >= len(view.Rules(d.sys)) {
		return s, false
	}
	rule := &view.Rules(d.sys)[use.Rule]
	states := []system.State{rule.Left, rule.Right}[:1+bit(rule.Branches())]
	if rule.To != to || len(use.Sources) > 0 && len(use.Sources) != len(states) {
		return s, false
	}
	sources := [2][]arith.P{1: {arith.Point(num.Int{})}}
	for i, q := range states {
		if len(use.Sources) == 0 {
			sources[i] = d.known[q].All(d.meter)
		} else if sources[i] = use.Sources[i : i+1]; !d.has(q, use.Sources[i]) {
			return s, false
		}
	}
	return arith.Sums{Left: sources[0], Right: sources[1], Guard: arith.GuardOf(rule), Update: rule.Update}, true
}

// turnsFrom checks that a cycle can turn once from each value of the range within lo..hi.
func (d deriver) turnsFrom(q system.State, steps []Step, class arith.Range, lo, hi num.Int) error {
	class.Interval = arith.Interval{Down: lo.Neg(), Up: hi}
	starts, ok := class.From(lo)
	if !ok {
		return nil
	}
	moves, _, err := d.follow(q.At(starts.Lo), steps, q)
	if err != nil {
		return err
	}
	return d.allowed(moves, []num.Int{starts.Step}, starts.Len())
}

// byTurns checks that each value is a start plus a multiple of the effect, and that nothing stops a turn on the way.
func (d deriver) byTurns(f Fact, effect num.Int) error {
	if effect.Is(0) {
		return errors.New("its cycle has no effect")
	}
	values, size := f.Values[0], effect.Abs()
	gains, lo, hi := arith.P{Hi: num.Inf(), Step: size}, f.Starts.Lo, values.Hi.Sub(size)
	if effect.Sign() < 0 {
		top := f.Starts.Hi
		if top.IsInf() { // any finite number of turns is sound, and this many are enough
			top = f.Starts.Lo.Add(num.MeteredLCM(d.meter, size, f.Starts.Step).Lsh(1))
		}
		gains, _ = arith.Span(top.CeilDiv(size).Mul(effect), num.Int{}, size)
		lo, hi = values.Lo.Add(size), f.Starts.Hi
	}
	sums := arith.Sums{Left: []arith.P{f.Starts}, Right: []arith.P{gains}, Guard: arith.Guard{Hi: num.Inf()}}
	if !arith.Within(d.meter, f.Values, nil, sums) {
		return errUnmade
	}
	class := arith.SumHull(d.meter, f.Starts, arith.P{Hi: num.Inf(), Step: size}).Range()
	return d.turnsFrom(f.State, f.Cycles[0], class, lo, hi)
}

// byRotation rests on this. Take (up + down)/g consecutive values of a progression whose step is
// g = gcd(up, down). Going up where that stays among them, and otherwise down, visits them all.
func (d deriver) byRotation(f Fact, up, down num.Int) error {
	values := f.Values[0]
	if up.Sign() <= 0 || down.Sign() <= 0 || !values.Step.Eq(num.MeteredGCD(d.meter, up, down)) ||
		values.Len().Less(up.Add(down).Div(values.Step)) || !values.Contains(f.Starts.Lo) {
		return errors.New("a rising and a falling cycle need a whole window of values, with the first start among them")
	}
	if err := d.turnsFrom(f.State, f.Cycles[0], values.Range(), values.Lo, values.Hi.Sub(up)); err != nil {
		return err
	}
	return d.turnsFrom(f.State, f.Cycles[1], values.Range(), values.Lo.Add(down), values.Hi)
}
