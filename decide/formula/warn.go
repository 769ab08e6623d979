package formula

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/internal/base/spell"
)

// A remark is a warning about the first of several like places, so that a large file cannot flood the screen.
type remark struct {
	first *Problem
	times int
}

// note counts the parser's last word as one such place.
func (p *parser) note(r *remark, format string, args ...any) {
	r.times++
	if r.first == nil {
		r.first = p.problem(format, args...)
	}
}

// noteEmptyClause is for a 0 that closes no literals.
func (p *parser) noteEmptyClause() {
	r := &p.empty
	if len(p.clauses) >= p.header.clauses {
		r = &p.surplusEmpty
	}
	p.note(r, "this 0 ends an empty clause, which makes the formula false")
}

// warnings returns the remarks, and compares the header with what followed.
// Variables that it counts and nothing uses are no fault, nor are empty clauses if it counts the clauses right.
func (p *parser) warnings() (warnings []Problem) {
	atHeader := func(format string, args ...any) {
		warnings = append(warnings, Problem{p.header.line, 1, p.header.text, fmt.Sprintf(format, args...)})
	}
	add := func(r remark, advice string) {
		if r.first == nil {
			return
		}
		w := *r.first
		w.Message += advice
		if r.times > 1 {
			w.Message += fmt.Sprintf(" (and %d more like it)", r.times-1)
		}
		warnings = append(warnings, w)
	}
	if p.highest > p.header.variables {
		atHeader("the header declares %s, but the file has %d", spell.Count(p.header.variables, "variable"), p.highest)
	}
	declared, found := p.header.clauses, len(p.clauses)
	counts := fmt.Sprintf("the header declares %s, but the file has %d", spell.Count(declared, "clause"), found)
	switch {
	case found < declared:
		atHeader("%s; is it cut off?", counts)
		add(p.empty, "")
	case found > declared && p.surplusEmpty.times == found-declared:
		add(p.surplusEmpty, "; "+counts)
	case found > declared && p.surplusEmpty.times+p.empty.times >= found-declared:
		add(p.empty, "; "+counts)
		add(p.surplusEmpty, "")
	case found > declared:
		atHeader("%s", counts)
		add(p.empty, "")
		add(p.surplusEmpty, "")
	}
	add(p.repeated, "")
	slices.SortStableFunc(warnings, func(a, b Problem) int { return a.Line - b.Line })
	return warnings
}
