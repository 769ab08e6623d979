package eval_test

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval/internal/evaltest"
)

func TestWordsOfPropertiesAndNetsAreNamesElsewhere(t *testing.T) {
	const script = `
let @ = 2
@ = @ + 1
@ not in [1]
@ -1
fn f(@) { return @ }
f(@ = 4)
system @ { init @; @ -> @[1] : +1; @[1], @ -> @ }
@.@[1]
formula @ { forall @; exists b; @ | b; @[1] }
fn @(x) { return x }
@(5)
@ (6)`
	for word := range strings.FieldsSeq("net place property next until release always eventually freeze") {
		got, err := evaltest.Run(t.Context(), strings.ReplaceAll(script, "@", word))
		if want := strings.ReplaceAll("true\n2\n4\n@.@[1]\n5\n6\n", "@", word); got != want || err != nil {
			t.Errorf("%s: got %q, %v", word, got, err)
		}
	}
}
