package parser

import (
	"fmt"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/bva-lang/bva/ast"
)

// sampleScripts are small scripts, right and wrong, that cover the grammar.
func sampleScripts(t testing.TB) []string {
	scripts := []string{
		"[[1, 2, 3], [4, [5, 6,], 7], {8.., 9.. step 2, 10}, q[1, 2], f(1, 2)]",
		"fn f() {\n1\nfor x in [1, 2] {\n2\nif x {\nbreak\n3\n} else {\nreturn\n4\n}\n5\n}\n6\n}\n7",
		"[1, 2 for x in xs]", "[x for x in xs, 2]", "[x for x in xs,]", "[1, , 2]", "[1, ,]", "{, 1}", "[1.., 2]",
		"{1: 2, 3: 4, 5: 6,}", "{1: 2, 3: 4, :}", "{1: 2, 3: 4, 5}", "{1: 2, 3: 4 for x in xs}",
		"[1, fn() {\n1\n2\nreturn [3, 4]\n}, if a then [5, 6] else {7, 8}]", "if [1, 2, 3] then 4 else 5",
		"system S {\np -> q\nxs[[1, 2, 3]] = fn() {\n1\n2\n}\np -> q\n}",
	}
	for _, c := range statementShapes {
		scripts = append(scripts, c.text)
	}
	for _, c := range systemShapes {
		scripts = append(scripts, "system S {"+c.text+"}")
	}
	for _, c := range formulaShapes {
		scripts = append(scripts, "formula f {"+c.text+"}")
	}
	for _, c := range diagnosticCases(t) {
		text, _, _ := strings.Cut(c, belowScript)
		scripts = append(scripts, text)
	}
	return scripts
}

// FuzzParse checks that nothing panics, that every mistake is put into words,
// and that the size of batches changes neither the tree nor whether there is one.
func FuzzParse(f *testing.F) {
	for _, text := range sampleScripts(f) {
		for _, batchSize := range []uint8{0, 3, 7} {
			f.Add(text, batchSize)
		}
	}
	f.Fuzz(func(t *testing.T, text string, batchSize uint8) {
		src := NewSource("fuzz.bva", text)
		whole, wholeErr := parse(src, MaxTokens)
		batched, batchedErr := parse(src, int(batchSize))
		if (wholeErr == nil) != (batchedErr == nil) || !reflect.DeepEqual(whole, batched) {
			t.Fatalf("%q\n  whole: %s %v\nbatched: %s %v", text, shapeOf(whole), wholeErr, shapeOf(batched), batchedErr)
		}
		if wholeErr != nil && strings.Contains(wholeErr.Render(), ": expected ,") {
			t.Fatal(wholeErr.Render())
		}
	})
}

func flatSystem(rules int) string {
	var text strings.Builder
	text.WriteString("system S {\n")
	for i := range rules {
		fmt.Fprintf(&text, "  q[%d] -> q[%d] : %+d\n", i, i*7919%rules, i%201-100)
	}
	return text.String() + "}\n"
}

func TestLongInput(t *testing.T) {
	const n = 20_000
	first := func(text string) ast.Expr { return mustParse(t, text)[0].(*ast.ExprStmt).X }
	formula := mustParse(t, "formula f {"+strings.Repeat("(a | !b) & ", n-1)+"c}")[0].(*ast.Formula)
	for name, got := range map[string]int{
		"statements": len(mustParse(t, strings.Repeat("x = 1;", n))),
		"rules":      len(mustParse(t, flatSystem(n))[0].(*ast.System).Body),
		"list":       len(first("[" + strings.Repeat("[1, -2],", n) + "]").(*ast.List).Elems),
		"set":        len(first("{" + strings.Repeat("1,", n) + "}").(*ast.Set).Elems),
		"map":        len(first("{" + strings.Repeat("1: if a then b else c,", n) + "}").(*ast.Map).Entries),
		"lambda":     len(first("fn() {" + strings.Repeat("x += 1;", n) + "}").(*ast.Lambda).Body),
		"f-string":   len(first(`f"` + strings.Repeat("{x}", n) + `"`).(*ast.Interpolation).Parts),
		"sum":        len(first("1" + strings.Repeat(" + 2^9", n)).(*ast.Chain).Rest),
		"else if":    len(mustParse(t, "if a {}"+strings.Repeat(" else if a {}", n-1))[0].(*ast.If).Branches),
		"clauses":    len(formula.Body[0].(*ast.Constraint).Prop.(*ast.Junction).Operands),
	} {
		if got != n {
			t.Errorf("%s: got %d items, want %d", name, got, n)
		}
	}
}

func TestLongNumber(t *testing.T) {
	digits := strings.Repeat("1234500000006", 777)
	if shapeOf(mustParse(t, digits)) != digits {
		t.Error("the number does not read back equal")
	}
	if got := mustFail(t, digits+"x"); !strings.Contains(got.Message, "not a number") {
		t.Error(got)
	}
}

func TestFirstMistakeIsReportedAcrossBatches(t *testing.T) {
	body := strings.Repeat("p -> q\n", 5000)
	for text, line := range map[string]int{
		"system S T {\n" + body + "p q\n" + body + "}": 1,
		"system S {\n" + body + "p q\n" + body + "}":   5002,
		"\nsystem S {\n" + body:                        2,
	} {
		if got := mustFail(t, text); got.Line != line {
			t.Errorf("got %v, want line %d", got, line)
		}
	}
}

func TestColourCodesAreNamed(t *testing.T) {
	if got := mustFail(t, "\x1b[32mlet x = 1"); !strings.Contains(got.Message, "colour codes") {
		t.Error(got)
	}
}

func TestLimits(t *testing.T) {
	many := func(s string) string { return strings.Repeat(s, MaxNesting+1) }
	deep := strings.Repeat("-", MaxNesting*2/3)
	for text, want := range map[string]string{
		many("("):                           "nested too deeply",
		many("if a {"):                      "nested too deeply",
		many("-") + "x":                     "nested too deeply",
		many("not ") + "x":                  "nested too deeply",
		many("2^") + "x":                    "nested too deeply",
		many("while a {"):                   "nested too deeply",
		many("while(fn() {"):                "nested too deeply",
		many("{1: "):                        "nested too deeply",
		"(" + many("if "):                   "nested too deeply",
		many("if a then b else ") + "c":     "nested too deeply",
		many("fn() => ") + "x":              "nested too deeply",
		many(`f"{`) + "x" + many(`}"`):      "nested too deeply",
		deep + `f"{` + deep + `x}"`:         "nested too deeply",
		"net N { m" + many(".k") + " = 1 }": "nested too deeply",
		deep + "(fn() {" + deep + "x" + strings.Repeat(";1", batchTokens) + "})": "nested too deeply",
		"f" + many("()"):                                                  "nested too deeply",
		"[x" + many(" for x in y") + "]":                                  "nested too deeply",
		"formula f {" + many("!") + "a}":                                  "nested too deeply",
		"formula f {" + many("a->") + "a}":                                "nested too deeply",
		deep + "[" + deep + "x" + strings.Repeat(",1", batchTokens) + "]": "nested too deeply",
		strings.Repeat("9", MaxDigits+1):                                  "too large",
		strings.Repeat("1+", MaxTokens/2+1):                               "too long",
	} {
		if got := mustFail(t, text); !strings.Contains(got.Message, want) {
			t.Errorf("%.30q: got %v, want %q", text, got, want)
		}
	}
	mustParse(t, strings.Repeat("[", MaxNesting)+strings.Repeat("]", MaxNesting))
}

// Prediction beyond one token is slow until its cache is warm, and its failures
// do not say what was expected.
func TestGrammarNeedsOneTokenOfLookahead(t *testing.T) {
	code, err := os.ReadFile("gen/bva_parser.go")
	if err != nil {
		t.Fatal(err)
	}
	if strings.Contains(string(code), "AdaptivePredict") {
		t.Error("the generated parser calls AdaptivePredict")
	}
}

func BenchmarkParse(b *testing.B) {
	for _, c := range []struct{ name, text string }{
		{"rules", flatSystem(100_000)},
		{"unicode", strings.ReplaceAll(flatSystem(100_000), "->", "→")},
		{"clauses", "cnf([" + strings.Repeat("[12, -345, 6789], ", 100_000) + "])"},
		{"f-strings", strings.Repeat(`print(f"{a} and {b + 1}")`+"\n", 20_000)},
		{"sum", "1" + strings.Repeat(" + 2^1234", 100_000)},
	} {
		b.Run(c.name, func(b *testing.B) {
			b.SetBytes(int64(len(c.text)))
			b.ReportAllocs()
			for b.Loop() {
				mustParse(b, c.text)
			}
		})
	}
}
