package property

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/internal/base/spell"
)

// How tightly the operators bind.
const (
	loosest = iota
	iff
	implies
	or
	and
	until
	prefix
)

// String returns the property as it is written in a script.
func (f *Property) String() string {
	if f.oversized() {
		return "…"
	}
	var b strings.Builder
	f.write(&b, loosest)
	return b.String()
}

var operators = map[Kind]struct {
	text  string
	level int
}{
	KindAnd: {" & ", and}, KindOr: {" | ", or}, KindImplies: {" -> ", implies}, KindIff: {" <-> ", iff},
	KindUntil: {" until ", until}, KindRelease: {" release ", until},
	KindNot: {"!", prefix}, KindNext: {"next ", prefix}, KindEventually: {"eventually ", prefix}, KindAlways: {"always ", prefix},
}

// write puts brackets round an operator that binds less tightly than its place demands.
func (f *Property) write(b *strings.Builder, least int) {
	op := operators[f.kind]
	switch {
	case f.kind == KindState:
		b.WriteString(stateText(f.name))
	case f.kind == KindFires:
		b.WriteString("fires " + stateText(f.name))
	case f.kind == KindCompare && f.name != "":
		fmt.Fprintf(b, "c %s %s", f.op, spell.Label(f.name))
	case f.kind == KindCompare:
		fmt.Fprintf(b, "c %s %s", f.op, f.value)
	case len(f.operands) == 0:
		fmt.Fprint(b, f.kind == KindAnd)
	case op.level < least:
		b.WriteString("(")
		f.write(b, loosest)
		b.WriteString(")")
	case f.kind == KindFreeze:
		b.WriteString("freeze " + spell.Label(f.name) + ": ")
		f.operands[0].write(b, loosest)
	case op.level == prefix:
		b.WriteString(op.text)
		f.operands[0].write(b, prefix)
	default:
		for i, g := range f.operands {
			if i > 0 {
				b.WriteString(op.text)
			}
			if i == 1 && (op.level == until || op.level == implies) {
				g.write(b, op.level)
			} else {
				g.write(b, op.level+1)
			}
		}
	}
}

var keywords = strings.Fields(`always and assert break continue else eventually false fn for freeze if import in let
	next not or release return true until`)

// stateText quotes a name that a script would read as something else.
func stateText(name string) string {
	if stem, _, _ := strings.Cut(name, "["); !spell.IsPlain(name) || slices.Contains(keywords, stem) {
		return strconv.Quote(name)
	}
	return name
}
