package picture_test

import (
	"io"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
	"github.com/bva-lang/bva/internal/dev/filetest"
	"github.com/bva-lang/bva/internal/files/export"
	"github.com/bva-lang/bva/internal/files/picture"
)

// awkward has the names that a system built in Go, or read from JSON, can have.
func awkward(t *testing.T) *system.System {
	b := system.NewBuilder("S\n\\end{document}")
	b.Param("x_$")
	at := b.State(`"]; \N \`)
	b.Init(at, num.Of(3).Lsh(300))
	for _, name := range []string{"&lt;b>", `%#{^~\input`, "é_α₁'′[1, -2]", "中ßŐ\u0301", "", "'", "\x00\xff", strings.Repeat("long", 50)} {
		next := b.State(name)
		b.Add(system.Rule{Left: at, Right: next, To: next, Update: num.Of(-1_234_567_891).Mul(num.Of(987_654_321_987).Lsh(90))})
		b.Add(system.Step(next, at, num.Of(1), system.Test{Op: system.AtMost, Param: "x_$"}))
		at = next
	}
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return sys
}

// pictures draws awkward and random systems, and witnesses of every kind.
func pictures(t *testing.T, extension string, systems int) []string {
	all := []string{filetest.Exported(t, export.Systems[extension], awkward(t)), filetest.Exported(t, export.Systems[extension], filetest.Declared(t, "system S {}"))}
	all = append(all, filetest.Exported(t, export.Witnesses[extension], nestedLasso(t)))
	for _, c := range filetest.Certificates(t, systems) {
		if c.Witness != nil {
			all = append(all, filetest.Exported(t, export.Witnesses[extension], c.Witness))
		} else {
			all = append(all, filetest.Exported(t, export.Systems[extension], c.System))
		}
	}
	return all
}

func TestDotAcceptsEveryPicture(t *testing.T) {
	all := pictures(t, ".dot", 40)
	svg := filetest.Pipe(t, strings.Join(all, ""), "dot", "-Tsvg")
	if strings.Count(svg, "</svg>") != len(all) || strings.Contains(svg, "Warning") {
		t.Errorf("dot made of %d pictures:\n%s", len(all), svg)
	}
	for _, name := range []string{`&quot;]; \N \<`, "&amp;lt;b&gt;"} {
		if !strings.Contains(svg, name) {
			t.Errorf("%s was not drawn as it is written", name)
		}
	}
}

func TestTikZCompiles(t *testing.T) {
	if filetest.Pipe(t, "", "sh", "-c", "command -v pdflatex >/dev/null && kpsewhich standalone.cls tikz.sty >/dev/null || echo missing") != "" {
		t.Skip("pdflatex with TikZ and standalone is not installed")
	}
	const seam = "\\end{document}\n"
	all := append(pictures(t, ".tex", 6), filetest.Exported(t, picture.Plots[".tex"], nestedLasso(t)),
		filetest.Ran(t, `system S { for i in 1..150 { p -> p : 10^12 + i } }; save(S, FILE, layout = "horizontal")`, "s.tex"),
		filetest.Ran(t, longChain+`save(S, FILE, layout = "horizontal")`, "s.tex"),
		filetest.Ran(t, climb+`save(S, FILE, layout = "horizontal", highlight = witness(recur(S.r)))`, "s.tex"),
		filetest.Ran(t, `net N { init p(2), "%&"({1..}), r(12345); go: p(7) -> s }; save(N, FILE)`, "n.tex"))
	document := strings.TrimSuffix(all[0], seam)
	for _, other := range all[1:] {
		_, body, _ := strings.Cut(strings.TrimSuffix(other, seam), "\\begin{document}\n")
		document += body
	}
	filetest.Pipe(t, document+seam, "sh", "-c", "cat >all.tex && pdflatex -halt-on-error -interaction=nonstopmode all.tex")
}

func TestRenderingSaysHowToInstallGraphviz(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if err := export.Systems[".svg"](nil, io.Discard, awkward(t)); err == nil || !strings.Contains(err.Error(), "install graphviz") {
		t.Errorf("got %v", err)
	}
}

func TestLargeSystemsAreNotDrawn(t *testing.T) {
	sys := filetest.Declared(t, "system S { for i in 1..300 { q[i] -> q[i + 1] } }")
	for _, extension := range []string{".dot", ".svg", ".png", ".tex"} {
		if err := export.Systems[extension](nil, io.Discard, sys); err == nil || !strings.Contains(err.Error(), "smaller instance") {
			t.Errorf("%s: got %v", extension, err)
		}
	}
}

func TestPicturesOfARunOfANet(t *testing.T) {
	b := net.NewBuilder("N")
	p, q := b.Place("p"), b.Place("q")
	b.Add(net.Transition{Label: "make", Gives: []net.Arc{{Place: p, Count: num.Of(2)}}})
	b.Add(net.Transition{Takes: []net.Arc{{Place: q, Count: num.Of(1)}}})
	n, _ := b.Build()
	r, _ := decide.ForNet(n).Decide(t.Context(), decide.Query{Kind: decide.Reach, Condition: net.Compare(net.Tokens(p), net.Equal, net.Constant(num.Of(2468)))})
	run, err := r.Firings(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	if dot := filetest.Exported(t, picture.Style{}.Firings()[".dot"], run); !strings.Contains(dot, "1234 turns of") || !strings.Contains(dot, "(2468)") {
		t.Errorf("the run lacks its turns or its end:\n%s", dot)
	}
	if dot := filetest.Exported(t, picture.Style{Fired: run}.Nets()[".dot"], n); strings.Count(dot, "×") != 1 || !strings.Contains(dot, "×1234") {
		t.Errorf("the net does not show what fires:\n%s", dot)
	}
	if err := (picture.Style{Fired: run}).Nets()[".dot"](nil, &strings.Builder{}, brute.RandomNet(1)); err == nil {
		t.Error("the run is drawn on another net")
	}
}
