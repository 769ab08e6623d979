package system

import (
	"testing"

	"github.com/bva-lang/bva/decide/num"
)

func TestManyRulesKeepTheirOrder(t *testing.T) {
	const rules = 3*batchRules + 1
	b := NewBuilder("S")
	q := b.State("q")
	for i := range rules {
		b.Add(Step(q, q, num.Of(i)))
	}
	s, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	if len(s.Rules()) != rules {
		t.Fatalf("got %d rules, want %d", len(s.Rules()), rules)
	}
	for i, r := range s.Rules() {
		if !r.Update.Eq(num.Of(i)) {
			t.Fatalf("rule %d has the update %v", i, r.Update)
		}
	}
}
