package formula

import (
	"io"
	"slices"
	"testing"
)

func TestNoSliceIsShared(t *testing.T) {
	build := func() ([]Quantifier, []Clause) {
		return []Quantifier{{true, 1}, {false, 2}}, []Clause{{1, 2}, {-1, -2}}
	}
	prefix, clauses := build()
	f, _ := New(0, prefix, clauses)
	clear(prefix)
	for _, list := range [][]Clause{clauses, f.Clauses()} {
		clear(list[0])
		clear(list)
	}
	prefix, clauses = build()
	copied := f.Clauses()
	copied[0] = append(copied[0], 9)
	if !slices.Equal(slices.Collect(f.Prefix()), prefix) || !slices.EqualFunc(f.clauses, clauses, slices.Equal) || copied[1][0] != -1 {
		t.Errorf("got %v and %v, and the copy %v", f.bound, f.clauses, copied)
	}
	for _, connect := range []func(...Prop) Prop{And, Or} {
		operands := []Prop{Var(1), Var(2)}
		p := connect(operands...)
		before, _ := Convert(2, nil, p)
		operands[0] = Not(Var(2))
		if after, _ := Convert(2, nil, p); !after.Equal(before) {
			t.Errorf("%v became %v", before.clauses, after.clauses)
		}
	}
}

func TestZeroValues(t *testing.T) {
	var f Formula
	_, satisfiable := f.Model(nil)
	if !satisfiable || !f.Valid(nil) || f.Variables()+f.Universals()+f.Len()+len(f.Clauses())+len(slices.Collect(f.Prefix())) != 0 ||
		f.String() != "CNF, 0 variables, 0 clauses" || f.WriteDIMACS(io.Discard) != nil || f.WriteQDIMACS(io.Discard) != nil {
		t.Error("the zero Formula is not the empty one")
	}
	if f.Equal(nil) || !f.Equal(RandomCNF(nil, Shape{})) || !f.Equal(RandomQBF(nil, Shape{})) {
		t.Error("the zero Shape does not give the empty formula")
	}
	if Model(nil).Holds(1) || new(Problem).Error() != "0:0: " {
		t.Error("the zero Model or Problem is not empty")
	}
	if _, err := New(0, []Quantifier{{}}, nil); err == nil {
		t.Error("the zero Quantifier is accepted")
	}
	if _, err := Convert(1, nil, Iff(Prop{}, Var(1))); err == nil {
		t.Error("the zero Prop is accepted")
	}
}
