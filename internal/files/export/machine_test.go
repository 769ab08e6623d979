package export_test

import (
	"fmt"
	"maps"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
	"github.com/bva-lang/bva/internal/dev/filetest"
	"github.com/bva-lang/bva/internal/files/export"
)

func TestNetsWithTestsAndUpdatesBehaveAsSaved(t *testing.T) {
	for extension, least := range map[string]int{".bva": 200, ".pnml": 25, ".spec": 40} {
		accepted := 0
		for seed := range 200 {
			n := []brute.Mix{brute.Everything, brute.Tests | brute.Resets}[seed%2].Net(seed)
			var text strings.Builder
			if export.Nets[extension](nil, &text, n) != nil {
				continue
			}
			accepted++
			want, _ := brute.ExploreNet(n, 5)
			if got, _ := brute.ExploreNet(parsedNet(t, extension, text.String()), 5); !maps.Equal(got, want) {
				t.Errorf("seed %d behaves differently as\n%s", seed, &text)
			}
		}
		if accepted < least {
			t.Errorf("%s took only %d nets", extension, accepted)
		}
	}
}

func TestMachinesAsNetsReachTheSame(t *testing.T) {
	agreed := map[decide.Verdict]int{}
	for seed := range 120 {
		sys := []brute.Mix{brute.Monotone, brute.Tests | brute.Resets}[seed%2].Machine(seed)
		found, _ := brute.ExploreVectors(sys, 5)
		for _, extension := range []string{".pnml", ".spec"} {
			var text strings.Builder
			if export.Systems[extension](nil, &text, sys) != nil {
				continue
			}
			n := parsedNet(t, extension, text.String())
			for more := range 2 {
				v := found[len(found)-1]
				v.Counters[0] += more
				target, parts := v.State.In(), []*net.Condition{net.In(net.Tokens(net.Place(v.State)), natset.Of(num.Of(1)))}
				for i := range sys.Counters() {
					target.Values = append(target.Values, natset.Of(num.Of(v.Counters[i])))
					parts = append(parts, net.In(net.Tokens(net.Place(len(sys.States())+i)), target.Values[i]))
				}
				want := verdict(t, decide.New(sys), decide.Query{Targets: []system.Target{target}})
				switch got := verdict(t, decide.ForNet(n), decide.Query{Condition: net.And(parts...)}); {
				case got == want:
					agreed[got]++
				case got != decide.Unknown && want != decide.Unknown:
					t.Errorf("seed %d: %v for %v, want %v, in\n%s", seed, got, v, want, &text)
				}
			}
		}
	}
	if agreed[decide.Yes] < 40 || agreed[decide.No] < 20 {
		t.Errorf("too few verdicts were compared: %v", agreed)
	}
}

func TestSavedTestsAndUpdates(t *testing.T) {
	const quoted = `net N { init "P-1"(2); t: "P-1" -> q : "P-1" = 0, q -= 1 when "P-1" != 0 and 2 * q < 7 }; save(N, FILE)`
	text := filetest.Exported(t, export.Nets[".bva"], parsedNet(t, ".pnml", filetest.Ran(t, quoted, "n.pnml")))
	filetest.Contains(t, text, `t: "P-1", q -> q : "P-1" = 0 when q < 4`)
	filetest.Contains(t, filetest.Exported(t, export.Nets[".bva"], parsedNet(t, ".bva", text)), text)
	for rest, want := range map[string]string{": p += q": `"t" has the update "p += q"`, "when p != 2": `"t" has the test "p != 2"`} {
		err := export.Nets[".pnml"](nil, new(strings.Builder), parsedNet(t, ".bva", "net N { t: p -> q "+rest+" }\n"))
		filetest.Contains(t, fmt.Sprint(err), want)
	}
}

func TestHornOfConditionOnSystem(t *testing.T) {
	const machine = "system S { counters x, y; init p(3, 0); p -> p : x -= 1, y += 2; p -> q when y > 0 }\n"
	for _, c := range [][2]string{
		{"S.q and S.x > S.y, FILE", "sat"},
		{"S.p and S.x > S.y, FILE", "unsat"},
		{"S, FILE, target = S.x + S.y == 7", "sat"},
		{"reach(S.q and S.x == S.y), FILE", "unsat"},
		{"S.q and S.x > S.y, FILE, answer = reach(S.q and S.x > S.y)", "sat"},
		{"reach(S.q and S.x > S.y, from = S.p(9, 0)), FILE", "unsat"},
	} {
		if got := filetest.Pipe(t, filetest.Ran(t, machine+"save("+c[0]+")", "a.smt2"), "z3", "-in"); got != c[1]+"\n" {
			t.Errorf("save(%s): z3 says %s", c[0], got)
		}
	}
}
