// Package editors_test keeps the editors' highlighting in step with the parser.
package editors_test

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/parser"
)

// sample is a script with each keyword in « ». The extension's tests read it too.
const sample = "testdata/keywords.txt"

var unmark = strings.NewReplacer("«", "", "»", "")

func TestKeywordsAreTheParsers(t *testing.T) {
	for file, list := range map[string]string{
		"vscode/syntax/grammar.ts": `\bwords\("(.*?)"`,
		"vim/syntax/bva.vim":       `\bs:Words\('(.*?)'`,
		sample:                     `«(.*?)»`,
	} {
		var words []string
		for _, match := range regexp.MustCompile(list).FindAllStringSubmatch(contentOf(t, file), -1) {
			words = append(words, strings.Fields(match[1])...)
		}
		slices.Sort(words)
		if got, want := slices.Compact(words), parser.Keywords(); !slices.Equal(got, want) {
			t.Errorf("%s has the keywords\n%v\nbut the parser has\n%v", file, got, want)
		}
	}
}

func TestSampleIsAScript(t *testing.T) {
	if _, err := parser.Parse(parser.NewSource(sample, unmark.Replace(contentOf(t, sample)))); err != nil {
		t.Error(err)
	}
}

func TestVimMarksTheKeywords(t *testing.T) {
	want := contentOf(t, sample)
	for _, editor := range []string{"vim", "nvim"} {
		t.Run(editor, func(t *testing.T) {
			if _, err := exec.LookPath(editor); err != nil {
				t.Skip(err)
			}
			script := filepath.Join(t.TempDir(), "sample.bva")
			if err := os.WriteFile(script, []byte(unmark.Replace(want)), 0o600); err != nil {
				t.Fatal(err)
			}
			command := exec.CommandContext(t.Context(), editor, "-es", "-N", "-n", "-i", "NONE", "-u", "testdata/mark.vim", "-c", "call Mark()", script)
			if out, err := command.CombinedOutput(); err != nil {
				t.Fatalf("%v\n%s", err, out)
			}
			if got := contentOf(t, script); got != want {
				t.Errorf("the marks differ from those of %s:\n%s", sample, got)
			}
		})
	}
}

func contentOf(t *testing.T, path string) string {
	content, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(content), "\r\n", "\n")
}
