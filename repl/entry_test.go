//go:build unix

package repl

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// editorScript returns a setting for EDITOR that runs shell commands on the file $1.
func editorScript(t *testing.T, commands string) string {
	path := filepath.Join(t.TempDir(), "an editor")
	if err := os.WriteFile(path, []byte(commands), 0o600); err != nil {
		t.Fatal(err)
	}
	return "/bin/sh '" + path + "'"
}

// withSed returns the environment of a user whose editor applies a sed script.
func withSed(t *testing.T, script string) []string {
	return []string{"PATH=" + os.Getenv("PATH"), "EDITOR=" + editorScript(t, `sed '`+script+`' "$1" >"$1.new" && mv "$1.new" "$1"`)}
}

func (u *user) startsASystem() {
	for _, line := range []string{"system S {", "init p(2)", "p -> q : +1"} {
		u.enters(line)
	}
}

func TestAMistypedLineIsTakenBack(t *testing.T) {
	u := sitDown(t)
	u.startsASystem()
	u.gets("q -> r : +4 )", retypeHint+"\n")
	u.gets("q -> r : +4 ]", retypeHint+"\n")
	u.enters("\x1b[A\x7f")
	u.enters("}")
	u.gets("values(S.r)", "{7}\n")

	u.startsASystem()
	u.gets("q -> -> r", retypeHint+"\n")
	u.types("\x03", markPastes)
	u.gets("6 * 7", "42\n")
}

func TestEditOpensAnUnfinishedEntry(t *testing.T) {
	u := sitDown(t, withSed(t, "s/ )$/ }/")...)
	u.startsASystem()
	u.enters("q -> r : +4 )")
	u.enters(":edit")
	u.gets("values(S.r)", "{7}\n")
}

func TestEditOpensAFailedEntry(t *testing.T) {
	u := sitDown(t, withSed(t, "s/+9/+20/; s/typo/9/")...)
	u.startsASystem()
	u.enters("q -> r : +typo")
	u.gets("}", editHint+"\n")
	u.enters(":list")
	u.enters(":edit")
	u.gets("values(S.r)", "{12}\n")
	u.enters(":edit S")
	u.gets("values(S.r)", "{23}\n")
	u.gets(":edit T", ":edit alone opens the last entry\n")

	u.types(paste("print(1 +\ntypo typo)\n"), editHint, markPastes)
}

func TestTheEditorHasTheTerminal(t *testing.T) {
	u := sitDown(t, "EDITOR=false", "VISUAL="+editorScript(t, `trap '' INT; echo ready; read -r line; echo "$line" >"$1"`))
	u.types(":edit\r", "ready")
	u.types("\x03", "^C")
	u.types("sum([i for i in 1..100000])\r", "5000050000\r\n", markPastes)
	u.gets("\x1b[A + 1", "5000050001\n")
}

func TestEditRunsNothingUnlessTheEditorSucceeds(t *testing.T) {
	for editor, want := range map[string]string{
		"": "no editor is set", editorScript(t, `echo '6 * 7' >"$1"; exit 3`): "nothing was run", editorScript(t, `: >"$1"`): "",
	} {
		u := sitDown(t, "EDITOR="+editor)
		u.enters("6 * 7")
		if got := u.enters(":edit"); !strings.Contains(got, want) || strings.Contains(got, "42\n") {
			t.Errorf("%s: got %q", editor, got)
		}
	}
}

func TestEditOpensAnImportedDeclaration(t *testing.T) {
	path := filepath.Join(t.TempDir(), "model.bva")
	u := sitDown(t, withSed(t, "s/2/7/")...)
	u.must(os.WriteFile(path, []byte("system S { init p(2) }"), 0o600))
	u.enters(`import "` + path + `"`)
	u.enters(":edit S")
	u.gets("values(S.p)", "{7}\n")
}
