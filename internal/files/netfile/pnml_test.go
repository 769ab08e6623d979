package netfile

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func inNet(content string) string { return "<pnml><net id='n'>\n" + content + "\n</net></pnml>" }

func withArc(attributes, content string) string {
	return inNet("<place id='p'/><transition id='t'/>\n<arc id='a' source='p' target='t' " + attributes + ">" + content + "</arc>")
}

func withPlace(content string) string { return inNet("<place id='p'>" + content + "</place>") }

func named(id, name string) string {
	return "<place id='" + id + "'><name><text>" + name + "</text></name></place>"
}

func encoded(encoding, name string) string {
	return "<?xml version='1.1' encoding='" + encoding + "'?>" + inNet("<place id='"+name+"'/>")
}

const (
	plainArc  = "p{0}; t: p(1) ->"
	doubleArc = "p{0}; t: p(2) ->"
	inhibitor = "...this is an inhibitor arc; bva cannot read that"
)

var pnmlSamples = []sample{
	{withArc("", ""), plainArc},
	{withArc("", "<inscription><graphics/></inscription><type value='normal'/>"), plainArc},
	{withArc("", "<inscription><text> 2\n</text><graphics><offset x='1'/></graphics></inscription>"), doubleArc},
	{withArc("", "<inscription><value>Default,2,Red,0</value></inscription><tagged><value>false</value></tagged>"), doubleArc},
	{withArc("type='timed' inscription='[0,inf)' weight='2'", ""), doubleArc},
	{withArc("", "<toolspecific tool='T' version='1'><inhibitor>false</inhibitor></toolspecific><arctype><text>normal</text></arctype>"), plainArc},
	{withArc("", "</arc><arc source='p' target='t'>"), doubleArc},
	{withPlace("<initialMarking><text><![CDATA[1]]>00000000000000000000</text></initialMarking><capacity><value>0</value></capacity>"), "p{100000000000000000000}"},
	{inNet("<place id='p' initialMarking='3' invariant='&lt; inf'/>"), "p{3}"},
	{`<x:pnml xmlns:x="u"><x:net><x:page><x:arc source="r2" target="rt"/><x:page><x:referencePlace id="r2" ref="r1"/><x:referenceTransition id="rt" ref="t"/></x:page></x:page>
	<x:page><x:referencePlace id="r1" ref="p"/><x:place id="p"/><x:transition id="t"/></x:page></x:net></x:pnml>`, plainArc},
	{inNet("<place id='p'/><toolspecific tool='nupn'><size places='1'/><structure safe='true'><unit/></structure></toolspecific><finalmarkings><marking><place idref='p'/></marking></finalmarkings>"), "p{0}; p == 1"},
	{inNet(named("a", "open") + named("b", "same") + named("c", "same") + named("d", "a") + named("e", "two\nlines")), "open/a{0}; b{0}; c{0}; d{0}; two lines/e{0}"},
	{"<!-- a -- b --->" + inNet("<!------><place id='p'/>x<!-- <place id='q'/> -- -->"), "p{0}"},
	{inNet("<place id='p'><name><text><![CDATA[<!--a-->]]></text></name></place>"), "<!--a-->/p{0}"},
	{"<pnml><module name='m'><net><place id='p'/></net><finalmarkings/></module></pnml>", "p{0}"},
	{encoded("ISO-8859-1", "caf\xe9"), "café{0}"},
	{encoded("ISO-8859-1", "café"), "café{0}"},
	{encoded("UTF-16", "café"), "café{0}"},
	{encoded("windows-1251", "\xe4\xe0"), "да{0}"},
	{encoded("Shift_JIS", "\x92\x86"), "中{0}"},
	{encoded("UTF-8", "caf\xe9"), "café{0}; warning..."},
	{"\xff\xfe" + strings.Join(strings.Split(encoded("UTF-16", "p"), ""), "\x00") + "\x00", "p{0}"},
	{"<!DOCTYPE pnml SYSTEM 'pnml.dtd'>" + withPlace(""), "p{0}"},

	{withArc("type='tapnInhibitor' inscription='[0,5]'", ""), "...a timed net"},
	{withArc("", "<toolspecific tool='T'>not an inhibitor</toolspecific>"), inhibitor},
	{inNet("<toolspecific><inhibitorArc from='p' to='t'/></toolspecific>"), inhibitor},
	{withArc("type='transport'", ""), "...a transport arc"},
	{withArc("", "<type value='stopwatch'/>"), `...of the type "stopwatch"`},
	{withArc("", "<inscription><value>Default,#(p)</value></inscription>"), "...transfer"},
	{withArc("inscription='[1,5]'", ""), "...a timed net"},
	{withArc("", "<hlinscription><structure><variable refvariable='x'/></structure></hlinscription>"), "...a coloured net"},
	{withPlace("<type><structure/></type>"), "...a coloured net"},
	{withPlace("<initialMarking><value>Default,1,Red,2</value></initialMarking>"), "...a coloured net"},
	{withPlace("<initialMarking><token/></initialMarking>"), "...a coloured net"},
	{"<pnml><net type='http://www.pnml.org/version-2009/grammar/symmetricnet'/></pnml>", "...a coloured net"},
	{inNet("<transition id='t' priority='1'/><transition id='u' priority='2'/>"), "...differ in priority"},
	{inNet("<transition id='t'><delay><interval><cn>1</cn></interval></delay></transition>"), "...a timed net"},
	{inNet("<transition id='t' guard='x &gt; 1'/>"), "...a net with data"},

	{inNet("<place id='p'/>\n<arc source='p' target='t'/>"), `3:1: the target of this arc is "t", but no place or transition has that id`},
	{inNet("<place id='p'/><arc source='p' target='p'/>"), "...are of one kind"},
	{inNet("<place id='p'/>\n<transition id='p'/>"), `3:1: the id "p" is already used on line 2`},
	{inNet("<place/>"), "...has no id"},
	{inNet("<referencePlace id='a' ref='b'/><referencePlace id='b' ref='a'/>"), "...leads back to itself"},
	{inNet("<referencePlace id='a' ref='t'/><transition id='t'/>"), "...of its own kind"},
	{withPlace("<initialMarking><text>1,000</text></initialMarking>"), `...expected a number of tokens, found "1,000"`},
	{withPlace("<initialMarking><text>-1</text></initialMarking>"), "...expected a number of tokens"},
	{withArc("weight='3'", "<inscription><text>2</text></inscription>"), "...two different numbers"},
	{"<pnml><net/><net/></pnml>", "...more than one net"},
	{"<pnml><module><net/></module><module><net/></module></pnml>", "...more than one net"},
	{"<pnml><!-- -- \n<net/></pnml>", "...ends before"},
	{"net n\npl p (1)", "1:1: this is a net in Tina's .net format..."},
	{"<?xml version='1.0'?>\n<project name='a'/>", "2:1: this is a net in GreatSPN's format..."},
	{"<pnml>\n<net>\n", "2:6: the file ends before its elements are closed"},
	{"", "...has no net"},
	{encoded("EBCDIC", "\xe9"), `...the encoding "ebcdic" is unknown`},
	{"<!DOCTYPE pnml [<!ENTITY e SYSTEM 'other.xml'>]>" + inNet("&e;"), "1:1: the file declares entities..."},
	{inNet("\x1b[0m"), "...colour codes"},
	{inNet("&e;"), "...not well-formed XML"},
	{inNet("<include href='other.xml'/>"), "...several files"},
}

func TestPNML(t *testing.T) {
	check(t, readPNML, pnmlSamples)
	var chain strings.Builder
	for i := range 20_000 {
		fmt.Fprintf(&chain, "<referencePlace id='r%d' ref='r%d'/>", i, i+1)
	}
	check(t, readPNML, []sample{
		{inNet(chain.String() + "<place id='r20000'/>"), "r20000{0}"},
		{inNet(strings.Repeat("<page>", maxDepth)), "...the limit is 500 levels"},
		{inNet("<place id='p'" + strings.Repeat(` x='">'`, maxAttributes-1) + "/>"), "p{0}"},
		{inNet("<place id='p'" + strings.Repeat(` x='">'`, maxAttributes) + "/>"), "2:1: this tag has too many attributes: the limit is 1000"},
		{inNet("<" + strings.Repeat("a", maxPiece) + "/>"), "2:1: this tag, text or comment is too long: the limit is 16 MiB"},
		{withPlace(strings.Repeat(strings.Repeat("a", maxPiece/2)+"<!---->", 3)), "2:1: this tag, text or comment is too long..."},
		{withPlace(strings.Repeat("<x/>", maxParts)), "...the limit is 100000 elements"},
		{withPlace("<marking>" + strings.Repeat("a,0,", maxParts) + "</marking>"), "...the limit is 100000 items"},
	})
}

func FuzzPNML(f *testing.F) {
	fuzz(f, readPNML, slices.Concat(pnmlSamples, toolSamples, unknownSamples))
}
