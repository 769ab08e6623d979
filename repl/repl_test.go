package repl

import (
	"errors"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval"
)

// typed is an input in which the line "^C" stands for that key.
type typed []string

func (lines *typed) readLine([]string) (string, error) {
	if len(*lines) == 0 {
		return "", io.EOF
	}
	line := (*lines)[0]
	if *lines = (*lines)[1:]; line == "^C" {
		return "", errDiscarded
	}
	return line, nil
}

func (*typed) interactive() bool { return false }
func (*typed) offer(string)      {}
func (*typed) pasting() bool     { return false }
func (*typed) remember(string)   {}
func (*typed) close()            {}

// answers returns what a new session prints for the lines.
func answers(t *testing.T, lines ...string) string {
	t.Helper()
	var out strings.Builder
	if err := newSession(eval.New(eval.Options{Output: &out}), Reporter{Out: &out}).loop(new(typed(lines))); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

// inFolder moves the test to a new folder with these files.
func inFolder(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	for name, content := range files {
		if err := errors.Join(os.MkdirAll(filepath.Dir(name), 0o700), os.WriteFile(name, []byte(content), 0o600)); err != nil {
			t.Fatal(err)
		}
	}
}

func TestSession(t *testing.T) {
	for name, test := range map[string]struct {
		lines typed
		want  string
	}{
		"an entry spans lines":        {typed{"fn f(x) {", "", "  return [x,", "2]", "}", "f(1)"}, "[1, 2]\n"},
		"an error keeps the session":  {typed{"let n = 1", "n / 0", "n"}, "<prompt>:1:3: division by zero\n  n / 0\n    ^\n1\n"},
		"Ctrl-C discards the entry":   {typed{"print(1,", "^C", "2"}, "2\n"},
		"blank lines do nothing":      {typed{"", "  ", "# comment"}, ""},
		"_ is the last value":         {typed{"6 * 7", "print(0)", "none", "let a = _", "_ + a"}, "42\n0\n84\n"},
		"a declared _ is kept":        {typed{"1", "let _ = 5", "2", "_"}, "1\n2\n5\n"},
		"quit":                        {typed{":q", "1"}, ""},
		"exit is also a name":         {typed{"let exit = 1", "exit"}, "1\n"},
		"list":                        {typed{"fn f(x) { return x }; let ten = 10", "1", ":list", ":list f"}, "1\nf    fn f(x)\nten  10\nfn f(x) { return x }\n"},
		"help shows comments":         {typed{"# Twice x.\nfn f(x) { return 2 * x }", ":help f"}, "fn f(x)\n  Twice x.\n"},
		"help needs no colon":         {typed{"fn f(x) { return x }", "help f", "help (f)"}, "fn f(x)\nfn f(x)\n"},
		"misspelt command":            {typed{":lod x"}, "bva: there is no command :lod; did you mean :load?\n"},
		"misspelt topic":              {typed{":help sistems"}, "bva: there is no help on \"sistems\"; did you mean systems?\n"},
		"prompts are dropped":         {typed{"bva> fn f(x) {", "...>", "  ...>   return x", "...> }", "bva> bva> f(2)", "bva> :q", "1"}, "2\n"},
		"bva is also a name":          {typed{"let bva = 2", "bva> 1"}, "true\n"},
		"set shows all":               {typed{":set"}, "timeout  none\nmemory   4GiB\nmethod   auto\ncertify  off\n"},
		"set changes":                 {typed{":set timeout 5", ":set memory=512MiB", `:set method = "walk"`, ":set timeout none"}, "timeout  5s\nmemory   512MiB\nmethod   walk\ntimeout  none\n"},
		"a bad value changes nothing": {typed{":set certify on", ":set certify 7", ":set certify"}, "certify  on\nbva: cannot set certify to 7: want on or off\ncertify  on\n"},
		"misspelt setting":            {typed{":set time 1"}, "bva: there is no setting time; the settings are timeout, memory, method, certify\n"},
		"missing file":                {typed{":load"}, "bva: :load needs a file, as in :load model.bva\n"},
	} {
		t.Run(name, func(t *testing.T) {
			if got := answers(t, test.lines...); got != test.want {
				t.Errorf("got %q, want %q", got, test.want)
			}
		})
	}
}

func TestSavedSessionRunsAgain(t *testing.T) {
	inFolder(t, map[string]string{"lib/a.bva": "let a = 2", "out/old.bva": "1"})
	got := answers(t, ":load lib/a.bva", "a * 3 # six", "let b = _; b / 0; b = 0", "oops(", "^C", "b",
		":save out/old.bva", ":save! lib/a.bva", ":save out/new.bva", ":save out/new.bva")
	if want := "bva: out/old.bva exists; :save! out/old.bva replaces it\n" +
		"bva: lib/a.bva is loaded, so the saved script would import it; choose another name\n" +
		"saved out/new.bva\nsaved out/new.bva\n"; !strings.HasSuffix(got, want) {
		t.Errorf("got %q, want it to end in %q", got, want)
	}
	script, err := os.ReadFile("out/new.bva")
	if want := "import \"../lib/a.bva\"\na * 3 # six\nlet b = _\nb\n"; err != nil || string(script) != want {
		t.Errorf("saved %q, %v; want %q", script, err, want)
	}
	if got, want := answers(t, ":load out/new.bva"), "6\n6\nloaded out/new.bva\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestReloadReadsImportsAgain(t *testing.T) {
	inFolder(t, map[string]string{"main.bva": "import \"part.bva\"\nstates(S)", "part.bva": "system S { init p }"})
	got := answers(t, ":load main.bva", `system S { init q }; save(S, "part.bva")`, ":reload")
	if want := "[S.p]\nloaded main.bva\n[S.q]\nloaded main.bva\n"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestSettingsGovernQueries(t *testing.T) {
	got := answers(t, "system S { counters 2; init q(0, 0); q -> q : [2, 1]; q -> q : [0, -1] }",
		":set certify on", "reach(S.q(2, 0))", ":set method walk", ":set timeout 10ms", "reach(S.q(1, 0), effort = 9^19)")
	if !regexp.MustCompile(`(?s)yes.*certified.*unknown.*time`).MatchString(got) {
		t.Errorf("got %q", got)
	}
}

func TestTime(t *testing.T) {
	got := answers(t, ":time", `:time let a = "x"`, "len(a)", ":time")
	if !regexp.MustCompile(`^bva: nothing has run yet.*\ntook \d+\.\d{3}s\n1\ntook \d+\.\d{3}s\n$`).MatchString(got) {
		t.Errorf("got %q", got)
	}
}

func TestDeclarationsOfFiles(t *testing.T) {
	const main = "import \"part.bva\"\nlet n = 1 + 1"
	inFolder(t, map[string]string{"lib/main.bva": main, "lib/part.bva": "let n = 0\nsystem S { init p }"})
	const want = "system S { init p }\nlet n = 1 + 1\n"
	for _, first := range []string{":load lib/main.bva", `import "lib/main.bva"`} {
		if got := answers(t, "let n = 5", first, ":list S", ":list n"); !strings.HasSuffix(got, want) {
			t.Errorf("after %s: got %q, want %q", first, got, want)
		}
	}
	if got := answers(t, `import "lib/main.bva"`, "let n = 3 * 3", ":list n"); got != "let n = 3 * 3\n" {
		t.Errorf("got %q", got)
	}

	var out strings.Builder // as with bva -i
	s := newSession(eval.New(eval.Options{Output: &out}), Reporter{Out: &out})
	if err := s.scope.Run(t.Context(), readAgain("lib/main.bva")); err != nil {
		t.Fatal(err)
	}
	s.adopt("lib/main.bva", nil)
	if err := s.loop(&typed{":list S", ":list n"}); err != nil || out.String() != want {
		t.Errorf("got %q, %v; want %q", &out, err, want)
	}
}
