package lsp

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestDiagnostics(t *testing.T) {
	c := newClient(t)
	for text, want := range map[string]string{
		`print("😀😀", raech)`:                         "0:14-19 warning",
		"\ufeffprint(y)\r\nprint(\"😀\", z)\rw":       "0:7-8 warning, 1:12-13 warning, 2:0-1 warning",
		"let a = 1\u2028print(b)":                    "0:16-17 warning",
		"let a = * 2\nlet b = )\nprint(a, b, c)":     "0:8-9 error, 1:8-9 error, 2:12-13 warning",
		"fn f(a b) { return a }\nf(1, 2)":            "0:7-8 error",
		"fn f(a, +, b) => a\nf(1, 2, 3, z = 1)":      "0:8-9 error",
		"print(v, g())\nlt v = 1\nprint(v)":          "1:0-2 error, 0:9-10 warning",
		"let x\nx = 2\nfn g(\ng(x)":                  "0:5-5 error, 3:1-2 error",
		"import std/families\nprint(anything)":       "0:7-10 error",
		"len(1, 2)\nfail(\"this is never run\")\n":   "0:7-8 warning",
		"system S {\n  p -> : 1\n  p -> q : +n\n}\n": "1:7-8 error, 2:12-13 warning",
	} {
		var got []string
		for _, d := range c.open(text) {
			got = append(got, fmt.Sprint(d.Range, map[int]string{1: " error", 2: " warning"}[d.Severity]))
		}
		if strings.Join(got, ", ") != want {
			t.Errorf("%q: got %q, want %s", text, got, want)
		}
	}
}

func TestCompletion(t *testing.T) {
	c := newClient(t)
	c.write("lib.bva", "fn helper(size) => size")
	const models = "system S { param x; counters u, v; go: p -> q : u += 1 }\nnet N { a -> b }\nfn make(n) { system T { r -> s }; return T }\n"
	for _, test := range []struct{ text, has, lacks string }{
		{models + `print("😀", S.‸`, "p q x u v", "go a reach"},
		{models + "reach(N.a‸)", "a b", "p"},
		{models + "let M = make(3)\nreach(M.‸\nlet z = 1", "r s", "p"},
		{models + `print(f"{S.‸`, "p", "reach"},
		{models + "reach(S.q, me‸", "method= S reach", "n"},
		{models + "reach(S.q,\n  method = \"‸\")", "auto flows", "reach"},
		{`import "‸`, "std/families lib.bva", "reach"},
		{"import \"lib.bva\"\nhelper(‸", "helper size=", "size"},
		{"fn f(alpha) {\n  let beta = 1\n  print(al‸\n}\nfn g(gamma) => 1", "alpha beta g let", "gamma al"},
		{"fn f(alpha) {\n  for i in 0..3 {\n    let b = 1 + ‸", "alpha i f", "gamma"},
		{"fn f(alpha) => al‸ +", "alpha", "gamma"},
		{"let n = 3\nfor i in 0..‸", "n", "gamma"},
		{"system S {\n  idle -> busy\n  busy -> ‸\n}", "idle", "gamma"},
		{"# re‸", "", "reach"},
		{`print("re‸")`, "", "reach"},
	} {
		var labels []string
		for _, item := range ask[[]completionItem](c, "completion", test.text) {
			labels = append(labels, strings.ReplaceAll(item.Label, " ", ""))
		}
		for _, word := range strings.Fields(test.has + " " + test.lacks) {
			if want := slices.Contains(strings.Fields(test.has), word); slices.Contains(labels, word) != want {
				t.Errorf("%q: offering %s should be %v", test.text, word, want)
			}
		}
	}
	item := ask[[]completionItem](c, "completion", "net N { 𝑥a -> 𝑥a }\nprint(\"😀\", N.𝑥‸)")[0]
	if got := apply(c.text, []textEdit{item.TextEdit}); !strings.HasSuffix(got, "N.𝑥a)") {
		t.Errorf("completed to %q", got)
	}
}

func TestHelp(t *testing.T) {
	c := newClient(t)
	const f = "let = \n# Adds.\nfn add(𝑥, y = 2) => 𝑥 + y\n"
	for text, want := range map[string]string{
		f + `print("😀", a‸dd(`: "fn add(𝑥, y = 2)\nAdds.", f + "rea‸ch(1)": "Example:", "sys‸tem S {}": "system",
		"import \"std/formulas\"\npigeonhole‸(2)": "n + 1 pigeons",
	} {
		if got := ask[hover](c, "hover", text).Contents.Value; !strings.Contains(got, want) {
			t.Errorf("%q: hover is %q", text, got)
		}
	}
	for text, want := range map[string][2]int{
		f + "add(‸": {4, 6}, f + "add([1, 2], [3, ‸": {8, 13}, f + "add(y = len([1])‸)": {8, 13}, f + "add(1,\n  ‸": {8, 13}, "print(1, 2, ‸": {6, 15},
	} {
		help := ask[signatureHelp](c, "signatureHelp", text)
		if len(help.Signatures) != 1 || help.Signatures[0].Parameters[help.ActiveParameter].Label != want {
			t.Errorf("%q: got %+v", text, help)
		}
	}
}

func TestNavigation(t *testing.T) {
	c := newClient(t)
	c.write("a b.bva", "import \"main.bva\"\r\nlet s = \"😀\"; let deep = 1\r\n")
	c.write("lib.bva", `import "a b.bva"`)
	for _, test := range []struct{ method, text, want string }{
		{"definition", "import \"lib.bva\"\nprint(de‸ep +", "a%20b.bva 1:18-22"},
		{"definition", "fn f() {\n  import \"lib.bva\"\n  return de‸ep\n}", "a%20b.bva 1:18-22"},
		{"definition", `import "li‸b.bva"`, "lib.bva 0:0-0"},
		{"definition", "let x = 1\nlet x = ‸x + 1", "main.bva 0:4-5"},
		{"definition", "system S { p -> q }\nreach(S.q‸", "main.bva 0:16-17"},
		{"definition", "let len = le‸n([])", ""},
		{"references", "let x‸ = 1\nfn f(x) => x\nprint(\"😀\", x, {:}.x", "main.bva 0:4-5, main.bva 2:12-13"},
	} {
		var got []string
		for _, l := range ask[[]location](c, test.method, test.text) {
			got = append(got, fmt.Sprint(filepath.Base(l.URI), " ", l.Range))
		}
		if strings.Join(got, ", ") != test.want {
			t.Errorf("%s in %q: got %q, want %s", test.method, test.text, got, test.want)
		}
	}
}

func TestLibraryOpensReadOnly(t *testing.T) {
	place := ask[[]location](newClient(t), "definition", "import \"std/formulas\"\npigeon‸hole(2)")[0]
	path := pathOf(place.URI)
	text, err := os.ReadFile(path)
	if err != nil || !strings.Contains(apply(string(text), []textEdit{{place.Range, "HERE"}}), "fn HERE(n)") {
		t.Fatalf("%v does not show the function: %v", place, err)
	}
	if info, _ := os.Stat(path); info.Mode().Perm()&0o222 != 0 {
		t.Errorf("its mode is %v", info.Mode())
	}
}

// In a test of renaming, § is a place where the name x must become y.
func TestRename(t *testing.T) {
	c := newClient(t)
	for _, text := range []string{
		"\ufefflet §‸ = 1\r\nprint(\"😀 x\", f\"😀{§ + 1} x\") # x\r\nfn g(x) => x\r\n§ += 1",
		"fn f(§‸ = 1) => §\nfn g(x) => f(§ = x)\nf(§ = ",
		"let § = 1\nlet b = (‸§ +\n",
		"let ‸§ = 1\nsystem S {\n  x -> q : +§\n  x -> \n}",
		"system S { param ‸§; p -> q when c == § }\nsolutions(S.q, S.§)\nbind(S, § = 1)",
		"system S { counters §, z; p -> q : ‸§ += 1 when § > z }",
		"net N { init §; § -> b when § > 1 }\nlet x = N.‸§",
		"let ‸§ = 1\nnet N { init x(§); x(§) -> b[§] when x > b[§] }",
		"net N(‸§) { x -> b when b > § }",
		"[‸§ for § in 0..3 if § > 1]\nlet x = 1",
		"property P { freeze §: next c == ‸§ }",
	} {
		c.open(strings.ReplaceAll(text, "§", "x"))
		reply := c.send("rename", "y")
		if reply.Error != nil {
			t.Errorf("%q: %v", text, reply.Error)
			continue
		}
		if got := apply(c.text, decode[workspaceEdit](t, reply.Result).Changes[c.uri]); got != strings.NewReplacer("§", "y", "‸", "").Replace(text) {
			t.Errorf("%q became %q", text, got)
		}
	}
	c.write("user.bva", "import \"main.bva\"\nx()")
	c.write("stranger.bva", "let x = 1")
	c.open("fn ‸x() => 1")
	changes := decode[workspaceEdit](t, c.send("rename", "y").Result).Changes
	if got := fmt.Sprint(changes[uriOf(filepath.Join(c.dir, "user.bva"))]); len(changes) != 2 || got != "[{1:0-1 y}]" {
		t.Errorf("across files: %v", changes)
	}
}

func TestRenameRefuses(t *testing.T) {
	c := newClient(t)
	for _, test := range [][3]string{
		{"‸len([])", "y", "built-in"}, {"let ‸x = 1", "len", "built-in"}, {"‸let x = 1", "y", "keyword"}, {"let ‸x = 1", "for", "keyword"},
		{"let ‸x = 1", "a b", "not a name"}, {"let ‸x = 1", "", "not a name"},
		{"let ‸x = 1; let y = 2", "y", "clash"}, {"let ‸x = 1\nfn f(y) => x + y", "y", "clash"}, {"let y = 1\nfn f(‸x) => x + y", "y", "clash"},
		{"fn f(‸x, y) => 1", "y", "clash"}, {"fn f() { let ‸x = 1; let y = 2 }", "y", "clash"}, {"system S { ‸x -> y }", "y", "clash"},
		{"let ‸x = 1\nsystem S { p -> q : +x }", "c", "counter"},
		{"system S { ‸x -> q }\nS[\"x\"]", "y", "only a run"}, {"system S { ‸x -> q }\nfn f(T) => T.x", "y", "only a run"},
		{"system S { param ‸x }\nfn f(T) => bind(T, x = 1)", "y", "only a run"},
		{"fn f(‸x) => x\nlet g = f\ng(x = 1)", "y", "only a run"},
		{"import \"std/formulas\"\n‸pigeonhole(1)", "y", "library"},
	} {
		c.open(test[0])
		if reply := c.send("rename", test[1]); reply.Error == nil || !strings.Contains(reply.Error.Message, test[2]) {
			t.Errorf("%q to %q: %v %s", test[0], test[1], reply.Error, reply.Result)
		}
	}
	if got := ask[extent](c, "prepareRename", `"😀"; let a‸b = 1`); got.String() != "0:10-12" {
		t.Errorf("prepared %v", got)
	}
}

func TestOutline(t *testing.T) {
	var names []string
	for _, s := range ask[[]documentSymbol](newClient(t), "documentSymbol", "let a, b = [1, 2]\n)\nfn f() { let d = 1 }\nsystem S { p -> q }") {
		names = append(names, s.Name)
		for _, child := range s.Children {
			names = append(names, s.Name+"."+child.Name)
		}
	}
	if got := strings.Join(names, " "); got != "a b f f.d S S.p S.q" {
		t.Error(got)
	}
}

func TestFormatting(t *testing.T) {
	c := newClient(t)
	for text, want := range map[string]string{
		"\ufefflet  a=1\r\nprint( \"😀\" )":                   "\ufefflet a = 1\r\nprint(\"😀\")\r\n",
		"let  a=1\nlet  b=*\nfn f(){\nreturn 1+a\n}\nf( 1 ,": "let a = 1\nlet  b=*\nfn f() {\n  return 1 + a\n}\nf( 1 ,",
	} {
		if got := apply(text, ask[[]textEdit](c, "formatting", text)); got != want {
			t.Errorf("%q became %q", text, got)
		}
	}
}

func BenchmarkDiagnostics(b *testing.B) {
	const ten = "# Comment.\nfn f§(n, k = 2) {\n  system S {\n    init p\n    p -> q : +n * k when c < 9\n  }\n  return S\n}\nlet v§ = [x^2 for x in 0..§]\nprint(reach(f§(3).q), f\"{v§}\")\n"
	for name, every := range map[string]int{"right": 0, "one error": 200, "twenty errors": 10} {
		var text strings.Builder
		for i := range 200 {
			part := strings.ReplaceAll(ten, "§", fmt.Sprint(i))
			if every > 0 && i%every == every/2 {
				part = strings.NewReplacer("x^2 for", "x^ for", "# Comment.", "misspelt").Replace(part)
			}
			text.WriteString(part)
		}
		b.Run(name, func(b *testing.B) {
			c := newClient(b)
			for b.Loop() {
				if found := c.open(text.String()); (len(found) > 0) != (every > 0) {
					b.Fatal(found)
				}
			}
		})
	}
}
