package decide_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// Each rule sets one of 40 digits to 1 or leaves it 0, so the sets have 2^40 members, none with a digit 2.
func TestANoOfDigitsIsProvedByACircuitInTheBaseOfItsUpdates(t *testing.T) {
	for _, base := range []int{3, 10, 1000} {
		b, unit := system.NewBuilder("sums"), num.Of(1)
		last := b.Fresh()
		b.Init(last, num.Int{})
		for range 40 {
			next := b.Fresh()
			b.Add(system.Step(last, next, num.Int{}))
			b.Add(system.Step(last, next, unit))
			last, unit = next, unit.Mul(num.Of(base))
		}
		sys, err := b.Build()
		if err != nil {
			t.Fatal(err)
		}
		target := unit.Div(num.Of(base * base)).Lsh(1)
		r, err := decide.New(sys).Decide(t.Context(), decide.Query{Kind: decide.Reach, States: []system.State{last}, Counters: []num.Int{target}, Method: decide.Digits})
		if err != nil {
			t.Fatal(err)
		}
		if err := new(decide.Certifier).Certify(t.Context(), r); err != nil {
			t.Fatal(err)
		}
		c, err := r.Certificate(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		var text strings.Builder
		if err := proof.Write(nil, &text, c); err != nil || c.Holds || !strings.Contains(text.String(), fmt.Sprintf(`"base": "%d"`, base)) {
			t.Errorf("base %d: %v, and the certificate has a circuit: %v", base, err, c.Circuit != nil)
		}
	}
}
