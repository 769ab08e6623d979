package picture_test

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/dev/filetest"
	"github.com/bva-lang/bva/internal/files/export"
	"github.com/bva-lang/bva/internal/files/picture"
)

// found returns the first group of each match.
func found(pattern, text string) (groups []string) {
	for _, match := range regexp.MustCompile(pattern).FindAllStringSubmatch(text, -1) {
		groups = append(groups, match[1])
	}
	return groups
}

func distinct(texts []string) int { return len(slices.Compact(slices.Sorted(slices.Values(texts)))) }

func TestDifferentValuesLookDifferent(t *testing.T) {
	for _, body := range []string{
		"counters 10; for i in 6..8 { p -> q : [j / i * (i / j) for j in 1..10] }",
		"counters 40; for i in 16..18 { p -> q : [j / i * (i / j) for j in 1..40] }",
		"counters 40; for i in 16..18 { p -> q : [j + j / i * (i / j) for j in 1..40] }",
		"for i in 1..3 { p -> q : 7^99 * 10^40 + i * 10^20 }",
		"for i in 1..3 { p -> q when c != 1 and c != 2 and c != 3 and c != 4 and c != 5 and c != 6 and c != 7 + i and c != 20 and c != 21 }",
	} {
		for file, pattern := range map[string]string{"s.dot": `n0 -> n1 (.*)`, "s.tex": `node\[note[^]]*\] (\{\$.*\$\})`} {
			if text := filetest.Ran(t, "system S { "+body+" }\nsave(S, FILE)", file); distinct(found(pattern, text)) != 3 {
				t.Errorf("%s was drawn as\n%s", body, text)
			}
		}
	}
	filetest.Contains(t, filetest.Ran(t, "system S { counters 40; p -> q : [-(j / 40) for j in 1..40] }\nsave(S, FILE)", "s.dot"), "(c40: −1, others 0)")
}

func TestEachLoopHasItsOwnArrow(t *testing.T) {
	const script = "system S { up: p -> p : +7 when c < 9; p -> p : -3; p -> p when c == 5 }\nsave(S, FILE)"
	dot, tex := filetest.Ran(t, script, "s.dot"), filetest.Ran(t, script, "s.tex")
	if labels := found(`loop\d \[label="([^"]*)"`, dot); !slices.Equal(labels, []string{`up:\n[c < 9]\n+7`, "−3", "[c = 5]"}) {
		t.Errorf("got %q in\n%s", labels, dot)
	}
	if tips := found(`\\draw\[arrow\] \(n0\).* (\([^)]*\)) node`, tex); distinct(tips) != 3 {
		t.Errorf("got the tips %q in\n%s", tips, tex)
	}
}

func TestAConfigurationIsDrawnOnce(t *testing.T) {
	sys := filetest.Declared(t, "system S { init p; p -> q : +1; q, q -> r; q -> p : -1; p -> r : +2 }")
	after := func(rule int, value int, left, right *proof.Node) *proof.Node {
		return &proof.Node{Config: sys.Rules()[rule].To.At(num.Of(value)), Rule: rule, Left: left, Right: right}
	}
	start := func() *proof.Node { return &proof.Node{Config: sys.Rules()[0].Left.At(num.Of(0))} }
	first := start()
	back := after(2, 0, after(0, 1, first, nil), nil)
	for _, c := range []struct {
		root, loop   *proof.Node
		boxes, edges int
		part         string
	}{
		{after(1, 2, after(0, 1, start(), nil), after(0, 1, start(), nil)), nil, 3, 5, `"r(2)"`},
		{back, first, 2, 3, `p(0)\nagain and again`},
		{after(3, 2, back, nil), nil, 3, 4, `  3.  \n  +2`},
	} {
		w := &proof.Witness{System: sys, Root: c.root, Loop: c.loop}
		dot := filetest.Exported(t, export.Witnesses[".dot"], w)
		if boxes := found(`label="(\w\(\d\))`, dot); len(boxes) != c.boxes || distinct(boxes) != c.boxes || strings.Count(dot, " -> ") != c.edges {
			t.Errorf("got\n%s", dot)
		}
		filetest.Contains(t, dot, c.part)
	}
}

// positions returns the coordinates of the nodes in a TikZ picture.
func positions(tex string) (xs, ys []float64) {
	for _, at := range found(`\\node\[[^]]*\] \(n\d+\) at \(([^)]*)\)`, tex) {
		var x, y float64
		_, _ = fmt.Sscanf(at, "%f, %f", &x, &y)
		xs, ys = append(xs, x), append(ys, y)
	}
	return xs, ys
}

func TestHorizontalLayout(t *testing.T) {
	const script = "system S { p -> q; q -> r }\nsave(S, FILE, layout = \"horizontal\")"
	filetest.Contains(t, filetest.Ran(t, script, "s.dot"), "rankdir=LR")
	if xs, ys := positions(filetest.Ran(t, script, "s.tex")); xs[0] >= xs[1] || xs[1] >= xs[2] || ys[0] != ys[2] {
		t.Errorf("the states are at %v, %v", xs, ys)
	}
}

const longChain = "system S { init q[1]; for i in 1..199 { go: q[i] -> q[i + 1] : 10^20 when c < i } }\n"

func TestTikZHoldsAsManyStatesAsStated(t *testing.T) {
	const largestDimension = 575 // of TeX, in centimetres
	for _, layout := range []string{"vertical", "horizontal"} {
		xs, ys := positions(filetest.Ran(t, longChain+"save(S, FILE, layout = "+strconv.Quote(layout)+")", "s.tex"))
		if size := slices.Max(xs) - slices.Min(xs) + slices.Max(ys) - slices.Min(ys); len(xs) != 201 || size > largestDimension {
			t.Errorf("%s: %d nodes take %.0f cm", layout, len(xs), size)
		}
	}
}

const climb = "system S { init p; up: p -> p : +3; p -> q : -1 when c == 30; p -> dead when c == 1; q -> r; r -> r : +1 }\n"

func TestHighlight(t *testing.T) {
	dot := filetest.Ran(t, climb+"save(S, FILE, highlight = witness(reach(S.q)))", "s.dot")
	if counts := found(`×(\S+)`, dot); !slices.Equal(counts, []string{"10", "1"}) || strings.Count(dot, "penwidth=2") != 2 {
		t.Errorf("got\n%s", dot)
	}
	tex := filetest.Ran(t, climb+"save(S, FILE, highlight = witness(reach(S.q, from = S.p(27))))", "s.tex")
	if strings.Count(tex, ", used]") != 2 || strings.Count(tex, ", unused]") != 3 || strings.Count(tex, `{\times}1$`) != 2 {
		t.Errorf("got\n%s", tex)
	}
	for _, query := range []string{"bounded(S.r)", "recur(S.r)"} {
		if counts := found(`×(\S+)`, filetest.Ran(t, climb+"save(S, FILE, highlight = witness("+query+"))", "s.dot")); !slices.Equal(counts, []string{"10", "1", "1", "∞"}) {
			t.Errorf("%s: got the counts %q", query, counts)
		}
	}
}

func TestPlotShowsEachStepOfAShortRun(t *testing.T) {
	tex := filetest.Ran(t, climb+"save(witness(reach(S.q)), FILE, plot = true)", "w.tex")
	var want []string
	for step, value := range []float64{0, 3, 6, 9, 12, 15, 18, 21, 24, 27, 30, 29} {
		want = append(want, fmt.Sprintf("%.2f, %.2f", float64(step), value/6))
	}
	if got := found(`\\fill\[curve1\] \(([^)]*)\)`, tex); !slices.Equal(got, want) || strings.Contains(tex, "dashed") {
		t.Errorf("got %q in\n%s", got, tex)
	}
}

func TestPlotLeapsOverLongCycles(t *testing.T) {
	const script = "system S { init p; p -> p : +1; p -> q when c == 10^5000 }\nsave(witness(reach(S.q)), FILE, plot = true)"
	tex := filetest.Ran(t, script, "w.tex")
	if filetest.Contains(t, tex, "thick, dashed", `{\approx}1\cdot 10^{5000}`); len(tex) > 5000 {
		t.Errorf("got %d bytes", len(tex))
	}
	filetest.Contains(t, filetest.Pipe(t, filetest.Ran(t, script, "w.dot"), "dot", "-Tsvg"), "stroke-dasharray", "1·10^5000")
}

// A plot is made by adding up effects, and must end where the witness says, however many turns it leaves out.
func TestPlotsEndAtTheRoot(t *testing.T) {
	runs := []*proof.Witness{nestedLasso(t)}
	for _, c := range filetest.Certificates(t, 40) {
		if c.Witness != nil && c.Witness.Pump == nil {
			runs = append(runs, c.Witness)
		}
	}
	for _, w := range runs {
		for shown := range 4 {
			if end := picture.TraceEnd(w, shown); !slices.EqualFunc(end.Counters, w.Root.Counters, num.Int.Eq) || end.State != w.Root.State {
				t.Errorf("with %d turns shown, %v ends at %v", shown, w, end)
			}
		}
	}
	filetest.Contains(t, filetest.Exported(t, picture.Plots[".tex"], nestedLasso(t)), "repeat for ever")
}
