package netfile

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/files/naming"
	"github.com/bva-lang/bva/internal/files/page"
)

// A spec is a net in the format of mist.
type spec struct {
	page.Page
	places []string
	large  *bool // set once a number is written that mist cannot hold
}

// WriteSpec refuses initial sets with gaps, and a test, an update or a target that mist cannot state.
func WriteSpec(m *budget.Meter, w io.Writer, n *net.Net) error {
	return spec{page.New(m, w), specNames(m, n), new(bool)}.write(n)
}

func (s spec) write(n *net.Net) error {
	s.Line("vars")
	for names := range slices.Chunk(s.places, 8) {
		s.Line("  ", strings.Join(names, " "))
	}
	s.Line("\nrules")
	for i := range n.Transitions() {
		if err := s.rule(n.Transition(i)); err != nil {
			return fmt.Errorf("%s %w; save the net as .bva or .json", transitionName(n, i), err)
		}
	}
	s.Line("\ninit")
	for p, place := range s.places {
		parts := n.Initial(net.Place(p)).Sorted()
		lo, hi := parts[0].Lo, num.Inf()
		if most, finite := n.Initial(net.Place(p)).Max(); finite {
			hi = most
		}
		if !natset.Equal(s.Meter, n.Initial(net.Place(p)), natset.Span(lo, hi, num.Of(1))) {
			return fmt.Errorf("the numbers of tokens that %.80q may start with have gaps, and .spec states only intervals; save the net as .bva or .json", n.PlaceName(net.Place(p)))
		}
		s.Line("  ", s.between(place, lo, hi), strings.Repeat(",", min(1, len(s.places)-1-p)))
	}
	if n.Target() != nil {
		if err := s.target(n.Target()); err != nil {
			return err
		}
	}
	return s.Flush()
}

// specNames keeps the names that the format allows, and gives the other places names like theirs.
func specNames(m *budget.Meter, n *net.Net) []string {
	names := naming.Places(n)
	namer := naming.NewNamer(isSpecName, names)
	for p, name := range names {
		if m.Step(4 + len(name)); !isSpecName(name) {
			names[p] = namer.Fresh("p", name)
		}
	}
	return names
}

// SpecWarnings says what WriteSpec leaves out or renames, and what mist would trip over.
func SpecWarnings(m *budget.Meter, n *net.Net) []string {
	var renamed []string
	for p, name := range specNames(m, n) {
		if old := n.PlaceName(net.Place(p)); old != name {
			renamed = append(renamed, fmt.Sprintf("%.80q as %.80s", old, name))
		}
	}
	warnings := naming.SomeOf(".spec allows only plain names, so the file writes ", renamed)
	if n.Target() == nil {
		warnings = append(warnings, "the net has no target, and mist needs one; give one with target =")
	}
	if s := (spec{Page: page.New(m, io.Discard), places: naming.Places(n), large: new(bool)}); s.write(n) == nil && *s.large {
		warnings = append(warnings, "mist wraps numbers of more than 31 bits, and may then answer wrongly; this file has some")
	}
	if slices.ContainsFunc(naming.Labels(n), func(label string) bool { return label != "" }) {
		warnings = append(warnings, ".spec has no labels, so the file gives them as comments")
	}
	return append(warnings, naming.LostAliases(n, nil)...)
}

func (s spec) number(n num.Int) string {
	s.Meter.Step(8 * n.Words())
	*s.large = *s.large || n.BitLen() > 31
	return n.String()
}

func (s spec) between(place string, lo, hi num.Int) string {
	switch {
	case hi.Less(lo):
		return place + " in [1, 0]"
	case hi.IsInf():
		return place + " >= " + s.number(lo)
	case lo.Eq(hi):
		return place + " = " + s.number(lo)
	}
	return place + " in [" + s.number(lo) + ", " + s.number(hi) + "]"
}

func transitionName(n *net.Net, i int) string {
	if label := n.Transition(i).Label; label != "" {
		return "the transition " + quote(label)
	}
	return fmt.Sprintf("transition %d of %d", i+1, n.Transitions())
}

// rule writes a transition. Its error continues a sentence that names the transition.
func (s spec) rule(t net.Transition) error {
	if t.Label != "" {
		s.Line("  # ", page.Visible(t.Label))
	}
	needs := net.Transition{Takes: t.Takes, When: t.When}.Enabled()
	limits, ok := limitsOf(needs, len(s.places))
	if !ok {
		return errors.New("has a test that is not bounds on single places, as a guard in .spec is")
	}
	takes, gives, values := counts(t.Takes), counts(t.Gives), map[net.Place]net.Term{}
	for _, a := range slices.Concat(t.Takes, t.Gives) {
		values[a.Place] = net.Tokens(a.Place)
	}
	for _, a := range t.Assign {
		if !gives[a.Place].Is(0) && (constantOf(a.Value).Sign() < 0 || slices.ContainsFunc(a.Value.Factors(), isNegative)) {
			return fmt.Errorf("subtracts from %s and then gives it tokens, which .spec cannot tell apart", quote(s.places[a.Place]))
		}
		values[a.Place] = a.Value
	}
	left := func(p net.Place) net.Term { return net.Sum(net.Tokens(p), net.Constant(takes[p].Neg())) }
	var updates []string
	for _, p := range slices.Sorted(maps.Keys(values)) {
		sum, err := s.sum(net.Sum(values[p].Substitute(left), net.Constant(gives[p])))
		if err != nil {
			return err
		}
		if sum != s.places[p] {
			updates = append(updates, s.places[p]+"' = "+sum)
		}
	}
	s.Line("  ", s.within(limits), " -> ", strings.Join(updates, ", "), ";")
	return nil
}

func counts(arcs []net.Arc) map[net.Place]num.Int {
	of := make(map[net.Place]num.Int, len(arcs))
	for _, a := range arcs {
		of[a.Place] = a.Count
	}
	return of
}

// sum returns the right side of an update. The format has no products, so a place is repeated.
func (s spec) sum(t net.Term) (string, error) {
	const maxRepeats = 100
	signed := func(n num.Int, text string) string {
		if n.Sign() < 0 {
			return " - " + text
		}
		return " + " + text
	}
	var b strings.Builder
	for _, f := range t.Factors() {
		if num.Of(maxRepeats).Less(f.Count.Abs()) {
			return "", fmt.Errorf("multiplies %s by more than %d, and .spec has only sums", quote(s.places[f.Place]), maxRepeats)
		}
		for k := f.Count.Abs(); k.Sign() > 0; k = k.Plus(-1) {
			b.WriteString(signed(f.Count, s.places[f.Place]))
		}
	}
	if c := constantOf(t); !c.Is(0) {
		b.WriteString(signed(c, s.number(c.Abs())))
	}
	if text, positive := strings.CutPrefix(b.String(), " + "); positive {
		return text, nil
	}
	return "0" + b.String(), nil
}

func (s spec) within(limits []limit) string {
	return s.all(page.Mapped(limits, func(l limit) string { return s.between(s.places[l.place], l.lo, l.hi) }))
}

var errSpecTarget = errors.New("a target in .spec is alternatives, each of bounds on single places, and this net's is not; save the net as .json")

func (s spec) target(c *net.Condition) error {
	alternatives := partsOf(c, net.Any)
	if len(alternatives) == 0 {
		return errSpecTarget
	}
	s.Line("\ntarget")
	for _, alternative := range alternatives {
		limits, ok := limitsOf(alternative, len(s.places))
		if !ok {
			return errSpecTarget
		}
		s.Line("  ", s.within(limits))
	}
	return nil
}

// all joins constraints. For none it gives one that always holds, since mist crashes on "true".
func (s spec) all(constraints []string) string {
	switch {
	case len(constraints) > 0:
		return strings.Join(constraints, ", ")
	case len(s.places) > 0:
		return s.places[0] + " >= 0"
	}
	return "true"
}

// partsOf returns the parts of a condition of the given form, or else the condition itself.
func partsOf(c *net.Condition, form net.Form) []*net.Condition {
	if c.Form() == form {
		return c.Parts()
	}
	return []*net.Condition{c}
}
