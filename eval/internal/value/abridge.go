package value

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/internal/base/spell"
)

// What Options.Abridge lets through whole. It fills a part of one screen.
const (
	wholeDigits = 200
	wholeBytes  = 800 // of a line
	wholeLines  = 40

	// draftBytes is how much text is made in order to find its end.
	draftBytes = 1 << 20
)

// Abridged returns v as print shows it if that is short, and otherwise its
// start and end with a line that says how to see the rest.
func (env *Env) Abridged(v Value) string {
	p := Printer{env: env, limit: draftBytes, color: env.Options.Color}
	p.bare(v)
	draft := p.out.String()
	short := shortenLines(draft)
	if p.full() && stopsWhenFull(v) {
		head, _, _ := strings.Cut(short, gap)
		short = strings.TrimRight(head+gap, " ")
	}
	if short == draft {
		return draft
	}
	return short + "\n(abridged" + sizeNote(v) + "; print(_) shows it whole)"
}

// stopsWhenFull tells the values that are written piece by piece, so that a
// full printer lacks their end.
func stopsWhenFull(v Value) bool {
	switch v.(type) {
	case *List, *Map, *Choices, Set:
		return true
	}
	return false
}

func sizeNote(v Value) string {
	if l, ok := v.(*List); ok {
		return " from " + spell.Count(l.Len(), "element")
	}
	return ""
}

// gap stands for what is left out of a line.
const gap = " … "

func shortenLines(text string) string {
	const head, tail = 16, 8
	lines := strings.Split(text, "\n")
	if n := len(lines); n > wholeLines {
		lines[head] = fmt.Sprintf("… %d more lines", n-head-tail)
		lines = append(lines[:head+1], lines[n-tail:]...)
	}
	for i, line := range lines {
		lines[i] = shortenLine(shortenNumbers(line))
	}
	return strings.Join(lines, "\n")
}

// shortenLine cuts between elements, or else between characters.
func shortenLine(line string) string {
	if len(line) <= wholeBytes {
		return line
	}
	end, resume := 220, len(line)-80
	for end > 0 && !utf8.RuneStart(line[end]) {
		end--
	}
	for resume < len(line) && !utf8.RuneStart(line[resume]) {
		resume++
	}
	head, tail := line[:end], line[resume:]
	if i := strings.LastIndex(head, ", "); i >= 0 {
		head = head[:i+1]
	}
	if _, after, ok := strings.Cut(tail, ", "); ok {
		tail = after
	}
	return head + gap + tail
}

func shortenNumbers(line string) string {
	const digits, ends = "0123456789", 20
	var short strings.Builder
	for {
		i := strings.IndexAny(line, digits)
		if i < 0 {
			return short.String() + line
		}
		rest := strings.TrimLeft(line[i:], digits)
		number := line[i : len(line)-len(rest)]
		if n := len(number); n > wholeDigits {
			number = fmt.Sprintf("%s…%s (%d digits)", number[:ends], number[n-ends:], n)
		}
		short.WriteString(line[:i] + number)
		line = rest
	}
}

// Summary returns one short line about v.
func (env *Env) Summary(v Value) string {
	p := Printer{env: env, limit: wholeBytes}
	v.Write(&p)
	line, _, _ := strings.Cut(p.out.String(), "\n")
	return phrase.Abridge(shortenNumbers(line))
}
