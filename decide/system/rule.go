package system

import (
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// A Rule makes To(m + n + update) from Left(m) and Right(n), or To(m + update)
// from Left(m) if Right is None, provided that no counter becomes negative and
// the Tests and When hold of the values before the update, which with branching are the sums.
//
// Make rules with [Step] and [Branch]. In a literal, a Right that is left out is state 0, not None.
type Rule struct {
	Left, Right, To State
	// Update is the update where there is one counter, Vector where there are several.
	Update num.Int
	Vector []num.Int
	Tests  []Test
	// When, which may be nil, is a condition on the variables: see [Counter] and [Param].
	// In a built system it is nil wherever Tests can say the same.
	When *net.Condition
	// Assign gives counters new values, all from the old ones. In a built system it is in order of
	// counter, and has none that only adds a constant. The update of a counter that it names is 0.
	Assign []net.Assignment
	// Label names the rule for people. It may be empty, and need not be unique.
	Label string
}

// Step returns the rule from -> to : update.
func Step(from, to State, update num.Int, tests ...Test) Rule {
	return Rule{Left: from, Right: None, To: to, Update: update, Tests: tests}
}

// Branch returns the rule left, right -> to : update.
func Branch(left, right, to State, update num.Int, tests ...Test) Rule {
	if right == None { // a failed Lookup must not turn into a rule with one source
		left = None
	}
	return Rule{Left: left, Right: right, To: to, Update: update, Tests: tests}
}

// WithVector returns r with one update for each counter, in place of its own.
func WithVector(r Rule, updates ...num.Int) Rule {
	r.Update, r.Vector = num.Int{}, updates
	return r
}

func (r *Rule) clone() Rule {
	c := *r
	c.Vector, c.Tests, c.Assign = slices.Clone(r.Vector), slices.Clone(r.Tests), slices.Clone(r.Assign)
	return c
}

// Branches reports whether the rule has two sources.
func (r *Rule) Branches() bool { return r.Right != None }

// Updates returns the update of each counter.
func (r *Rule) Updates() []num.Int {
	if r.Vector != nil {
		return r.Vector
	}
	return []num.Int{r.Update}
}

// An Op compares the counter with a value.
type Op = net.Op

// The comparisons.
const (
	Equal    = net.Equal
	NotEqual = net.NotEqual
	Less     = net.Less
	AtMost   = net.AtMost
	Greater  = net.Greater
	AtLeast  = net.AtLeast
)

// A Test compares the counter with the parameter named Param, or with Value if Param is empty.
type Test struct {
	Op    Op
	Value num.Int
	Param string
}

// String returns the test as it is written in a script, such as c < 9.
func (t Test) String() string {
	if t.Param != "" {
		return "c " + t.Op.String() + " " + t.Param
	}
	return "c " + t.Op.String() + " " + t.Value.String()
}

// A Guard is the values Lo..Hi without the Holes. Hi may be infinite.
type Guard struct {
	Lo, Hi num.Int
	Holes  []num.Int
}

// Guard returns the values before the update to which a one-counter rule
// applies, taking When and the tests of parameters to hold.
func (r *Rule) Guard() Guard {
	g := Guard{Lo: num.Max(r.Update.Neg(), num.Int{}), Hi: num.Inf()}
	for _, t := range r.Tests {
		if t.Param != "" {
			continue
		}
		if t.Op == NotEqual {
			g.Holes = append(g.Holes, t.Value)
			continue
		}
		lo, hi := t.Value, t.Value
		if !t.Op.Holds(0) {
			lo, hi = lo.Plus(1), hi.Plus(-1)
		}
		if !t.Op.Holds(-1) {
			g.Lo = num.Max(g.Lo, lo)
		}
		if !t.Op.Holds(1) {
			g.Hi = num.Min(g.Hi, hi)
		}
	}
	return g
}

// Admits reports whether the guard holds of v.
func (g Guard) Admits(v num.Int) bool {
	return !v.Less(g.Lo) && !g.Hi.Less(v) && !slices.ContainsFunc(g.Holes, v.Eq)
}

// DescribeRule returns r as it is written in a script, such as fill: p -> q : +1 when c < 9.
func (s *System) DescribeRule(r *Rule) string {
	var b strings.Builder
	if r == nil {
		return "?"
	}
	if r.Label != "" {
		b.WriteString(r.Label + ": ")
	}
	b.WriteString(spell.State(s.StateName(r.Left)))
	if r.Branches() {
		b.WriteString(", " + spell.State(s.StateName(r.Right)))
	}
	b.WriteString(" -> " + spell.State(s.StateName(r.To)))
	switch {
	case r.Assign != nil || s.names != nil:
		b.WriteString(s.describeUpdates(r))
	case r.Vector != nil:
		b.WriteString(" : [" + join(r.Vector) + "]")
	case r.Update.Sign() > 0:
		b.WriteString(" : +" + r.Update.String())
	case r.Update.Sign() < 0:
		b.WriteString(" : " + r.Update.String())
	}
	word := " when "
	for _, t := range r.Tests {
		b.WriteString(word + s.spelled(0) + t.String()[1:])
		word = " and "
	}
	if r.When != nil {
		b.WriteString(word + r.When.Beside(key.Key{}, len(r.Tests) > 0, s.spelled))
	}
	return b.String()
}
