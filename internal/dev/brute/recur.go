package brute

import (
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// Recurs reports whether a system without branching or parameters has a lasso
// through q within the table: a configuration of q that comes back, or that
// comes back higher without going down to top, which is its largest constant.
func (t Table) Recurs(sys *system.System, q system.State, top int) bool {
	ceiling := len(t.Has[q]) - 1
	for v, has := range t.Has[q] {
		if has && (returns(sys, config{q, v}, 0, ceiling, v) || v > top && returns(sys, config{q, v}, top+1, ceiling, ceiling)) {
			return true
		}
	}
	return false
}

// returns reports whether a run within lo..hi leads from c back to its state, with a value from its own to most.
func returns(sys *system.System, c config, lo, hi, most int) bool {
	seen := make([]bool, len(view.States(sys))*(hi+1))
	for pending := []config{c}; len(pending) > 0; pending = pending[1:] {
		for i := range view.Rules(sys) {
			r := &view.Rules(sys)[i]
			if r.Left != pending[0].state {
				continue
			}
			v, ok := fire(r, pending[0].value)
			if !ok || v < lo || v > hi || seen[int(r.To)*(hi+1)+v] || sys.Avoided(r.To).Contains(num.Of(v)) {
				continue
			}
			if r.To == c.state && c.value <= v && v <= most {
				return true
			}
			seen[int(r.To)*(hi+1)+v], pending = true, append(pending, config{r.To, v})
		}
	}
	return false
}

// Valuations returns every list of so many values up to limit.
func Valuations(params, limit int) [][]num.Int {
	all := [][]num.Int{nil}
	for range params {
		var longer [][]num.Int
		for _, v := range all {
			for x := range limit + 1 {
				longer = append(longer, append(v[:len(v):len(v)], num.Of(x)))
			}
		}
		all = longer
	}
	return all
}
