package export_test

import (
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/filetest"
	"github.com/bva-lang/bva/internal/files/export"
	"github.com/bva-lang/bva/internal/files/netfile"
	"github.com/bva-lang/bva/internal/files/picture"
)

func parsedNet(t *testing.T, extension, text string) *net.Net {
	t.Helper()
	var n *net.Net
	var err error
	var warnings []formula.Problem
	switch extension {
	case ".bva":
		return parsedNet(t, ".json", filetest.Ran(t, text+"save("+strings.Fields(text)[1]+", FILE)", "n.json"))
	case ".json":
		_, n, err = proof.ParseModel(nil, text)
	default:
		path := filepath.Join(t.TempDir(), "N"+extension)
		if err = os.WriteFile(path, []byte(text), 0o600); err == nil {
			n, warnings, err = netfile.Load(nil, path)
		}
	}
	if err != nil || warnings != nil {
		t.Fatalf("%v %v in\n%s", err, warnings, text)
	}
	return n
}

// behaviour describes a net without its names.
func behaviour(n *net.Net) (all []string) {
	for p := range net.Place(n.Places()) {
		all = append(all, n.Initial(p).String())
	}
	for i := range n.Transitions() {
		all = append(all, fmt.Sprint(n.Transition(i).Takes, n.Transition(i).Gives))
	}
	return all
}

func namesOf(n *net.Net) []string {
	all := []string{n.Name()}
	for p := range net.Place(n.Places()) {
		all = append(all, n.PlaceName(p))
	}
	for i := range n.Transitions() {
		all = append(all, n.Transition(i).Label)
	}
	return all
}

func built(t *testing.T, b *net.Builder) *net.Net {
	t.Helper()
	n, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return n
}

// randomNet starts a net with places and transitions of the given names.
func randomNet(random *rand.Rand, name string, places, labels []string) *net.Builder {
	b := net.NewBuilder(name)
	count := func() num.Int { return num.Of(random.IntN(4)).Lsh(80 * (random.IntN(8) / 7)) }
	side := func() (arcs []net.Arc) {
		for range random.IntN(3) {
			arcs = append(arcs, net.Arc{Place: b.Place(places[random.IntN(len(places))]), Count: count()})
		}
		return arcs
	}
	for _, place := range places {
		b.Init(b.Place(place), natset.Of(count()))
	}
	for _, label := range labels {
		b.Add(net.Transition{Label: label, Takes: side(), Gives: side()})
	}
	return b
}

func hostileNets(t *testing.T) (all []*net.Net) {
	random := rand.New(rand.NewPCG(3, 4))
	own := []string{"p", "p_2", "p_", "q[1]", "q_1", "q_1_2", "t1", "a1", "page", "net", "vars", "target", "none", "<a b='&'>]]>", "a # b", `\`, "G(3)", "-->"}
	for _, group := range append(slices.Clone(lookalikes), own) {
		all = append(all, built(t, randomNet(random, "N", group, group)))
		for i, name := range group {
			pair := []string{name, group[(i+1)%len(group)]}
			all = append(all, built(t, randomNet(random, name, pair, append(pair, ""))))
		}
	}
	return append(all, &net.Net{}, built(t, net.NewBuilder("N")))
}

func TestNetsReadBackOrAreRefusedOrWarnedOf(t *testing.T) {
	for _, extension := range []string{".bva", ".json", ".pnml", ".spec"} {
		accepted := 0
		for _, n := range hostileNets(t) {
			var text strings.Builder
			if err := export.Nets[extension](nil, &text, n); err != nil {
				if !slices.ContainsFunc(namesOf(n), func(name string) bool { return strings.Contains(err.Error(), fmt.Sprintf("%q", name)) }) {
					t.Errorf("%s: the refusal names nothing: %v", extension, err)
				}
				continue
			}
			accepted++
			back := parsedNet(t, extension, text.String())
			warned := strings.Contains(strings.Join(export.NetWarnings(nil, "n"+extension, n), ""), ".spec ")
			sameNames := slices.Equal(namesOf(n)[1:], namesOf(back)[1:])
			if !slices.Equal(behaviour(n), behaviour(back)) || !sameNames && (extension != ".spec" || !warned) {
				t.Errorf("%q was written as\n%s", namesOf(n), &text)
			}
		}
		if accepted < 80 {
			t.Errorf("%s holds only %d of the nets", extension, accepted)
		}
	}
}

func TestSetsOfInitialTokens(t *testing.T) {
	for set, refusing := range map[string]string{"{2..}": ".pnml", "{0..3}": ".pnml", "{1, 2}": ".pnml", "{0.. step 2}": ".pnml .spec", "{1, 5..2^70}": ".pnml .spec"} {
		n := parsedNet(t, ".bva", "net N { init p("+set+") }\n")
		for _, extension := range []string{".bva", ".json", ".pnml", ".spec"} {
			var text strings.Builder
			err := export.Nets[extension](nil, &text, n)
			if (err != nil) != strings.Contains(refusing, extension) || err == nil && !natset.Equal(nil, n.Initial(0), parsedNet(t, extension, text.String()).Initial(0)) {
				t.Errorf("%s as %s: got %v and\n%s", set, extension, err, &text)
			}
		}
	}
}

func TestTargetsAreKeptOrRefusedOrWarnedOf(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	var condition func(depth int) *net.Condition
	condition = func(depth int) *net.Condition {
		if depth == 0 {
			term := net.Tokens(net.Place(random.IntN(2))).Times(num.Of(1 + random.IntN(20)/19))
			return net.Compare(term, system.Op(random.IntN(6)), net.Constant(num.Of(random.IntN(5)-1)))
		}
		parts := make([]*net.Condition, random.IntN(3))
		for i := range parts {
			parts[i] = condition(random.IntN(depth))
		}
		return []*net.Condition{net.And(parts...), net.Or(parts...)}[random.IntN(2)]
	}
	stated := 0
	for range 200 {
		b := randomNet(random, "N", []string{"p", "q"}, nil)
		b.Target(condition(3))
		n := built(t, b)
		for _, extension := range []string{".json", ".spec", ".pnml"} {
			var text strings.Builder
			if err := export.Nets[extension](nil, &text, n); err != nil && extension != ".json" || extension == ".pnml" && export.NetWarnings(nil, "n.pnml", n) != nil {
				continue
			}
			stated++
			back := parsedNet(t, extension, text.String()).Target()
			for marking := range 25 {
				tokens := func(p net.Place) num.Int { return num.Of([]int{marking % 5, marking / 5}[p]) }
				if back.Holds(tokens) != n.Target().Holds(tokens) {
					t.Fatalf("%s was written as\n%s", n.Target().Text(n.PlaceName), &text)
				}
			}
		}
		if export.NetWarnings(nil, "n.bva", n) == nil {
			t.Fatal("a target is dropped silently")
		}
	}
	if stated < 280 {
		t.Errorf("only %d targets were written", stated)
	}
}

func TestSpecIsWhatMistReads(t *testing.T) {
	text := filetest.Ran(t, "net N { init a; a -> b; none -> b }\nsave(N.b >= 1 and N.a == 0 and N.b <= 2, FILE)", "n.spec")
	filetest.Contains(t, text, "  a >= 0 -> b' = b + 1;\n", "  b in [1, 2], a = 0\n")
	for script, want := range map[string]string{"a(2^31)": "31 bits", "a(2^31 - 1)": "needs one"} {
		warnings := export.NetWarnings(nil, "n.spec", parsedNet(t, ".bva", "net N { init "+script+" }\n"))
		if len(warnings) == 0 || !strings.Contains(warnings[len(warnings)-1], want) {
			t.Errorf("%s: got %q", script, warnings)
		}
	}
}

func TestSecondNamesAreKeptOrWarnedOf(t *testing.T) {
	b := net.NewBuilder("N")
	b.Alias(b.Place("open"), "n1")
	n := built(t, b)
	for _, extension := range []string{".bva", ".json", ".pnml", ".spec"} {
		_, kept := parsedNet(t, extension, filetest.Exported(t, export.Nets[extension], n)).Lookup("n1")
		if warnings := export.NetWarnings(nil, "n"+extension, n); kept == strings.Contains(strings.Join(warnings, ""), "second names") || kept != (extension == ".json" || extension == ".pnml") {
			t.Errorf("%s: kept is %v, with %q", extension, kept, warnings)
		}
	}
}

func TestPNMLIdsAreDistinctXMLNames(t *testing.T) {
	id, valid := regexp.MustCompile(` id="([^"]*)"`), regexp.MustCompile(`^[A-Za-z_][\w.-]*$`)
	for _, n := range hostileNets(t) {
		var text strings.Builder
		_ = export.Nets[".pnml"](nil, &text, n) // a refusal writes nothing
		seen := map[string]bool{}
		for _, match := range id.FindAllStringSubmatch(text.String(), -1) {
			if seen[match[1]] || !valid.MatchString(match[1]) {
				t.Errorf("the id %q in\n%s", match[1], &text)
			}
			seen[match[1]] = true
		}
	}
}

func TestPictureOfANet(t *testing.T) {
	const script = "net N { init p(2), q({1..}), r(12345); go: p(7), q -> s }\nsave(N, FILE)"
	for file, parts := range map[string][]string{
		"n.dot": {"shape=circle", "fillcolor=black", ">●●<", ">≥1<", "r<br/>12345", ">go<", `"  7  "`},
		"n.tex": {`\node[place]`, `\node[bar]`, `{${\bullet}{\bullet}$}`, `{\geq}1`, "12345", `\textit{go}`, "{$7$}"},
	} {
		filetest.Contains(t, filetest.Ran(t, script, file), parts...)
	}
	large := parsedNet(t, ".bva", "net N { for i in 1..201 { p -> q } }\n")
	if err := export.Nets[".dot"](nil, io.Discard, large); err == nil || !strings.Contains(err.Error(), "201 transitions") {
		t.Errorf("got %v", err)
	}
}

func TestDotDrawsHostileNetsAsTheyAreWritten(t *testing.T) {
	n := built(t, randomNet(rand.New(rand.NewPCG(1, 1)), "N", append(slices.Concat(lookalikes[:9]...), "<b>x</b>"), lookalikes[7]))
	for _, horizontal := range []bool{false, true} {
		svg := filetest.Pipe(t, filetest.Exported(t, picture.Style{Horizontal: horizontal}.Nets()[".dot"], n), "dot", "-Tsvg")
		filetest.Contains(t, svg, `&quot;]; \N<`, "&amp;amp;", "&lt;b&gt;x&lt;/b&gt;")
		if strings.Contains(svg, "Warning") {
			t.Errorf("dot said\n%.500s", svg)
		}
	}
}
