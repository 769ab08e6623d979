package decide_test

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
)

func TestEveryMethodHasHelp(t *testing.T) {
	for _, method := range decide.Methods() {
		idea, scope, _ := strings.Cut(method.Help(), "\n")
		if !strings.HasPrefix(idea, string(method)+" ") || !strings.HasSuffix(idea, ".") || len(strings.Fields(idea)) < 20 ||
			!strings.HasPrefix(scope, "It answers ") || strings.Contains(scope, "\n") {
			t.Errorf("the doc.go of %s must start with a paragraph for users, and have another after it; the help is\n%s", method, method.Help())
		}
	}
	if help := decide.Method("karpmiller").Help(); help != "" {
		t.Errorf("a name that is no method has the help %q", help)
	}
}
