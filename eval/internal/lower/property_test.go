package lower_test

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/eval/internal/evaltest"
)

func randomProperty(r *rand.Rand, depth int) string {
	pick := func(words string) string {
		all := strings.Split(words, ",")
		return all[r.IntN(len(all))]
	}
	switch choice := r.IntN(7); {
	case depth == 0 || choice == 0:
		return pick(`a,q[1],q[-2],c,"next","until","release","always","freeze","break","system","if","true",none,"p-1","a\"b",true,false,c < r,c == x,c != until,c >= -2^70`)
	case choice < 3:
		return pick("!,next ,eventually ,always ,freeze r: ,freeze until: ") + "(" + randomProperty(r, depth-1) + ")"
	}
	return "(" + randomProperty(r, depth-1) + ")" + pick(" & , | , -> , <-> , until , release ") + "(" + randomProperty(r, depth-1) + ")"
}

func TestPropertiesReadBack(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 2))
	for range 1000 {
		declared := fmt.Sprintf("property f { %s; %s }\n", randomProperty(r, r.IntN(4)), strings.Repeat(randomProperty(r, 2), r.IntN(2)))
		printed, err := evaltest.Run(t.Context(), declared+"f")
		if err == nil {
			_, err = evaltest.Run(t.Context(), declared+"let g = f\n"+printed+"assert f == g")
		}
		if err != nil {
			t.Fatalf("%s%s%v", declared, printed, err)
		}
	}
}

func TestRefusalsPointIntoTheProperty(t *testing.T) {
	for _, c := range []struct{ query, body, at, message string }{
		{"some_run", "(freeze s: c == s) & always freeze r: next c > r", "freeze r", "flat"},
		{"some_run", "always freeze r: next c > r", "freeze r", "every_run"},
		{"every_run", "eventually freeze r: next c > r", "freeze r", "some_run"},
		{"some_run", "idle & eventually idel", "idel", "did you mean idle?"},
		{"some_run", "(freeze reg: idle) & c > reg", "c > reg", "reg"},
	} {
		_, err := evaltest.Run(t.Context(), "system S { init idle; idle -> idle }\nproperty f {\n"+c.body+"\n}\n"+c.query+"(S, f)")
		failure, ok := errors.AsType[*eval.Error](err)
		if !ok || failure.Cause != eval.Mistake || failure.At.Line != 3 || failure.At.Column != strings.Index(c.body, c.at)+1 ||
			!strings.Contains(failure.At.Message, c.message) || len(failure.Backtrace) != 1 {
			t.Errorf("%s of %s: got %v", c.query, c.body, err)
		}
	}
}
