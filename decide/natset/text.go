package natset

import (
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/num"
)

// String returns s as it is written in a script, such as {0, 3, 5..9, 12.. step 4}.
func (s Set) String() string {
	parts := []string{}
	for _, p := range s.Sorted() {
		parts = append(parts, p.String())
	}
	return "{" + strings.Join(parts, ", ") + "}"
}

// Sorted returns the progressions that String prints, in that order.
func (s Set) Sorted() []Progression {
	if listed, ok := s.relisted(); ok && listed.Size() <= 2*s.Size() {
		s = listed
	}
	var ps []Progression
	for p := range s.Progressions() {
		if p.Lo.Add(p.Step).Eq(p.Hi) {
			ps = append(ps, prog.Point(p.Lo), prog.Point(p.Hi))
		} else {
			ps = append(ps, p)
		}
	}
	slices.SortFunc(ps, prog.ByLo)
	return ps
}

// relistLimit bounds the threshold and period of a set that is listed anew for printing.
const relistLimit = 1 << 12

// relisted rebuilds a set of small numbers from its members and least period,
// so that how it prints does not depend on how it was computed.
func (s Set) relisted() (Set, bool) {
	if s.Size() <= 1 || s.Size() > leastDense {
		return s, false
	}
	threshold, period := 0, 1
	for p := range s.Progressions() {
		if p.Hi.IsInf() {
			p.Hi = p.Lo
			period = num.LCM(num.Of(period), p.Step).Clamp(relistLimit)
		}
		if threshold = max(threshold, p.Hi.Clamp(relistLimit)+1); max(threshold, period) >= relistLimit {
			return s, false
		}
	}
	has := make([]bool, threshold+2*period)
	for v := range has {
		has[v] = s.Contains(num.Of(v))
	}
	least := 1
	for !slices.Equal(has[threshold:threshold+period], has[threshold+least:threshold+least+period]) {
		least++
	}
	var ps []Progression
	for v := range threshold + least {
		if p := prog.Point(num.Of(v)); has[v] && v < threshold {
			ps = append(ps, p)
		} else if has[v] {
			ps = append(ps, Progression{Lo: p.Lo, Hi: num.Inf(), Step: num.Of(least)})
		}
	}
	return build(nil, ps), true
}
