package turns_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Turns,
		referee.Targets.Gives(5),
		referee.Counters.Gives(4300),
		referee.MagnifiedCounters.Gives(2500),
		referee.Nets.Gives(1900),
		referee.MagnifiedNets.Gives(1100),
		referee.Machines.Gives(5400),
		referee.MixedNets.Gives(3200),
	)
}
