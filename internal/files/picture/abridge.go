package picture

import (
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/files/page"
	"github.com/bva-lang/bva/internal/files/script"
)

// A vector of up to so many entries is drawn whole.
const maxEntries = 12

// apart returns the term of a value, numbered if it was abridged and would then look like that of another.
func (l *legend) apart(t term, whole func() string) term {
	if !strings.Contains(t.plain, ellipsis.plain) {
		return t
	}
	return l.distinct(l.values, whole(), t)
}

func (l *legend) number(n num.Int) term {
	return l.apart(numberTerm(n), func() string { return script.Number(n) })
}

// vector draws a long vector by the entries that differ from its commonest, with counters numbered from 1.
func (l *legend) vector(v []num.Int) term {
	if len(v) <= maxEntries {
		return cat(sign("("), joined(page.Mapped(v, l.number), sign(", ")), sign(")"))
	}
	return l.apart(cat(sign("("), l.sparse(v), sign(")")), func() string { return "(" + script.Numbers(v) + ")" })
}

func (l *legend) sparse(v []num.Int) term {
	commonest, counts := v[0], map[num.Key]int{}
	for _, n := range v {
		if counts[n.Key()]++; counts[n.Key()] > counts[commonest.Key()] {
			commonest = n
		}
	}
	var others []int
	for i, n := range v {
		if !n.Eq(commonest) {
			others = append(others, i)
		}
	}
	if len(others) == 0 {
		return cat(words("all "), l.number(commonest))
	}
	entry := func(i int) term {
		index := strconv.Itoa(i + 1)
		return cat(term{"c" + index + ": ", "c_{" + index + `}\colon `}, l.number(v[i]))
	}
	return cat(series(others, entry), sign(", "), words("others "), l.number(commonest))
}

// set writes a set, without braces if it has one member.
func (l *legend) set(s natset.Set) term {
	parts := s.Sorted()
	if len(parts) == 1 && parts[0].IsPoint() {
		return l.number(parts[0].Lo)
	}
	t := cat(term{"{", `\{`}, series(parts, l.progression), term{"}", `\}`})
	return l.apart(t, func() string { return script.Set(s.Sorted()) })
}

func (l *legend) progression(p natset.Progression) term {
	span := l.number(p.Lo)
	if p.IsPoint() {
		return span
	}
	span = cat(span, sign(".."))
	if !p.Hi.IsInf() {
		span = cat(span, l.number(p.Hi))
	}
	if p.Step.Is(1) {
		return span
	}
	return cat(span, words(" step "), l.number(p.Step))
}

func (l *legend) guard(tests []system.Test) term {
	t := cat(sign("["), series(tests, l.test), sign("]"))
	if len(tests) <= maxItems {
		return t
	}
	return l.apart(t, func() string { return "[" + strings.Join(page.Mapped(tests, script.Test), "\x00") })
}

func joined(terms []term, separator term) term {
	var parts []term
	for _, t := range terms {
		parts = append(parts, separator, t)
	}
	return cat(slices.Delete(parts, 0, min(1, len(parts)))...)
}
