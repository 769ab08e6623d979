package repl

import (
	"errors"
	"fmt"
	"io"

	"github.com/fatih/color"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
)

// A Reporter shows errors and warnings, at the prompt and for scripts alike.
type Reporter struct {
	Out   io.Writer
	Color bool
}

// Error shows err, with its source line and backtrace if it has them.
func (r Reporter) Error(err error) {
	at, ok := errors.AsType[*parser.Error](err)
	if !ok {
		fmt.Fprintln(r.Out, r.paint("bva:", color.Bold), r.paint(err.Error(), color.FgRed))
		return
	}
	r.show(at, color.FgRed)
	if stopped, ok := errors.AsType[*eval.Error](err); ok {
		for _, line := range stopped.Backtrace {
			fmt.Fprintln(r.Out, r.paint(line, color.Faint))
		}
	}
}

// Warning shows a warning with its source line.
func (r Reporter) Warning(at *parser.Error) { r.show(at, color.FgYellow) }

func (r Reporter) hint(text string) { fmt.Fprintln(r.Out, r.paint(text, color.Faint)) }

func (r Reporter) show(at *parser.Error, hue color.Attribute) {
	place := fmt.Sprintf("%s:%d:%d:", at.File, at.Line, at.Column)
	line, caret := at.Excerpt()
	fmt.Fprintf(r.Out, "%s %s\n%s\n%s\n", r.paint(place, color.Bold), r.paint(at.Message, hue), line, r.paint(caret, hue))
}

func (r Reporter) paint(text string, attribute color.Attribute) string {
	if !r.Color {
		return text
	}
	style := color.New(attribute)
	style.EnableColor()
	return style.Sprint(text)
}
