package netfile

import (
	"slices"
	"strings"
)

// plainness is what must be the same throughout a plain net, and what has been warned of.
type plainness struct {
	class   string // of the tokens
	rank    rank   // of the first transition
	ignored []string
}

// A rank lets a transition go before others. In a stochastic net, those that are not timed go first.
type rank struct {
	priority string
	timed    bool
}

// harmless are the labels and elements that do not bear on which markings are reachable, or that are read elsewhere.
var harmless = wordSet(`id name ref source target inscription weight multiplicity initialmarking graphics arcpath orientation angle
	token tokenclass labels label note text description comment stategroup definition rateparameter rate infiniteserver tagged
	finalmarkings finalmarking x y positionx positiony nameoffsetx nameoffsety markingoffsetx markingoffsety displayname
	query k-bound feature invisible`)

// extensions names the kind of net that a label or an element belongs to, unless it is empty or switched off.
var extensions = map[string]string{
	"hlinitialmarking": coloured, "hlinscription": coloured, "hlmarking": coloured, "declaration": coloured,
	"condition": coloured, "sort": coloured, "colorset": coloured,
	"guard": "a net with data", "variables": "a net with data", "readvariable": "a net with data", "writevariable": "a net with data",
	"delay": timed, "interval": timed, "urgent": timed, "eft": timed, "lft": timed, "priority": "a net with priorities",
	"module": modular, "instance": modular, "include": modular, "shared-place": modular, "shared-transition": modular,
}

const coloured, timed, modular = "a coloured net", "a timed net", "a net made of modules or of several files"

// specialArcs are the kinds of arc that tools add, each after a part of its spellings.
var specialArcs = [][2]string{
	{"inhib", "an inhibitor arc"}, {"reset", "a reset arc"}, {"flush", "a reset arc"}, {"clear", "a reset arc"},
	{"transfer", "a transfer arc"}, {"transport", "a transport arc"},
}

var (
	plainArcs = wordSet("normal regular standard ordinary default arc edge input output timed")
	readArcs  = wordSet("read test readarc testarc")
)

func wordSet(words string) map[string]bool {
	set := map[string]bool{}
	for w := range strings.FieldsSeq(words) {
		set[w] = true
	}
	return set
}

func isOff(value string) bool {
	return value == "0" || strings.EqualFold(value, "false") || strings.EqualFold(value, "no")
}

// isIdle reports whether a label says nothing, or says no.
func isIdle(e *element) bool {
	says := func(child *element) bool { return child.name != "text" && child.name != "value" && !isIdle(child) }
	return isOff(e.value()) || e.value() == "" && len(e.attrs) == 0 && !slices.ContainsFunc(e.children, says)
}

func (r *pnmlReader) checkNetType(e *element) {
	kind := strings.ToLower(e.attr("type"))
	kind = kind[strings.LastIndexByte(strings.TrimRight(kind, "/"), '/')+1:]
	for _, sign := range []string{"symmetric", "highlevel", "high-level", "hlpn", "hlcore", "hlnet", "colo", "cpn"} {
		if strings.Contains(kind, sign) {
			r.refuse(e.at, "the type %s is that of a coloured net", quote(kind))
		}
	}
}

// other passes over an element of a page that is neither a node nor a plain arc.
func (r *pnmlReader) other(e *element) {
	if e.name == "toolspecific" {
		r.toolData(e)
		return
	}
	if harmless[e.name] {
		r.skip(e)
		return
	}
	r.checkArcKind(e.at, e.name)
	if strings.HasSuffix(e.name, "arc") {
		r.refuse(e.at, "%s is a special kind of arc", quote(e.name))
	}
	r.checkExtension(r.whole(e))
}

// toolData passes over what a tool keeps about a whole page, which may include arcs that PNML has no place for.
func (r *pnmlReader) toolData(e *element) {
	if strings.HasSuffix(e.name, "arc") || e.attr("source") != "" {
		r.checkArcKind(e.at, e.name+" "+e.attr("type"))
	}
	r.each(e, r.toolData)
}

// checkLabel refuses a label that makes its owner, a node or an arc, more than plain.
func (r *pnmlReader) checkLabel(owner, label *element) {
	isArc, value := strings.HasSuffix(owner.name, "arc"), label.value()
	switch {
	case harmless[label.name]:
	case label.name == "toolspecific":
		r.checkToolLabel(label, isArc)
	case label.name == "capacity", label.name == "bound":
		r.checkCapacity(label)
	case label.name == "invariant":
		if value = strings.ReplaceAll(value, " ", ""); value != "<inf" && !isIdle(label) {
			r.refuse(label.at, "the invariant %s belongs to %s", quote(value), timed)
		}
	case isArc && (label.name == "type" || label.name == "arctype" || label.name == "kind"):
		r.checkArcType(label)
	case label.name == "type" && len(label.children) > 0 && owner.name == "place":
		r.refuse(label.at, "a place with a type belongs to %s", coloured)
	default:
		if !isOff(value) {
			r.checkArcKind(label.at, label.name)
		}
		r.checkExtension(label)
	}
}

func (r *pnmlReader) checkArcType(label *element) {
	kind := strings.ToLower(label.value())
	if r.checkArcKind(label.at, kind); kind != "" && !plainArcs[kind] {
		r.refuse(label.at, "this arc is of the type %s", quote(label.value()))
	}
	if kind == "" {
		r.checkToolLabel(label, true)
	}
}

// checkArcKind refuses a word that spells a special kind of arc.
func (r *pnmlReader) checkArcKind(at int, spelling string) {
	spelling = strings.ToLower(spelling)
	for _, special := range specialArcs {
		if strings.Contains(strings.ReplaceAll(spelling, "preset", ""), special[0]) {
			r.refuse(at, "this is %s", special[1])
		}
	}
	if readArcs[spelling] {
		r.refuse(at, "this is a read arc, which you can replace by an arc in each direction")
	}
}

// checkToolLabel looks through a tool's own data on a node or an arc for capacities and special arcs.
func (r *pnmlReader) checkToolLabel(e *element, ofArc bool) {
	if ofArc {
		r.checkArcKind(e.at, e.value())
	}
	for _, label := range e.labels() {
		switch value := label.value(); {
		case label.name == "id", label.name == "tool", label.name == "version", isOff(value):
			continue
		case strings.HasSuffix(label.name, "capacity") && value != "":
			r.checkCapacity(label)
		case ofArc:
			r.checkArcKind(label.at, label.name)
		}
		r.checkToolLabel(label, ofArc)
	}
}

func (r *pnmlReader) checkCapacity(label *element) {
	if value := label.value(); strings.Trim(value, "0") != "" && !strings.HasPrefix(strings.ToLower(value), "inf") {
		r.refuse(label.at, "this place has the capacity %s", quote(value))
	}
}

// checkExtension refuses a label of another kind of net, and warns once of each that is unknown.
func (r *pnmlReader) checkExtension(e *element) {
	const mostWarnings = 10
	switch kind := extensions[e.name]; {
	case isIdle(e) && (kind != coloured || len(e.children) == 0), e.name == "guard" && e.value() == "true":
	case kind != "":
		r.refuse(e.at, "%s belongs to %s", quote(e.name), kind)
	case len(r.ignored) < mostWarnings && !slices.Contains(r.ignored, e.name):
		r.ignored = append(r.ignored, e.name)
		r.warn(e.at, "%s is no part of a plain Petri net, and is ignored", quote(e.name))
	}
}

// checkPlainValue refuses a marking or an inscription that has more structure than a number.
func (r *pnmlReader) checkPlainValue(label *element) {
	for _, child := range label.children {
		if child.name != "text" && child.name != "value" && child.name != "toolspecific" && label.value() == "" {
			r.refuse(child.at, "tokens that are given as %s belong to %s", quote(child.name), coloured)
		}
	}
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

func (r *pnmlReader) checkRank(t *node, rank rank) {
	switch {
	case t.index == 0:
		r.rank = rank
	case rank.timed != r.rank.timed:
		r.refuse(t.at, "only one of %s and %s is timed, which gives the other priority", quote(r.transitions[0].id), quote(t.id))
	case rank != r.rank:
		r.refuse(t.at, "%s and %s differ in priority", quote(r.transitions[0].id), quote(t.id))
	}
}
