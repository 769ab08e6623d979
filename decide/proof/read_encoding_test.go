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

func TestErrorsNameTheirPlaceAndCause(t *testing.T) {
	for text, cause := range map[string]string{
		" \n":                       "empty",
		"// mine\n{}":               "line 1, column 1: this is not JSON: JSON has no comments",
		"```json\n{}":               "Markdown fence",
		"<pnml/>":                   "XML",
		`{"a": "b",}`:               "column 11: this is not JSON: there is a comma too many",
		`{"a": ["b",]}`:             "a comma too many",
		`{"a": }`:                   "column 7: this is not JSON: expected a value",
		"{\n  “a”: 1}":              "line 2, column 3: this is not JSON: found the quotation mark “",
		`{'a': 1}`:                  "the quotation mark '",
		`{a: 1}`:                    "the name of a field",
		"{\"é\":\u00a01}":           "column 6: this is not JSON: found the invisible character U+00A0",
		"{\"a\": \"1\"\n \"b\": 2}": "line 2, column 2: this is not JSON: expected ',' or '}'",
		"{\"a\": \"b,\n}":           "line 1, column 10: this is not JSON: a string is not closed",
		`{"a": "c:\x"}`:             "backslash",
		`{"a": none}`:               "needs double quotes",
		"{\"a\": [\n":               "line 1, column 8: the file ends too early",
		"{}\n }":                    "line 2, column 2: there is more text",
		`{"a": 1, "a": 2}`:          `column 10: the field "a" occurs twice`,

		"{\"format\": \"bva-system\",\n \"version\": 2}": `line 2, column 2: .version: expected a string, found the number 2; write it in quotes, as "2"`,
		`{"format": "bva-system", "version": "1.0"}`:     `.version: expected one of ["1" "2" "3" "4"]`,
	} {
		if _, err := proof.ParseSystem(nil, text); err == nil || !strings.Contains(err.Error(), cause) {
			t.Errorf("%q: got %v", text, err)
		}
	}
}
