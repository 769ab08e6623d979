package export

import (
	"fmt"
	"io"

	"github.com/bva-lang/bva/decide/budget"
)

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
}

type node struct {
	shape shape
	label []term // its lines
}

type shape uint8

const (
	rounded  shape = iota // a state or a configuration
	goal                  // the end of a run
	junction              // where a branching rule adds its sources
	cycle                 // rules that are repeated
	origin                // the invisible start of an initial arrow
)

type edge struct {
	from, to int
	stroke   stroke
	label    []term
}

type stroke uint8

const (
	arrow  stroke = iota
	feed          // into a junction, and so without a head
	side          // from a configuration that a cycle uses on every turn
	repeat        // taken many times
)

func (p *picture) add(s shape, label ...term) int {
	p.nodes = append(p.nodes, node{s, label})
	return len(p.nodes) - 1
}

func (p *picture) connect(from, to int, s stroke, label ...term) {
	p.edges = append(p.edges, edge{from, to, s, label})
}

// start draws the arrow that marks a node as initial.
func (p *picture) start(to int, label ...term) { p.connect(p.add(origin), to, arrow, label...) }

// branch draws a rule with two sources.
func (p *picture) branch(left, right, to int, label []term) {
	sum := p.add(junction, sign("+"))
	p.connect(left, sum, feed)
	p.connect(right, sum, feed)
	p.connect(sum, to, arrow, label...)
}

func checkDrawable(what string, size, limit int, advice string) error {
	if size > limit {
		return fmt.Errorf("it has %d %s, and a picture holds at most %d; %s", size, what, limit, advice)
	}
	return nil
}

// withPictures adds the formats for drawing to a table.
func withPictures[T any](formats Formats[T], draw func(T) (*picture, error)) Formats[T] {
	writers := Formats[*picture]{".dot": writeDot, ".svg": rendered("svg"), ".png": rendered("png"), ".tex": writeTikZ}
	for extension, write := range writers {
		formats[extension] = func(m *budget.Meter, w io.Writer, value T) error {
			p, err := draw(value)
			if err != nil {
				return err
			}
			return write(m, w, p)
		}
	}
	return formats
}
