package check

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// maxNesting limits the cycles within cycles of a lasso, which are evaluated by recursion.
const maxNesting = 100_000

// A word is a compressed sequence of positions of a run, with values relative to the first.
type word struct {
	letters []letter
	effect  num.Int
	assigns bool // whether a rule in it does, so that the offsets hold from one value only
	height  int  // above that of each word within it
}

// A letter is one position, or some turns of an inner word.
type letter struct {
	offset num.Int
	rule   *system.Rule // that is taken there
	inner  *word
	times  num.Int
}

// A lasso is an infinite run: the stem from the value start, and then the loop for ever.
type lasso struct {
	start      num.Int
	stem, loop *word
}

type speller struct {
	meter  *budget.Meter
	rules  []system.Rule
	cycles map[*Cycle]*word
}

// spell returns the run of a witness that has a loop and has passed Check.
func spell(m *budget.Meter, w *Witness) (lasso, error) {
	bound, err := w.System.Valuate(w.Valuation)
	if err != nil {
		return lasso{}, err
	}
	s := speller{m, view.Rules(bound), map[*Cycle]*word{}}
	for _, p := range w.Parts() {
		c := p.Cycle
		if c == nil {
			continue
		}
		if s.cycles[c] = s.word(c.Steps, nil); s.cycles[c].height > maxNesting {
			return lasso{}, fmt.Errorf("the cycles of a lasso are nested at most %d deep", maxNesting)
		}
	}
	first := w.Loop
	for first.Left != nil {
		first = first.Left
	}
	run := lasso{first.Counters[0], s.path(first, w.Loop), s.path(w.Loop, w.Root)}
	repeated := run.loop.assigns && run.loop.effect.Sign() != 0
	for _, c := range s.cycles {
		repeated = repeated || c.assigns
	}
	if repeated {
		return run, errors.New("a lasso has assignments only outside its cycles, and in its loop only if that returns to its value")
	}
	return run, nil
}

// path returns the positions from one node up to another, which is left out.
func (s speller) path(from, to *Node) *word {
	var steps []Step
	var changes []num.Int
	for n := to; n != from; n = n.Left {
		step := Step{Rule: n.Rule}
		if len(n.Cycle) > 0 {
			step = Step{Inner: &Turns{&Cycle{n.Cycle}, n.Times}}
			s.cycles[step.Inner.Cycle] = s.word(n.Cycle, nil)
		}
		steps, changes = append(steps, step), append(changes, n.Counters[0].Sub(n.Left.Counters[0]))
	}
	slices.Reverse(steps)
	slices.Reverse(changes)
	return s.word(steps, changes)
}

// word is told what each step adds, unless they are those of a cycle.
func (s speller) word(steps []Step, changes []num.Int) *word {
	w := &word{}
	for i, step := range steps {
		l := letter{offset: w.effect}
		if step.Inner == nil {
			l.rule = &s.rules[step.Rule]
			change := l.rule.Update
			if changes != nil {
				change = changes[i]
			}
			w.effect, w.assigns = w.effect.Add(change), w.assigns || l.rule.Assign != nil
		} else {
			l.inner, l.times = s.cycles[step.Inner.Cycle], step.Inner.Times
			w.effect, w.height = w.effect.Add(l.inner.effect.Mul(l.times)), max(w.height, l.inner.height+1)
		}
		s.meter.Alloc(64 + 8*w.effect.Words())
		w.letters = append(w.letters, l)
	}
	return w
}

// within returns the word and those within it, each before all that it turns.
func (w *word) within(m *budget.Meter) []*word {
	words, seen := []*word{w}, map[*word]bool{nil: true}
	for i := 0; i < len(words); i++ {
		m.Step(4 + len(words[i].letters))
		for _, l := range words[i].letters {
			if !seen[l.inner] {
				seen[l.inner], words = true, append(words, l.inner)
			}
		}
	}
	slices.SortStableFunc(words, func(a, b *word) int { return b.height - a.height })
	return words
}
