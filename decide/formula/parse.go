package formula

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/internal/base/textfile"
)

const headerForm = `"p cnf VARIABLES CLAUSES"`

type header struct {
	line               int // 0 until it is read
	text               string
	variables, clauses int
}

// A binding says where a variable is quantified.
type binding struct{ line, block int32 }

// A parser reads DIMACS one word at a time.
type parser struct {
	meter *budget.Meter

	line       string
	number     int // of the line
	offset     int // of the line, in the text
	start, end int // of the last word, in line

	header     header
	prefix     []Quantifier
	quantified map[Literal]binding
	block      int32 // how often the prefix has changed its kind of quantifier
	inBlock    bool  // a list of quantified variables lacks its 0 so far
	universal  bool  // of that list
	clauses    []Clause
	open       Clause
	highest    int
	ended      bool // SATLIB's % has been read

	repeated            remark
	empty, surplusEmpty remark // clauses within the header's count, and past it
}

func (p *parser) parse(text string) error {
	read := 0
	for line := range strings.Lines(text) {
		p.offset, read = read, read+len(line)
		p.line, p.number, p.end = strings.TrimSuffix(line, "\n"), p.number+1, 0
		for word := p.next(); word != ""; word = p.next() {
			if err := p.take(word); err != nil {
				return err
			}
		}
	}
	if p.header.line == 0 {
		return &Problem{max(p.number, 1), 1, p.line, "the file has no header " + headerForm}
	}
	if p.inBlock {
		return &Problem{p.number, 1, p.line, "the file ends inside a list of quantified variables"}
	}
	if len(p.open) > 0 {
		p.closeClause()
	}
	return nil
}

// next returns the line's next word, or "" at its end or at a comment.
func (p *parser) next() string {
	p.meter.Step(1)
	rest := strings.TrimLeftFunc(p.line[p.end:], unicode.IsSpace)
	p.start = len(p.line) - len(rest)
	if strings.HasPrefix(rest, "c") {
		return ""
	}
	if i := strings.IndexFunc(rest, unicode.IsSpace); i >= 0 {
		rest = rest[:i]
	}
	p.end = p.start + len(rest)
	return rest
}

func (p *parser) errorf(format string, args ...any) error { return p.problem(format, args...) }

// problem places a message at the last word.
func (p *parser) problem(format string, args ...any) *Problem {
	return &Problem{p.number, 1 + utf8.RuneCountInString(p.line[:p.start]), p.line, fmt.Sprintf(format, args...)}
}

func (p *parser) take(word string) error {
	switch {
	case strings.Contains(word, "\x1b"):
		return p.errorf(textfile.EscapeAdvice)
	case p.ended && word == "0":
		return nil
	case p.ended:
		return p.errorf("found %.20q after the %% that ends the formula", word)
	case word == "p":
		return p.readHeader()
	case p.header.line == 0:
		return p.errorf("expected the header %s, found %.20q", headerForm, word)
	case word == "%":
		p.ended = true
		return nil
	case word == "a" || word == "e":
		return p.openBlock(word == "a")
	}
	return p.takeNumber(word)
}

func (p *parser) readHeader() (err error) {
	if p.header.line != 0 {
		return p.errorf("a second header; the first is on line %d", p.header.line)
	}
	// The word "cnf" starts as a comment does, so next cannot read it.
	rest, ok := strings.CutPrefix(strings.TrimLeftFunc(p.line[p.end:], unicode.IsSpace), "cnf")
	if !ok || rest != "" && rest == strings.TrimLeftFunc(rest, unicode.IsSpace) {
		return p.errorf("the header must be %s", headerForm)
	}
	p.header.line, p.header.text, p.end = p.number, p.line, len(p.line)-len(rest)
	if p.header.variables, err = p.readCount("variables"); err != nil {
		return err
	}
	if p.header.clauses, err = p.readCount("clauses"); err != nil {
		return err
	}
	if word := p.next(); word != "" {
		return p.errorf("found %.20q after the header %s", word, headerForm)
	}
	return nil
}

func (p *parser) readCount(what string) (int, error) {
	n, err := strconv.ParseUint(p.next(), 10, 31)
	if err != nil {
		return 0, p.errorf("the header needs the number of %s here, from 0 to %d", what, MaxVariable)
	}
	return int(n), nil
}

func (p *parser) openBlock(universal bool) error {
	if p.inBlock {
		return p.errorf("the list of quantified variables before this one lacks its closing 0")
	}
	if len(p.clauses) > 0 || len(p.open) > 0 {
		return p.errorf("quantifiers must come before the clauses")
	}
	p.inBlock, p.universal = true, universal
	return nil
}

func (p *parser) takeNumber(word string) error {
	n, err := strconv.ParseInt(word, 10, 32)
	if errors.Is(err, strconv.ErrRange) || n < -MaxVariable {
		return p.errorf("this variable's number is over the limit of %d", MaxVariable)
	}
	if err != nil {
		return p.errorf("expected an integer, found %.20q", word)
	}
	l := Literal(n)
	p.highest = max(p.highest, int(l.Variable()))
	switch {
	case p.inBlock:
		return p.quantify(l)
	case l == 0:
		if len(p.open) == 0 {
			p.noteEmptyClause()
		}
		p.closeClause()
	default:
		p.open = append(p.open, l)
	}
	return nil
}

func (p *parser) quantify(v Literal) error {
	block := p.block
	if n := len(p.prefix); n > 0 && p.prefix[n-1].Universal != p.universal {
		block++
	}
	switch earlier, twice := p.quantified[v]; {
	case v == 0:
		p.inBlock = false
	case v < 0:
		return p.errorf("a quantifier takes variables, not the negative literal %d", v)
	case twice && earlier.block == block:
		p.note(&p.repeated, "variable %d is already in this block of quantifiers, on line %d; the repeat is ignored", v, earlier.line)
	case twice:
		return p.errorf("variable %d is already quantified on line %d", v, earlier.line)
	default:
		p.quantified[v], p.block = binding{int32(p.number), block}, block
		p.prefix = append(p.prefix, Quantifier{p.universal, v})
	}
	return nil
}

func (p *parser) closeClause() {
	p.meter.Alloc(32 + 4*len(p.open))
	p.clauses, p.open = append(p.clauses, slices.Clone(p.open)), p.open[:0]
}
