package lsp

import (
	"context"
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
)

// builtins reads the table of built-ins, through an interpreter that runs nothing.
type builtins struct {
	table *eval.Interpreter
	names []string          // sorted
	helps map[string]string // by subject, once asked for
}

func newBuiltins(table *eval.Interpreter) *builtins {
	return &builtins{table, slices.Sorted(slices.Values(table.Builtins())), map[string]string{}}
}

func (b *builtins) isBuiltin(name string) bool {
	_, ok := slices.BinarySearch(b.names, name)
	return ok
}

// help returns what the built-in help prints, or "".
func (b *builtins) help(subject string) string {
	if _, ok := b.helps[subject]; !ok {
		b.helps[subject], _ = b.table.Help(context.Background(), subject)
	}
	return b.helps[subject]
}

// describe returns one line that declares a known symbol, and what is written about it.
func (b *builtins) describe(s symbol) (head, about string) {
	f := s.file
	if f == nil {
		head, about, _ = strings.Cut(b.help(s.name), "\n")
		return head, about
	}
	line, first := f.lineOf(s.at), f.before(s.at+1)
	keyword := f.token(first - 1)
	if d, ok := ast.AsDeclaration(s.owner); ok {
		return d.Name.Name + "." + s.name, ""
	}
	if !keyword.declares() {
		return s.name, ""
	}
	head = keyword.Text + " " + s.name
	if params, _, ok := s.function(); ok {
		head += "(" + strings.Join(f.written(params), ", ") + ")"
	} else if let, ok := s.by.(*ast.Let); ok && let.End-let.Start <= shortLet {
		head = f.src.Text(let)
	}
	if f.token(first-2).line == line {
		return head, ""
	}
	return head, f.commentAbove(line)
}

// shortLet is the most bytes of a let that is shown whole.
const shortLet = 100

func (f *file) written(params []ast.Param) (texts []string) {
	for _, p := range params {
		text := p.Name.Name
		if p.Default != nil {
			text += " = " + f.src.Text(p.Default)
		}
		texts = append(texts, text)
	}
	return texts
}

func (f *file) commentAbove(line int) string {
	var lines []string
	for line--; line >= 0; line-- {
		words, ok := strings.CutPrefix(strings.TrimSpace(f.line(line)), "#")
		if !ok {
			break
		}
		lines = append(lines, strings.TrimPrefix(words, " "))
	}
	slices.Reverse(lines)
	return strings.Join(lines, "\n")
}

func (v *view) hover(f *file, at ast.Pos) *hover {
	i := f.wordAt(at)
	t, text := f.token(i), ""
	if s := v.meaning(f, i); s.known() {
		head, about := v.describe(s)
		text = strings.TrimSpace(head + "\n" + about)
	} else if t.Class == parser.Keyword {
		text = v.help(t.Text)
	}
	if text == "" {
		return nil
	}
	// Help is laid out as plain text. The fence is longer than any that the text has.
	fence := "```"
	for strings.Contains(text, fence) {
		fence += fence
	}
	return &hover{markup{"markdown", fence + "text\n" + text + "\n" + fence}, f.extent(t.Span)}
}

func (v *view) signatureHelp(f *file, at ast.Pos) *signatureHelp {
	c, ok := f.callAround(f.before(at))
	if !ok {
		return nil
	}
	s := v.meaning(f, c.callee)
	declared, _, isFunction := s.function()
	if !s.known() || s.file != nil && !isFunction {
		return nil
	}
	head, about := v.describe(s)
	var params []string
	if isFunction {
		params = s.file.written(declared)
	} else if _, list, _ := strings.Cut(strings.TrimSuffix(head, ")"), "("); list != "" {
		params = strings.Split(list, ", ")
	}
	sig := signature{s.name + "(" + strings.Join(params, ", ") + ")", about, []parameter{}}
	start := units(s.name) + 1
	for _, p := range params {
		sig.Parameters = append(sig.Parameters, parameter{[2]int{start, start + units(p)}})
		start += units(p + ", ")
	}
	return &signatureHelp{[]signature{sig}, f.activeParameter(c, params)}
}

// activeParameter returns the index of the parameter that an argument is for, which is past the last if there is none.
func (f *file) activeParameter(c call, params []string) int {
	named := f.token(c.argument + 1).is("=")
	for i, p := range params {
		name, _, _ := strings.Cut(p, " = ")
		if named && name == f.token(c.argument).Text || !named && (i == c.position || strings.HasSuffix(p, "...")) {
			return i
		}
	}
	return len(params)
}
