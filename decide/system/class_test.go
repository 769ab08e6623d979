package system

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/num"
)

func TestComplexityFollowsTheKindsOfTest(t *testing.T) {
	with := func(op Op, v int) Test { return Test{Op: op, Value: num.Of(v)} }
	for _, c := range []struct {
		tests []Test
		want  string
	}{
		{[]Test{with(Equal, 7)}, " NP-complete"},
		{[]Test{with(AtLeast, 7), with(Less, 1), with(AtMost, 0)}, " NP-complete"},
		{[]Test{with(Equal, 7), with(NotEqual, 9)}, " NP-hard and in PSPACE"},
		{[]Test{with(AtMost, 7)}, " PSPACE-complete"},
		{[]Test{with(Less, 7), with(NotEqual, 3)}, " PSPACE-complete"},
		{[]Test{{Op: Equal, Param: "x"}}, " NP-hard and in NEXPTIME"},
		{[]Test{{Op: Less, Param: "x"}}, " PSPACE-hard and in NEXPTIME"},
	} {
		b := NewBuilder("S")
		q := b.State("q")
		for _, test := range c.tests {
			if test.Param != "" {
				b.Param(test.Param)
			}
			b.Add(Step(q, q, num.Of(5), test))
		}
		if s, err := b.Build(); err != nil || !strings.HasSuffix(s.String(), c.want) {
			t.Errorf("%v: got %v, %v; want%s", c.tests, s, err, c.want)
		}
	}
}
