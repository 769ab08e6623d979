package parser

import "strings"

const (
	indentUnit = "  "
	commentGap = "  " // the least space between code and its comment
	maxAligned = 72   // the widest code that pushes its neighbours' comments to the right
)

// A page lays out lines. It keeps at most one blank line in a row, and aligns
// the comments that follow code in a run of lines of one level.
type page struct {
	text    strings.Builder
	run     []pageLine // finished, but not yet in text
	current pageLine
	blank   bool // a blank line is due before the next one
}

type pageLine struct {
	level   int
	code    []byte
	comment string
}

func (p *page) level() int        { return p.current.level }
func (p *page) atLineStart() bool { return len(p.current.code) == 0 && p.current.comment == "" }

// dropBlank cancels a blank line before a line that has not begun.
func (p *page) dropBlank() { p.blank = p.blank && !p.atLineStart() }

// write adds a token, at level if it starts a line and else after a space if asked.
func (p *page) write(level int, space bool, token string) {
	if p.atLineStart() {
		p.current.level = level
	} else if space {
		p.current.code = append(p.current.code, ' ')
	}
	p.current.code = append(p.current.code, token...)
}

func (p *page) comment(level int, text string) {
	if p.atLineStart() {
		p.current.level = level
	}
	p.current.comment = text
}

func (p *page) endLine() {
	if p.atLineStart() {
		p.flush()
		p.blank = p.text.Len() > 0
		return
	}
	if len(p.run) > 0 && p.run[0].level != p.current.level {
		p.flush()
	}
	if p.blank {
		p.text.WriteByte('\n')
	}
	p.run, p.current, p.blank = append(p.run, p.current), pageLine{}, false
}

func (p *page) finish() string {
	p.endLine()
	p.flush()
	return p.text.String()
}

func (p *page) flush() {
	column := 0
	for _, line := range p.run {
		if line.comment != "" && line.width() <= maxAligned {
			column = max(column, line.width())
		}
	}
	for _, line := range p.run {
		p.text.WriteString(strings.Repeat(indentUnit, line.level))
		p.text.Write(line.code)
		if len(line.code) > 0 && line.comment != "" {
			p.text.WriteString(strings.Repeat(" ", max(column-line.width(), 0)) + commentGap)
		}
		p.text.WriteString(line.comment + "\n")
	}
	p.run = p.run[:0]
}

func (l pageLine) width() int { return len(blankOut(string(l.code))) }
