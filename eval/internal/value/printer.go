package value

import (
	"strings"

	"github.com/fatih/color"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/phrase"
)

// A Printer collects the text of values, up to a limit.
type Printer struct {
	env     *Env
	out     strings.Builder
	limit   int
	color   bool
	unknown bool // an unknown verdict was written
}

// full reports whether the limit is passed, so that writing more is in vain.
func (p *Printer) full() bool { return p.out.Len() > p.limit }

// Text writes s, unless the printer is full.
func (p *Printer) Text(s string) {
	p.env.Step(1 + len(s)/16)
	if !p.full() {
		p.out.WriteString(s)
	}
}

func (p *Printer) highlighted(s string, hue color.Attribute) {
	if p.color {
		style := color.New(hue, color.Bold)
		style.EnableColor()
		s = style.Sprint(s)
	}
	p.Text(s)
}

// bare writes v, without quotes if it is a string, and aligned if it is a table.
func (p *Printer) bare(v Value) {
	if s, ok := v.(Text); ok {
		p.Text(string(s))
	} else if t, ok := v.(*Table); ok && len(t.columns) > 0 {
		t.writeAligned(p)
	} else {
		v.Write(p)
	}
}

// Format returns values as print shows them: apart by spaces, and strings
// without their quotes.
func (env *Env) Format(pos ast.Pos, colored bool, values ...Value) string {
	p := Printer{env: env, limit: maxStringBytes, color: colored}
	for i, v := range values {
		if i > 0 {
			p.Text(" ")
		}
		p.bare(v)
	}
	env.checkStringSize(pos, p.out.Len())
	env.printedUnknown = env.printedUnknown || p.unknown
	return p.out.String()
}

// Brief returns the start of v's text, for a message.
func (env *Env) Brief(v Value) string {
	p := Printer{env: env, limit: 1 << 10}
	v.Write(&p)
	return phrase.Abridge(p.out.String())
}

func (env *Env) checkStringSize(pos ast.Pos, bytes int) {
	if bytes > maxStringBytes {
		env.Fail(pos, "this text is too large: the limit is %d MiB", maxStringBytes>>20)
	}
}
