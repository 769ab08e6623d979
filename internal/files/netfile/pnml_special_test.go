package netfile

import (
	"strings"
	"testing"
)

func TestPNMLSpecialArcsAndCapacities(t *testing.T) {
	with := func(place, arcs string) string {
		return inNet("<place id='p'>" + place + "</place><transition id='t'/>" + arcs)
	}
	in := func(labels string) string { return "<arc source='p' target='t'>" + labels + "</arc>" }
	const (
		out      = "<arc source='t' target='p'/>"
		two      = "<inscription><text>2</text></inscription>"
		capacity = "<capacity><value>3</value></capacity>"
		snakes   = "<inscription><inhibitor><annotation><value><token/></value></annotation><condition><expression>True</expression></condition></inhibitor></inscription>"
		black    = "<capacities><colorcapacity><color>black</color><capacity>1</capacity></colorcapacity></capacities>"
	)
	ofPIPE := func(arcs string) string {
		return "<pnml><net type='P/T net'><place id='p'>" + capacity + "</place><transition id='t'/>" + arcs + "</net></pnml>"
	}
	for _, spelling := range []string{
		"<type value='inhibitor'/>", "<arctype><text>inhibitor</text></arctype>", "<type><inhibitorArc/></type>", "<inhibitor/>",
		"<isInhibitor>true</isInhibitor>", "<toolspecific tool='T'><kind name='INHIBITOR'/></toolspecific>",
		"<toolspecific tool='T'> inhibitor </toolspecific>", "<type>InhibitorEdge</type>",
	} {
		check(t, readPNML, []sample{{with("", in(spelling+two)), "p{0}; t: -> when p < 2"}})
	}
	check(t, readPNML, []sample{
		{with("", "<inhibitorArc source='p' target='t'/>"), "p{0}; t: -> when p < 1"},
		{with("", in("<type>reset</type>")+in(two)+out), "p{0}; t: p(2) -> p(1) : p = 0"},
		{with("", in("<type>test</type>"+two)), "p{0}; t: p(2) -> p(2)"},
		{with("", in("<type>read</type>")+in("<reset/>")), "p{0}; t: -> : p = 0 when p >= 1"},
		{with(capacity, out+out), "p{0}; t: -> p(2) when p <= 1"},
		{with("<capacity>0</capacity>", out), "p{0}; t: -> p(1) when p <= -1"},
		{with("<capacity><value>0</value></capacity>", out), "p{0}; t: -> p(1)"},
		{with("", in(snakes)), "p{0}; t: -> when p < 1"},
		{with("", in(strings.Replace(snakes, "True", "x > 1", 1))), inhibitor},
		{with("", "<flushArc source='p' target='t'/>"), "p{0}; t: -> : p = 0"},
		{with(black, out), "p{0}; t: -> p(1) when p <= 0"},
		{with(strings.Replace(black, "black", "red", 1), out), "...has capacities for its colours"},
		{ofPIPE(in("") + out), "p{0}; t: p(1) -> p(1)"},
		{ofPIPE(in("") + out + out), "p{0}; t: p(1) -> p(2) when p <= 2"},
		{with(capacity, in("")+out), "...tools differ"},
		{with("", in("<type>read</type>")+in("")), "...tools differ"},
		{with("", "<inhibitorArc source='t' target='p'/>"), "...tools differ"},
		{with(capacity+"<initialMarking><text>4</text></initialMarking>", ""), "...more tokens than its capacity"},
	})
}
