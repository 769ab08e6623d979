package induction_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
)

func TestAgreesWithBruteForce(t *testing.T) {
	referee.Agrees(t, decide.Induction,
		referee.Targets.Gives(5),
		referee.Counters.Gives(600),
		referee.MagnifiedCounters.Gives(250),
		referee.Nets.Gives(260),
		referee.MagnifiedNets.Gives(140),
		referee.Machines.Gives(400),
		referee.MixedNets.Gives(300),
	)
}
