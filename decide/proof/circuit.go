package proof

import (
	"strconv"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/check/circuit"
	"github.com/bva-lang/bva/decide/internal/codec"
)

// A Circuit shows that a target is not reachable, by refuting the clauses of a circuit that the checker writes for the system.
// It is for one counter without parameters, where no cycle leads to the target. It cannot be changed, and is read by writing its certificate as JSON.
type Circuit = circuit.Sealed

var circuits = evidence{
	in: func(c *Certificate) bool { return c.Circuit != nil },
	checks: map[string]checker{"system": byClaim(func(m *budget.Meter, c *Certificate, claim check.Claim) error {
		return circuit.Open(c.Circuit).Check(m, claim)
	})},
	section: "proof",
	names:   named("circuit"),
	since:   codec.Version3,
	read: func(r *reader, e codec.Element, c *Certificate) {
		c.Circuit = circuit.Seal(circuit.Proof{Base: e.Field("base").Ordinal(circuit.MaxBase, "a base"), Steps: readResolution(r.Meter, e)})
	},
	write: func(w *writer, c *Certificate) {
		p := circuit.Open(c.Circuit)
		w.Field("kind", `"circuit"`)
		w.Field("base", codec.Quote(strconv.Itoa(p.Base)))
		w.resolution(p.Steps)
	},
}
