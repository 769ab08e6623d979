package builtin

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/eval/internal/interp"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
)

func builtinHelp(c *call) value.Value {
	var help string
	a := c.arg("subject")
	switch subject := a.value.(type) {
	case nil, value.None:
		help = overview()
	case value.Text:
		var err error
		if help, err = c.builtin.library.Help(c.Thread, string(subject)); err != nil {
			c.Fail(a.pos, "%v", err)
		}
	default:
		help = describeValue(c.Thread, subject)
	}
	c.print(c.pos, value.Text(help))
	return value.None{}
}

// HelpSubjects returns the built-ins, topics, keywords and methods that [Library.Help] knows.
func (l *Library) HelpSubjects() []string {
	subjects := append(l.Names(), methodNames()...)
	for _, g := range guides() {
		subjects = append(append(subjects, g.name), strings.Fields(g.keywords)...)
	}
	return subjects
}

// Help describes a built-in, a topic, a keyword or a variable that is in sight of t, and then the method of that name.
func (l *Library) Help(t *interp.Thread, subject string) (string, error) {
	help := guideHelp(subject)
	if b, ok := l.byName[subject]; ok {
		help = b.help()
	} else if v := t.Named(subject); v != nil {
		help = describeValue(t, t.Resolved(v))
	}
	if method := decide.Method(subject).Help(); method != "" {
		help = strings.TrimSpace(fmt.Sprintf("%s\n\nmethod = %q\n%s", help, subject, indent(layOut(method))))
	}
	if help != "" {
		return help, nil
	}
	advice := phrase.Suggest(subject, slices.Values(l.HelpSubjects()))
	if library, ok := interp.LibraryDefining(subject); ok {
		advice = ` yet; import "` + library + `" brings it`
	}
	return "", fmt.Errorf("there is no help on %s%s", t.Brief(value.Text(subject)), advice)
}

func methodNames() (names []string) {
	for _, method := range decide.Methods() {
		names = append(names, string(method))
	}
	return names
}

func describeValue(t *interp.Thread, v value.Value) string {
	switch v := v.(type) {
	case *builtin:
		return v.help()
	case *interp.Function:
		return "fn " + v.Signature() + v.Comment()
	}
	return t.Brief(v) + "\n  This is " + v.Kind() + "."
}

func overview() string {
	var lines []string
	for _, topic := range topics() {
		lines = append(lines, hanging(topic.title, topic.names()))
	}
	var names []string
	for _, g := range guides() {
		names = append(names, g.name)
	}
	lines = append(lines, hanging("Topics", names), hanging("Methods", methodNames()),
		`help(reach) describes a built-in and help("systems") a topic, with an example.`)
	return strings.Join(lines, "\n")
}

func (t topic) names() []string {
	names := make([]string, len(t.builtins))
	for i, b := range t.builtins {
		b.readSignature()
		names[i] = b.name
	}
	return names
}

// hanging lists words in a column beside a title.
func hanging(title string, words []string) string {
	const margin = len("Properties: ")
	column := wrap(strings.Join(words, " "), helpWidth-margin)
	return fmt.Sprintf("%-*s", margin, title+":") + strings.ReplaceAll(column, "\n", "\n"+strings.Repeat(" ", margin))
}

func (b *builtin) help() string {
	help := b.signature + "\n" + indent(layOut(b.meaning))
	if len(b.options) > 0 {
		help += "\nNamed arguments:"
	}
	for _, option := range b.options {
		help += "\n" + indent(cmp.Or(optionHelp[b.name+" "+option], optionHelp[option]))
	}
	return help + "\nExample:\n" + indent(b.example) + "\nprints:\n" + indent(b.output)
}

func indent(lines string) string { return "  " + strings.ReplaceAll(lines, "\n", "\n  ") }

// helpWidth leaves room for an indent on a terminal of 80 columns.
const helpWidth = 76

// layOut wraps a meaning, in which each line is a paragraph or, after "- ", an item of a list.
func layOut(meaning string) string {
	var parts []string
	for line := range strings.SplitSeq(meaning, "\n") {
		if item, ok := strings.CutPrefix(line, "- "); ok {
			parts = append(parts, "- "+strings.ReplaceAll(wrap(item, helpWidth-2), "\n", "\n  "))
		} else if line != "" {
			parts = append(parts, wrap(line, helpWidth))
		}
	}
	return strings.Join(parts, "\n")
}

// wrap breaks a paragraph into lines.
func wrap(paragraph string, width int) string {
	var lines []string
	for word := range strings.FieldsSeq(paragraph) {
		if last := len(lines) - 1; last >= 0 && len(lines[last])+len(word) < width {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	return strings.Join(lines, "\n")
}
