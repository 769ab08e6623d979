// Package cases answers a question about all the valuations of some parameters, from answers about regions of them.
//
// It first tries to settle a region in bulk. Where that fails it cuts the region in two, down to single valuations,
// and small values come first. So it always ends on finite ranges, and on others if all large values can be refuted at once.
// The cuts of a no are the outline of its proof.
package cases

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/race"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

// A Finding is what a look at a region has shown.
type Finding struct {
	// Answer has a run with a valuation of the region, or members of the set that is sought.
	ask.Answer
	// Settled is set if the region has nothing else to offer.
	Settled bool
}

// A Search is a question about the valuations in a region.
type Search struct {
	Params []string
	Whole  Region
	// Look examines a region, or gives up. It settles a single valuation.
	// If asCounters is set, it takes the parameters that have several values for counters.
	Look func(m *budget.Meter, r Region, asCounters bool) Finding
	// Ways are the values of asCounters that are worth trying on several valuations.
	Ways []bool
	// Shortest asks for the shortest run, and Union for the union of all sets. Otherwise any run will do.
	Shortest, Union bool
	// Solved is the index of the parameter whose values those sets have, or -1.
	Solved int
	// Constants are those of the system and the query, in ascending order.
	Constants []num.Int
	// Patience limits the steps that are spent on cutting an infinite region.
	Patience int64

	found ask.Answer
	best  ask.Best
}

// A piece is a region that is refuted in one of the ways, or cut in two.
type piece struct {
	proof.Case
	region       Region
	below, above *piece
	steps        int64 // that the last look at its single valuation had
	err          error // why that look gave up
}

// The steps for a first look at one valuation, for a guess, for each valuation of a region in bulk, and for a whole region.
const pointSteps, guessSteps, stepsPerValue, bulkSteps = 1 << 20, 200_000, 100, 2_000_000

// Solve returns the answer, or gives up. A no has its Cases.
func (s *Search) Solve(m *budget.Meter) ask.Answer {
	var roots []*piece
	var racers []budget.Racer
	enter := func(handicap int64, work func(*budget.Meter, *piece)) {
		root := &piece{region: s.Whole}
		roots, racers = append(roots, root), append(racers, budget.Racer{Handicap: handicap, Work: func(m *budget.Meter) { work(m, root) }})
	}
	enter(1, s.divide)
	if !s.Whole.Size(m).Is(1) {
		for _, asCounters := range s.Ways {
			enter(2, func(m *budget.Meter, root *piece) {
				if !s.look(m, root, asCounters) {
					m.GiveUp("the valuations differ")
				}
			})
		}
		if !s.Shortest && !s.Union {
			enter(2, func(m *budget.Meter, _ *piece) { s.guess(m) })
		}
	}
	winner := m.Race(racers)
	switch {
	case winner < 0:
		m.GiveUp("%w", racers[0].Err)
	case s.best.Run != nil:
		return s.best.Answer("took the shortest run under any valuation")
	case !s.found.Holds && !s.Union:
		s.found.Cases = roots[winner].outline(nil)
	}
	s.found.Note = "went through the valuations, in bulk where it could"
	return s.found
}

func (p *piece) outline(cases []proof.Case) []proof.Case {
	if cases = append(cases, p.Case); p.below == nil {
		return cases
	}
	return p.above.outline(p.below.outline(cases))
}

// look keeps what a look at a piece finds, and reports whether the piece needs no more work.
func (s *Search) look(m *budget.Meter, p *piece, asCounters bool) bool {
	f := s.Look(m, p.region, asCounters)
	switch p.AsCounters = asCounters; {
	case s.Union:
		m.Step(s.found.Set.Size())
		s.found.Set = natset.Union(nil, s.found.Set, f.Set) // without a pause, in which another racer could add to it
	case f.Holds && s.Shortest:
		s.best.Offer(f.Witness(m))
	case f.Holds:
		s.found = f.Answer
	}
	return f.Settled || s.found.Holds
}

// try is look within so many steps. The error is for a look that gave up before.
func (s *Search) try(m *budget.Meter, p *piece, asCounters bool, steps int64) (done bool, err error) {
	m.Try(steps, func() { err = race.Attempt(m, func(m *budget.Meter) { done = s.look(m, p, asCounters) }) })
	return done, err
}

// inBulk reports whether one of the ways soon finishes a piece. It spends no more than a list of the valuations might take.
func (s *Search) inBulk(m *budget.Meter, p *piece, most int64) bool {
	const few = 128
	size := int64(p.region.Size(m).Clamp(1 << 30))
	return size > few && slices.ContainsFunc(s.Ways, func(asCounters bool) bool {
		done, _ := s.try(m, p, asCounters, min(most, size*stepsPerValue))
		return done
	})
}

// open drops from a piece the values that are known to be solutions, and reports whether any are left.
func (s *Search) open(m *budget.Meter, p *piece) bool {
	if s.Solved < 0 {
		return true
	}
	p.region = p.region.With(s.Solved, natset.Minus(m, p.region[s.Solved], s.found.Set))
	return !p.region[s.Solved].IsEmpty()
}

// divide works through the pieces of the root, breadth first. A valuation that is hard goes to the back, and later gets more steps.
func (s *Search) divide(m *budget.Meter, root *piece) {
	var stuck []*piece
	start := m.Steps()
	for queue := []*piece{root}; len(queue) > 0 && !s.found.Holds; queue = queue[1:] {
		m.Alloc(512)
		p, spent := queue[0], m.Steps()-start
		switch size := p.region.Size(m); {
		case !s.open(m, p):
		case size.IsInf() && spent > s.Patience:
			m.GiveUp("large values of the parameters could not be ruled out; give them a finite range")
		case size.Is(1):
			if p.steps = min(max(pointSteps, 4*p.steps), 1<<58); len(queue) == 1 {
				p.steps = 1 << 60
			}
			if done, err := s.try(m, p, false, p.steps); err != nil {
				p.err, stuck = err, append(stuck, p)
			} else if !done {
				queue = append(queue, p)
			}
		case p != root && s.inBulk(m, p, bulkSteps+spent/64) || !s.open(m, p): // a look may have found solutions
		case p.region.Size(m).Is(1):
			queue = append(queue, p)
		default:
			j, at := p.region.cut(m, s.Constants)
			p.Case = proof.Case{Param: s.Params[j], At: at}
			p.below = &piece{region: p.region.With(j, natset.Clip(m, p.region[j], num.Int{}, at.Plus(-1)))}
			p.above = &piece{region: p.region.With(j, natset.Clip(m, p.region[j], at, num.Inf()))}
			queue, p.region = append(queue, p.below, p.above), nil
		}
	}
	for _, p := range stuck {
		if !s.found.Holds && s.open(m, p) {
			m.GiveUp("for some values of the parameters, %w", p.err)
		}
	}
}

// guess looks for a run where a parameter has a likely value, and gives up if it finds none.
func (s *Search) guess(m *budget.Meter) {
	for v := range likely(m, s.Constants) {
		for j, values := range s.Whole {
			if !values.Contains(v) {
				continue
			}
			r := s.Whole.With(j, natset.Of(v))
			if _, _ = s.try(m, &piece{region: Point(r.Least())}, false, guessSteps); !s.found.Holds {
				s.inBulk(m, &piece{region: r}, guessSteps)
			}
			if s.found.Holds {
				return
			}
		}
	}
	m.GiveUp("no likely value works")
}
