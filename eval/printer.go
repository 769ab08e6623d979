package eval

import (
	"io"
	"strings"

	"github.com/fatih/color"

	"github.com/bva-lang/bva/ast"
)

// A printer collects the text of values, up to a limit.
type printer struct {
	t       *thread
	out     strings.Builder
	limit   int
	color   bool
	unknown bool // an unknown verdict was written
}

// full reports whether the limit is passed, so that writing more is in vain.
func (p *printer) full() bool { return p.out.Len() > p.limit }

func (p *printer) text(s string) {
	p.t.step(1 + len(s)/16)
	if !p.full() {
		p.out.WriteString(s)
	}
}

func (p *printer) highlighted(s string, hue color.Attribute) {
	if p.color {
		style := color.New(hue, color.Bold)
		style.EnableColor()
		s = style.Sprint(s)
	}
	p.text(s)
}

// bare writes v, without quotes if it is a string.
func (p *printer) bare(v value) {
	if s, ok := v.(text); ok {
		p.text(string(s))
	} else {
		v.write(p)
	}
}

// format returns values as print shows them: apart by spaces, and strings
// without their quotes.
func (t *thread) format(pos ast.Pos, colored bool, values ...value) string {
	p := printer{t: t, limit: maxStringBytes, color: colored}
	for i, v := range values {
		if i > 0 {
			p.text(" ")
		}
		p.bare(v)
	}
	t.checkStringSize(pos, p.out.Len())
	t.printedUnknown = t.printedUnknown || p.unknown
	return p.out.String()
}

// brief returns the start of v's text, for a message.
func (t *thread) brief(v value) string {
	p := printer{t: t, limit: 1 << 10}
	v.write(&p)
	return abridge(p.out.String())
}

// print shows the value of a bare expression, and remembers it.
func (t *thread) print(pos ast.Pos, v value) {
	t.remember(v)
	if t.options.Abridge {
		t.writeLine(pos, t.abridged(v))
	} else {
		t.writeLine(pos, t.format(pos, t.options.Color, v))
	}
}

// print writes values on one line for a built-in, which is always in full.
func (c *call) print(pos ast.Pos, values ...value) {
	c.writeLine(pos, c.format(pos, c.options.Color, values...))
}

func (t *thread) writeLine(pos ast.Pos, line string) {
	t.step(64)
	if _, err := io.WriteString(t.options.Output, line+"\n"); err != nil {
		t.fail(pos, "cannot print: %v", err)
	}
}

func (t *thread) checkStringSize(pos ast.Pos, bytes int) {
	if bytes > maxStringBytes {
		t.fail(pos, "this text is too large: the limit is %d MiB", maxStringBytes>>20)
	}
}
