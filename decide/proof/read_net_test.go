package proof_test

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/proof"
)

const savedNet = `{
  "format": "bva-net",
  "version": "1",
  "net": {
    "name": "mutex",
    "places": [
      {"name": "idle", "aliases": ["n1"], "initial": [["0", "inf", "2"]]},
      {"name": "critical", "aliases": [], "initial": [["0", "0", "1"]]}
    ],
    "transitions": [
      {"label": "enter", "takes": [["idle", "100000000000000000000"]], "gives": [["critical", "1"]]},
      {"label": null, "takes": [], "gives": []}
    ],
    "target": [
      {"op": "or", "parts": "2"},
      {"op": "and", "parts": "0"},
      {"op": ">=", "term": {"factors": [["idle", "-3"], ["critical", "1"]], "constant": "0"}, "value": "2"}
    ]
  }
}
`

func TestNetReadsBack(t *testing.T) {
	_, n, err := proof.ParseModel(nil, savedNet)
	if err != nil {
		t.Fatal(err)
	}
	if p, _ := n.Lookup("n1"); p != 0 || n.Target().Text(n.PlaceName) != "true or -3 * idle + critical >= 2" {
		t.Errorf("got place %d and target %s", p, n.Target().Text(n.PlaceName))
	}
	var text strings.Builder
	if err := proof.WriteNet(nil, &text, n); err != nil || text.String() != savedNet {
		t.Errorf("got %v and\n%s", err, &text)
	}
	if _, err := proof.ParseSystem(nil, savedNet); err == nil || !strings.Contains(err.Error(), "this is a net") {
		t.Errorf("got %v", err)
	}
}

func TestMalformedNets(t *testing.T) {
	const or = `{"op": "or", "parts": "2"},`
	for _, c := range [][3]string{
		{`"version": "1"`, `"version": "3"`, "a later bva"},
		{`["n1"]`, `["critical"]`, "declared twice"},
		{`[["0", "0", "1"]]`, `[]`, "no number of tokens"},
		{`[["idle", "1000`, `[["n1", "1000`, `no place "n1"`},
		{`[["idle", "1000`, `[["idle", "-1000`, "never negative"},
		{`"enter"`, `"a\nb"`, "control characters"},
		{`"parts": "2"`, `"parts": "3"`, "do not follow"},
		{`"parts": "2"`, `"parts": "-1"`, "do not follow"},
		{`"parts": "2"`, `"parts": "1"`, "no part of the condition"},
		{or, strings.Repeat(or, net.MaxDepth+2), "levels"},
	} {
		if _, _, err := proof.ParseModel(nil, strings.Replace(savedNet, c[0], c[1], 1)); err == nil || !strings.Contains(err.Error(), c[2]) {
			t.Errorf("%.40s: got %v, want %q", c[1], err, c[2])
		}
	}
}

func FuzzParseModel(f *testing.F) {
	f.Add(savedNet)
	f.Fuzz(func(t *testing.T, text string) {
		_, n, err := proof.ParseModel(nil, text)
		if err != nil || n == nil {
			return
		}
		var again strings.Builder
		if err := proof.WriteNet(nil, &again, n); err != nil {
			t.Fatal(err)
		}
		if _, _, err := proof.ParseModel(nil, again.String()); err != nil {
			t.Fatal(err)
		}
	})
}
