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

func TestSyntaxErrorsNameTheirCause(t *testing.T) {
	for text, cause := range map[string]string{
		" \n":           "empty",
		"// mine\n{}":   "no comments",
		"```json\n{}":   "Markdown fence",
		"<pnml/>":       "XML",
		`{"a": "b",}`:   "a comma too many",
		`{"a": ["b",]}`: "a comma too many",
	} {
		if _, err := proof.ParseSystem(nil, text); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q: got %v", text, err)
		}
	}
}
