package eval

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
)

func builtinHelp(c *call) value {
	var help string
	a := c.arg("subject")
	switch subject := a.value.(type) {
	case nil, none:
		help = overview()
	case text:
		var err error
		if help, err = c.helpOn(string(subject)); err != nil {
			c.fail(a.pos, "%v", err)
		}
	default:
		help = c.describeValue(subject)
	}
	c.print(c.pos, text(help))
	return none{}
}

// Help describes a built-in, a topic, a keyword or a top-level name, as the
// built-in help does.
func (in *Interpreter) Help(ctx context.Context, subject string) (help string, err error) {
	t := in.idleThread(ctx)
	err = t.guard(func() (err error) {
		help, err = t.helpOn(subject)
		return err
	})
	return help, err
}

// HelpSubjects returns the built-ins, topics and keywords that [Interpreter.Help] knows.
func (in *Interpreter) HelpSubjects() []string {
	subjects := slices.Collect(maps.Keys(in.builtins))
	for _, g := range guides() {
		subjects = append(append(subjects, g.name), strings.Fields(g.keywords)...)
	}
	return subjects
}

func (t *thread) helpOn(subject string) (string, error) {
	if b, ok := t.builtins[subject]; ok {
		return b.help(), nil
	}
	if v := t.find(subject); v != nil {
		return t.describeValue(t.resolved(v.value)), nil
	}
	if help := guideHelp(subject); help != "" {
		return help, nil
	}
	advice := suggest(subject, slices.Values(t.HelpSubjects()))
	if library, ok := libraryDefining(subject); ok {
		advice = ` yet; import "` + library + `" brings it`
	}
	return "", fmt.Errorf("there is no help on %s%s", t.brief(text(subject)), advice)
}

func (t *thread) describeValue(v value) string {
	switch v := v.(type) {
	case *builtin:
		return v.help()
	case *function:
		return "fn " + v.signature() + v.comment()
	}
	return t.brief(v) + "\n  This is " + v.kind() + "."
}

// comment returns the comment lines just above f, each after a newline. It finds
// the declaration by its first parameter.
func (f *function) comment() (comment string) {
	if len(f.params) == 0 {
		return ""
	}
	lines := strings.Split(f.src.Text(ast.Span{End: f.params[0].Name.Start}), "\n")
	for _, line := range slices.Backward(lines[:len(lines)-1]) {
		words, ok := strings.CutPrefix(strings.TrimSpace(line), "#")
		if !ok {
			break
		}
		comment = "\n " + words + comment
	}
	return comment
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
	lines = append(lines, hanging("Topics", names), `help(reach) describes a built-in and help("systems") a topic, with an example.`)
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
	const margin = 10
	column := wrap(strings.Join(words, " "), helpWidth-margin)
	return fmt.Sprintf("%-*s", margin, title+":") + strings.ReplaceAll(column, "\n", "\n"+strings.Repeat(" ", margin))
}

func (b *builtin) help() string {
	help := b.signature + "\n" + indent(wrap(b.meaning, helpWidth))
	if len(b.options) > 0 {
		help += "\nNamed arguments:"
	}
	for _, option := range b.options {
		help += "\n" + indent(cmp.Or(queryOptionHelp[b.name+" "+option], queryOptionHelp[option]))
	}
	return help + "\nExample:\n" + indent(b.example) + "\nprints:\n" + indent(b.output)
}

func indent(lines string) string { return "  " + strings.ReplaceAll(lines, "\n", "\n  ") }

// helpWidth leaves room for an indent on a terminal of 80 columns.
const helpWidth = 76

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
