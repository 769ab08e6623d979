package repl

import (
	"strings"

	"github.com/fatih/color"

	"github.com/bva-lang/bva/parser"
)

// hues is the colour of each class. Red, green and yellow are left to verdicts and diagnostics.
var hues = [...]color.Attribute{
	parser.Keyword:  color.FgMagenta,
	parser.Literal:  color.FgCyan,
	parser.Quoted:   color.FgHiBlue,
	parser.Unclosed: color.FgHiBlue,
	parser.Comment:  color.Faint,
}

// highlight colours a line of code, or the name of a command.
func (r Reporter) highlight(line string) string {
	if !r.Color {
		return line
	}
	if isCommand(line) {
		name, _ := splitCommand(line)
		return strings.Replace(line, name, r.paint(name, color.Bold), 1)
	}
	var painted strings.Builder
	for _, piece := range parser.Pieces(line) {
		if hue := hues[piece.Class]; hue != color.Reset {
			piece.Text = r.paint(piece.Text, hue)
		}
		painted.WriteString(piece.Text)
	}
	return painted.String()
}
