package decide_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAutoAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Auto,
		referee.OneCounter.Gives(19_000),
		referee.Recurrence.Gives(800),
		referee.Parameters.OneIn(4).Gives(530),
		referee.Targets.Gives(240),
		referee.Solutions.Gives(32),
		referee.Starts.Gives(230),
		referee.Counters.Gives(2200),
		referee.MagnifiedCounters.Gives(1200),
		referee.Nets.Gives(1000),
		referee.MagnifiedNets.Gives(480),
		referee.Machines.Gives(1300),
		referee.MixedNets.Gives(1250),
	)
}
