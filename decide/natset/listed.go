package natset

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// Listed is for bva's own packages, which alone can name its argument. It is [From] for progressions
// that are not empty, and keeps them as they are: it only joins those of one step that overlap or touch.
// So a set that is read back has the progressions that were written, which a proof may rely on.
func Listed(m *budget.Meter, _ key.Key, ps ...Progression) Set {
	if len(ps) == 0 {
		return Set{}
	}
	s := &members{least: ps[0].Lo, index: &prog.Index{}}
	for _, p := range ps {
		m.Alloc(prog.Bytes)
		m.Step(2 + s.index.Size()/64) // out of order, each moves the others
		p, _ = prog.Span(p.Lo, p.Hi, p.Step)
		s.least, s.greatest = num.Min(s.least, p.Lo), num.Max(s.greatest, p.Hi)
		s.index.Add(p)
	}
	return Set{s}
}
