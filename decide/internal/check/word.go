package check

import (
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
	height  int // above that of each word within it
}

// A letter is one position, or some turns of an inner word.
type letter struct {
	offset num.Int
	state  system.State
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
	s := speller{m, view.Rules(w.System), map[*Cycle]*word{}}
	for _, p := range w.Parts() {
		c := p.Cycle
		if c == nil {
			continue
		}
		if s.cycles[c] = s.word(c.Steps); s.cycles[c].height > maxNesting {
			return lasso{}, fmt.Errorf("the cycles of a lasso are nested at most %d deep", maxNesting)
		}
	}
	first := w.Loop
	for first.Left != nil {
		first = first.Left
	}
	return lasso{first.Counters[0], s.path(first, w.Loop), s.path(w.Loop, w.Root)}, nil
}

// path returns the positions from one node up to another, which is left out.
func (s speller) path(from, to *Node) *word {
	var steps []Step
	for n := to; n != from; n = n.Left {
		step := Step{Rule: n.Rule}
		if len(n.Cycle) > 0 {
			step = Step{Inner: &Turns{&Cycle{n.Cycle}, n.Times}}
			s.cycles[step.Inner.Cycle] = s.word(n.Cycle)
		}
		steps = append(steps, step)
	}
	slices.Reverse(steps)
	return s.word(steps)
}

func (s speller) word(steps []Step) *word {
	w := &word{}
	for _, step := range steps {
		l := letter{offset: w.effect}
		if step.Inner == nil {
			l.state, w.effect = s.rules[step.Rule].Left, w.effect.Add(s.rules[step.Rule].Update)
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
