package parser

import "strings"

// OneLine returns a script on a single line with the same meaning. If it had
// several, its comments are lost.
func OneLine(script string) string {
	if !strings.Contains(script, "\n") {
		return script
	}
	var line strings.Builder
	l, end := newLayout(newSource("", script)), 0
	for t := l.next(); t.kind != tEOF; t = l.next() {
		switch {
		case t.kind != tNewline:
			if line.Len() > 0 && (int(t.Start) > end || l.back(1) == tNewline) {
				line.WriteByte(' ')
			}
			line.WriteString(script[t.Start:t.End])
		case l.ahead.kind != tRBrace:
			line.WriteByte(';')
		}
		end = int(t.End)
		l.push(t)
	}
	return line.String()
}
