package value

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A Valuation gives values to parameters, by name.
type Valuation map[string]num.Int

// Start returns the run that is only the configuration, which must be initial.
func (c Configuration) Start(env *Env, pos ast.Pos, values Valuation) *Witness {
	s := c.State.Owner
	switch {
	case !s.isInitial(c.config(), values.listed(env, pos, s)):
		env.Fail(pos, "%s is not initial, so no run starts there", env.Brief(c))
	case s.Avoids(c.config()):
		env.Fail(pos, "%s is avoided, so no run starts there", env.Brief(c))
	}
	env.Meter.Alloc(bytesPerNode)
	return &Witness{Witness: &proof.Witness{System: s.System, Valuation: values.listed(env, pos, s), Root: &proof.Node{Config: c.config()}}, Owner: s}
}

// listed returns the values in order of declaration. Each parameter must have one.
func (v Valuation) listed(env *Env, pos ast.Pos, s *System) (values []num.Int) {
	for _, name := range s.Params() {
		n, ok := v[name]
		if !ok {
			env.Fail(pos, "the parameter %s of %s needs a value: add an argument such as %[1]s = 0", name, s.Name())
		}
		if !s.Range(name).Contains(n) {
			env.Fail(pos, "the parameter %s of %s lies in %s", name, s.Name(), env.Brief(Set{s.Range(name)}))
		}
		values = append(values, n)
	}
	return values
}

func (s *System) isInitial(c system.Config, valuation []num.Int) bool {
	return slices.ContainsFunc(view.Initial(s.System), func(in system.Initial) bool {
		for i, n := range c.Counters {
			if in.State != c.State || !startSet(in, i, valuation).Contains(n) {
				return false
			}
		}
		return true
	})
}

// startSet returns the values with which a counter may start.
func startSet(in system.Initial, counter int, valuation []num.Int) natset.Set {
	if in.Terms == nil {
		return in.Set(counter)
	}
	return natset.Shift(nil, in.Set(counter), in.Terms[counter].Value(valuesOf(nil, valuation)))
}

// valuesOf gives the variables of a rule their values.
func valuesOf(counters, valuation []num.Int) func(net.Place) num.Int {
	return func(v net.Place) num.Int {
		if j, ok := system.ParamOf(v); ok {
			return valuation[j]
		}
		return counters[v]
	}
}

// result returns what the rule makes of the counters. It checks nothing.
func (r Rule) result(env *Env, input, valuation []num.Int) []num.Int {
	after := advanced(env, input, r.lowered().Updates(), num.Of(1))
	for _, a := range r.lowered().Assign {
		after[a.Place] = a.Value.Value(valuesOf(input, valuation))
		env.Meter.Alloc(8 * after[a.Place].Words())
	}
	return after
}

// Apply returns the run that so many uses of a rule make of the runs to its sources. Each use
// but the first takes the result of the one before in place of the first source that is in the rule's target.
func (r Rule) Apply(env *Env, pos ast.Pos, runs []*Witness, times num.Int) *Witness {
	own := r.lowered()
	sources := []system.State{own.Left, own.Right}
	if !own.Branches() {
		sources = sources[:1]
	}
	if len(runs) != len(sources) {
		env.Fail(pos, "the rule %s needs a run for each source, which makes %d, and is given %d", env.Brief(r), len(sources), len(runs))
	}
	for i, w := range runs {
		if env.needEqual(pos, r, w.Owner); w.Owner.StateName(w.Root.State) != r.Owner.StateName(sources[i]) {
			env.Fail(pos, "the rule %s needs a run to %s%s, and this one ends in %s", env.Brief(r), env.Brief(State{r.Owner, sources[i]}),
				[]string{"", " first", " second"}[i+len(runs)-1], w.brief(env, w.Root.Config))
		}
	}
	if own.Right == own.To && own.Left != own.To {
		runs = []*Witness{runs[1], runs[0]}
	}
	return runs[0].Follow(env, pos, []Rule{r}, runs[1:], times)
}

func (env *Env) needEqual(pos ast.Pos, r Rule, s *System) {
	if !env.EqualSystems(r.Owner, s) {
		env.Fail(pos, "the rule %s belongs to %s, and the run to a different system, %s", env.Brief(r), r.Owner.Name(), s.Name())
	}
}

func (w *Witness) brief(env *Env, c system.Config) string {
	return env.Brief(Configuration{State{w.Owner, c.State}, c.Counters})
}

// Follow returns the run that so many turns of the rules make of w. Each rule that branches takes the next of the sides as its other source.
func (w *Witness) Follow(env *Env, pos ast.Pos, rules []Rule, sides []*Witness, times num.Int) *Witness {
	steps := w.stepsOf(env, pos, rules, sides)
	if len(steps) == 0 || times.Is(0) {
		return w.to(w.Root)
	}
	turn := make([]*proof.Node, len(steps))
	end := w.Root
	for i, step := range steps {
		end = w.after(env, end, step)
		turn[i] = end
	}
	if times.Is(1) {
		w.needAllowed(env, pos, turn, nil, times)
		return w.to(end)
	}
	if end.State != w.Root.State {
		env.Fail(pos, "only a cycle can be repeated, and this leads from %s to %s", env.Brief(State{w.Owner, w.Root.State}), env.Brief(State{w.Owner, end.State}))
	}
	effect := advanced(env, end.Counters, w.Root.Counters, num.Of(-1))
	if slices.ContainsFunc(turn, func(n *proof.Node) bool {
		own := Rule{w.Owner, n.Rule}.lowered()
		return own.Assign != nil || periodOf(own.When, effect) > longestPeriod || len(n.Counters) > 1 && w.Owner.AvoidedSets(n.State) != nil
	}) {
		return w.unrolled(env, pos, steps, times)
	}
	w.needAllowed(env, pos, turn, effect, times)
	return w.to(turned(env, w.Root, steps, effect, times))
}

// unrolled is Follow for a cycle whose steps must be checked on every turn.
func (w *Witness) unrolled(env *Env, pos ast.Pos, steps []proof.Step, times num.Int) *Witness {
	const most = 1_000_000
	if num.Of(most).Less(times.Mul(num.Of(len(steps)))) {
		env.Fail(pos, "a cycle with assignments, large moduli or avoided vectors is derived step by step, and the limit is %d steps", most)
	}
	end := w.Root
	for t := num.Of(0); t.Less(times); t = t.Plus(1) {
		for i, step := range steps {
			end = w.after(env, end, step)
			r := Rule{w.Owner, step.Rule}
			if why := r.obstacle(env, inputOf(env, end), end.Counters, w.Valuation); why != nil {
				env.Fail(pos, "%s is not allowed: the rule %s %s", stepName(env, i, len(steps), t, times), env.Brief(r), why())
			}
		}
	}
	return w.to(end)
}

// stepsOf checks that the rules lead on from the root, each from where the last ended.
func (w *Witness) stepsOf(env *Env, pos ast.Pos, rules []Rule, sides []*Witness) []proof.Step {
	steps, at := make([]proof.Step, len(rules)), w.Root.State
	for i, given := range rules {
		env.needEqual(pos, given, w.Owner)
		r := w.Owner.ownRule(env, given)
		own := r.lowered()
		if own.Left != at && own.Right != at {
			env.Fail(pos, "step %d is not allowed: the rule %s does not start in %s", i+1, env.Brief(r), env.Brief(State{w.Owner, at}))
		}
		steps[i].Rule = r.ID
		if own.Branches() {
			other := State{w.Owner, own.Left + own.Right - at}
			if len(sides) == 0 {
				env.Fail(pos, "step %d is not allowed: the rule %s branches, so add a run to %s as a further argument", i+1, env.Brief(r), env.Brief(other))
			}
			side := w.joined(env, pos, sides[0])
			if side.State != other.ID {
				env.Fail(pos, "step %d is not allowed: the rule %s also needs a run to %s, and this one ends in %s", i+1, env.Brief(r), env.Brief(other), w.brief(env, side.Config))
			}
			steps[i].Side, steps[i].SideFirst, sides = side, own.Left != at, sides[1:]
		}
		at = own.To
	}
	if len(sides) > 0 {
		env.Fail(pos, "there are too many runs: a list of rules takes one to start from, and one more for each rule that branches")
	}
	return steps
}

// needAllowed fails at the earliest step that is not allowed. It is given the nodes of the first turn, and the effect of a turn if there are more.
func (w *Witness) needAllowed(env *Env, pos ast.Pos, turn []*proof.Node, effect []num.Int, times num.Int) {
	earliest, message := times, ""
	for i, n := range turn {
		r := Rule{w.Owner, n.Rule}
		for _, t := range w.doubtfulTurns(env, n, effect, times) {
			if t.Sign() < 0 || !t.Less(earliest) {
				continue
			}
			input, counters := inputOf(env, n), n.Counters
			if !t.Is(0) {
				input, counters = advanced(env, input, effect, t), advanced(env, counters, effect, t)
			}
			if why := r.obstacle(env, input, counters, w.Valuation); why != nil {
				earliest, message = t, stepName(env, i, len(turn), t, times)+" is not allowed: the rule "+env.Brief(r)+" "+why()
			}
		}
	}
	if message != "" {
		env.Fail(pos, "%s", message)
	}
}

func stepName(env *Env, step, steps int, turn, turns num.Int) string {
	switch {
	case steps == 1 && turns.Is(1):
		return "this step"
	case steps == 1:
		return "turn " + env.Brief(Integer{turn.Plus(1)})
	case turns.Is(1):
		return fmt.Sprint("step ", step+1)
	}
	return fmt.Sprint("step ", step+1, " of turn ", env.Brief(Integer{turn.Plus(1)}))
}

// doubtfulTurns returns some turns, counted from 0, among which is the first on which the step that made n fails, if it does.
// The counters change linearly, so that is turn 0, or one at or just after the meeting with a bound or an avoided value.
func (w *Witness) doubtfulTurns(env *Env, n *proof.Node, effect []num.Int, times num.Int) []num.Int {
	turns, r := []num.Int{{}}, Rule{w.Owner, n.Rule}
	if when := r.lowered().When; when != nil && effect != nil {
		turns = turningPoints(env, when, valuesOf(inputOf(env, n), w.Valuation), effect)
	}
	for i, e := range effect {
		if e.Is(0) {
			continue
		}
		first, last := n.Counters[i], n.Counters[i].Add(e.Mul(times.Plus(-1)))
		meet := func(v num.Int) {
			t := v.Sub(first).Abs().Div(e.Abs())
			turns = append(turns, t, t.Plus(1))
		}
		meet(num.Int{})
		for _, test := range r.lowered().Tests {
			meet(r.bound(test, w.Valuation).Add(r.lowered().Update))
		}
		if first.Sign() < 0 {
			continue
		}
		lo := num.Max(num.Min(first, last), first.Mod(e.Abs()))
		for p := range w.System.Avoided(n.State).Within(env.Meter, natset.Progression{Lo: lo, Hi: num.Max(first, last), Step: e.Abs()}) {
			meet(p.Lo)
			meet(p.Hi)
		}
	}
	return turns
}

// bound returns the value with which a test of the rule compares the counter.
func (r Rule) bound(test system.Test, valuation []num.Int) num.Int {
	if test.Param == "" {
		return test.Value
	}
	return valuation[slices.Index(r.Owner.Params(), test.Param)]
}

// obstacle returns nil if the rule may take the counters from input to after, and otherwise a function that says why not.
func (r Rule) obstacle(env *Env, input, after, valuation []num.Int) func() string {
	own := r.lowered()
	before := input[0]
	if own.When != nil && !own.When.Holds(valuesOf(input, valuation)) {
		return func() string { return "has a condition that fails at " + env.Brief(env.counterValue(input)) }
	}
	env.Step(1 + len(own.Tests))
	for _, test := range own.Tests {
		if bound := r.bound(test, valuation); !test.Op.Holds(before.Cmp(bound)) {
			return func() string {
				return fmt.Sprintf("needs c %s %s, and c is %s", test.Op, env.Brief(Integer{bound}), env.Brief(Integer{before}))
			}
		}
	}
	if i := slices.IndexFunc(after, func(v num.Int) bool { return v.Sign() < 0 }); i >= 0 {
		return func() string {
			counter := "the counter"
			if len(after) > 1 {
				counter = fmt.Sprint("counter ", i+1)
			}
			return "would take " + counter + " below zero, to " + env.Brief(Integer{after[i]})
		}
	}
	if r.Owner.Avoids(own.To.At(after...)) {
		return func() string {
			return "leads to " + env.Brief(Configuration{State{r.Owner, own.To}, after}) + ", which is avoided"
		}
	}
	return nil
}
