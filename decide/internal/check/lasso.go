package check

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/property"
)

// holdsOn checks that the infinite run of a witness that has passed Check
// satisfies the property of a SomeRun, or violates that of an EveryRun.
//
// It goes backwards, since the truth of every part of the property at a position
// follows from that at the next. Two quick estimates come first, in which all the
// turns of a cycle look alike. Only if they differ are the turns told apart.
func (q Query) holdsOn(m *budget.Meter, w *Witness) error {
	if slices.ContainsFunc(w.Frozen, func(f Frozen) bool { return f.Value.Sign() < 0 || f.Value.IsInf() }) {
		return errors.New("a frozen value is a natural number")
	}
	c, err := compile(m, q.Property, q.Kind == EveryRun, w)
	if err != nil {
		return err
	}
	run, err := spell(m, w)
	if err != nil {
		return err
	}
	if e := (evaluator{c, m}); e.estimate(run, false) || e.estimate(run, true) && e.exact(run) {
		return nil
	}
	verb := "satisfy"
	if q.Kind == EveryRun {
		verb = "violate"
	}
	return fmt.Errorf("the run does not %s the property with the frozen values that it gives", verb)
}

type evaluator struct {
	*circuit
	meter *budget.Meter
}

// estimate errs only towards doubt, which is what a comparison counts as if it changes from turn to turn.
func (e evaluator) estimate(run lasso, doubt bool) bool {
	pass := func(w *word, starts arith.P, t truth) truth {
		for _, l := range slices.Backward(w.letters) {
			if l.inner == nil {
				t = e.before(e.meter, l.rule, starts.Shift(l.offset), doubt, t)
			} else {
				t = e.frame(l.inner, e.entries(l, starts), doubt).repeat(l.inner, l.times, t)
			}
		}
		return t
	}
	starts := series(e.meter, run.start.Add(run.stem.effect), run.loop.effect, num.Inf())
	t := e.forever(func(t truth) truth { return pass(run.loop, starts, t) })
	return pass(run.stem, arith.Point(run.start), t)[e.output] == 1
}

// exact follows a loop that gains until it is above every constant. From there on its turns look alike.
func (e evaluator) exact(run lasso) bool {
	start, gain := run.start.Add(run.stem.effect), run.loop.effect
	var turns num.Int
	if gain.Sign() > 0 && len(e.constants) > 0 {
		// No value of the first turn is negative, so none of turn k is below k times the gain.
		turns = num.Max(e.constants[len(e.constants)-1], num.Int{}).Div(gain).Plus(1)
	}
	t := e.forever(func(t truth) truth { return e.once(run.loop, start.Add(gain.Mul(turns)), t) })
	return e.once(run.stem, run.start, e.turns(run.loop, start, turns, t))[e.output] == 1
}

// forever returns the truth at the start of a loop whose turns look alike. It settles one
// level after another: an until that is ever fulfilled is so within a turn, and a release likewise broken.
func (e evaluator) forever(turn func(truth) truth) truth {
	t := truth(make([]byte, len(e.gates)))
	for level := range e.gates[e.output].level + 1 {
		guess := []byte(t)
		for i := range e.gates {
			if g := &e.gates[i]; g.level == level {
				guess[i] = byte(bit(g.kind == property.KindRelease))
			}
		}
		t = turn(truth(guess))
	}
	return t
}

// once returns the truth before a word that starts at a value, from that after it.
func (e evaluator) once(w *word, start num.Int, t truth) truth {
	for _, l := range slices.Backward(w.letters) {
		at := start.Add(l.offset)
		if e.meter.Step(at.Words()); l.inner == nil {
			t = e.before(e.meter, l.rule, arith.Point(at), false, t)
		} else {
			t = e.turns(l.inner, at, l.times, t)
		}
	}
	return t
}

// turns is once for a number of turns. It takes them in stretches that look alike.
func (e evaluator) turns(w *word, start, times num.Int, t truth) truth {
	for times.Sign() > 0 {
		last := start.Add(w.effect.Mul(times.Plus(-1)))
		f := e.frame(w, arith.Point(last), false)
		if alike := num.Min(f.alike(w.effect), times); alike.Sign() > 0 {
			t, times = f.repeat(w, alike, t), times.Sub(alike)
			continue
		}
		earlier := e.once(w, last, t)
		if earlier == t && w.effect.Sign() == 0 {
			break
		}
		t, times = earlier, times.Plus(-1)
	}
	return t
}

// entries returns a hull of the values at which the turns of a letter start, given those at which its word does.
func (e evaluator) entries(l letter, starts arith.P) arith.P {
	return arith.SumHull(e.meter, starts, series(e.meter, l.offset, l.inner.effect, l.times))
}

// A frame evaluates a word, and those within it, on hulls of the values at which each starts.
type frame struct {
	evaluator
	doubt  bool
	words  []*word
	starts map[*word]arith.P
	known  map[passage]truth
}

type passage struct {
	word  *word
	after truth
}

func (e evaluator) frame(top *word, starts arith.P, doubt bool) *frame {
	f := &frame{e, doubt, top.within(e.meter), map[*word]arith.P{top: starts}, map[passage]truth{}}
	for _, w := range f.words {
		for _, l := range w.letters {
			if l.inner == nil {
				continue
			}
			hull := e.entries(l, f.starts[w])
			if old, ok := f.starts[l.inner]; ok {
				hull = arith.UnionHull(e.meter, hull, old)
			}
			e.meter.Alloc(hull.Size())
			f.starts[l.inner] = hull
		}
	}
	return f
}

// repeat returns the truth before some turns. On turns that look alike, each
// level of the circuit stops changing one turn after those below it.
func (f *frame) repeat(w *word, times num.Int, t truth) truth {
	for range times.Clamp(len(f.gates) + 1) {
		earlier := f.turn(w, t)
		if earlier == t {
			break
		}
		t = earlier
	}
	return t
}

func (f *frame) turn(w *word, t truth) truth {
	key := passage{w, t}
	f.meter.Step(1 + len(t)/8)
	if earlier, ok := f.known[key]; ok {
		return earlier
	}
	for _, l := range slices.Backward(w.letters) {
		if l.inner == nil {
			t = f.before(f.meter, l.rule, f.starts[w].Shift(l.offset), f.doubt, t)
		} else {
			t = f.repeat(l.inner, l.times, t)
		}
	}
	f.meter.Alloc(64 + 2*len(t))
	f.known[key] = t
	return t
}

// alike returns for how many turns, from the frame's backwards, no comparison changes at any letter.
// It is 0 if one may change within the frame's own turn.
func (f *frame) alike(effect num.Int) num.Int {
	turns := num.Inf()
	for _, w := range f.words {
		for _, l := range w.letters {
			if l.inner == nil {
				turns = num.Min(turns, f.clear(f.starts[w].Shift(l.offset), effect))
			}
		}
	}
	return turns
}

// clear is alike for the values of one letter.
func (f *frame) clear(values arith.P, effect num.Int) num.Int {
	f.meter.Step(4 + values.Hi.Words())
	i, _ := slices.BinarySearchFunc(f.constants, values.Lo, num.Int.Cmp)
	meets := i < len(f.constants) && !values.Hi.Less(f.constants[i])
	switch {
	case meets && !values.IsPoint():
		return num.Int{}
	case meets && effect.Sign() != 0:
		return one
	case effect.Sign() > 0 && i > 0:
		return values.Lo.Sub(f.constants[i-1]).CeilDiv(effect)
	case effect.Sign() < 0 && i < len(f.constants):
		return f.constants[i].Sub(values.Hi).CeilDiv(effect.Neg())
	}
	return num.Inf()
}
