package netfile

import "testing"

func ofTool(tool, content string) string {
	return "<toolspecific tool='" + tool + "' version='1'>" + content + "</toolspecific>"
}

func withTransitions(first, second string) string {
	return inNet("<transition id='t'>" + first + "</transition><transition id='u'>" + second + "</transition>")
}

func stochastic(distribution, priority, weight string) string {
	return ofTool("StochasticPetriNet", "<property key='distributionType'>"+distribution+"</property><property key='priority'>"+priority+
		"</property><property key='invisible'>false</property><property key='weight'>"+weight+"</property><property key='distributionParameters'/>")
}

func term(label, count, colour string) string {
	return "<" + label + "><text>?</text><structure><add><subterm><numberof><subterm><numberconstant value='" + count +
		"'><positive/></numberconstant></subterm><subterm><useroperator declaration='" + colour + "'/></subterm></numberof></subterm></add></structure></" + label + ">"
}

func tapaal(sort, marking, feature string) string {
	return `<pnml xmlns="u"><declaration><structure><declarations><namedsort id="dot" name="dot">` + sort + `</namedsort></declarations></structure></declaration>
	<constant name="k" value="2"/><net active="true" id="n" type="P/T net"><labels border="true">a note</labels>
	<place displayName="true" id="p" initialMarking="3" invariant="&lt; inf" name="p" nameOffsetX="0" positionX="1">
	<type><text>dot</text><structure><usersort declaration="dot"/></structure></type>` + marking + `</place>
	<transition angle="0" distribution="constant" value="1.0" firingMode="Random" weight="1.0" id="t" infiniteServer="false" name="t" player="0" priority="0" urgent="false"/>
	<arc id="a" inscription="[0,inf)" source="p" target="t" type="timed" weight="2">` + term("hlinscription", "2", "dot") + `<arcpath id="0" xCoord="1"/></arc>
	</net><query name="q"><formula/></query><k-bound bound="3"/><feature isColored="false" isGame="false" isTimed="true" ` + feature + `/></pnml>`
}

const twoTransitions = "t: ->; u: ->"

var toolSamples = []sample{
	{tapaal("<dot/>", term("hlinitialMarking", "3", "dot"), "isStochastic='false'"), "p{3}; t: p(2) ->"},
	{tapaal("<dot/>", "", "isStochastic='true'"), "...a timed net"},
	{tapaal("<dot/>", term("hlinitialMarking", "4", "dot"), ""), "...two different numbers"},
	{tapaal("<dot/>", term("hlinitialMarking", "3", "red"), ""), "...a coloured net"},
	{tapaal("<cyclicenumeration/>", "", ""), "...a coloured net"},
	{tapaal("<dot/>", "<colorinvariant><inscription inscription='&lt; 3'/></colorinvariant>", ""), "...a timed net"},
	{withPlace(term("hlinitialMarking", "5", "dot")), "p{5}"},
	{inNet("<place id='p' invariant='&lt;= 4'/>"), "...a timed net"},
	{inNet("<transition id='t' urgent='true'/>"), "...a timed net"},
	{inNet("<transition id='t' player='1'/>"), "...a game"},

	{withTransitions(stochastic("IMMEDIATE", "1", "1.0"), stochastic("IMMEDIATE", "1", "0.5")), twoTransitions},
	{withTransitions(stochastic("EXPONENTIAL", "0", "1"), stochastic("GAMMA", "0", "1")), twoTransitions},
	{withTransitions(stochastic("IMMEDIATE", "2", "1"), stochastic("IMMEDIATE", "1", "1")), "...differ in priority"},
	{withTransitions(stochastic("IMMEDIATE", "1", "1"), stochastic("EXPONENTIAL", "1", "1")), "...is immediate"},
	{withTransitions(stochastic("IMMEDIATE", "1", "1"), stochastic("IMMEDIATE", "1", "0.0")), "...a rate or weight of 0"},
	{withTransitions(stochastic("UNIFORM", "1", "1"), ""), `...the distribution "UNIFORM" belongs to a timed net`},
	{withTransitions(ofTool("T", "<priority>2</priority>"), ""), "...differ in priority"},
	{withTransitions("<immediate/>", ""), "...is immediate"},
	{withTransitions("<lft>0</lft>", ""), "...is immediate"},
	{withTransitions("<timed><value>true</value></timed>", "<timed><value>false</value></timed>"), "...is timed"},

	{withTransitions(ofTool("ProM", "")+"<toolspecific tool='ProM' activity='$invisible$' localNodeID='1'/>", "<silent>true</silent>"), twoTransitions},
	{withTransitions("<orientation><value>0</value></orientation><rate><value>r</value></rate><toolspecific tool='PIPE' rateDefinition='r'/>", ""), twoTransitions},
	{withTransitions(ofTool("WoPeD", "<operator id='x' type='104'/><trigger type='200'/><time>5</time><timeUnit>1</timeUnit>"), ""), twoTransitions},
	{inNet("<place id='p'/>" + ofTool("WoPeD", "<bounds/><scale>100</scale><resources/><simulations/><partnerLinks/><variables/>")), "p{0}"},
	{withArc("", ofTool("WoPeD", "<probability>1.0</probability><displayProbabilityOn>false</displayProbabilityOn>")), plainArc},
	{withTransitions(ofTool("WoPeD", "<subprocess>true</subprocess>"), ""), `..."subprocess" belongs to a net with nets inside it`},
	{inNet("<page id='s'><net/></page>"), "...a net inside a net"},
	{withTransitions("<type><text>AND</text></type>"+ofTool("Yasper", "<cost><fixed>1</fixed></cost>"), ""), twoTransitions},
	{withTransitions("<type><text>XOR</text></type>", ""), `...of the type "XOR"`},
	{withPlace(ofTool("Yasper", "<tokenCaseSensitive><text>true</text></tokenCaseSensitive>")), "...a coloured net"},
	{withTransitions("<delay><interval closure='closed-open'><cn>0</cn><ci>infty</ci></interval></delay>", "<label><text>a</text></label>"), twoTransitions},
	{withTransitions("<delay><interval closure='closed-open'><cn>1</cn><ci>infty</ci></interval></delay>", ""), "...a timed net"},
	{withPlace("<initialMarking><text>2</text>" + ofTool("org.pnml.tool", "<tokengraphics><tokenposition x='1'/></tokengraphics>") + "</initialMarking>"), "p{2}"},
	{withArc("", "<inscription><inhibitor><annotation/></inhibitor></inscription>"), inhibitor},

	{withPlace("<initialMarking><text>1</text><colors/></initialMarking><capacity>-1</capacity><capacities/>"), "p{1}"},
	{withPlace("<initialMarking><text>0</text><colors><color>red</color></colors></initialMarking>"), "...a coloured net"},
	{withArc("", "<inscription><text>0</text><colors><color>red</color></colors></inscription>"), "...a coloured net"},
	{withPlace("<capacities><colorcapacity><capacity>1</capacity></colorcapacity></capacities>"), "...has capacities"},
}

func TestPNMLOfTools(t *testing.T) { check(t, readPNML, toolSamples) }

const mood = `...bva does not know "mood"`

var unknownSamples = []sample{
	{"<pnml mood='1'><net/></pnml>", mood},
	{"<pnml><net/><mood/></pnml>", mood},
	{inNet("<page mood='1'/>"), mood},
	{inNet(ofTool("nupn", "<mood/>")), mood},
	{inNet(ofTool("T", "mood")), mood},
	{inNet("<place id='p' xmlns:a='u' a:mood='1'/>"), mood},
	{withPlace("mood"), mood},
	{withPlace("<mood>0</mood>"), mood},
	{withPlace(ofTool("T", "<text>mood</text>")), mood},
	{withPlace("<initialMarking><text>1</text><mood/></initialMarking>"), mood},
	{withPlace("<initialMarking><value><mood/></value></initialMarking>"), mood},
	{withTransitions(ofTool("StochasticPetriNet", "<property key='mood'>1</property>"), ""), mood},
	{withTransitions("<priority mood='1'/>", ""), mood},
	{withArc("mood='1'", ""), mood},
	{withPlace("<weight>2</weight>"), `...does not know "weight"`},
	{withPlace("<token/>"), "...a coloured net"},
	{withTransitions(ofTool("T", "<trigger/>"), ""), `...does not know "trigger"`},
	{withPlace("<initialMarking><text>1</text><text>2</text></initialMarking>"), `...says both "1" and "2"`},
	{inNet(ofTool("T", "<edges><edge source='p' type='inhibitor'/></edges>")), inhibitor},
	{withPlace(ofTool("T", "<more><capacity>2</capacity></more>")), `...does not know "more"`},
}

func TestPNMLSkipsNothingUnknown(t *testing.T) { check(t, readPNML, unknownSamples) }
