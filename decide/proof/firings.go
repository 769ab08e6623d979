package proof

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/nets"
	"github.com/bva-lang/bva/decide/internal/codec"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// Firings are a compressed run of a net.
//
// A run that shows a term to have no bound may have pumps, and infinite counts in its
// start. Those stand for as many as one likes. Len, Counts and At take one turn of each pump.
type Firings struct {
	Net *net.Net
	// Start has the tokens of the places that do not start empty.
	Start []net.Arc
	Steps []net.Firing
}

var firings = evidence{
	in:      func(c *Certificate) bool { return c.Firings != nil },
	checks:  map[string]checker{"net": checkNet},
	section: "run",
	read:    (*reader).firings,
	write:   (*writer).firings,
}

// Check returns nil if this is a run of the net. The meter may be nil.
func (f *Firings) Check(m *budget.Meter) error {
	if f.Net == nil {
		return errors.New("it has no net")
	}
	_, err := nets.Replay(m, f.Net, f.Start, f.Steps)
	return err
}

func turns(step net.Firing) num.Int {
	if step.Times.IsInf() {
		return num.Of(1)
	}
	return step.Times
}

func turnLength(step net.Firing) (n num.Int) {
	for _, inner := range step.Turn() {
		n = n.Add(inner.Times)
	}
	return n
}

// Len returns the number of markings of the unfolded run, which is one more than its firings.
func (f *Firings) Len() num.Int {
	n := num.Of(1)
	for _, step := range f.Steps {
		n = n.Add(turnLength(step).Mul(turns(step)))
	}
	return n
}

// Counts returns how often each transition of the net fires.
func (f *Firings) Counts() []num.Int {
	if f.Net == nil {
		return nil
	}
	counts := make([]num.Int, f.Net.Transitions())
	for _, step := range f.Steps {
		for _, inner := range step.Turn() {
			if t := inner.Transition; t >= 0 && t < len(counts) {
				counts[t] = counts[t].Add(inner.Times.Mul(turns(step)))
			}
		}
	}
	return counts
}

// At returns the tokens of the places that are not empty after i firings, if the run has so many. It does not unfold the run.
func (f *Firings) At(i num.Int) ([]net.Arc, bool) {
	if f.Net == nil || i.Sign() < 0 || !i.Less(f.Len()) {
		return nil, false
	}
	var prefix []net.Firing
	for _, step := range f.Steps {
		size := turnLength(step)
		if whole := size.Mul(turns(step)); !i.Less(whole) {
			prefix, i = append(prefix, step), i.Sub(whole)
			continue
		}
		step.Times, i = i.Div(size), i.Mod(size)
		prefix = append(prefix, step)
		for _, inner := range step.Turn() {
			inner.Times = num.Min(inner.Times, i)
			prefix, i = append(prefix, inner), i.Sub(inner.Times)
		}
		break
	}
	tokens, err := nets.Replay(nil, f.Net, f.Start, slices.DeleteFunc(prefix, func(step net.Firing) bool { return step.Times.Is(0) }))
	var marked []net.Arc
	for p, n := range tokens {
		if !n.Is(0) {
			marked = append(marked, net.Arc{Place: net.Place(p), Count: n})
		}
	}
	return marked, err == nil
}

// String returns the run with a numbered line for the start and for each step.
func (f *Firings) String() string {
	end, ok := f.At(f.Len().Plus(-1))
	if !ok {
		return "no run"
	}
	margin := len(fmt.Sprint(len(f.Steps)+1)) + 2
	lines := []string{"run to " + f.tokens(end) + ": " + count(f.Len(), "marking"), fmt.Sprintf("%*d  init %s", margin, 1, f.tokens(f.Start))}
	for i, step := range f.Steps {
		lines = append(lines, fmt.Sprintf("%*d  %s", margin, i+2, f.step(step)))
	}
	return strings.Join(lines, "\n")
}

func (f *Firings) step(step net.Firing) string {
	text := strings.Join(codec.Each(step.Turn(), func(inner net.Firing) string {
		t := f.Net.Transition(inner.Transition)
		text := f.tokens(t.Takes) + " -> " + f.tokens(t.Gives)
		if t.Assign != nil {
			text += " : " + strings.Join(codec.Each(t.Assign, func(a net.Assignment) string { return a.Text(f.Net.PlaceName) }), ", ")
		}
		if t.When != nil {
			text += " when " + t.When.Text(f.Net.PlaceName)
		}
		if t.Label != "" {
			text = t.Label + ": " + text
		}
		if !inner.Times.Is(1) {
			text += " (" + count(inner.Times, "time") + ")"
		}
		return text
	}), "; ")
	switch {
	case step.Times.IsInf():
		return "any number of turns of " + text
	case step.Times.Is(1):
		return text
	}
	return count(step.Times, "turn") + " of " + text
}

func (f *Firings) tokens(arcs []net.Arc) string {
	if len(arcs) == 0 {
		return "none"
	}
	return strings.Join(codec.Each(arcs, func(a net.Arc) string {
		if a.Count.Is(1) {
			return f.Net.PlaceName(a.Place)
		}
		return f.Net.PlaceName(a.Place) + "(" + a.Count.Compact() + ")"
	}), ", ")
}

func (r *reader) firings(e codec.Element, c *Certificate) {
	c.Firings = &Firings{c.Net, r.Arcs(e.Field("start"), r.UpperEnd), codec.Map(e.Field("steps"), r.firing)}
}

func (r *reader) firing(e codec.Element) net.Firing {
	f := net.Firing{Times: r.UpperEnd(e.Field("times"))}
	if e.Has("block") {
		f.Block = codec.Map(e.Field("block").Some(), r.firing)
	} else {
		f.Transition = e.Field("transition").Index(r.Rules, "a transition")
	}
	return f
}

func (w *writer) firings(c *Certificate) {
	w.Field("start", w.Arcs(c.Firings.Start))
	w.Rows("steps", len(c.Firings.Steps), func(i int) string { return w.firing(c.Firings.Steps[i]) })
}

func (w *writer) firing(f net.Firing) string {
	if f.Block != nil {
		return codec.Object("block", codec.List(f.Block, w.firing), "times", w.Integer(f.Times))
	}
	return codec.Object("transition", codec.Ordinal(f.Transition), "times", w.Integer(f.Times))
}
