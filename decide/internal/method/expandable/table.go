package expandable

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/bitset"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A table holds, for the states asked for so far, values below a bound, closed under the rules.
//
// With modulus 0 it forgets what rises to the bound, so all that it holds is
// reachable. With a positive modulus it keeps the residues of such values, and
// lets them come down anywhere in their class, so it holds all that is reachable.
type table struct {
	*graph.Graph
	meter          *budget.Meter
	bound, modulus int
	active         []bool // by component
	rows           []*row
	fresh          []entry
	clock          int32
	anchors        map[entry]anchor
	busy           bool // an interrupted table is thrown away
}

type row struct {
	low bitset.Set
	// With modulus 0: when each value was added.
	added []int32
	// Otherwise, by residue: whether it occurs from the bound on, and its least and greatest low value, plus 1.
	high            []bool
	least, greatest []int
}

// An entry is a value below the bound, or the bound plus a residue.
type entry struct {
	state system.State
	value int
}

func newTable(g *graph.Graph, bound, modulus int) *table {
	return &table{
		Graph: g, bound: bound, modulus: modulus, active: make([]bool, g.Components()),
		rows: make([]*row, g.Len()), anchors: map[entry]anchor{},
	}
}

// extend makes the table hold the targets and all that they depend on.
func (t *table) extend(m *budget.Meter, targets []system.State) {
	t.meter, t.busy = m, true
	for _, c := range t.Needed(targets, t.active) {
		for _, q := range t.Members(c) {
			t.rows[q] = t.newRow()
		}
		for _, q := range t.Members(c) {
			t.seed(q)
		}
		t.active[c] = true
		t.close()
	}
	t.busy = false
}

func (t *table) newRow() *row {
	if t.modulus == 0 {
		t.meter.Alloc(128 + 5*t.bound)
		return &row{low: bitset.New(t.bound), added: make([]int32, t.bound)}
	}
	t.meter.Alloc(128 + t.bound/8 + 17*t.modulus)
	return &row{low: bitset.New(t.bound), high: make([]bool, t.modulus), least: make([]int, t.modulus), greatest: make([]int, t.modulus)}
}

// seed gives q its initial values and those from other components.
func (t *table) seed(q system.State) {
	for _, in := range t.Initial(q) {
		for p := range in.Values.Progressions() {
			for v, high := p.Lo, 0; !p.Hi.Less(v) && high <= t.modulus; v = v.Add(p.Step) {
				if t.add(q, t.shrink(v)); !v.Less(num.Of(t.bound)) {
					high++
				}
			}
		}
	}
	for _, i := range t.Into(q) {
		if r := &t.Rules[i]; t.Enters(r) {
			for v := range t.rows[r.Left].low.All() {
				t.apply(r, entry{r.Left, v})
			}
			for residue, has := range t.rows[r.Left].high {
				if has {
					t.apply(r, entry{r.Left, t.bound + residue})
				}
			}
		}
	}
}

// shrink returns a machine integer that the table cannot tell from v: it has v's residue, and is far out if v is.
func (t *table) shrink(v num.Int) int {
	far := 4 * t.bound
	n := v.Clamp(far)
	if t.modulus > 0 && (n == far || n == -far) {
		n += v.Plus(-n).Mod(num.Of(v.Sign() * t.modulus)).Clamp(t.modulus)
	}
	return n
}

// residue returns the class of v, counted from the bound.
func (t *table) residue(v int) int { return ((v-t.bound)%t.modulus + t.modulus) % t.modulus }

// add records q(v), for any integer v.
func (t *table) add(q system.State, v int) {
	t.meter.Step(1)
	switch row := t.rows[q]; {
	case v < 0:
	case v < t.bound:
		if !row.low.Has(v) {
			row.low.Add(v)
			t.note(q, v)
		}
	case t.modulus > 0 && !row.high[t.residue(v)]:
		row.high[t.residue(v)] = true
		t.fresh = append(t.fresh, entry{q, t.bound + t.residue(v)})
	}
}

// note records that v has just joined q's low values.
func (t *table) note(q system.State, v int) {
	t.fresh = append(t.fresh, entry{q, v})
	row := t.rows[q]
	if t.modulus == 0 {
		t.clock++
		row.added[v] = t.clock
		return
	}
	r := t.residue(v)
	row.greatest[r] = max(row.greatest[r], v+1)
	if row.least[r] == 0 || v < row.least[r] {
		row.least[r] = v + 1
	}
}

// addFrom records q(v) and all larger values of its class.
func (t *table) addFrom(q system.State, v int) {
	for v = max(v, (v%t.modulus+t.modulus)%t.modulus); v < t.bound; v += t.modulus {
		t.add(q, v)
	}
	t.add(q, v)
}

func (t *table) close() {
	for next := 0; next < len(t.fresh); next++ {
		e := t.fresh[next]
		for _, i := range t.Uses(e.state) {
			if r := &t.Rules[i]; t.active[t.Component(r.To)] {
				t.apply(r, e)
			}
		}
	}
	t.fresh = t.fresh[:0]
}

// apply applies a rule to an entry, with all that its other source has.
func (t *table) apply(r *system.Rule, e entry) {
	v, high := e.value+t.shrink(r.Update), e.value >= t.bound
	if !r.Branches() {
		if high {
			t.addFrom(r.To, v)
		} else {
			t.add(r.To, v)
		}
		return
	}
	other, _ := graph.Other(r, e.state)
	side := t.rows[other]
	t.meter.Step(2 + len(side.low)/8 + t.modulus/4)
	if !high {
		for sum := range t.rows[r.To].low.Absorb(side.low, v) {
			t.note(r.To, sum)
		}
	}
	for residue := range t.modulus {
		if side.high[residue] {
			t.addFrom(r.To, v+t.bound+residue)
		}
		if high && side.least[residue] > 0 {
			t.addFrom(r.To, v+side.least[residue]-1)
		} else if side.greatest[residue] > 0 {
			t.add(r.To, v+side.greatest[residue]-1)
		}
	}
}

// has reports whether the table holds q(n).
func (t *table) has(q system.State, n num.Int) bool {
	v := t.shrink(n)
	return t.rows[q].low.Has(v) || v >= t.bound && t.modulus > 0 && t.rows[q].high[t.residue(v)]
}

// values returns all that the table holds of q.
func (t *table) values(m *budget.Meter, q system.State) natset.Set {
	var ps []natset.Progression
	for v := range t.rows[q].low.All() {
		ps = append(ps, natset.Progression{Lo: num.Of(v), Hi: num.Of(v), Step: num.Of(1)})
	}
	for residue, has := range t.rows[q].high {
		if has {
			ps = append(ps, natset.Progression{Lo: num.Of(t.bound + residue), Hi: num.Inf(), Step: num.Of(t.modulus)})
		}
	}
	return natset.From(m, ps...)
}
