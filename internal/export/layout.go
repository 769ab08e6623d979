package export

import (
	"cmp"
	"slices"
	"unicode/utf8"
)

// Lengths, in centimetres. The widths of text are estimates for 10 pt type.
const (
	characterWidth = 0.17
	lineHeight     = 0.42
	columnGap      = 0.45
	rowGap         = 0.3
	leastRowHeight = 0.2
	loopWidth      = 0.8
)

// A layout places a picture in rows, from the top down, after Sugiyama. Nodes
// take the even rows. An edge has a spot of its own in each row that it crosses,
// and its label has room beside one of them, so that nothing overlaps.
type layout struct {
	nodes  []*spot
	routes []route // by edge; a loop has no spots
	rows   [][]*spot
}

type spot struct {
	x, y                float64
	left, right, height float64 // the room that it needs
	above, below        []*spot
}

// A route is the spots between the ends of an edge, from its source on.
type route struct {
	spots []*spot
	label *spot
}

func layOut(p *picture) *layout {
	l, rows := &layout{}, rowsOf(p)
	for i, n := range p.nodes {
		width, height := extent(n.label)
		l.nodes = append(l.nodes, l.place(rows[i], &spot{left: width/2 + 0.25, right: width/2 + 0.25, height: height + 0.25}))
	}
	for _, e := range p.edges {
		l.routes = append(l.routes, l.route(e, rows[e.from], rows[e.to]))
	}
	l.arrange()
	l.turnLabelsOutwards()
	l.arrange()
	l.stack()
	return l
}

func extent(lines []term) (width, height float64) {
	for _, t := range lines {
		width = max(width, characterWidth*float64(utf8.RuneCountInString(t.plain)))
	}
	return width, lineHeight * float64(len(lines))
}

// rowsOf puts each node below its sources, but for the edges that close a cycle.
func rowsOf(p *picture) []int {
	order, rows := flowOrder(p), make([]int, len(p.nodes))
	for i, n := range order {
		for _, e := range p.edges {
			if e.to == n && slices.Contains(order[:i], e.from) {
				rows[n] = max(rows[n], rows[e.from]+2)
			}
		}
	}
	for _, e := range p.edges {
		if p.nodes[e.from].shape == origin {
			rows[e.from] = rows[e.to] - 2
		}
	}
	return rows
}

// flowOrder is the reverse postorder of a search from the initial arrows.
func flowOrder(p *picture) (order []int) {
	seen := make([]bool, len(p.nodes))
	var visit func(int)
	visit = func(n int) {
		if seen[n] {
			return
		}
		seen[n] = true
		for _, e := range p.edges {
			if e.from == n {
				visit(e.to)
			}
		}
		order = append(order, n)
	}
	for i, n := range p.nodes {
		if n.shape == origin {
			visit(i)
		}
	}
	for i := range p.nodes {
		visit(i)
	}
	slices.Reverse(order)
	return order
}

func (l *layout) place(row int, s *spot) *spot {
	for len(l.rows) <= row {
		l.rows = append(l.rows, nil)
	}
	l.rows[row] = append(l.rows[row], s)
	return s
}

func (l *layout) route(e edge, fromRow, toRow int) (r route) {
	width, height := extent(e.label)
	upper, lower := l.nodes[e.from], l.nodes[e.to]
	if e.from == e.to {
		upper.right, upper.height = upper.right+loopWidth+width, max(upper.height, height)
		return r
	}
	if toRow < fromRow {
		upper, lower = lower, upper
	}
	for row := min(fromRow, toRow) + 1; row < max(fromRow, toRow); row++ {
		s := l.place(row, &spot{above: []*spot{upper}})
		upper.below, r.spots, upper = append(upper.below, s), append(r.spots, s), s
	}
	upper.below, lower.above = append(upper.below, lower), append(lower.above, upper)
	if toRow < fromRow {
		slices.Reverse(r.spots)
	}
	r.label = r.spots[len(r.spots)/4*2] // in a row without nodes, near the middle
	r.label.right, r.label.height = width, height
	return r
}

// turnLabelsOutwards moves a label to the left of an edge that bows that way, and would cut through it.
func (l *layout) turnLabelsOutwards() {
	for _, r := range l.routes {
		if s := r.label; s != nil && s.x+columnGap < min(s.above[0].x, s.below[0].x) {
			s.left, s.right = s.right, s.left
		}
	}
}

// arrange sweeps up and down, drawing each spot towards its neighbours. The
// early sweeps reorder the rows, to remove crossings, and the later ones straighten.
func (l *layout) arrange() {
	for _, row := range l.rows {
		settle(row, false, func(*spot) []*spot { return nil })
	}
	for range 6 {
		for _, row := range slices.Backward(l.rows) {
			settle(row, true, func(s *spot) []*spot { return s.below })
		}
		for _, row := range l.rows {
			settle(row, true, func(s *spot) []*spot { return s.above })
		}
	}
	for range 20 {
		for _, row := range l.rows {
			settle(row, false, func(s *spot) []*spot { return slices.Concat(s.above, s.below) })
		}
	}
}

func settle(row []*spot, reorder bool, neighbours func(*spot) []*spot) {
	for _, s := range row {
		if near := neighbours(s); len(near) > 0 {
			s.x = 0
			for _, n := range near {
				s.x += n.x / float64(len(near))
			}
		}
	}
	if reorder {
		slices.SortStableFunc(row, func(a, b *spot) int { return cmp.Compare(a.x, b.x) })
	}
	separate(row)
}

// separate moves the spots as little as it can, in the sense of least squares,
// to give each its room: neighbours that collide are pooled and move as one.
func separate(row []*spot) {
	type pool struct {
		first     int
		sum, size float64
	}
	var pools []pool
	offsets, end := make([]float64, len(row)), 0.0
	for i, s := range row {
		offsets[i], end = end+s.left, end+s.left+s.right+columnGap
		p := pool{i, s.x - offsets[i], 1}
		for last := len(pools) - 1; last >= 0 && pools[last].sum/pools[last].size > p.sum/p.size; last-- {
			p, pools = pool{pools[last].first, pools[last].sum + p.sum, pools[last].size + p.size}, pools[:last]
		}
		pools = append(pools, p)
	}
	for _, p := range pools {
		for i := p.first; i < p.first+int(p.size); i++ {
			row[i].x = offsets[i] + p.sum/p.size
		}
	}
}

// stack gives each row the height of its tallest spot.
func (l *layout) stack() {
	top := 0.0
	for _, row := range l.rows {
		height := leastRowHeight
		for _, s := range row {
			height = max(height, s.height)
		}
		for _, s := range row {
			s.y = top - height/2
		}
		top -= height + rowGap
	}
}

// reach returns the farthest that anything lies from the origin along an axis.
func (l *layout) reach() (distance float64) {
	for _, s := range slices.Concat(l.rows...) {
		distance = max(distance, s.left-s.x, s.x+s.right, s.height-s.y)
	}
	return distance
}
