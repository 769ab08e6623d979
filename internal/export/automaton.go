package export

import (
	"io"

	"github.com/bva-lang/bva/decide/a2a"
	"github.com/bva-lang/bva/decide/budget"
)

// Automata are the formats of an alternating two-way automaton.
var Automata = Formats[*a2a.Automaton]{
	".dot": func(_ *budget.Meter, w io.Writer, a *a2a.Automaton) error {
		_, err := io.WriteString(w, a.Dot())
		return err
	},
}
