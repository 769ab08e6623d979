package proof_test

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/proof"
)

func TestFieldsComeInAnyOrderAndFaultsKeepTheirPlace(t *testing.T) {
	const text = `{"system":{"rules":[
{"tests":[],"update":["1"],"to":"]\"}","from":["\u0070"]},
{"t\u006f":"p","from":["p","]\"}"],"update":["-2"],"tests":[]}
],"avoid":[],"initial":[],"states":["p","]\"}"],"parameters":[],"counters":"1","name":"s"},"version":"1","format":"bva-system"}`
	sys, err := proof.ParseSystem(nil, text)
	if err != nil {
		t.Fatal(err)
	}
	if rules := sys.Rules(); len(rules) != 2 || rules[0].To != 1 || rules[1].Right != 1 || !rules[1].Update.Is(-2) {
		t.Errorf("the rules are %v", rules)
	}
	for _, c := range []struct{ old, new, want string }{
		{`"-2"`, `-2`, `line 3, column 46: .system.rules[1].update[0]: expected a string, found the number -2`},
		{`"p","from"`, `"q","from"`, `line 3, column 2: .system.rules[1].to: the system has no state "q"`},
		{`"p","from"`, `"p","to":[{"from"`, `line 3, column 16: .system.rules[1]: the field "to" occurs twice`},
		{`{"tests"`, `{"x":{"y":1},"tests"`, `line 2, column 2: .system.rules[0]: the field "x" is unknown`},
		{`"bva-system"}`, `"bva-system`, `line 4, column 126: the file ends too early`},
	} {
		if _, err := proof.ParseSystem(nil, strings.Replace(text, c.old, c.new, 1)); err == nil || !strings.HasPrefix(err.Error(), c.want) {
			t.Errorf("%s gives %v, want %s", c.new, err, c.want)
		}
	}
}

func TestAFaultInATermIsShownAtItsString(t *testing.T) {
	_, err := proof.Parse(nil, aboutNet(placeText("p", "0"), "", atLeastText(`["p","1"]`, "1"), "null", "\"by\":\"forward\",\"markings\":[\n \"x:1\"]"))
	if want := `line 2, column 2: .proof.markings[0]: "x" is not`; err == nil || !strings.HasPrefix(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
}
