package ask

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

// A Best is the shortest run to a question's target that any of the racing procedures has found so far.
// The zero value has none.
type Best struct {
	Run    *proof.Witness
	length num.Int
}

// Len returns the number of nodes of the unfolded run, or infinity if there is none.
func (b *Best) Len() num.Int {
	if b.Run == nil {
		return num.Inf()
	}
	return b.length
}

// Offer keeps a run if it is shorter, and reports whether it is.
func (b *Best) Offer(w *proof.Witness) bool {
	length := w.Len()
	shorter := length.Less(b.Len())
	if shorter {
		b.Run, b.length = w, length
	}
	return shorter
}

// Answer returns the answer of a procedure that has ruled out all shorter runs.
func (b *Best) Answer(note string) Answer {
	w := b.Run
	if w == nil {
		return Answer{Note: note}
	}
	return Answer{Holds: true, Valuation: w.Valuation, Note: note, Witness: func(*budget.Meter) *proof.Witness { return w }}
}
