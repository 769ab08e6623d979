package netfile

import (
	"strings"

	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/files/page"
)

type arcKind uint8

const (
	ordinaryArc arcKind = iota
	inhibitorArc
	resetArc
	readArc
)

// arcKinds has whole spellings, without a final "arc" or "edge". A word that only contains one may mean something else.
var arcKinds = map[string]arcKind{
	"inhibitor": inhibitorArc, "inhibitory": inhibitorArc, "inhibit": inhibitorArc, "inhibition": inhibitorArc,
	"tapninhibitor": inhibitorArc, "reset": resetArc, "flush": resetArc, "clear": resetArc, "read": readArc, "test": readArc,
}

func arcKindOf(spelling string) arcKind {
	word := strings.TrimSuffix(strings.TrimSuffix(strings.ToLower(spelling), "arc"), "edge")
	return arcKinds[strings.Trim(word, " _-")]
}

// arcLabel reports whether a label gives the arc being read a special kind, and notes that.
func (r *pnmlReader) arcLabel(label *element) bool {
	kind := arcKindOf(strings.TrimPrefix(label.name, "is"))
	switch value := strings.ToLower(label.value()); {
	case label.name == "type" || label.name == "arctype" || label.name == "kind":
		kind = arcKindOf(value)
		if value == "" {
			kind = arcKindOf(label.attr("name"))
		}
		if inner := label.labels(); value == "" && kind == ordinaryArc && len(inner) == 1 {
			return r.arcLabel(inner[0])
		}
	case value != "true" && value != "1" && (value != "" || label.isAttribute):
		return false
	}
	if kind == ordinaryArc {
		return false
	}
	r.plainValue(label)
	r.setKind(label.at, kind)
	return true
}

func (r *pnmlReader) setKind(at int, kind arcKind) {
	if r.kind != ordinaryArc && r.kind != kind {
		r.fail(at, "this arc is of two kinds")
	}
	r.kind = kind
}

// outline returns the whole content of an element, as in a(b()c(text)).
func outline(e *element) string {
	return e.name + "(" + strings.TrimSpace(string(e.text)) + strings.Join(page.Mapped(e.labels(), outline), "") + ")"
}

// isSnakesInhibitor reports whether an inscription is how the library SNAKES forbids a plain token, whatever else holds.
func isSnakesInhibitor(label *element) bool {
	return label.child("inhibitor") != nil && outline(label) == "inscription(inhibitor(annotation(value(token()))condition(expression(True))))"
}

// colourCapacities reads SEPIA's capacities for each colour. Plain tokens are black.
func (r *pnmlReader) colourCapacities(label *element) {
	r.checkNoText(label)
	for _, entry := range label.labels() {
		colour, capacity := entry.child("color"), entry.child("capacity")
		if entry.name != "colorcapacity" || len(entry.labels()) != 2 || colour == nil || capacity == nil || r.plainValue(colour) != "black" {
			r.refuse(label.at, "this place has capacities for its colours")
		}
		r.checkNoText(entry)
		r.checkCapacity(capacity)
	}
}

// A link is what the arcs between one place and one transition do.
type link struct {
	place, transition   *node
	takes, gives, reads num.Int
	resets              bool
}

// linksOf sums up the arcs on places that have a special arc or a capacity, in the order of the file.
type linksOf struct {
	all    []*link
	byEnds map[[2]*node]*link
}

func (ls *linksOf) between(place, transition *node) *link {
	ends := [2]*node{place, transition}
	if ls.byEnds[ends] == nil {
		ls.byEnds[ends] = &link{place: place, transition: transition}
		ls.all = append(ls.all, ls.byEnds[ends])
	}
	return ls.byEnds[ends]
}

// addSpecial gives the transitions, which have their ordinary arcs, what special arcs and capacities ask.
func (r *pnmlReader) addSpecial(transitions []net.Transition) {
	links, tests := linksOf{byEnds: map[[2]*node]*link{}}, map[int][]*net.Condition{}
	for _, a := range r.arcs {
		p, t := r.nodes[a.source].original, r.nodes[a.target].original
		isInput := p.isPlace
		if !isInput {
			p, t = t, p
		}
		if !p.special && p.capacity == nil {
			continue
		}
		r.meter.Alloc(256)
		switch l := links.between(p, t); {
		case a.kind == ordinaryArc && isInput:
			l.takes = l.takes.Add(a.weight)
		case a.kind == ordinaryArc:
			l.gives = l.gives.Add(a.weight)
		case a.kind == resetArc:
			if l.resets = true; num.Of(1).Less(a.weight) {
				r.fail(a.at, "this reset arc has a weight, and tools differ on what that means")
			}
		case a.kind == readArc:
			if !l.reads.Is(0) {
				r.fail(a.at, "this is a second read arc between the same nodes, and tools differ on whether they add up")
			}
			l.reads = a.weight
		case !isInput:
			r.fail(a.at, "this inhibitor arc leads to a place, and tools differ on what that means")
		case a.weight.Is(0):
			r.fail(a.at, "this inhibitor arc has the weight 0, and tools differ on what that means")
		default:
			tests[t.index] = append(tests[t.index], compare(net.Place(p.index), net.Less, a.weight))
		}
	}
	for _, l := range links.all {
		i := l.transition.index
		tests[i] = append(tests[i], r.addLink(&transitions[i], l)...)
	}
	for i, all := range tests {
		transitions[i].When = net.And(all...)
	}
}

// addLink adds a reset or a read arc to a transition, and returns the tests that the link needs.
func (r *pnmlReader) addLink(t *net.Transition, l *link) (tests []*net.Condition) {
	p := net.Place(l.place.index)
	differ := func(does, question string) {
		r.fail(l.transition.at, "%s %s %s, and tools differ on whether %s", quote(l.transition.id), does, quote(l.place.id), question)
	}
	if l.resets {
		t.Assign = append(t.Assign, net.Assignment{Place: p})
	}
	switch read := (net.Arc{Place: p, Count: l.reads}); {
	case l.reads.Is(0):
	case !l.takes.Is(0):
		differ("both reads and takes tokens of", "these may be the same tokens")
	case l.resets:
		tests = append(tests, compare(p, net.AtLeast, l.reads))
	default:
		t.Takes, t.Gives = append(t.Takes, read), append(t.Gives, read)
	}
	if capacity := l.place.capacity; capacity != nil && !l.gives.Is(0) {
		if l.resets || !l.takes.Is(0) && !l.place.isPIPEs {
			differ("both takes from and gives to", "its capacity counts the tokens that are taken")
		}
		if l.takes.Less(l.gives) {
			tests = append(tests, compare(p, net.AtMost, capacity.Add(l.takes).Sub(l.gives)))
		}
	}
	return tests
}
