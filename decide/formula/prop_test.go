package formula

import (
	"slices"
	"testing"
)

func TestConvertKeepsFreshVariablesApart(t *testing.T) {
	p, prefix := Or(And(Var(1), Var(2)), Var(3)), []Quantifier{{true, 4}}
	want, err := Convert(4, prefix, p)
	if err != nil {
		t.Fatal(err)
	}
	for declared := range 4 {
		if got, err := Convert(declared, prefix, p); err != nil || !got.Equal(want) {
			t.Errorf("with %d declared: got %v, %v", declared, got, err)
		}
		if got, err := Convert(declared, nil, p); err != nil || !slices.Equal(got.bound, []Quantifier{{Variable: 4}}) {
			t.Errorf("with %d declared and no prefix: got %v, %v", declared, got, err)
		}
	}
	if _, err := Convert(MaxVariable, nil, p); err == nil {
		t.Error("a variable beyond the last was made")
	}
}
