package netfile

import (
	"slices"
	"strconv"
	"strings"
)

// plainness is what it takes to see that a net is plain. A label is skipped only
// if it is known to be harmless, since any other could change the answers.
type plainness struct {
	class        string // of the tokens
	first, rank  rank   // of the first transition, and of the one being read
	zeroIsBound  bool   // a capacity of 0 lets no token in, however it is written
	hasPIPEsType bool
}

// A rank lets a transition go before others. In a stochastic net, those that
// are not timed go first, and those with a rate of 0 never do.
type rank struct {
	priority                 string
	timed, immediate, frozen bool
}

// A setting is where a label stands.
type setting struct {
	part string // "net", "place", "transition", "arc", or "" in another label
	tool string // whose data it is, in lower case
}

func (s setting) skips(name string) bool {
	return decoration[name] || harmless[s.part][name] || harmlessOfTool[s.tool][name]
}

func isOff(value string) bool {
	return value == "0" || strings.EqualFold(value, "false") || strings.EqualFold(value, "no")
}

// isIdle reports whether a label says nothing, or says no.
func isIdle(e *element) bool {
	says := func(label *element) bool { return label.name != "text" && label.name != "value" }
	return (e.value() == "" || isOff(e.value())) && !slices.ContainsFunc(e.labels(), says)
}

func (r *pnmlReader) checkNetType(e *element) {
	kind := strings.ToLower(e.attr("type"))
	r.zeroIsBound = strings.Contains(kind, "process-security.de") // the tool SEPIA
	r.hasPIPEsType = kind == "p/t net"
	kind = kind[strings.LastIndexByte(strings.TrimRight(kind, "/"), '/')+1:]
	for _, sign := range []string{"symmetric", "highlevel", "high-level", "hlpn", "hlcore", "hlnet", "colo", "cpn"} {
		if strings.Contains(kind, sign) {
			r.refuse(e.at, "the type %s is that of a coloured net", quote(kind))
		}
	}
}

// checkAttributes is checkLabel for the attributes of the root, a module, a net or a page.
func (r *pnmlReader) checkAttributes(e *element) {
	for _, label := range e.labels() {
		if e.name != "net" || label.name != "type" && label.name != "active" {
			r.checkLabel(setting{part: "net"}, label)
		}
	}
}

// other passes over an element of a page that is neither a node nor a plain arc.
func (r *pnmlReader) other(in setting, e *element) {
	switch {
	case e.name == "finalmarkings" || e.name == "finalmarking":
		r.finalMarkings(e)
	case in.skips(e.name):
		r.skip(e)
	case e.name == "toolspecific": // it may be as large as the net, so it is not kept
		in = r.checkToolData(in, e)
		r.each(e, func(child *element) { r.other(in, child) })
		r.checkNoText(e)
	case strings.HasSuffix(e.name, "arc"):
		r.checkArcKind(e.at, e.name+" "+e.attr("type"))
		r.refuse(e.at, "%s is a special kind of arc", quote(e.name))
	case e.name == "net":
		r.refuse(e.at, "this is a net inside a net, such as a subprocess")
	default:
		r.checkLabel(in, r.whole(e))
	}
}

// checkLabel refuses a label unless it is known to leave its owner plain.
func (r *pnmlReader) checkLabel(in setting, label *element) {
	if key := label.attr("key"); label.name == "property" && key != "" {
		label.name = strings.ToLower(key)
		label.drop("key")
	}
	switch name := label.name; {
	case in.skips(name):
	case name == "toolspecific":
		r.checkToolData(in, label)
		r.checkNoText(label)
	case in.part == "net" && r.netLabel(label):
	case in.part == "place" && r.placeLabel(label):
	case in.part == "transition" && r.transitionLabel(label):
	case in.part == "arc" && r.arcLabel(label):
	case in.part == "arc" && (name == "type" || name == "arctype" || name == "kind"):
		r.checkArcType(label)
	default:
		r.checkExtension(in, label)
	}
}

// checkToolData checks as much of an element toolspecific as has been read, and returns the setting inside it.
func (r *pnmlReader) checkToolData(in setting, e *element) setting {
	in.tool = strings.ToLower(e.attr("tool"))
	if in.part == "arc" {
		if kind := arcKindOf(strings.TrimSpace(string(e.text))); kind != ordinaryArc {
			r.setKind(e.at, kind)
			e.text = nil
		}
		r.checkArcKind(e.at, e.value())
	}
	if text := e.child("text"); text != nil { // here it is data, and no caption
		r.checkNoText(text)
	}
	for _, label := range e.labels() {
		if label.name != "tool" {
			r.checkLabel(in, label)
		}
	}
	return in
}

func (r *pnmlReader) checkNoText(e *element) {
	if len(e.text) > 0 {
		r.unknown(e.at, strings.TrimSpace(string(e.text)))
	}
}

func (r *pnmlReader) unknown(at int, what string) {
	r.fail(at, "bva does not know %s, which may change what the net can do; if it does not, remove it from the file", quote(what))
}

// netLabel checks a label of a net, and reports whether it knows it. So do the next two for theirs.
func (r *pnmlReader) netLabel(label *element) bool {
	switch label.name {
	case "declaration":
		r.checkOnlyDots(label)
	case "feature": // TAPAAL's modes. Times, colours and players count only where they are used.
		label.drop("istimed", "iscolored", "isgame")
		r.plainValue(label)
	default:
		return false
	}
	return true
}

func (r *pnmlReader) placeLabel(label *element) bool {
	switch name := label.name; {
	case strings.HasSuffix(name, "capacity"), name == "bound":
		r.checkCapacity(label)
	case name == "capacities":
		if !isIdle(label) {
			r.colourCapacities(label)
		}
	case name == "invariant":
		if value := strings.ReplaceAll(r.plainValue(label), " ", ""); value != "<inf" && value != "" {
			r.refuse(label.at, "the invariant %s belongs to %s", quote(value), timed)
		}
	case name == "type":
		if !isDotType(label) && (!plainNodes[strings.ToLower(label.value())] || label.child("structure") != nil) {
			r.refuse(label.at, "a place with a type belongs to %s", coloured)
		}
	default:
		return false
	}
	return true
}

func (r *pnmlReader) transitionLabel(label *element) bool {
	switch value := strings.ToLower(label.value()); label.name {
	case "priority":
		r.rank.priority += r.plainValue(label) + " "
	case "timed":
		r.rank.timed = !isOff(r.plainValue(label))
	case "immediate":
		r.rank.immediate = !isOff(r.plainValue(label))
	case "rate", "weight":
		rate, err := strconv.ParseFloat(value, 64)
		r.rank.frozen = r.rank.frozen || err == nil && rate == 0
	case "distributiontype", "distribution":
		if r.rank.immediate = value == "immediate"; !r.rank.immediate && !anyDelay[value] {
			r.refuse(label.at, "the distribution %s belongs to %s", quote(label.value()), timed)
		}
	case "type":
		if !plainNodes[strings.ToLower(r.plainValue(label))] {
			r.refuse(label.at, "this transition is of the type %s", quote(label.value()))
		}
	case "lft": // the latest time of firing, for which 0 is not "off"
		r.rank.immediate = r.rank.immediate || value == "0"
		return value == "0"
	case "delay":
		return isAnyDelay(label)
	case "guard":
		return value == "true"
	default:
		return false
	}
	return true
}

// isAnyDelay reports whether a delay is the interval from 0 on, as Tina writes it in MathML.
func isAnyDelay(delay *element) bool {
	interval := delay.child("interval")
	return len(delay.children) == 1 && interval != nil && interval.attr("closure") == "closed-open" && len(interval.children) == 2 &&
		interval.children[0].value() == "0" && interval.children[1].value() == "infty"
}

func (r *pnmlReader) checkArcType(label *element) {
	kind := strings.ToLower(label.value())
	r.checkArcKind(label.at, label.attr("name"))
	if r.checkArcKind(label.at, kind); kind != "" && !plainArcs[kind] {
		r.refuse(label.at, "this arc is of the type %s", quote(label.value()))
	}
	r.plainValue(label)
}

// checkArcKind refuses a word that spells a special kind of arc.
func (r *pnmlReader) checkArcKind(at int, spelling string) {
	if kind := specialArc(spelling); kind != "" {
		r.refuse(at, "this is %s", kind)
	}
}

// specialArc returns the kind of arc that a word spells, or "".
func specialArc(spelling string) string {
	spelling = strings.ReplaceAll(strings.ToLower(spelling), "preset", "")
	for _, special := range specialArcs {
		if strings.Contains(spelling, special[0]) {
			return special[1]
		}
	}
	if readArcs[spelling] {
		return "a read arc, which you can replace by an arc in each direction"
	}
	return ""
}

// checkCapacity reads a bound on a place. Most tools write 0 for none. SEPIA means it, and writes it as bare text.
func (r *pnmlReader) checkCapacity(label *element) {
	value := label.attr("capacity")
	if label.drop("capacity"); value == "" {
		value = r.plainValue(label)
	}
	isBare := len(label.text) > 0 && !label.isAttribute
	isNone := value == "" || value == "-1" || strings.HasPrefix(strings.ToLower(value), "inf") ||
		strings.Trim(value, "0") == "" && !isBare && !r.zeroIsBound
	if isNone {
		return
	}
	if r.reading == nil || label.name != "capacity" && label.name != "placecapacity" {
		r.fail(label.at, "the capacity %s is given in a way that bva does not know", quote(value))
	}
	capacity := r.count(label, value)
	if earlier := r.reading.capacity; earlier != nil && !earlier.Eq(capacity) {
		r.fail(label.at, "this place has two different capacities")
	}
	r.reading.capacity, r.reading.isPIPEs = &capacity, r.hasPIPEsType && label.child("value") != nil
}

// checkExtension refuses a label, by the kind of net that it belongs to if that is known. One that is switched off passes.
func (r *pnmlReader) checkExtension(in setting, e *element) {
	kind := extensions[e.name]
	if isIdle(e) && (kind != "" && (e.value() != "" || !flags[e.name]) || e.value() != "" && specialArc(e.name) != "") {
		return
	}
	if kind != "" {
		r.refuse(e.at, "%s belongs to %s", quote(e.name), kind)
	}
	r.nameExtension(e, in.part == "arc" || in.part == "")
	r.unknown(e.at, e.name)
}

// nameExtension looks through an unknown label for a special arc or a capacity, which makes a better message.
func (r *pnmlReader) nameExtension(e *element, ofArc bool) {
	if isOff(e.value()) {
		return
	}
	if ofArc = ofArc || strings.HasSuffix(e.name, "arc") || e.attr("source") != ""; ofArc {
		r.checkArcKind(e.at, e.name)
		r.checkArcKind(e.at, e.value())
	} else if strings.HasSuffix(e.name, "capacity") {
		r.checkCapacity(e)
	}
	for _, label := range e.labels() {
		if !decoration[label.name] || label.name == "text" {
			r.nameExtension(label, ofArc)
		}
	}
}

// plainValue returns what a label says, and refuses one that has more structure than a word or a number.
func (r *pnmlReader) plainValue(label *element) string {
	for _, inner := range label.labels() {
		if inner.name != "text" && inner.name != "value" {
			r.checkLabel(setting{}, inner)
		} else if value := r.plainValue(inner); value != label.value() {
			r.fail(inner.at, "this %s says both %s and %s", label.name, quote(label.value()), quote(value))
		}
	}
	return label.value()
}

// isAnyAge reports whether an inscription is the interval that lets tokens of any age pass. It refuses other intervals.
func (r *pnmlReader) isAnyAge(label *element) bool {
	value := strings.ReplaceAll(label.value(), " ", "")
	if value != "[0,inf)" && strings.Contains(value, ",") && strings.ContainsAny(value[:1], "[(") {
		r.refuse(label.at, "the interval %s belongs to %s", quote(value), timed)
	}
	return value == "[0,inf)"
}

func (r *pnmlReader) checkClass(at int, class string) {
	if r.class != "" && r.class != class {
		r.refuse(at, "tokens of the classes %s and %s make a coloured net", quote(r.class), quote(class))
	}
	r.class = class
}

// checkRank compares the transition that was just read with the first.
func (r *pnmlReader) checkRank(t *node) {
	const differ = "only one of %s and %s "
	switch first := r.transitions[0]; {
	case t == first:
		r.first = r.rank
	case r.rank.timed != r.first.timed:
		r.refuse(t.at, differ+"is timed, which gives the other priority", quote(first.id), quote(t.id))
	case r.rank.immediate != r.first.immediate:
		r.refuse(t.at, differ+"is immediate, which gives it priority", quote(first.id), quote(t.id))
	case r.rank.frozen != r.first.frozen:
		r.refuse(t.at, differ+"has a rate or weight of 0, which keeps it from firing", quote(first.id), quote(t.id))
	case r.rank != r.first:
		r.refuse(t.at, "%s and %s differ in priority", quote(first.id), quote(t.id))
	}
	r.rank = rank{}
}
