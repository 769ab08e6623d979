package formula

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

const (
	circuitFile    = "#QCIR-G14\nforall(a)\nexists(b)\noutput(-g)\ng = and(a, -b)\n"
	circuitClauses = "p cnf 3 4\na 1 0\ne 2 3 0\n-3 0\n-3 1 0\n-3 -2 0\n3 -1 2 0\n"
	undefined      = " is not defined: it is no gate, and is in no free(…), exists(…) or forall(…)"
)

var circuitReadings = []reading{
	{circuitFile, circuitClauses},
	{gzipped(circuitFile), circuitClauses},
	{xzipped(circuitFile, 0), circuitClauses},
	{"\ufeff\r\n#qcir-14 3\r\n FORALL ( a )# all\r\nexists()\nExists(\tb)\r\ng=AND(a,\n# more\n- b)\routput(-g)#", circuitClauses},
	{"# no header\nforall(output)\nexists(é)\noutput(-exists)\nexists = and(output, -é)", circuitClauses},
	{"forall(10)\nexists(01)\noutput(-0)\n0 = and(10, -01)", circuitClauses},
	{"free(x)\nforall(3, 1)\noutput(2)\n2 = or()", "p cnf 4 2\na 3 1 0\ne 2 0\n2 0\n-2 0\n"},

	{"#QCIR-G14\n", "1:10: the file has no output(…), which says what must be true"},
	{circuitFile + "h = exists(c; g)", `6:5: this is non-prenex QCIR, which bva does not read: the gate "h" is a quantifier, and all quantifiers must come before the output`},
	{circuitFile + "h = or(a, c)", `6:11: "c"` + undefined},
	{"output(g)", `1:8: "g"` + undefined},
	{circuitFile + "g = or()", `6:1: "g" is already defined on line 5`},
	{circuitFile + "a = or()", `6:1: "a" is already defined on line 2`},
	{"exists(a)\nforall(a)", `2:8: "a" is already defined on line 1`},
	{circuitFile + "h = or(-h)", `6:9: the gates form a cycle: "h" depends on itself`},
	{circuitFile + "h = or(g, i)\ni = and(g, j)\nj = or(i)", `8:8: the gates form a cycle: "i" depends on itself`},
	{circuitFile + "output(g)", "6:1: a second output; the first is on line 4"},
	{"output(a, b)", "1:1: output takes 1 literal, not 2"},
	{circuitFile + "forall(c)", "6:1: forall(…) must come before the output and the gates"},
	{"forall(a)\nfree(b)", "2:1: free(…) must come before the quantifiers"},
	{"forall(-a)", `1:9: forall(…) takes variables, not the negation of "a"`},
	{circuitFile + "h = xor(a, b, g)", "6:5: xor takes 2 literals, not 3"},
	{circuitFile + "h = ite()", "6:5: ite takes 3 literals, not 0"},
	{circuitFile + "h = nand(a)", `6:5: expected and, or, xor or ite, found "nand"`},
	{circuitFile + "h = or(a b)", `6:10: expected "," or ")", found "b"`},
	{circuitFile + "h = or(a,)", `6:10: expected a name, found ")"`},
	{circuitFile + "h = or(a,\n\n", "6:10: expected a name, found the end of the file"},
	{circuitFile + "h = or", `6:7: expected "(", found the end of the file`},
	{circuitFile + ")", `6:1: expected a quantifier, output(…) or a gate, found ")"`},
	{circuitFile + "h or(a)", `6:1: expected free(…), exists(…), forall(…), output(…) or a gate such as g = and(a, -b), found "h"`},
	{circuitFile + "\x1b[0m", "6:1: unexpected escape character: remove the terminal's colour codes from the file"},
}

// randomCircuit returns a file whose gates are in any order, with its prefix and the value of its output.
func randomCircuit(r *rand.Rand) (string, []Quantifier, func(Model) bool) {
	variables := 1 + r.IntN(5)
	var head, gates []string
	var prefix []Quantifier
	var values []func(Model) bool
	names := r.Perm(20)
	for i := range variables {
		q := Quantifier{r.IntN(2) == 0, Literal(i + 1)}
		head = append(head, fmt.Sprintf("%s(%d)", map[bool]string{false: "exists", true: "forall"}[q.Universal], names[i]))
		prefix, values = append(prefix, q), append(values, func(m Model) bool { return m[q.Variable] })
	}
	for range 1 + r.IntN(7) {
		kind := r.IntN(4)
		var inputs []string
		var operands []func(Model) bool
		for range []int{r.IntN(4), r.IntN(4), 2, 3}[kind] {
			source, sign := r.IntN(len(values)), []string{"", "-"}[r.IntN(2)]
			inputs = append(inputs, fmt.Sprint(sign, names[source]))
			operands = append(operands, func(m Model) bool { return values[source](m) == (sign == "") })
		}
		gates = append(gates, fmt.Sprintf("%d = %s(%s)", names[len(values)], []string{"and", "or", "xor", "ite"}[kind], strings.Join(inputs, ", ")))
		values = append(values, func(m Model) bool {
			var in []bool
			for _, operand := range operands {
				in = append(in, operand(m))
			}
			switch kind {
			case 0:
				return !slices.Contains(in, false)
			case 1:
				return slices.Contains(in, true)
			case 2:
				return in[0] != in[1]
			}
			return in[0] && in[1] || !in[0] && in[2]
		})
	}
	r.Shuffle(len(gates), func(i, j int) { gates[i], gates[j] = gates[j], gates[i] })
	last := len(values) - 1
	return fmt.Sprintf("%s\noutput(%d)\n%s", strings.Join(head, "\n"), names[last], strings.Join(gates, "\n")), prefix, values[last]
}

func TestCircuitsAgreeWithTruthTables(t *testing.T) {
	for seed := range uint64(2000) {
		file, prefix, output := randomCircuit(rand.New(rand.NewPCG(seed, 0)))
		f, _, err := Read(nil, strings.NewReader(file))
		if want := byTruthTable(prefix, Model{}, output); err != nil || f.Valid(nil) != want {
			t.Fatalf("should be %v, with error %v:\n%s", want, err, file)
		}
	}
}

func TestDeepCircuit(t *testing.T) {
	const depth = 100_000
	var file strings.Builder
	fmt.Fprintf(&file, "exists(g%d)\noutput(g0)\n", depth)
	for i := range depth {
		fmt.Fprintf(&file, "g%d = and(g%d, -g%[2]d)\n", i, i+1)
	}
	f, _, err := Read(nil, strings.NewReader(file.String()))
	if err != nil || f.Variables() != depth+1 || f.Len() != 3*depth+1 {
		t.Errorf("got %v and error %v", f, err)
	}
}
