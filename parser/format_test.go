package parser

import (
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"
)

var layouts = []struct{ text, want string }{
	{"", ""},
	{"\n\n# only \t\n\n\n#two", "# only\n\n#two\n"},
	{"let  x=- 2 ^ -n*( a+b ) ;f ( x , by=[ 1 , ] ) [ 0 ] . q", "let x = -2^-n * (a + b); f(x, by = [1,])[0].q\n"},
	{"{ 1 .. 3,5 ..step 2,9 .. }|{ }", "{1..3, 5.. step 2, 9..} | {}\n"},
	{"if not(a){ }else{x}", "if not (a) {} else { x }\n"},
	{"if a\n   {\nb\n  }\n   else\n {\nc}", "if a\n{\n  b\n}\nelse\n{\n  c }\n"},
	{"if a and\nb {\nc\n}", "if a and\n  b {\n  c\n}\n"},
	{"f([\n1,\n[2,\n3]\n# last\n], x)", "f([\n  1,\n  [2,\n    3]\n  # last\n], x)\n"},
	{"fn f() { # why\n\n\n# how\n\nreturn-1\n\n}", "fn f() {  # why\n  # how\n\n  return -1\n}\n"},
	{"a #1\nlonger\nb+c# 2\n\nd      # 3", "a      #1\nlonger\nb + c  # 2\n\nd  # 3\n"},
	{"\"#  \"+\"語\" # a\nx # b", "\"#  \" + \"語\"  # a\nx             # b\n"},
	{
		"system S(n)topdown{\n\tinit init\n\tinit->q [1],r:+ 1 when c<n\n}",
		"system S(n) topdown {\n  init init\n  init -> q[1], r : +1 when c < n\n}\n",
	},
	{"m[ k ].a+=-1;let a,b={ 1 :-2,\"x\" :{ : } };xs[ 1 .. ]", "m[k].a += -1; let a, b = {1: -2, \"x\": {:}}; xs[1..]\n"},
	{"while(a)<1{f\"{ a+1 }\"};while (1)", "while (a) < 1 { f\"{ a+1 }\" }; while(1)\n"},
	{"fn f (x)=>fn (y)=>if(x)then-1 else{y}", "fn f(x) => fn(y) => if (x) then -1 else {y}\n"},
	{"let x = if a\nthen 1\nelse if b then 2\nelse 3", "let x = if a\n  then 1\n  else if b then 2\n  else 3\n"},
	{"g(xs,key=fn(x){\nif x{\nreturn 1\n}\n})", "g(xs, key = fn(x) {\n  if x {\n    return 1\n  }\n})\n"},
	{"let g =\nfn(x) {\nx\n}\nfn h(a,\nb) {\na\n}", "let g =\n  fn(x) {\n    x\n  }\nfn h(a,\n  b) {\n  a\n}\n"},
	{"net N{include[r]as  g [1];init(p)(2);( l ):( p ) (2)->(q);include (3)}", "net N { include [r] as g[1]; init (p)(2); (l): (p)(2) -> (q); include(3) }\n"},
	{"system S{m.k|={1:2}\na:p->q:{1:2}[1]}", "system S { m.k |= {1: 2}\n  a: p -> q : {1: 2}[1] }\n"},
	{"formula f{forall x,y :! x|or (z[i]for i in 1..2)}", "formula f { forall x, y: !x | or(z[i] for i in 1..2) }\n"},
	{"formula f{∀ x ∃ y .¬ x∨y}", "formula f { ∀x ∃y. ¬x ∨ y }\n"},
	{"\ufeffa\u00a0−\u00a0b\r\nc # caf\xe9\x85 d\u2028e", "a − b\nc  # café… d\ne\n"},
}

func TestFormat(t *testing.T) {
	for _, c := range layouts {
		if got, err := Format(NewSource("test.bva", c.text)); got != c.want {
			t.Errorf("%q:\n got %q, %v\nwant %q", c.text, got, err, c.want)
		}
	}
}

func TestFormatKeepsEveryScriptInTheRepository(t *testing.T) {
	err := filepath.WalkDir("..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || filepath.Ext(path) != ".bva" {
			return err
		}
		text, err := os.ReadFile(path)
		checkFormat(t, NewSource(path, string(text)))
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

func FuzzFormat(f *testing.F) {
	for _, text := range sampleScripts(f) {
		f.Add(text)
	}
	for _, c := range layouts {
		f.Add(c.text)
	}
	f.Fuzz(func(t *testing.T, text string) { checkFormat(t, NewSource("fuzz.bva", text)) })
}

// checkFormat checks that formatting keeps the tree, the tokens and the comments, and is idempotent.
func checkFormat(t *testing.T, src *Source) {
	before, err := Parse(src)
	if err != nil || strings.Contains(src.text, "\x00") {
		return
	}
	text, err := Format(src)
	if err != nil {
		t.Fatal(err)
	}
	formatted := NewSource(src.name, text)
	if after, err := Parse(formatted); err != nil || shapeOf(after) != shapeOf(before) {
		t.Fatalf("%s: %q changed its meaning as %q: %v", src.name, src.text, text, err)
	}
	if !slices.Equal(visible(src), visible(formatted)) {
		t.Fatalf("%s: %q changed a token or comment as %q", src.name, src.text, text)
	}
	if again, err := Format(formatted); again != text {
		t.Fatalf("%s: %q became %q, then %q: %v", src.name, src.text, text, again, err)
	}
}

// visible returns the tokens and comments of src.
func visible(src *Source) (texts []string) {
	s := newScanner(src.text, 0)
	for t := s.scan(); t.kind != tEOF; t = s.scan() {
		if t.kind != tSpace && t.kind != tNewline {
			texts = append(texts, strings.TrimRightFunc(src.Text(t.Span), unicode.IsSpace))
		}
	}
	return texts
}
