// Package picture draws systems, nets and runs, for Graphviz and as TikZ.
//
// What would not fit is shortened: a vector of more than 12 entries to those that stand out, and a name or number of
// more than 32 characters or a list of more than 8 items with an ellipsis. Different texts that would then look alike
// get #2, #3 and so on. A control character is drawn as an escape, and a parameter that could pass for the counter or a
// number in quotes.
//
// In TikZ, indices become subscripts, Greek and common accented Latin letters are set as such, and other characters
// appear as their code point. A picture that is too large for TeX is scaled down.
package picture

import "fmt"

// Beyond these sizes nobody can read a picture.
const (
	maxDrawnNodes = 200
	maxDrawnRules = 400
)

// A picture is what the formats for drawing have in common: a labelled graph.
type picture struct {
	*legend
	caption term
	nodes   []node
	edges   []edge
	// horizontal lays it out from left to right, and not from the top down.
	horizontal bool
	// topDown reads rules from their targets to their sources. Edges are still given bottom-up, and turned as they are added.
	topDown bool
}

type node struct {
	shape  shape
	label  []term // its lines
	beside []term // lines outside it
}

type shape uint8

const (
	rounded  shape = iota // a state or a configuration
	goal                  // the end of a run, or a final state
	junction              // where a branching rule adds its sources
	cycle                 // rules that are repeated
	origin                // the invisible start of an initial arrow
	circle                // a place
	bar                   // a transition
)

type edge struct {
	from, to int
	stroke   stroke
	label    []term
	emphasis emphasis
}

// An emphasis says whether a highlighted run uses an edge.
type emphasis uint8

const (
	usual emphasis = iota
	used
	unused
)

type stroke uint8

const (
	arrow   stroke = iota
	feed           // into a junction, and so without a head
	side           // from a configuration that a cycle uses on every turn
	repeat         // taken many times
	inhibit        // from a place that must have fewer tokens than its weight
	reset          // from a place that is emptied
)

func (p *picture) add(s shape, label ...term) int {
	p.nodes = append(p.nodes, node{shape: s, label: label})
	return len(p.nodes) - 1
}

func (p *picture) connect(from, to int, s stroke, label ...term) {
	if p.topDown {
		from, to = to, from
	}
	p.edges = append(p.edges, edge{from, to, s, label, usual})
}

// start draws the arrow that marks a node as initial.
func (p *picture) start(to int, label ...term) { p.connect(p.add(origin), to, arrow, label...) }

// branch draws a rule with two sources.
func (p *picture) branch(left, right, to int, label []term) {
	sum := p.add(junction, sign("+"))
	sources, target := feed, arrow
	if p.topDown {
		sources, target = arrow, feed
	}
	p.connect(left, sum, sources)
	p.connect(right, sum, sources)
	p.connect(sum, to, target, label...)
}

func checkDrawable(what string, size, limit int, advice string) error {
	if size > limit {
		return fmt.Errorf("it has %d %s, and a picture holds at most %d; %s", size, what, limit, advice)
	}
	return nil
}

// What to do about a system or net, and about a run, that is too large to draw.
const (
	modelAdvice = "draw a smaller instance, or save this one as .bva or .json"
	runAdvice   = "print it, draw the run of a smaller instance, or save its verdict as .json"
)
