package sets

import (
	"slices"

	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/system"
)

// A monoid is a rule q, q -> q that nothing can stop. It is associative, so each
// value that it makes is a sum of generators: values that came about otherwise.
// It is then enough to add generators to new values, and not all that is known.
type monoid struct {
	rule       int
	generators prog.Index
}

// findMonoid returns q's monoid, or nil.
func (t *table) findMonoid(q system.State) *monoid {
	for _, i := range t.Into(q) {
		if r := &t.Rules[i]; r.Left == q && r.Right == q && r.Update.Sign() >= 0 && len(r.Tests) == 0 && r.When == nil && t.Sys.Avoided(q).IsEmpty() {
			return &monoid{rule: i}
		}
	}
	return nil
}

// generates reports whether f did not come about by the monoid's rule alone. The monoid may be nil.
func (o *monoid) generates(f *fact) bool {
	switch {
	case o == nil:
		return false
	case f.rotation != nil:
		return true
	case f.cycle != nil:
		return slices.ContainsFunc(f.cycle.moves, func(mv move) bool { return mv.rule != o.rule })
	}
	return f.parent == nil || int(f.rule) != o.rule
}
