package netfile

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/net"
)

func TestFinalMarkingsAreTheTargetAndAreSaved(t *testing.T) {
	const places, two = "<place id='p'/><place id='q'/>", "<place idref='q'><text>2</text></place>"
	load := func(text string) (n *net.Net, target string, warnings int) {
		n, problems, err := reader(readPNML).from(nil, "N", strings.NewReader(text))
		if err != nil {
			t.Fatal(err)
		} else if n.Target() != nil {
			target = n.Target().Text(n.PlaceName)
		}
		return n, target, len(problems)
	}
	for _, c := range []struct {
		content, want string
		warnings      int
	}{
		{"<finalmarkings><marking>" + two + "</marking></finalmarkings>" + places, "p == 0 and q == 2", 0},
		{places + "<finalMarking>" + two + "</finalMarking>", "p == 0 and q == 2", 0},
		{places + "<finalmarkings><marking>" + two + "</marking><marking><place idref='p'/></marking></finalmarkings>", "p == 0 and q == 2 or p == 1 and q == 0", 0},
		{"<place id='p'><finalMarking><text>3</text></finalMarking></place><place id='q'/>", "p == 3 and q == 0", 0},
		{places + "<finalmarkings><marking><place idref='p'><text>0</text></place></marking></finalmarkings>", "p == 0 and q == 0", 0},
		{places + "<finalmarkings><marking/></finalmarkings>", "", 0},
		{"<place id='p'/><finalmarkings><marking>" + two + "</marking></finalmarkings>", "", 1},
	} {
		n, got, warnings := load("<pnml><net>" + c.content + "</net></pnml>")
		var saved strings.Builder
		if err := WritePNML(nil, &saved, n); err != nil {
			t.Fatal(err)
		}
		if _, back, _ := load(saved.String()); got != c.want || back != c.want || warnings != c.warnings || PNMLWarnings(nil, n) != nil {
			t.Errorf("%s has the target %q and %d warnings, and once saved %q; want %q", c.content, got, warnings, back, c.want)
		}
	}
}
