package proof

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode"

	"github.com/bva-lang/bva/decide/internal/codec"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view"
)

// systemSentence is Claim for a system.
func (c *Certificate) systemSentence() string {
	sys := c.System
	if _, err := c.Started(); err != nil {
		return "nothing"
	}
	text := fmt.Sprintf("in system %s (%s, %s, %s)", shown(sys.Name()), sys.Class(),
		count(num.Of(len(view.States(sys))), "state"), count(num.Of(len(view.Rules(sys))), "rule"))
	if c.Query.From != nil {
		text += ", started from " + describe(sys, *c.Query.From)
	}
	if c.Witness != nil && len(c.Witness.Valuation) > 0 {
		text += "," + with(sys, c.Witness.Valuation, nil)
	} else if len(sys.Params()) > 0 {
		text += ", whatever the parameters are"
	}
	return unmasked(text + ", " + c.fact())
}

func (c *Certificate) fact() string {
	q := c.Query
	if q.hasTerms() {
		return c.termsFact()
	}
	if len(q.Targets) > 0 {
		return c.targetsFact()
	}
	if q.Kind.computes() {
		return c.valueFact()
	}
	if q.Kind.temporal() {
		return map[Kind]string{
			SomeRun:  c.either("an", "no") + " infinite run satisfies ",
			EveryRun: c.either("every infinite run satisfies ", "an infinite run violates "),
		}[q.Kind] + q.Property.String()
	}
	where := strings.Join(codec.Each(q.States, func(s system.State) string { return shown(c.System.StateName(s)) }), " or ")
	if q.Kind == Recur {
		return c.either("an", "no") + " infinite run visits " + where + " infinitely often"
	}
	if where != "" {
		where = " of " + where
	}
	switch {
	case q.Kind == Bounded:
		return c.either("only finitely", "infinitely") + " many configurations" + where + " are reachable"
	case q.Kind == Reach && q.Counters != nil:
		return describe(c.System, q.States[0].At(q.Counters...)) + c.either(" is", " is not") + " reachable"
	}
	return c.either("some", "no") + " configuration" + where + q.condition() + " is reachable"
}

// targetsFact is fact for a query with targets.
func (c *Certificate) targetsFact() string {
	described := codec.Each(c.Query.Targets, func(t system.Target) string {
		name := c.System.StateName(t.State)
		return shown(name) + strings.TrimPrefix(c.System.DescribeTarget(t), spell.State(name))
	})
	return c.either("some", "no") + " configuration of " + strings.Join(described, " or ") + " is reachable"
}

func (c *Certificate) valueFact() string {
	q := c.Query
	state := shown(c.System.StateName(q.States[0]))
	switch {
	case q.Kind == Values:
		return "the reachable values of " + state + " are exactly " + q.Set.String()
	case q.Max.IsInf():
		return "infinitely many configurations of " + state + " are reachable"
	case q.Max.Sign() < 0:
		return "no configuration of " + state + " is reachable"
	}
	return "the greatest reachable value of " + state + " is " + q.Max.Compact()
}

func (c *Certificate) either(yes, no string) string {
	if c.Holds {
		return yes
	}
	return no
}

func (q Query) condition() string {
	switch {
	case len(q.Counters) > 1:
		return " with values of at least (" + compact(q.Counters) + ")"
	case q.Mod.BitLen() > 1:
		p := q.Wanted(0)
		return " with a value in {" + p.Lo.Compact() + ".. step " + p.Step.Compact() + "}"
	case q.Counters != nil:
		return " with a value of at least " + compact(q.Counters)
	}
	return ""
}

func describe(sys *system.System, c system.Config) string {
	return shown(sys.StateName(c.State)) + "(" + compact(c.Counters) + ")"
}

func compact(values []num.Int) string { return strings.Join(codec.Each(values, num.Int.Compact), ", ") }

// with returns " with x = 1, y = 2, frozen r = 3", or nothing if there are no such values.
func with(sys *system.System, valuation []num.Int, frozen []Frozen) string {
	var parts []string
	params := sys.Params()
	for i, v := range valuation[:min(len(valuation), len(params))] {
		parts = append(parts, shown(params[i])+" = "+v.Compact())
	}
	for _, f := range frozen {
		parts = append(parts, "frozen "+shown(f.Register)+" = "+f.Value.Compact())
	}
	if parts == nil {
		return ""
	}
	return " with " + strings.Join(parts, ", ")
}

// word matches an identifier, or a name that bva has made up.
var word = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^([\pL_][\pL\pN_]*'*|#\d+)$`)
})

func shown(name string) string {
	if stem, indices := spell.Split(name); word().MatchString(stem) && (indices == nil || stem[0] != '#') {
		return name
	}
	return strconv.Quote(name)
}

// unmasked escapes each character beyond ASCII that could look like a space or a quotation mark.
func unmasked(text string) string {
	var b strings.Builder
	for _, c := range text {
		if c < unicode.MaxASCII || unicode.In(c, unicode.Lu, unicode.Ll, unicode.Lo, unicode.N) && !unicode.Is(unicode.Other_Default_Ignorable_Code_Point, c) {
			b.WriteRune(c)
		} else {
			b.WriteString(strings.Trim(strconv.QuoteRuneToASCII(c), "'"))
		}
	}
	return b.String()
}
