package export_test

import (
	"io"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/files/export"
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
	all := []string{exported(t, export.Systems[extension], awkward(t)), exported(t, export.Systems[extension], declared(t, "system S {}"))}
	all = append(all, exported(t, export.Witnesses[extension], nestedLasso(t)))
	for _, c := range certificates(t, systems) {
		if c.Witness != nil {
			all = append(all, exported(t, export.Witnesses[extension], c.Witness))
		} else {
			all = append(all, exported(t, export.Systems[extension], c.System))
		}
	}
	return all
}

func TestDotAcceptsEveryPicture(t *testing.T) {
	all := pictures(t, ".dot", 40)
	svg := pipe(t, strings.Join(all, ""), "dot", "-Tsvg")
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
	if pipe(t, "", "sh", "-c", "command -v pdflatex >/dev/null && kpsewhich standalone.cls tikz.sty >/dev/null || echo missing") != "" {
		t.Skip("pdflatex with TikZ and standalone is not installed")
	}
	const seam = "\\end{document}\n"
	all := append(pictures(t, ".tex", 6), exported(t, export.Plots[".tex"], nestedLasso(t)),
		ran(t, `system S { for i in 1..150 { p -> p : 10^12 + i } }; save(S, FILE, layout = "horizontal")`, "s.tex"),
		ran(t, longChain+`save(S, FILE, layout = "horizontal")`, "s.tex"),
		ran(t, climb+`save(S, FILE, layout = "horizontal", highlight = witness(recur(S.r)))`, "s.tex"),
		ran(t, `net N { init p(2), "%&"({1..}), r(12345); go: p(7) -> s }; save(N, FILE)`, "n.tex"))
	document := strings.TrimSuffix(all[0], seam)
	for _, other := range all[1:] {
		_, body, _ := strings.Cut(strings.TrimSuffix(other, seam), "\\begin{document}\n")
		document += body
	}
	pipe(t, document+seam, "sh", "-c", "cat >all.tex && pdflatex -halt-on-error -interaction=nonstopmode all.tex")
}

func TestRenderingSaysHowToInstallGraphviz(t *testing.T) {
	t.Setenv("PATH", t.TempDir())
	if err := export.Systems[".svg"](nil, io.Discard, awkward(t)); err == nil || !strings.Contains(err.Error(), "install graphviz") {
		t.Errorf("got %v", err)
	}
}

func TestLargeSystemsAreNotDrawn(t *testing.T) {
	sys := declared(t, "system S { for i in 1..300 { q[i] -> q[i + 1] } }")
	for _, extension := range []string{".dot", ".svg", ".png", ".tex"} {
		if err := export.Systems[extension](nil, io.Discard, sys); err == nil || !strings.Contains(err.Error(), "smaller instance") {
			t.Errorf("%s: got %v", extension, err)
		}
	}
}
