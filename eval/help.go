package eval

import (
	"fmt"
	"maps"
	"strings"
)

func builtinHelp(c *call) value {
	var help string
	switch subject := c.helpSubject().(type) {
	case nil, none:
		help = overview()
	case *builtin:
		help = subject.help()
	case *function:
		help = "fn " + subject.signature()
	default:
		help = c.brief(subject) + "\n  This is " + subject.kind() + "."
	}
	c.print(c.pos, text(help))
	return none{}
}

// helpSubject returns the argument of help, or what it names if it is a string.
func (c *call) helpSubject() value {
	a := c.arg("subject")
	name, ok := a.value.(text)
	if !ok {
		return a.value
	}
	if b, ok := c.builtins[string(name)]; ok {
		return b
	}
	v := c.find(string(name))
	if v == nil {
		c.fail(a.pos, "there is no help on %s%s", c.brief(name), suggest(string(name), maps.Keys(c.builtins)))
	}
	return v.value
}

func overview() string {
	var out strings.Builder
	for _, topic := range topics() {
		fmt.Fprintf(&out, "%-9s", topic.title+":")
		for _, b := range topic.builtins {
			b.readSignature()
			out.WriteString(" " + b.name)
		}
		out.WriteString("\n")
	}
	return out.String() + "help(reach) describes one of them, with an example."
}

func (b *builtin) help() string {
	help := b.signature + "\n" + indent(wrap(b.meaning))
	if len(b.options) > 0 {
		help += "\nNamed arguments:"
	}
	for _, option := range b.options {
		help += "\n" + indent(queryOptionHelp[option])
	}
	return help + "\nExample:\n" + indent(b.example) + "\nprints:\n" + indent(b.output)
}

func indent(lines string) string { return "  " + strings.ReplaceAll(lines, "\n", "\n  ") }

// wrap breaks a paragraph into lines that fit a terminal.
func wrap(paragraph string) string {
	const width = 76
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
