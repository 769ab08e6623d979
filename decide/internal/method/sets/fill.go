package sets

import (
	"math"
	"math/rand/v2"

	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

const (
	// fillAfter is the number of steps, besides some for each state, before the first search for a rotation.
	// A component that ends sooner pays for no search, and has runs without cycles in cycles.
	fillAfter = 1 << 12
	// fillShare is how many steps the rest of the saturation takes for one of a search that fails. Most components have no rotation.
	fillShare = 16
	// leastSurvey and mostSurvey bound the steps of a survey, and so its memory.
	leastSurvey, mostSurvey = 1 << 9, 1 << 20
	// lenientEvery is how seldom a search accepts a rotation that may be slow to check. Sometimes there is no other.
	lenientEvery = 16
)

// A filler decides when and where a saturation looks for a rotation.
type filler struct {
	spent  int64 // the steps of the saturation, without those of searches
	due    int64 // the value of spent at which to search next
	tries  int
	random rand.PCG
	top    num.Int // 0 until far is called
}

// firstFill returns when to search first: never, if the component's rules cannot both raise and lower the counter.
func (t *saturation) firstFill() int64 {
	rises, falls := false, false
	for _, i := range t.Inner(t.component) {
		r := &t.Rules[i]
		rises, falls = rises || r.Update.Sign() > 0 || r.Branches(), falls || r.Update.Sign() < 0
	}
	if !rises || !falls {
		return math.MaxInt64
	}
	return int64(fillAfter + 64*len(t.Members(t.component)))
}

// nextSurvey returns the steps for a survey. As in Luby's sequence, most are short, and each length gets the same time.
func (w *filler) nextSurvey() int64 {
	w.tries++
	return min(leastSurvey*int64(w.tries&-w.tries), mostSurvey)
}

// far returns a value that is well above every constant.
func (t *saturation) far() num.Int {
	if t.filler.top.Is(0) {
		t.filler.top = farAbove(t.Sys).Lsh(1)
	}
	return t.filler.top
}

// fillIfDue searches for a rotation until it finds one, or has had its share of the steps.
func (t *saturation) fillIfDue() {
	for w := &t.filler; w.due <= w.spent; {
		start := t.meter.Steps()
		found := t.fill(w.nextSurvey())
		cost := t.meter.Steps() - start + leastSurvey
		if found {
			w.due += cost
			return
		}
		w.due += fillShare * cost
	}
}

// fill looks for a rotation near a known value, and
// proposes its values. It reports whether any of them are new.
func (t *saturation) fill(steps int64) bool {
	f, v := t.sample(t.Members(t.component))
	if f == nil {
		return false
	}
	s := t.cyclic[f.state]
	r, start := t.bestRotation(f, v, steps, func(r *rotation) bool {
		return !s.queued.Holds(r.values()) && !s.known.Holds(r.values())
	})
	if r == nil || s.known.Covers(t.meter, r.values()) {
		return false
	}
	origin := f.turned(r.up, prog.Point(start), true)
	origin.rotation = r
	t.enqueue(origin, r.values())
	return true
}

// bestRotation surveys from f's value v, and returns a wanted rotation with a value that it shares with f, or nil.
func (t *saturation) bestRotation(f *fact, v num.Int, steps int64, wanted func(*rotation) bool) (best *rotation, start num.Int) {
	var ups, downs []*cycle
	for _, c := range append(t.closedWalks(f.state, v, steps), t.cyclic[f.state].cycles...) {
		switch {
		case c.hi.Less(c.lo):
		case c.rises():
			ups = append(ups, c)
		case c.effect.Sign() < 0:
			downs = append(downs, c)
		}
	}
	for _, up := range ups {
		for _, down := range downs {
			var shunned []prog.P
			if t.filler.tries%lenientEvery != 0 && len(up.blocked)+len(down.blocked) > 0 {
				shunned = t.straddlingLevels(up, down)
			}
			for _, r := range rotations(t.meter, up, down, v, shunned) {
				if t.meter.Step(4); best != nil && !r.better(best) {
					continue
				}
				if shared, ok := prog.Intersect(t.meter, f.values, r.values()); ok && wanted(&r) {
					best, start = &r, shared.Lo
				}
			}
		}
	}
	return best, start
}

// better reports whether r has a finer step than another rotation, or else more values.
func (r *rotation) better(than *rotation) bool {
	p, q := r.values(), than.values()
	switch {
	case !p.Step.Eq(q.Step):
		return p.Step.Less(q.Step)
	case p.Hi.IsInf() && q.Hi.IsInf():
		return p.Lo.Less(q.Lo)
	}
	return q.Len().Less(p.Len())
}

// sample returns a fact of one of the states and one of its values, or nil. Late facts are likelier: they show where the work is.
func (t *saturation) sample(members []system.State) (*fact, num.Int) {
	const parts = 1 << 10
	random := rand.New(&t.filler.random)
	at := random.IntN(len(members))
	for i := range members {
		t.meter.Step(1)
		facts := t.cyclic[members[(at+i)%len(members)]].facts
		if len(facts) == 0 {
			continue
		}
		f := facts[len(facts)-1-random.IntN(1+random.IntN(len(facts)))]
		p := f.values
		if p.Hi.IsInf() {
			p, _ = p.Clip(p.Lo, p.Lo.Add(t.far()))
		}
		return f, p.Lo.Add(p.Len().Mul(num.Of(random.IntN(parts))).Div(num.Of(parts)).Mul(p.Step))
	}
	return nil, num.Int{}
}
