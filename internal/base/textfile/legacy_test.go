package textfile

import (
	"fmt"
	"strings"
	"testing"
)

func TestReadNames(t *testing.T) {
	for _, c := range []struct{ name, data, text, message string }{
		{"UTF-8", "\"старт\ufffd\"", "\"старт\ufffd\"", ""},
		{"UTF-16", "\xff\xfe\xe9\x00", "é", ""},
		{"Windows-1252", "[\r\n\"Gr\xf6\xdfe\"]", "[\n\"Größe\"]", `line 2 is not UTF-8, and the encoding Windows-1252 gives the name "Größe"`},
		{"Windows-1251", "\n\n\"\xf1\xf2\xe0\xf0\xf2\"", "", `line 3: "\xf1\xf2\xe0\xf0\xf2" is not UTF-8`},
		{"Shift JIS", "\"\x95\x5c\"", "", "save the file as UTF-8"},
		{"code page 850", "\"caf\x82\"", "", `"caf\x82" is not UTF-8`},
		{"gzip", "\x1f\x8b\x08\x00", "", "unpack it first"},
		{"Mac Roman", "\"caf\x8e\"", "", `"caf\x8e" is not UTF-8`},
	} {
		text, warning, err := ReadNames(strings.NewReader(c.data), 100)
		if err != nil {
			warning = fmt.Sprint(err)
		}
		if text != c.text || !strings.Contains(warning, c.message) || (warning == "") != (c.message == "") {
			t.Errorf("%s: got %q and %q", c.name, text, warning)
		}
	}
}
