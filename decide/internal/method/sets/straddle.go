package sets

import (
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/num"
)

// A stretch is the least and greatest of the values that a rule is tested on, less a rotation's level.
type stretch struct{ lo, hi num.Int }

// straddlingLevels returns the levels at which a rule of two cycles may be used on both
// sides of a value that it forbids. Such a rotation is sound, but slow to check.
func (t *saturation) straddlingLevels(up, down *cycle) (levels []prog.P) {
	uses := map[int]stretch{}
	t.noteUses(uses, up, stretch{down.effect, num.Of(-1)})
	t.noteUses(uses, down, stretch{num.Int{}, up.effect.Plus(-1)})
	for i, use := range uses {
		r := &t.Rules[i]
		bar := func(lo, hi num.Int) {
			t.meter.Step(2)
			levels = append(levels, prog.P{Lo: lo.Sub(use.hi), Hi: hi.Sub(use.lo), Step: num.Of(1)})
		}
		for _, h := range r.Guard().Holes {
			bar(h, h)
		}
		for p := range t.Sys.Avoided(r.To).Progressions() {
			bar(p.Lo.Sub(r.Update), p.Hi.Sub(r.Update))
		}
	}
	return levels
}

// noteUses widens the stretches of the rules by a turn of c that starts within a given one.
func (t *saturation) noteUses(uses map[int]stretch, c *cycle, at stretch) {
	t.meter.Step(len(c.moves))
	for _, mv := range c.moves {
		if in := mv.inner; in != nil {
			last := in.cycle.effect.Mul(in.times.Plus(-1))
			t.noteUses(uses, in.cycle, stretch{at.lo.Add(num.Min(last, num.Int{})), at.hi.Add(num.Max(last, num.Int{}))})
			at = at.shift(last.Add(in.cycle.effect))
			continue
		}
		use := at.shift(mv.sideValue)
		at = use.shift(t.Rules[mv.rule].Update)
		if before, ok := uses[mv.rule]; ok {
			use = stretch{num.Min(use.lo, before.lo), num.Max(use.hi, before.hi)}
		}
		uses[mv.rule] = use
	}
}

func (s stretch) shift(z num.Int) stretch { return stretch{s.lo.Add(z), s.hi.Add(z)} }
