package parser

import (
	"fmt"
	"math/rand/v2"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/ast"
)

// outline gives the names that statements declare, with their bodies, and a dot for any other statement.
func outline(stmts []ast.Stmt) string {
	var parts []string
	for _, stmt := range stmts {
		part := "."
		switch s := stmt.(type) {
		case *ast.Let:
			part = s.Name.Name
		case *ast.Fn:
			part = fmt.Sprintf("%s/%d{%s}", s.Name.Name, len(s.Params), outline(s.Body))
		case *ast.System:
			part = s.Name.Name + "{" + outline(s.Body) + "}"
		case *ast.For:
			part = "for{" + outline(s.Body) + "}"
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, " ")
}

func TestRecover(t *testing.T) {
	for _, c := range []struct{ text, outline, places string }{
		{"let a = 1", "a", ""},
		{"let a = \nlet b = 1 1\nlet c = 2", "a b c", "2:1 2:11"},
		{"let a = f(1,\nlet b = [\nlet c = \"x\nlet d = 1", "a b c d", "1:10 2:9 3:9"},
		{"S.\nlet b = 1", "b", "2:1"},
		{"1 1; let b = 1", "b", "1:3"},
		{"}\nlet b = 1\n)", "b", "1:1 3:1"},
		{"fn f(a) {\n  let x = $\n  g(\n  return x\n}\nlet b = 1", "f/1{x .} b", "2:11 3:4"},
		{"fn f(a) {\n  let x = 1\n\nfn g() { 1 }\n", "f/1{x} g/0{.}", "1:9"},
		{"fn f(a) {\n  for i in a {\n    let x = 1\n  return 1\n}\nlet b = 1", "f/1{for{x} .} b", "2:14"},
		{"fn f(a, b {\n  let x = 1\n  return x\n}\nlet b = 1", "f/2{x .} b", "1:5"},
		{"fn f(a) => a +\nlet b = 1", "f/1{} b", "2:1"},
		{"fn f() { let x = }\nlet b = 1", "f/0{x} b", "1:18"},
		{"for i in 1 1 {\n  break\n}", "for{.}", "1:12"},
		{"system S {\n  p -> q : [1\n  q -> p\n  init $\n}\nlet b = 1", "S{.} b", "2:12 4:8"},
		{"system S {\n  p -> q\nprint(1 + 2)\n1 + 2", "S{.} . .", "1:10"},
		{"let a = [\n  1 1,\n  2,\n]\nlet b = 1", "a b", "2:5"},
		{"  init p\n  p -> q\n}\nlet b = 1", "b", "1:3"},
		{"  1 1\n  let b = 1", "b", "1:5"},
		{"return 1\nlet b = 1", "b", "1:1"},
	} {
		stmts, errs := Recover(NewSource("t", c.text))
		var places []string
		for _, err := range errs {
			places = append(places, fmt.Sprintf("%d:%d", err.Line, err.Column))
		}
		if got := outline(stmts); got != c.outline || strings.Join(places, " ") != c.places {
			t.Errorf("%q gives %s and %v, want %s and %s", c.text, got, errs, c.outline, c.places)
		}
	}
}

// Every prefix of a script, and the script with a piece cut out, is read without a panic.
func TestRecoverDamagedScripts(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, name := range []string{"tour", "order_workflow", "buffer_sizes"} {
		content, err := os.ReadFile("../examples/" + name + ".bva")
		if err != nil {
			t.Fatal(err)
		}
		var code strings.Builder
		for _, piece := range Pieces(string(content)) {
			if piece.Class != Comment && code.Len() < 800 {
				code.WriteString(piece.Text)
			}
		}
		for end := range code.Len() {
			checkRecovery(t, code.String()[:end], 1)
		}
		for range 200 {
			start := random.IntN(len(content))
			checkRecovery(t, string(content[:start])+string(content[min(start+1+random.IntN(8), len(content)):]), 3)
		}
	}
}

func TestRecoverJumbledWords(t *testing.T) {
	words := append(strings.Fields(`{ { { } } ( ) [ ] , ; : . .. = => -> + x y x 1 " f"{ f"{x}" $ # fn let if`), "\n", "\n", "\n", "\n  ", "\n  ",
		"fn f(a) {\n", "system S {", "net N {", "formula F {", "property P {", "for i in x {\n", "if x {", "else", "then", "while", "init", "return")
	random := rand.New(rand.NewPCG(3, 4))
	for range 3000 {
		var text strings.Builder
		for range random.IntN(25) {
			text.WriteString(words[random.IntN(len(words))] + " ")
		}
		checkRecovery(t, text.String(), maxErrors)
	}
}

func checkRecovery(t *testing.T, text string, mostErrors int) {
	t.Helper()
	src := NewSource("t", text)
	stmts, errs := Recover(src)
	want, err := Parse(src)
	if (err == nil) != (len(errs) == 0) || err == nil && !reflect.DeepEqual(stmts, want) {
		t.Fatalf("%q: Recover gives %v, and Parse %v", text, errs, err)
	}
	errs = slices.DeleteFunc(errs, func(e *Error) bool { return strings.Contains(e.Message, "`{` is never closed") })
	if len(errs) > mostErrors {
		t.Errorf("one mistake gives %v", errs)
	}
	var end ast.Pos
	for _, stmt := range stmts {
		span := stmt.Extent()
		if span.Start < end || span.End < span.Start || int(span.End) > len(src.text) {
			t.Fatalf("%q: a statement spans %v, after %d", text, span, end)
		}
		end = span.End
	}
}

func BenchmarkRecover(b *testing.B) {
	var text strings.Builder
	for i := range 400 {
		mistake := ""
		if i%20 == 0 {
			mistake = []string{" + g(", " $", ` + "a`, " + {"}[i/20%4]
		}
		fmt.Fprintf(&text, "fn f%d(a, b) {\n  let x = a * 2 + len(b)%s\n  return [x, a]\n}\nlet v%[1]d = f%[1]d(1, [2])\n", i, mistake)
	}
	for b.Loop() {
		if stmts, errs := Recover(NewSource("t", text.String())); len(stmts) != 800 || len(errs) != 20 {
			b.Fatal(len(stmts), errs)
		}
	}
}
