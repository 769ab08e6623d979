package formula

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/textfile"
)

const qcirPunctuation = "(),;=-"

// A token is a name or one mark of punctuation. Its text is empty at the end of the file.
type token struct {
	text   string
	offset int
}

func (t token) isName() bool { return t.text != "" && !strings.Contains(qcirPunctuation, t.text) }

// keyword returns the text as keywords are compared, which is without regard to case.
func (t token) keyword() string { return strings.ToLower(t.text) }

func (t token) String() string {
	if t.text == "" {
		return "the end of the file"
	}
	return fmt.Sprintf("%.40q", t.text)
}

// A qcirParser reads the statements of QCIR-G14 into a circuit. Line breaks only end comments.
type qcirParser struct {
	circuit
	ahead token
}

func newQCIRParser(m *budget.Meter, text string) *qcirParser {
	p := &qcirParser{circuit: circuit{meter: m, text: text, index: map[string]int{}}}
	p.next()
	return p
}

// isQCIR reports whether the text starts as QCIR does, with or without the header.
func isQCIR(m *budget.Meter, text string) bool {
	if comment, ok := strings.CutPrefix(strings.TrimSpace(text), "#"); ok {
		if comment = strings.TrimSpace(comment); strings.EqualFold(comment[:min(4, len(comment))], "qcir") {
			return true
		}
	}
	p := newQCIRParser(m, text)
	switch p.next().keyword() {
	case "free", "exists", "forall", "output":
		return p.ahead.text == "("
	}
	return false
}

// next returns the token ahead, and finds the one after it.
func (p *qcirParser) next() token {
	p.meter.Step(1)
	taken := p.ahead
	rest := strings.TrimLeftFunc(p.text[taken.offset+len(taken.text):], unicode.IsSpace)
	for strings.HasPrefix(rest, "#") {
		p.meter.Step(1)
		_, rest, _ = strings.Cut(rest, "\n")
		rest = strings.TrimLeftFunc(rest, unicode.IsSpace)
	}
	length := strings.IndexFunc(rest, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(qcirPunctuation+"#", r) })
	if length < 0 {
		length = len(rest)
	} else {
		length = max(length, 1)
	}
	p.ahead = token{rest[:length], len(p.text) - len(rest)}
	return taken
}

// accept skips the mark if it is ahead.
func (p *qcirParser) accept(mark string) bool {
	found := p.ahead.text == mark
	if found {
		p.next()
	}
	return found
}

func (p *qcirParser) expected(what string) error {
	return p.errorAt(p.ahead, "expected %s, found %v", what, p.ahead)
}

func (p *qcirParser) parse() (*Formula, error) {
	for p.ahead.text != "" {
		if err := p.statement(); err != nil {
			return nil, err
		}
	}
	if p.output.text == "" {
		return nil, p.errorAt(p.ahead, "the file has no output(…), which says what must be true")
	}
	return p.formula()
}

func (p *qcirParser) statement() error {
	if !p.ahead.isName() {
		return p.expected("a quantifier, output(…) or a gate")
	}
	head := p.next()
	if p.accept("=") {
		return p.gate(head)
	}
	switch head.keyword() {
	case "free", "exists", "forall":
		return p.quantifier(head)
	case "output":
		return p.setOutput(head)
	}
	return p.errorAt(head, "expected free(…), exists(…), forall(…), output(…) or a gate such as g = and(a, -b), found %v", head)
}

// arguments reads a list of literals in brackets.
func (p *qcirParser) arguments() (list []wire, err error) {
	if !p.accept("(") {
		return nil, p.expected(`"("`)
	}
	for !p.accept(")") {
		if len(list) > 0 && !p.accept(",") {
			return nil, p.expected(`"," or ")"`)
		}
		negated := p.accept("-")
		if !p.ahead.isName() {
			return nil, p.expected("a name")
		}
		p.meter.Alloc(96)
		list = append(list, wire{token: p.next(), negated: negated})
	}
	return list, nil
}

func (p *qcirParser) quantifier(head token) error {
	kind := head.keyword()
	switch {
	case p.output.text != "" || len(p.nodes) > 0 && p.nodes[len(p.nodes)-1].isGate():
		return p.errorAt(head, "%s(…) must come before the output and the gates", kind)
	case kind == "free" && len(p.nodes) > 0 && p.nodes[len(p.nodes)-1].kind != "free":
		return p.errorAt(head, "free(…) must come before the quantifiers")
	}
	variables, err := p.arguments()
	if err != nil {
		return err
	}
	for _, v := range variables {
		if v.negated {
			return p.errorAt(v.token, "%s(…) takes variables, not the negation of %v", kind, v.token)
		}
		if err := p.define(node{name: v.token, kind: kind}); err != nil {
			return err
		}
	}
	return nil
}

func (p *qcirParser) setOutput(head token) error {
	if p.output.text != "" {
		return p.errorAt(head, "a second output; the first is on line %d", p.lineOf(p.output.token))
	}
	list, err := p.arguments()
	if err != nil {
		return err
	}
	if len(list) != 1 {
		return p.errorAt(head, "output takes 1 literal, not %d", len(list))
	}
	p.output = list[0]
	return nil
}

func (p *qcirParser) gate(name token) error {
	kind, arity := p.ahead.keyword(), 0
	switch kind {
	case "exists", "forall":
		return p.errorAt(p.ahead, "this is non-prenex QCIR, which bva does not read: the gate %v is a quantifier, and all quantifiers must come before the output", name)
	case "and", "or":
	case "xor":
		arity = 2
	case "ite":
		arity = 3
	default:
		return p.expected("and, or, xor or ite")
	}
	head := p.next()
	inputs, err := p.arguments()
	if err != nil {
		return err
	}
	if arity > 0 && len(inputs) != arity {
		return p.errorAt(head, "%s takes %s, not %d", kind, spell.Count(arity, "literal"), len(inputs))
	}
	return p.define(node{name: name, kind: kind, inputs: inputs})
}

func (c *circuit) lineOf(t token) int { return 1 + strings.Count(c.text[:t.offset], "\n") }

// errorAt places a message at a token. The end of the file is placed after the last text.
func (c *circuit) errorAt(t token, format string, args ...any) error {
	t.offset = min(t.offset, len(strings.TrimRightFunc(c.text, unicode.IsSpace)))
	start := strings.LastIndexByte(c.text[:t.offset], '\n') + 1
	line, _, _ := strings.Cut(c.text[start:], "\n")
	message := fmt.Sprintf(format, args...)
	if strings.Contains(t.text, "\x1b") {
		message = textfile.EscapeAdvice
	}
	return &Problem{c.lineOf(t), 1 + utf8.RuneCountInString(c.text[start:t.offset]), line, message}
}
