package parser

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"github.com/bva-lang/bva/ast"
)

// shape prints a syntax tree without its positions or absent parts.
func shape(v reflect.Value) string {
	switch x := v.Interface().(type) {
	case nil, ast.Span, ast.Pos:
		return ""
	case ast.Ident:
		return x.Name
	case ast.Int:
		return x.Value.String()
	case ast.String:
		return fmt.Sprintf("%q", x.Value)
	case fmt.Stringer:
		return x.String()
	}
	switch v.Kind() {
	case reflect.Pointer, reflect.Interface:
		if v.IsNil() {
			return ""
		}
		return shape(v.Elem())
	case reflect.Slice:
		if v.Len() == 0 {
			return ""
		}
		return "[" + shapes(v.Len(), v.Index) + "]"
	case reflect.Struct:
		return structShape(v)
	}
	return fmt.Sprint(v.Interface())
}

func structShape(v reflect.Value) string {
	fields := shapes(v.NumField(), v.Field)
	switch name := v.Type().Name(); name {
	case "Ref":
		return strings.Replace(fields, " ", "", 1)
	case "Link", "ExprStmt", "Constraint", "Bool":
		return fields
	default:
		return "(" + strings.TrimSpace(name+" "+fields) + ")"
	}
}

func shapes(n int, part func(int) reflect.Value) string {
	var parts []string
	for i := range n {
		if s := shape(part(i)); s != "" {
			parts = append(parts, s)
		}
	}
	return strings.Join(parts, " ")
}

func mustParse(t testing.TB, text string) []ast.Stmt {
	t.Helper()
	stmts, err := Parse(NewSource("test.bva", text))
	if err != nil {
		t.Fatalf("%.200q: %v", text, err)
	}
	return stmts
}

func shapeOf(stmts []ast.Stmt) string { return shapes(len(stmts), reflect.ValueOf(stmts).Index) }

type shapeCase struct{ text, want string }

var statementShapes = []shapeCase{
	{"", ""},
	{"\n# nothing\n;;\n", ""},
	{"1_000; 0xFf; 0b101; 007; inf; none; true", "1000 255 5 7 inf (None) true"},
	{"9223372036854775808; -9223372036854775808", "9223372036854775808 -9223372036854775808"},
	{`"a\t\"\u00e9#\xc3\xa9"`, `"a\t\"é#é"`},
	{"1 + 2 - 3 * 4 % 5", "(Chain 1 [+ 2 - (Chain 3 [* 4 % 5])])"},
	{"(1 + 2) * 3", "(Chain (Chain 1 [+ 2]) [* 3])"},
	{"-2^3^-x * 4", "(Chain (Unary - (Power 2 (Power 3 (Unary - x)))) [* 4])"},
	{"(-2)^2; -inf; 1 - -1", "(Power -2 2) (Unary - inf) (Chain 1 [- -1])"},
	{"a or not b == c and d", "(Chain a [or (Chain (Unary not (Compare == b c)) [and d])])"},
	{"x not in a | b & c - d", "(Compare not in x (Chain a [| (Chain b [& (Chain c [- d])])]))"},
	{"x in n..0 - 1 step -1", "(Compare in x (Range n (Chain 0 [- 1]) -1))"},
	{"{0, 5..9, 12.. step 4, n + 1..,}", "(Set [0 (Range 5 9) (Range 12 4) (Range (Chain n [+ 1]))])"},
	{"step..(step) step step", "(Range step step step)"},
	{"[x for x in xs if p if q for y in x]", "(Comprehension x [(Generator x xs [p q]) (Generator y x)])"},
	{"f(1, by = 2,).q[i, 0](5)", "(Call (Index (Select (Call f [1] [(NamedArg by 2)]) q) [i 0]) [5])"},
	{"[\n1, # one\n\n2,\n]; {\n1\n}", "(List [1 2]) (Set [1])"},
	{"let x =\n1 +\n\n2\n-3", "(Let x (Chain 1 [+ 2])) -3"},
	{"x = 1; assert x, \"why\"; import \"a\"", `(Assign x 1) (Assert x "why") (Import "a")`},
	{"fn f(x, by = {}) { return {x} }", "(Fn f [(Param x) (Param by (Set))] [(Return (Set [x]))])"},
	{"fn f()\n{\nreturn\n1\n}", "(Fn f [(Return) 1])"},
	{"if a == {} { 1 }\n\nelse if b { 2 }\nelse\n{ 3 }", "(If [(Branch (Compare == a (Set)) [1]) (Branch b [2])] [3])"},
	{"if a { 1 }\n{2}", "(If [(Branch a [1])]) (Set [2])"},
	{"for x in {1}\n{ if x { break } else { continue } }", "(For x (Set [1]) [(If [(Branch x [(Break)])] [(Continue)])])"},
	{"system = formula; system in when; break + 1", "(Assign system formula) (Compare in system when) (Chain break [+ 1])"},
	{"system topdown(n) topdown {}", "(System topdown true true [(Param n)])"},
	{"formula f() {}", "(Formula f true)"},
	{"{x, y} | {x.. for x in xs if p}", "(Chain (Set [x y]) [| (Set [(Range x)] [(Generator x xs [p])])])"},
	{"net = place; net in place; net -1", "(Assign net place) (Compare in net place) (Chain net [- 1])"},
	{"net N(n)\n{ init p(n), q; place a[1], \"b-c\" }", "(Net N true [(Param n)] [(Marking [(Arc p n) (Arc q)]) (Places [a[1] b-c])])"},
	{"net N { t[i]: a(2), b -> none; none -> a }", "(Net N false [(Transition t[i] [(Arc a 2) (Arc b)]) (Transition [(Arc a)])])"},
	{"net net { init: place(2), state -> init; init(1) -> net }", "(Net net false [(Transition init [(Arc place 2) (Arc state)] [(Arc init)]) (Transition [(Arc init 1)] [(Arc net)])])"},
	{"{:}; {1: 2, \"a\":\n{3},}; {k: v for k, v in ps if k}", "(Map) (Map [(Entry 1 2) (Entry \"a\" (Set [3]))]) (Map [(Entry k v)] [(Generator k [v] ps [k])])"},
	{"m[k].a = 1; x +=\n1; x −= 1; x*=2; x|={1}", "(Update (Select (Index m [k]) a) 1) (Update x + 1) (Update x - 1) (Update x * 2) (Update x | (Set [1]))"},
	{"xs[1..2]; xs[n + 1..]; xs[0.. step 2]", "(Index xs [(Range 1 2)]) (Index xs [(Range (Chain n [+ 1]))]) (Index xs [(Range 0 2)])"},
	{"let a, b, c = t; for a, b in ps {}", "(Let a [b c] t) (For a [b] ps)"},
	{"while a\n{ break }; while (a) < step { continue }; while not a {}; while -a {}; while {1} != s {}", "(While a [(Break)]) (While (Compare < a step) [(Continue)]) (While (Unary not a)) (While (Unary - a)) (While (Compare != (Set [1]) s))"},
	{"while = 3; while(3)\n{1}; while[0] = fn() {}; while not\nin xs; while - step\nif a {}", "(Assign while 3) (Call while [3]) (Set [1]) (Update (Index while [0]) (Lambda)) (Compare not in while xs) (Chain while [- step]) (If [(Branch a)])"},
	{"let then = f; if then {}\nthen(while); if then then then else then", "(Let then f) (If [(Branch then)]) (Call then [while]) (Choice then then then)"},
	{"if a\nthen {1}\nelse if b then {:} else\n{2}\n{3}", "(Choice a (Set [1]) (Choice b (Map) (Set [2]))) (Set [3])"},
	{"if if a then b else c { 1 } else { 2 }; if if a then b else c then 1 else 2", "(If [(Branch (Choice a b c) [1])] [2]) (Choice (Choice a b c) 1 2)"},
	{"[if a then b else c for x in if d then e else g if if h then i else j]", "(Comprehension (Choice a b c) [(Generator x (Choice d e g) [(Choice h i j)])])"},
	{"fn f(x)\n=> fn(y = 1) =>\nx + y\n{1}", "(Fn f [(Param x)] [(Return (Lambda [(Param y 1)] [(Return (Chain x [+ y]))]))]) (Set [1])"},
	{"g([fn(x)\n{\nlet y = x\n-y\n}, 1]); fn() { return }", "(Call g [(List [(Lambda [(Param x)] [(Let y x) (Unary - y)]) 1])]) (Lambda [(Return)])"},
	{"for x in g(fn() { return 1 }) { break }", "(For x (Call g [(Lambda [(Return 1)])]) [(Break)])"},
	{"f\"\"; f\"{{a\\t{m[\"}\"]}}}{f\"{x in {1}}\"}\"", "(Interpolation) (Interpolation [\"{a\\t\" (Index m [\"}\"]) \"}\" (Interpolation [(Compare in x (Set [1]))])])"},
	{"net N { while(2), then -> f; while (n) { place[0] += 1; p -> q } }", "(Net N false [(Transition [(Arc while 2) (Arc then)] [(Arc f)]) (While n [(Update (Index place [0]) + 1) (Transition [(Arc p)] [(Arc q)])])])"},
	{"property P { while until then; while next < 1 { next += 1; m.until = always } }", "(Property P false [(Succession until while then) (While (Compare < next 1) [(Update next + 1) (Update (Select m until) always)])])"},
	{"net N { n = 1; print(n, 2) }", "(Net N false [(Assign n 1) (Call print [n 2])])"},
}

var systemShapes = []shapeCase{
	{"init: p -> q : 1; \"a-b\":\nl, r -> q; t[i]: place -> net", "(Rule init [p] [q] 1) (Rule a-b [l r] [q]) (Rule t[i] [place] [net])"},
	{"init a, q[1](5, 0); final f; avoid p({3})", "(Configs init [(Config a) (Config q[1] [5 0])]) (Configs final [(Config f)]) (Configs avoid [(Config p [(Set [3])])])"},
	{"l, r[i, -2] -> q' : +3", "(Rule [l r[i -2]] [q'] 3)"},
	{"q -> l,\n r : [1, -1]", "(Rule [q] [l r] (List [1 -1]))"},
	{"p -> q : z when c < 9 and x <= c", "(Rule [p] [q] z [(Test < 9) (Test >= x)])"},
	{"param x, y; state a, q[i]; counters (2)", "(Unknowns [x y]) (States [a q[i]]) (Counters 2)"},
	{"init init; init -> final; state[0], param -> step", "(Configs init [(Config init)]) (Rule [init] [final]) (Rule [state[0] param] [step])"},
	{"when -> when when c == when; true -> none", "(Rule [when] [when] [(Test == when)]) (Rule [true] [none])"},
	{"while -> then; while[0], f -> while; while: then -> f; init while", "(Rule [while] [then]) (Rule [while[0] f] [while]) (Rule while [then] [f]) (Configs init [(Config while)])"},
	{"while n { state -= 1; init.k[0] = 2; p -> q : if a then 1 else 2 when c<=n }", "(While n [(Update state - 1) (Update (Index (Select init k) [0]) 2) (Rule [p] [q] (Choice a 1 2) [(Test <= n)])])"},
	{"fn g(x) { x + 1; return x }; let h = fn() { 1 }; p -> q", "(Fn g [(Param x)] [(Chain x [+ 1]) (Return x)]) (Let h (Lambda [1])) (Rule [p] [q])"},
	{"(l): (a), b -> (r) when c in s and c not in 1..2; init (q)(3)", "(Rule [l] [[a] b] [[r]] [(Test in s) (Test not in (Range 1 2))]) (Configs init [(Config [q] [3])])"},
	{"include as as as[i]; include [r,\nr] as (g); include (a) + b", "(Include as as[i]) (Include (List [r r]) [g]) (Include (Chain a [+ b]))"},
	{"include -> as; include(3); include = 1; include[0],\nas -> as", "(Rule [include] [as]) (Call include [3]) (Assign include 1) (Rule [include[0] as] [as])"},
	{"state = 1; print(state)", "(Assign state 1) (Call print [state])"},
	{"for i in xs { if i { p -> q } else { init p } }", "(For i xs [(If [(Branch i [(Rule [p] [q])])] [(Configs init [(Config p)])])])"},
}

var formulaShapes = []shapeCase{
	{"forall a, b[i]; exists forall", "(Quantifier true [a b[i]]) (Quantifier false [forall])"},
	{"a | !b & c |\n true", "(Junction or [a (Junction and [(Negation b) c]) true])"},
	{"a -> b -> c <-> d", "(Conditional <-> (Conditional -> a (Conditional -> b c)) d)"},
	{"forall | exists\n(a)", "(Junction or [forall exists]) a"},
	{"or(p[i, j] for j in 1..n if j != i)", "(BigJunction or p[i j] [(Generator j (Range 1 n) [(Compare != j i)])])"},
	{"∀a ∃b. ¬a ∧ b", "(Quantifier true [a]) (Quantifier false [b]) (Junction and [(Negation a) b])"},
	{"while | then[1]; while k { p|={1}; m.k = 1; or(x[a] for a, b in ps) }", "(Junction or [while then[1]]) (While k [(Update p | (Set [1])) (Update (Select m k) 1) (BigJunction or x[a] [(Generator a [b] ps)])])"},
	{"let k = 1; k = k + 1; if k { a }", "(Let k 1) (Assign k (Chain k [+ 1])) (If [(Branch k [a])])"},
}

func TestShapes(t *testing.T) {
	check := func(c shapeCase, stmts []ast.Stmt) {
		if got := shapeOf(stmts); got != c.want {
			t.Errorf("%q:\n got %s\nwant %s", c.text, got, c.want)
		}
	}
	for _, c := range statementShapes {
		check(c, mustParse(t, c.text))
	}
	for _, c := range systemShapes {
		check(c, mustParse(t, "system S {"+c.text+"}")[0].(*ast.System).Body)
	}
	for _, c := range formulaShapes {
		check(c, mustParse(t, "formula f {"+c.text+"}")[0].(*ast.Formula).Body)
	}
}

func TestTextAsPeopleSaveIt(t *testing.T) {
	for _, c := range []struct{ saved, clean string }{
		{"\ufeffa\r\nb\rc # caf\xe9", "a\nb\nc"},
		{"\xff\xfea\x00\r\x00\n\x00\xe9\x00", "a\né"},
		{"a\u00a0+\u202f1\u200b", "a + 1"},
		{"system S { p → q′ : −1 when c ≠ 1 ∧ c ≤ 2 ∧ c ≥ 0 }", "system S { p -> q' : -1 when c != 1 and c <= 2 and c >= 0 }"},
		{"formula f { ∀ a; ∃ b; ¬a ∨ b ↔ a }", "formula f { forall a; exists b; !a | b <-> a }"},
		{"e\u0301tat", "état"},
	} {
		if got, want := shapeOf(mustParse(t, c.saved)), shapeOf(mustParse(t, c.clean)); got != want {
			t.Errorf("%q:\n got %s\nwant %s", c.saved, got, want)
		}
	}
}

func TestSourceText(t *testing.T) {
	const text = "assert (é + 1) * -(2) == (f)(x)[0] # why"
	src := NewSource("test.bva", text)
	assert := mustParse(t, text)[0].(*ast.Assert)
	compare := assert.Cond.(*ast.Compare)
	for want, node := range map[string]ast.Node{
		"assert (é + 1) * -(2) == (f)(x)[0]": assert,
		"(é + 1) * -(2)":                     compare.X,
		"é + 1":                              compare.X.(*ast.Chain).First,
		"(f)(x)[0]":                          compare.Y,
		"==":                                 ast.Span{Start: compare.OpPos, End: compare.OpPos + 2},
	} {
		if got := src.Text(node); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
