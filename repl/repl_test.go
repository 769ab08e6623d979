package repl

import (
	"io"
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval"
)

// typed is an input in which the line "^C" stands for that key.
type typed []string

func (lines *typed) readLine(bool) (string, error) {
	if len(*lines) == 0 {
		return "", io.EOF
	}
	line := (*lines)[0]
	if *lines = (*lines)[1:]; line == "^C" {
		return "", errDiscarded
	}
	return line, nil
}

func (*typed) Close() error { return nil }

func TestSession(t *testing.T) {
	for name, test := range map[string]struct {
		lines typed
		want  string
	}{
		"an entry spans lines":       {typed{"fn f(x) {", "", "  return [x,", "2]", "}", "f(1)"}, "[1, 2]\n"},
		"an error keeps the session": {typed{"let n = 1", "n / 0", "n"}, "<prompt>:1:3: division by zero\n  n / 0\n    ^\n1\n"},
		"Ctrl-C discards the entry":  {typed{"print(1,", "^C", "2"}, "2\n"},
		"blank lines do nothing":     {typed{"", "  ", "# comment"}, ""},
	} {
		t.Run(name, func(t *testing.T) {
			var out strings.Builder
			if err := loop(&test.lines, eval.New(eval.Options{Output: &out}), Reporter{Out: &out}); err != nil {
				t.Fatal(err)
			}
			if out.String() != test.want {
				t.Errorf("got %q, want %q", out.String(), test.want)
			}
		})
	}
}
