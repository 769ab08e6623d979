package decide

import (
	"embed"
	"path"
	"strings"
)

// packageComments is the one home of the text on each method. A comment's first paragraph is written for users.
//
//go:embed internal/method/*/doc.go a2a/doc.go
var packageComments embed.FS

const autoHelp = "auto lets the methods that suit a query share the work, and the first to finish answers. " +
	"So it answers whatever one of them is sure to. Work is counted in steps, so the same method wins on every machine.\n" +
	"It answers every query, and is the default."

// byCases names the search through the values of parameters, which is no row of the table.
const byCases Method = "cases"

const casesHelp = "cases answers where parameters have a range, stand in updates or starts, or go with branching or several counters. " +
	"It rules out whole regions of their values at once where it can, and asks the other methods about single values where it cannot.\n" +
	"It is chosen for you, and cannot be forced."

// Help returns two paragraphs for users, each on one line: what the method does, and which queries it answers.
// It is empty if there is no such method.
func (m Method) Help() string {
	if m == Auto {
		return autoHelp
	}
	if m == byCases {
		return casesHelp
	}
	row := methods.Named(string(m))
	if row == nil {
		return ""
	}
	name := strings.ReplaceAll(row.Name, "-", "")
	source, err := packageComments.ReadFile(path.Join("internal/method", name, "doc.go"))
	if err != nil {
		source, _ = packageComments.ReadFile(path.Join(name, "doc.go")) // a test sees that one of the two is there
	}
	first, _, _ := strings.Cut(strings.ReplaceAll(string(source), "\r", ""), "\n//\n")
	idea := strings.ReplaceAll(strings.TrimPrefix(first, "// Package "+name), "\n//", "")
	return row.Name + idea + "\nIt answers " + row.Scope + "."
}
