package picture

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
	loopGap        = 0.25
	placeWidth     = 0.7
)

// A layout places a picture in rows, from the top down, after Sugiyama. Nodes
// take the even rows. An edge has a spot of its own in each row that it crosses,
// and its label has room beside one of them, so that nothing overlaps.
//
// A horizontal picture is laid out in the same way, with every size turned, and is turned back when it is written.
type layout struct {
	nodes      []*spot
	routes     []route // by edge; a loop has no spots
	rows       [][]*spot
	horizontal bool
}

type spot struct {
	x, y                float64
	left, right, height float64 // the room that it needs
	radius              float64 // half the width of a node itself
	above, below        []*spot
}

// A route is the spots between the ends of an edge, from its source on.
type route struct {
	spots []*spot
	label *spot
	// A loop turns at its tip, so far to the right of its node's centre and above it.
	tipX, tipY float64
}

func layOut(p *picture) *layout {
	l, rows := &layout{horizontal: p.horizontal}, rowsOf(p)
	for i, n := range p.nodes {
		l.nodes = append(l.nodes, l.place(rows[i], l.room(n)))
	}
	loops := make([][]int, len(p.nodes))
	for i, e := range p.edges {
		l.routes = append(l.routes, l.route(e, rows[e.from], rows[e.to]))
		if e.from == e.to {
			loops[e.from] = append(loops[e.from], i)
		}
	}
	for n, edges := range loops {
		l.fan(p, l.nodes[n], edges)
	}
	l.arrange()
	l.turnLabelsOutwards()
	l.arrange()
	l.stack()
	return l
}

func (l *layout) room(n node) *spot {
	width, height := l.extent(n.label)
	if n.shape == circle || n.shape == bar {
		width, height = l.extent(n.beside)
		return &spot{left: placeWidth / 2, right: placeWidth/2 + width, height: max(height, placeWidth)}
	}
	radius := width/2 + 0.25
	return &spot{left: radius, right: radius, radius: radius, height: height + 0.25}
}

// fan spreads the loops of a node like petals, each with its label at its own tip.
func (l *layout) fan(p *picture, s *spot, loops []int) {
	var widest, total float64
	for _, i := range loops {
		width, height := l.extent(p.edges[i].label)
		l.routes[i].tipY = -total - (height+loopGap)/2
		widest, total = max(widest, width), total+height+loopGap
	}
	for _, i := range loops {
		r := &l.routes[i]
		r.tipX, r.tipY = s.radius+max(loopWidth, total/3), r.tipY+total/2
		s.right, s.height = r.tipX+widest, max(s.height, total)
	}
}

func (l *layout) extent(lines []term) (across, along float64) {
	for _, t := range lines {
		across = max(across, width(t))
	}
	along = lineHeight * float64(len(lines))
	if l.horizontal {
		return along, across
	}
	return across, along
}

func width(t term) float64 { return characterWidth * float64(utf8.RuneCountInString(t.plain)) }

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
	width, height := l.extent(e.label)
	upper, lower := l.nodes[e.from], l.nodes[e.to]
	if e.from == e.to {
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
