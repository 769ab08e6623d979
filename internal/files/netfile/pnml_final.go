package netfile

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// finals are the final markings of a file, which become the net's target. The standard has none.
// ProM and PM4Py list them after the pages, and ProM's nets with data have one as labels of the places.
type finals struct {
	listed   [][]finalTokens
	inPlaces []finalTokens
}

// finalTokens is the id of a place, and the element that has its number of tokens.
type finalTokens struct {
	id    string
	label *element
}

// finalMarkings reads an element that holds markings, or is one. A marking that names no place is how tools say that there is none.
func (r *pnmlReader) finalMarkings(parent *element) {
	var marking []finalTokens
	r.each(parent, func(e *element) {
		switch {
		case e.name == "marking" || e.name == "finalmarking":
			r.finalMarkings(e)
		case e.name != "text" && decoration[e.name]:
			r.skip(e)
		default:
			id := e.attr("idref")
			e.drop("idref")
			marking = append(marking, finalTokens{id, r.whole(e)})
		}
	})
	if marking != nil {
		r.listed = append(r.listed, marking)
	}
}

// addTarget makes the final markings the target. They do not bear on what the net can do, so a fault in one only costs the target.
func (r *pnmlReader) addTarget(b *net.Builder) {
	defer func() {
		cause := recover()
		refused, _ := cause.(refusal)
		if problem, ok := errors.AsType[*formula.Problem](refused.error); ok {
			problem.Message = "a final marking cannot be read, so the net has no target: " + problem.Message
			r.warnings = append(r.warnings, *problem)
		} else if cause != nil {
			panic(cause)
		}
	}()
	var alternatives []*net.Condition
	for _, marking := range r.listed {
		alternatives = append(alternatives, r.exactly(r.finalCounts(marking, 1)))
	}
	if counts := r.finalCounts(r.inPlaces, 0); slices.ContainsFunc(counts, func(n num.Int) bool { return !n.Is(0) }) {
		alternatives = append(alternatives, r.exactly(counts))
	}
	if alternatives != nil {
		b.Target(net.Or(alternatives...))
	}
}

// finalCounts returns the tokens of every place. An entry without a number has the blank one.
func (r *pnmlReader) finalCounts(marking []finalTokens, blank int) []num.Int {
	counts, given := make([]num.Int, len(r.places)), map[*node]*num.Int{}
	for _, entry := range marking {
		p := r.resolve(entry.label.at, entry.id, "the idref of this "+quote(entry.label.name))
		if !p.isPlace {
			r.fail(entry.label.at, "%s is a transition", quote(entry.id))
		}
		counts[p.index] = r.tokens(entry.label, blank, given[p])
		given[p] = &counts[p.index]
	}
	return counts
}

func (r *pnmlReader) exactly(counts []num.Int) *net.Condition {
	r.meter.Alloc(256 * len(counts))
	parts := make([]*net.Condition, len(counts))
	for p, n := range counts {
		parts[p] = compare(net.Place(p), net.Equal, n)
	}
	return net.And(parts...)
}

// finalMarkingsOf returns the net's target as markings, or nil if it has none or an alternative leaves some place a choice.
func finalMarkingsOf(n *net.Net) (markings [][]limit) {
	if n.Target() == nil || n.Places() == 0 {
		return nil
	}
	for _, alternative := range partsOf(n.Target(), net.Any) {
		limits, ok := limitsOf(alternative, n.Places())
		if !ok || len(limits) < n.Places() || slices.ContainsFunc(limits, func(l limit) bool { return !l.lo.Eq(l.hi) }) {
			return nil
		}
		markings = append(markings, limits)
	}
	return markings
}

// finalMarkings writes them as ProM does.
func (out pnml) finalMarkings(markings [][]limit) {
	if markings == nil {
		return
	}
	out.Line("    <finalmarkings>")
	for _, marking := range markings {
		out.Line("      <marking>")
		for _, l := range marking {
			out.Meter.Step(8 * l.lo.Words())
			out.Line(`        <place idref="`, out.places[l.place], `"><text>`, l.lo.String(), "</text></place>")
		}
		out.Line("      </marking>")
	}
	out.Line("    </finalmarkings>")
}
