package nets

import (
	"maps"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/dev/brute"
)

func TestAForwardProofListsJustWhatTestsAndAssignmentsAllow(t *testing.T) {
	tried := 0
	for seed := range 300 {
		n := brute.Everything.Net(seed)
		q := Claim{Net: n, Kind: "reach", Condition: net.Truth(false)}.Problem(nil, one)
		found, complete := brute.ExploreNet(n, 6)
		if !complete || len(q.Initial) > n.Places() {
			continue
		}
		var all [][]arc
		for at := range maps.Keys(found) {
			tokens := make([]num.Int, n.Places())
			for p := range tokens {
				tokens[p] = at.Tokens(net.Place(p))
			}
			all = append(all, sparse(tokens))
		}
		proves := func(markings [][]arc, downward bool, units ...arc) bool {
			return q.excludedBy(nil, &exclusion.Proof{Units: units, Forward: &exclusion.Forward{Markings: markings, Downward: downward}}) == nil
		}
		if !proves(all, false) || proves(all, true) || proves(all, false, single(0)...) {
			t.Fatalf("seed %d: the full list is a proof, but not downward or in units", seed)
		}
		for i := range all {
			if tried++; proves(slices.Delete(slices.Clone(all), i, i+1), false) {
				t.Fatalf("seed %d: the list does without %v", seed, all[i])
			}
		}
	}
	if tried < 200 {
		t.Errorf("only %d lists were tried", tried)
	}
}
