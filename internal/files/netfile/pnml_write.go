package netfile

import (
	"fmt"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/files/naming"
	"github.com/bva-lang/bva/internal/files/page"
)

const pnmlGrammar = "http://www.pnml.org/version-2009/grammar/"

// A pnml is a net in the standard's grammar for place/transition nets. Ids must be
// XML names, so the user's names go into the elements called name.
type pnml struct {
	page.Page
	ids    naming.Namer
	places []string // their ids
}

// WritePNML refuses a net with several initial markings, a test or an update that no arc can state, or a name that would not read back.
func WritePNML(m *budget.Meter, w io.Writer, n *net.Net) error {
	if err := checkPNML(m, n); err != nil {
		return err
	}
	out := pnml{Page: page.New(m, w)}
	out.ids, out.places = placeIDs(m, n)
	out.Line(`<?xml version="1.0" encoding="UTF-8"?>`)
	out.Line(`<pnml xmlns="`, pnmlGrammar, `pnml">`)
	out.Line(`  <net id="`, out.ids.Fresh("net", n.Name()), `" type="`, pnmlGrammar, `ptnet">`)
	out.Line("    ", xmlLabel("name", n.Name()))
	out.Line(`    <page id="`, out.ids.Fresh("", "page"), `">`)
	for p, id := range out.places {
		tokens, _ := n.Initial(net.Place(p)).Min()
		out.Line(`      <place id="`, id, `">`, xmlLabel("name", n.PlaceName(net.Place(p))), out.count("initialMarking", tokens, 0), "</place>")
	}
	var transitions []string
	for i, label := range naming.Labels(n) {
		transitions = append(transitions, out.ids.Fresh("t"+strconv.Itoa(i+1), label))
		out.Line(`      <transition id="`, transitions[i], `">`, xmlLabel("name", label), "</transition>")
	}
	if err := out.arcs(n, transitions); err != nil {
		return err
	}
	out.Line("    </page>")
	out.finalMarkings(finalMarkingsOf(n))
	out.Line("  </net>\n</pnml>")
	return out.Flush()
}

func checkPNML(m *budget.Meter, n *net.Net) error {
	if err := naming.CheckShowable(m, n); err != nil {
		return err
	}
	for _, name := range slices.Concat(naming.Places(n), naming.Labels(n), []string{n.Name()}) {
		if strings.TrimSpace(name) != name {
			return fmt.Errorf("PNML drops the spaces around the name %.80q; rename it, or save the net as .bva or .json", name)
		}
	}
	for p := range net.Place(n.Places()) {
		least, _ := n.Initial(p).Min()
		if most, finite := n.Initial(p).Max(); !finite || !most.Eq(least) {
			return fmt.Errorf("%.80q may start with several numbers of tokens, and PNML states only one; save the net as .bva, .json or .spec", n.PlaceName(p))
		}
	}
	return nil
}

func isXMLName(name string) bool {
	first := func(c rune) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' || c == '_' }
	foreign := func(c rune) bool { return !first(c) && !strings.ContainsRune("0123456789-.", c) }
	return name != "" && first(rune(name[0])) && !strings.ContainsFunc(name, foreign)
}

// placeIDs gives each place an alias of its own as its id, or else its name, or else something like its name.
func placeIDs(m *budget.Meter, n *net.Net) (naming.Namer, []string) {
	ids, aliases := naming.Places(n), n.Aliases()
	namer := naming.NewNamer(isXMLName, slices.Concat(append(slices.Collect(maps.Values(aliases)), ids)...))
	for p, name := range ids {
		m.Step(4 + len(name))
		choices := slices.Concat(aliases[net.Place(p)], []string{name})
		if i := slices.IndexFunc(choices, isXMLName); i >= 0 {
			ids[p] = choices[i]
		} else {
			ids[p] = namer.Fresh("p", name)
		}
	}
	return namer, ids
}

// PNMLWarnings says what WritePNML leaves out.
func PNMLWarnings(m *budget.Meter, n *net.Net) (warnings []string) {
	if n.Target() != nil && finalMarkingsOf(n) == nil {
		warnings = append(warnings, "a target in PNML is final markings, which fix the tokens of every place, so the file leaves out the net's; .json keeps it")
	}
	for i := 0; !n.Plain() && i < n.Transitions(); i++ {
		if t, _ := asArcs(n, i); t.inhibitors != nil || t.resets != nil {
			warnings = append(warnings, "inhibitor and reset arcs are written as ProM does, and a tool that does not know them may read ordinary arcs")
			break
		}
	}
	_, ids := placeIDs(m, n)
	return append(warnings, naming.LostAliases(n, func(p net.Place, alias string) bool { return ids[p] == alias })...)
}

func (out pnml) arcs(n *net.Net, transitions []string) error {
	written := 0
	arc := func(source, target string, weight num.Int, kind string) {
		written++
		id := out.ids.Fresh("", "a"+strconv.Itoa(written))
		out.Line(`      <arc id="`, id, `" source="`, source, `" target="`, target, `">`, out.count("inscription", weight, 1), kind, "</arc>")
	}
	for i, id := range transitions {
		t, err := asArcs(n, i)
		if err != nil {
			return fmt.Errorf("%s %w; save it as .bva or .json", transitionName(n, i), err)
		}
		for _, a := range t.takes {
			arc(out.places[a.Place], id, a.Count, "")
		}
		for _, a := range t.inhibitors {
			arc(out.places[a.Place], id, a.Count, xmlLabel("arctype", "inhibitor"))
		}
		for _, p := range t.resets {
			arc(out.places[p], id, num.Of(1), xmlLabel("arctype", "reset"))
		}
		for _, a := range t.gives {
			arc(id, out.places[a.Place], a.Count, "")
		}
	}
	return nil
}

// An arcsOnly is a transition that has arcs in place of its test and its updates.
type arcsOnly struct {
	takes, gives, inhibitors []net.Arc
	resets                   []net.Place
}

// asArcs returns a transition as arcs. A lower bound becomes an arc in each direction, which every tool
// reads. The error continues a sentence that names the transition.
func asArcs(n *net.Net, i int) (all arcsOnly, err error) {
	t := n.Transition(i)
	if t.When == nil && t.Assign == nil {
		return arcsOnly{takes: t.Takes, gives: t.Gives}, nil
	}
	takes, gives, resets := counts(t.Takes), counts(t.Gives), map[net.Place]bool{}
	for _, a := range t.Assign {
		switch {
		case len(a.Value.Factors()) == 0:
			resets[a.Place], all.resets = true, append(all.resets, a.Place)
		case len(a.Change().Factors()) > 0:
			return all, fmt.Errorf("has the update %s, and the only update in PNML is a reset", quote(a.Text(n.PlaceName)))
		}
		gives[a.Place] = gives[a.Place].Add(a.Value.Offset())
	}
	limits, ok := limitsOf(t.Enabled(), n.Places())
	if !ok {
		return all, fmt.Errorf("has the test %s, and arcs in PNML state only bounds on single places", quote(t.When.Text(n.PlaceName)))
	}
	for _, l := range limits {
		if l.hi.Sign() < 0 { // tools differ on an inhibitor arc of weight 0
			l.lo, l.hi = num.Max(l.lo, num.Of(1)), num.Int{}
		}
		if !l.hi.IsInf() {
			all.inhibitors = append(all.inhibitors, net.Arc{Place: l.place, Count: l.hi.Plus(1)})
		}
		if !l.lo.Is(0) {
			all.takes = append(all.takes, net.Arc{Place: l.place, Count: l.lo})
		}
		if !resets[l.place] {
			gives[l.place] = gives[l.place].Add(l.lo).Sub(takes[l.place])
		}
	}
	for _, p := range slices.Sorted(maps.Keys(gives)) {
		if gives[p].Sign() > 0 {
			all.gives = append(all.gives, net.Arc{Place: p, Count: gives[p]})
		}
	}
	return all, nil
}

// count returns a label for a number, unless that is what a missing label means.
func (out pnml) count(label string, n num.Int, usual int64) string {
	if out.Meter.Step(8 * n.Words()); n.Is(usual) {
		return ""
	}
	return xmlLabel(label, n.String())
}

var xmlEscaper = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;")

func xmlLabel(label, text string) string {
	return "<" + label + "><text>" + xmlEscaper.Replace(text) + "</text></" + label + ">"
}
