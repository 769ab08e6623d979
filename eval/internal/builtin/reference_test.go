package builtin

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite docs/builtins.md")

const referenceFile = "../../../docs/builtins.md"

const referenceHead = `<!-- Generated from the built-ins by "go test ./eval/internal/builtin -run Reference -update". Do not edit. -->

# Built-ins

This page holds what ` + "`help(NAME)`" + ` prints. In a signature, ` + "`x = 1`" + ` is optional and ` + "`...`" + ` stands for any more arguments.

`

func TestReferenceIsCurrent(t *testing.T) {
	want := reference()
	if *update {
		if err := os.WriteFile(referenceFile, []byte(want), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	got, err := os.ReadFile(referenceFile)
	if err != nil {
		t.Fatal(err)
	}
	if strings.ReplaceAll(string(got), "\r\n", "\n") != want {
		t.Error("docs/builtins.md is stale; run: go test ./eval/internal/builtin -run Reference -update")
	}
}

// reference returns the help of every built-in, as Markdown.
func reference() string {
	var index, entries strings.Builder
	for _, topic := range topics() {
		var links []string
		for _, name := range topic.names() {
			links = append(links, fmt.Sprintf("[`%s`](#%[1]s)", name))
		}
		fmt.Fprintf(&index, "| %s | %s |\n", topic.title, strings.Join(links, " "))
		fmt.Fprintf(&entries, "\n## %s\n", topic.title)
		for _, b := range topic.builtins {
			entries.WriteString(referenceEntry(b))
		}
	}
	return referenceHead + "| Topic | Built-ins |\n|---|---|\n" + index.String() + entries.String()
}

func referenceEntry(b *builtin) string {
	text := fmt.Sprintf("`%s`\n\n%s", b.signature, b.meaning)
	if len(b.options) > 0 {
		text += "\n\n[Named arguments](systems.md#queries): `" + strings.Join(b.options, "`, `") + "`."
	}
	return fmt.Sprintf("\n### %s\n\n%s\n\n```bva\n%s\n```\n\n```output\n%s\n```\n", b.name, text, b.example, b.output)
}
