package proof_test

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/proof"
)

func TestTextMustBeUTF8(t *testing.T) {
	text := strings.ReplaceAll(saved(t, "system.json"), `"q"`, "\"q\xe9\"")
	if _, err := proof.ParseSystem(nil, text); err == nil || !strings.Contains(err.Error(), "not UTF-8") {
		t.Errorf("got %v", err)
	}
}
