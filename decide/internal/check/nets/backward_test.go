package nets

import (
	"runtime/debug"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/num"
)

// A stack that overflows ends the process, and no budget sees it grow.
func TestALongMarkingTakesLittleStack(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20))
	const places = 20_000
	n, all := &Net{Initial: slices.Repeat([]num.Int{one}, places)}, total(0, places)
	err := Problem{n, Goal{Any: true}}.excludedBy(nil, &exclusion.Proof{Backward: &exclusion.Backward{Basis: [][]arc{all}}})
	if err == nil {
		t.Error("a basis that holds the initial marking is accepted")
	}
}
