package ilp

import (
	"slices"

	"github.com/bva-lang/bva/decide/num"
)

// A tableau is a vertex of a system's rational relaxation. It writes every slack
// and variable in terms of the slacks that are 0 there, one for each column.
//
// The pivots are free of fractions, as in Bareiss's elimination. A line that a
// pivot leaves alone keeps its old denominator, so sparse systems stay cheap.
type tableau struct {
	*solver
	rows      []row   // of the system, with each equation also negated
	lines     []*line // one for each slack that has no column
	variables []*line
	goal      *line
	columns   []int // the row whose slack each stands for
	det       num.Int
	stalled   int // pivots since the vertex last moved
}

// A line gives a value as (v·slacks + the last entry of v) / under.
type line struct {
	v     vector
	under num.Int
	row   int
}

func (l *line) constant() num.Int { return l.v[len(l.v)-1] }

// relax finds a vertex, of least cost if the cost has a bound. If there is none it returns nil, and a proof.
func (s *solver) relax(sys system) (*tableau, *proof) {
	d := sys.dimension()
	t := &tableau{solver: s, rows: slices.Clip(sys.rows), columns: make([]int, d), det: one}
	for _, r := range sys.rows {
		if r.equal {
			t.rows = append(t.rows, row{a: r.a.negated(), c: r.c.Neg(), why: s.opposite(r.why)})
		}
	}
	for i, v := range s.matrix(len(t.rows), d+1) {
		copy(v, t.rows[i].a)
		v[d] = t.rows[i].c
		t.lines = append(t.lines, &line{v, one, i})
	}
	for j := range d {
		s.m.Step(1 + len(t.lines)/6)
		best := -1
		for i, l := range t.lines {
			if nonzero(l.v[j]) && (best < 0 || l.v[j].BitLen() < t.lines[best].v[j].BitLen()) {
				best = i
			}
		}
		l := t.lines[best]
		if t.det.Is(1) && l.under.Is(1) && l.v[j].Is(1) && l.v[:j].isZero() && l.v[j+1:].isZero() {
			t.columns[j] = l.row // the slack is the variable itself
		} else {
			t.pivot(l, j)
		}
		t.lines, t.variables = slices.Delete(t.lines, best, best+1), append(t.variables, l)
	}
	for _, l := range t.lines {
		for negative(l.constant()) {
			j := t.entering(l)
			if j < 0 {
				return nil, s.leaf(append(t.bound(l), part{l.under, t.rows[l.row].why})...)
			}
			if block := t.leaving(j); block != nil && t.sooner(block, l, j) < 0 {
				t.pivot(block, j)
			} else {
				t.pivot(l, j)
			}
		}
	}
	t.aim(sys.cost.a.negated())
	t.climb()
	return t, nil
}

// current brings a line to the present denominator.
func (t *tableau) current(l *line) {
	if !l.under.Eq(t.det) {
		t.cross(l.v, t.det, num.Int{}, l.v, l.under)
		l.under = t.det
	}
}

// pivot exchanges the slack of a line with that of a column.
func (t *tableau) pivot(l *line, j int) {
	t.stalled++
	if nonzero(l.constant()) {
		t.stalled = 0
	}
	t.current(l)
	p, w := l.v[j], l.v
	w[j] = t.det.Neg()
	if p.Sign() > 0 {
		for i, x := range w {
			w[i] = x.Neg()
		}
	}
	p = p.Abs()
	update := func(other *line) {
		if other != nil && other != l && nonzero(other.v[j]) {
			f := other.v[j].Neg()
			other.v[j] = num.Int{}
			t.cross(other.v, p, f, w, other.under)
			other.under = p
		}
	}
	t.m.Step(2 + (len(t.rows)+len(w))/4)
	for _, other := range t.lines {
		update(other)
	}
	for _, other := range t.variables {
		update(other)
	}
	update(t.goal)
	l.under, t.det = p, p
	l.row, t.columns[j] = t.columns[j], l.row
}

// entering returns a column that raises the line, or -1. Once the pivots stall it follows Bland's rule, which cannot cycle.
func (t *tableau) entering(l *line) int {
	best, bland := -1, t.stalled > 8+len(t.columns)
	for j, row := range t.columns {
		if l.v[j].Sign() > 0 && (best < 0 || bland && row < t.columns[best] || !bland && l.v[best].Less(l.v[j])) {
			best = j
		}
	}
	return best
}

// leaving returns the first line to fall below 0 as a column rises, or nil.
func (t *tableau) leaving(j int) (best *line) {
	for _, l := range t.lines {
		if !negative(l.v[j]) || negative(l.constant()) {
			continue
		}
		if best == nil {
			best = l
		} else if c := t.sooner(l, best, j); c < 0 || c == 0 && l.row < best.row {
			best = l
		}
	}
	return best
}

// sooner compares the values of a column at which two lines reach 0.
func (t *tableau) sooner(a, b *line, j int) int {
	w := &t.scratch
	t.m.Step(w.product(&w.p, a.constant(), b.v[j]) + w.product(&w.q, b.constant(), a.v[j]))
	return w.p.CmpAbs(&w.q)
}

// bound returns the facts that add up to constant - under·value, for a line that no column raises.
func (t *tableau) bound(l *line) (parts []part) {
	for j, row := range t.columns {
		if t.proving && nonzero(l.v[j]) {
			parts = append(parts, part{l.v[j].Neg(), t.rows[row].why})
		}
	}
	return parts
}

// aim makes a·y the goal.
func (t *tableau) aim(a vector) {
	t.goal = &line{v: make(vector, len(a)+1), under: t.det}
	for j, k := range a {
		if nonzero(k) {
			t.current(t.variables[j])
			t.addTimes(t.goal.v, k, t.variables[j].v)
		}
	}
}

// aimAtSlack makes the slack of a row the goal.
func (t *tableau) aimAtSlack(row int) {
	if j := slices.Index(t.columns, row); j >= 0 {
		t.goal = &line{v: make(vector, len(t.columns)+1), under: one}
		t.goal.v[j] = one
		return
	}
	l := t.lines[slices.IndexFunc(t.lines, func(l *line) bool { return l.row == row })]
	t.goal = &line{v: slices.Clone(l.v), under: l.under}
}

// climb moves to the vertex where the goal is greatest and returns -1, or returns a column along which it grows for ever.
func (t *tableau) climb() int { return t.climbWhile(func() bool { return true }) }

func (t *tableau) climbWhile(wanted func() bool) int {
	for wanted() {
		j := t.entering(t.goal)
		if j < 0 {
			return -1
		}
		block := t.leaving(j)
		if block == nil {
			return j
		}
		t.pivot(block, j)
	}
	return -1
}

// height returns the goal's value at the vertex, rounded down.
func (t *tableau) height() num.Int { return t.goal.constant().Div(t.goal.under) }

// A place is a rational point.
type place struct {
	y     vector
	under num.Int
}

// edge returns the direction in which the variables move as a column rises.
func (t *tableau) edge(j int) vector {
	y := make(vector, len(t.variables))
	t.m.Step(1 + len(y)/2)
	for i, l := range t.variables {
		if y[i] = l.v[j]; nonzero(y[i]) && !l.under.Eq(t.det) {
			t.cross(y[i:i+1], t.det, num.Int{}, y[i:], l.under)
		}
	}
	return y
}

func (t *tableau) vertex() place { return place{t.edge(len(t.columns)), t.det} }

// integer returns the point, if it is an integer one.
func (p place) integer() (vector, bool) {
	y := make(vector, len(p.y))
	for j, x := range p.y {
		if !p.under.Divides(x) {
			return nil, false
		}
		y[j] = x.Div(p.under)
	}
	return y, true
}
