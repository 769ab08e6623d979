package picture

import (
	"io"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/files/page"
)

// formats holds writers by extension.
type formats[T any] = map[string]page.Format[T]

// A Style says how a picture is drawn. Its methods return the formats that draw in it.
type Style struct {
	// Horizontal lays a picture out from left to right, and not from the top down.
	Horizontal bool
	// TopDown draws a system or its run from the root to the leaves, with the rules as a topdown system writes them.
	TopDown bool
	// Highlight, if set, is a run whose rules are marked in the picture of its system.
	Highlight *proof.Witness
	// Fired is the same for a net.
	Fired *proof.Firings
}

// Systems returns the pictures of a system.
func (s Style) Systems() formats[*system.System] {
	return pictures(s, s.drawSystem)
}

// Witnesses returns the pictures of a run as a graph. See also [Plots].
func (s Style) Witnesses() formats[*proof.Witness] { return pictures(s, s.drawWitness) }

// Nets returns the pictures of a net.
func (s Style) Nets() formats[*net.Net] {
	return pictures(s, func(_ *budget.Meter, n *net.Net) (*picture, error) { return drawNet(n, s.Fired) })
}

// Firings returns the pictures of a run of a net.
func (s Style) Firings() formats[*proof.Firings] { return pictures(s, drawFirings) }

func pictures[T any](s Style, draw func(*budget.Meter, T) (*picture, error)) formats[T] {
	return drawings(writeDot, writeTikZ, func(m *budget.Meter, value T) (*picture, error) {
		p, err := draw(m, value)
		if err == nil {
			p.horizontal = s.Horizontal
		}
		return p, err
	})
}

// drawings returns the formats of a value that is first turned into a drawing D.
func drawings[T, D any](dot, tikz page.Format[D], draw func(*budget.Meter, T) (D, error)) formats[T] {
	all := formats[T]{}
	writers := formats[D]{".dot": dot, ".svg": rendered(dot, "svg"), ".png": rendered(dot, "png"), ".tex": tikz}
	for extension, write := range writers {
		all[extension] = func(m *budget.Meter, w io.Writer, value T) error {
			drawing, err := draw(m, value)
			if err != nil {
				return err
			}
			return write(m, w, drawing)
		}
	}
	return all
}
