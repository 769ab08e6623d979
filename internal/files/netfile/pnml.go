package netfile

import (
	"cmp"
	"strings"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A pnmlReader collects nodes and arcs from all pages, and joins them at the end, since an arc may come before its nodes.
type pnmlReader struct {
	xmlReader
	name        string
	hasNet      bool
	nodes       map[string]*node
	places      []*node
	transitions []*node
	references  []*node
	arcs        []arc
	kind        arcKind // of the arc being read
	reading     *node   // the place being read, if any
	plainness
	finals
}

// A node is a place, a transition, or a reference to one.
type node struct {
	at       int
	id, name string
	isPlace  bool
	tokens   num.Int // at the start
	capacity *num.Int
	isPIPEs  bool // the capacity is, so it bounds only the marking after a transition
	special  bool // it has an arc that is not ordinary
	index    int  // among the places or the transitions

	ref       string // the id that a reference stands for
	original  *node  // the node itself, or where its references lead once that is known
	following bool
}

type arc struct {
	at             int
	source, target string
	weight         num.Int
	kind           arcKind
}

func readPNML(s *source, name string, data []byte) *net.Builder {
	r := pnmlReader{xmlReader: newXMLReader(s, data), name: name, nodes: map[string]*node{}}
	if text := strings.TrimSpace(s.text); !strings.HasPrefix(text, "<") {
		s.checkFormat(0, text)
	}
	r.each(&element{}, func(root *element) {
		if root.name != "pnml" {
			s.checkFormat(root.at, s.text[root.at:])
			r.fail(root.at, "expected the element pnml, found %s", quote(root.name))
		}
		r.document(root)
	})
	if !r.hasNet {
		r.fail(0, "the file has no net: expected the element pnml, with an element net in it")
	}
	return r.build()
}

// document reads the content of the root, or of a module, which may wrap the one net.
func (r *pnmlReader) document(parent *element) {
	r.checkAttributes(parent)
	r.each(parent, func(e *element) {
		switch {
		case e.name == "module":
			r.document(e)
		case e.name != "net":
			r.other(setting{part: "net"}, e)
		case r.hasNet:
			r.fail(e.at, "the file has more than one net; save each in a file of its own")
		default:
			r.checkNetType(e)
			r.hasNet, r.name = true, cmp.Or(plainName(e.attr("id")), r.name)
			r.page(e)
		}
	})
}

// page reads the content of a net or of a page.
func (r *pnmlReader) page(page *element) {
	r.checkAttributes(page)
	r.each(page, func(e *element) {
		switch e.name {
		case "page":
			r.page(e)
		case "place":
			r.place(r.whole(e))
		case "transition":
			r.transition(r.whole(e))
		case "referenceplace", "referencetransition":
			r.reference(r.whole(e))
		case "arc", "inputarc", "outputarc":
			r.arc(r.whole(e))
		case "name":
			if name := plainName(r.whole(e).value()); page.name == "net" && name != "" {
				r.name = name
			}
		default:
			if strings.HasSuffix(e.name, "arc") && arcKindOf(e.name) != ordinaryArc {
				r.arc(r.whole(e))
			} else {
				r.other(setting{part: "net"}, e)
			}
		}
	})
}

func (r *pnmlReader) node(e *element, isPlace bool) *node {
	id := e.attr("id")
	n := &node{at: e.at, id: plainName(id), isPlace: isPlace}
	if id == "" {
		r.fail(e.at, "this %s has no id", e.name)
	}
	if n.id != id {
		r.fail(e.at, "the id %s has a control character", quote(id))
	}
	if earlier := r.nodes[n.id]; earlier != nil {
		r.fail(e.at, "the id %s is already used on line %d", quote(n.id), r.problem(earlier.at, "").Line)
	}
	r.checkNoText(e)
	n.name, n.original, r.nodes[n.id] = n.id, n, n
	return n
}

func (r *pnmlReader) place(e *element) {
	r.room(e.at, len(r.places), "places")
	p := r.node(e, true)
	p.index, r.places = len(r.places), append(r.places, p)
	r.reading = p
	var marking *num.Int
	for _, label := range e.labels() {
		switch label.name {
		case "name":
			p.name = cmp.Or(plainName(label.value()), p.id)
		case "initialmarking", "marking", "hlinitialmarking":
			p.tokens = r.tokens(label, 0, marking)
			marking = &p.tokens
		case "finalmarking":
			r.inPlaces = append(r.inPlaces, finalTokens{p.id, label})
		default:
			r.checkLabel(setting{part: "place"}, label)
		}
	}
	r.reading = nil
	if p.capacity != nil && p.capacity.Less(p.tokens) {
		r.fail(e.at, "this place starts with more tokens than its capacity")
	}
}

func (r *pnmlReader) transition(e *element) {
	r.room(e.at, len(r.transitions), "transitions")
	t := r.node(e, false)
	t.index, r.transitions = len(r.transitions), append(r.transitions, t)
	if e.attr("urgent") != "" { // TAPAAL writes these always, and uses them only if its element feature says so
		e.drop("distribution", "value", "firingmode")
	}
	for _, label := range e.labels() {
		if label.name == "name" {
			t.name = plainName(label.value())
		}
		r.checkLabel(setting{part: "transition"}, label)
	}
	r.checkRank(t)
}

func (r *pnmlReader) reference(e *element) {
	n := r.node(e, e.name == "referenceplace")
	n.ref, n.original, r.references = e.attr("ref"), nil, append(r.references, n)
	e.drop("ref")
	for _, label := range e.labels() {
		switch {
		case !n.isPlace:
			r.checkLabel(setting{}, label)
		case label.name != "initialmarking":
			r.checkLabel(setting{part: "place"}, label)
		case !r.tokens(label, 0, nil).Is(0):
			r.fail(label.at, "the reference %s has tokens of its own; give them to the place that it stands for", quote(n.id))
		}
	}
}

func (r *pnmlReader) arc(e *element) {
	a := arc{e.at, e.attr("source"), e.attr("target"), num.Of(1), ordinaryArc}
	r.kind = arcKindOf(e.name)
	e.drop("source", "target")
	r.checkNoText(e)
	var weights []*element
	for _, label := range e.labels() { // the kind of an arc comes first, as it explains a strange inscription
		switch label.name {
		case "inscription", "hlinscription", "weight", "multiplicity":
			if isSnakesInhibitor(label) {
				r.setKind(label.at, inhibitorArc)
				label = &element{at: label.at, name: label.name} // which weighs 1
			}
			weights = append(weights, label)
		default:
			r.checkLabel(setting{part: "arc"}, label)
		}
	}
	var weight *num.Int
	for _, label := range weights {
		if label.name == "inscription" && e.attr("weight") != "" && r.plainValue(label) == "1" || r.isAnyAge(label) {
			continue // TAPAAL writes these beside the weight
		}
		a.weight = r.tokens(label, 1, weight)
		weight = &a.weight
	}
	a.kind = r.kind
	r.arcs = append(r.arcs, a)
}

// tokens returns the number in a marking or an inscription, which must agree with an earlier one if there is one.
func (r *pnmlReader) tokens(label *element, blank int, earlier *num.Int) num.Int {
	var total num.Int
	switch {
	case !strings.HasPrefix(label.name, "hl"):
		total = r.plainTokens(label, blank)
	case !isIdle(label) || label.value() != "":
		total = r.dots(label)
	case earlier != nil:
		return *earlier
	default:
		return num.Of(blank)
	}
	if earlier != nil && !earlier.Eq(total) {
		r.fail(label.at, "two different numbers of tokens are given, %s and %s", earlier.Compact(), total.Compact())
	}
	return total
}

// plainTokens reads a number. The editor PIPE writes a list such as "Default,2,Red,0", of classes of tokens and their numbers.
func (r *pnmlReader) plainTokens(label *element, blank int) num.Int {
	text, total := r.plainValue(label), num.Of(blank)
	if strings.Count(text, ",") > maxParts {
		r.fail(label.at, "the list is too long: the limit is %d items", maxParts)
	}
	if fields := strings.Split(text, ","); len(fields)%2 == 0 && strings.TrimFunc(fields[0], inNumber) != "" {
		total = num.Int{}
		for i := 0; i < len(fields); i += 2 {
			if n := r.count(label, fields[i+1]); !n.Is(0) {
				r.checkClass(label.at, strings.TrimSpace(fields[i]))
				total = total.Add(n)
			}
		}
	} else if text != "" {
		total = r.count(label, text)
	}
	return total
}

func inNumber(r rune) bool { return isDigit(r) || strings.ContainsRune("+-. ", r) }

func (r *pnmlReader) count(label *element, text string) num.Int {
	digits := strings.TrimPrefix(strings.TrimSpace(text), "+")
	switch {
	case strings.Contains(text, "#("):
		r.refuse(label.at, "the weight %s depends on the marking, as in a transfer or a reset", quote(text))
	case strings.ContainsAny(text, "`'"):
		r.refuse(label.at, "%s is tokens of a coloured net", quote(text))
	case digits == "" || strings.TrimLeftFunc(digits, isDigit) != "":
		r.fail(label.at, "expected a number of tokens, found %s", quote(label.value()))
	}
	return r.natural(label.at, digits)
}

// resolve returns the place or transition that an id stands for, and shortens the chain of references on the way.
func (r *pnmlReader) resolve(at int, id, role string) *node {
	var chain []*node
	for {
		r.meter.Step(1)
		n := r.nodes[id]
		switch {
		case id == "":
			r.fail(at, "%s is missing", role)
		case n == nil:
			r.fail(at, "%s is %s, but no place or transition has that id", role, quote(id))
		case len(chain) > 0 && chain[0].isPlace != n.isPlace:
			r.fail(at, "a reference must stand for a node of its own kind, and %s is of the other", quote(id))
		case n.original != nil:
			for _, link := range chain {
				link.original = n.original
			}
			return n.original
		case n.following:
			r.fail(n.at, "the reference %s leads back to itself", quote(id))
		}
		n.following, chain = true, append(chain, n)
		at, id, role = n.at, n.ref, "the ref of this reference"
	}
}

func (r *pnmlReader) build() *net.Builder {
	b := net.NewBuilder(r.name)
	r.addPlaces(b)
	for _, n := range r.references {
		r.resolve(n.at, n.id, "")
	}
	transitions := make([]net.Transition, len(r.transitions))
	for _, a := range r.arcs {
		from, to := r.resolve(a.at, a.source, "the source of this arc"), r.resolve(a.at, a.target, "the target of this arc")
		switch {
		case from.isPlace == to.isPlace:
			r.fail(a.at, "an arc joins a place and a transition, but %s and %s are of one kind", quote(a.source), quote(a.target))
		case a.kind != ordinaryArc:
			from.special, to.special = true, true
		case from.isPlace:
			transitions[to.index].Takes = append(transitions[to.index].Takes, net.Arc{Place: net.Place(from.index), Count: a.weight})
		default:
			transitions[from.index].Gives = append(transitions[from.index].Gives, net.Arc{Place: net.Place(to.index), Count: a.weight})
		}
	}
	r.addSpecial(transitions)
	for i, t := range transitions {
		r.meter.Step(1 + len(t.Takes) + len(t.Gives))
		t.Label = r.transitions[i].name
		b.Add(t)
	}
	r.addTarget(b)
	return b
}

// addPlaces calls a place by its name, which people chose, unless that is also another place's name or id. Its id always finds it.
func (r *pnmlReader) addPlaces(b *net.Builder) {
	uses := make(map[string]int, len(r.places))
	for _, p := range r.places {
		r.meter.Step(4)
		if uses[p.id]++; p.name != p.id {
			uses[p.name]++
		}
	}
	for _, p := range r.places {
		r.meter.Step(4)
		if uses[p.name] > 1 {
			p.name = p.id
		}
		place := b.Place(p.name)
		if p.name != p.id {
			b.Alias(place, p.id)
		}
		if !p.tokens.Is(0) {
			b.Init(place, natset.Of(p.tokens))
		}
	}
}
