package export

import (
	"io"

	"github.com/bva-lang/bva/decide/a2a"
)

// Automata are the formats of an alternating two-way automaton.
var Automata = Formats[*a2a.Automaton]{
	".dot": metered(func(a *a2a.Automaton, w io.Writer) error {
		_, err := io.WriteString(w, a.Dot())
		return err
	}),
}
