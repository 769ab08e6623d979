package builtin

import (
	"math"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/spell"
)

func formulaBuiltins() []*builtin {
	const sample = "formula phi { forall a; exists b; (a | !b) & (b | free) }\n"
	return []*builtin{
		{
			signature: "valid(formula)",
			options:   []string{"timeout"},
			meaning:   "Whether the formula is true. Its free variables are existential, so for a CNF this is whether it is satisfiable.",
			example:   sample + "valid(phi)",
			output:    "yes: valid(phi), by cegar",
			run:       builtinValid,
		},
		{
			signature: "model(formula)",
			options:   []string{"timeout"},
			meaning: "A winning first move for a true formula, as one literal for each variable of its outermost existential block. For a CNF that is a satisfying assignment. " +
				"It is none if the formula is false. The list is empty if the prefix starts with forall.",
			example: "formula wins { exists a; forall b; exists d; a | b; d | !b }\n[model(wins), model(cnf([[1, 2], [-1]]))]",
			output:  "[[1], [-1, 2]]",
			run:     func(c *call) value.Value { return c.winningMove(false) },
		},
		{
			signature: "countermodel(formula)",
			options:   []string{"timeout"},
			meaning: "A first move that refutes a false formula, as one literal for each variable of its outermost universal block. With those values the formula is still false. " +
				"It is none if the formula is true. The list is empty if the prefix starts with exists.",
			example: "formula loses { forall a, b; exists d; !a | b | d; !a | b | !d }\ncountermodel(loses)",
			output:  "[1, -2]",
			run:     func(c *call) value.Value { return c.winningMove(true) },
		},
		{
			signature: "cnf(clauses)",
			meaning:   "The formula with these clauses. A clause is a list of literals: 2 is the second variable and -2 its negation.",
			example:   "cnf([[1, -2], [3]])",
			output:    "formula: CNF, 3 variables, 2 clauses",
			run:       func(c *call) value.Value { return c.newFormula(nil) },
		},
		{
			signature: "qbf(prefix, clauses)",
			meaning:   "The formula with these quantifiers, outermost first, and clauses. Variables that the prefix leaves out are existential and outermost.",
			example:   `qbf([["forall", 1], ["exists", 2]], [[1, -2]])`,
			output:    "formula: QBF, 2 variables (1 universal), 1 clause",
			run:       func(c *call) value.Value { return c.newFormula(c.prefixArg()) },
		},
		{
			signature: "clauses(formula)",
			meaning:   "The formula's clauses, as lists of literals.",
			example:   sample + "clauses(phi)",
			output:    "[[1, -2], [2, 3]]",
			run:       builtinClauses,
		},
		{
			signature: "prefix(formula)",
			meaning:   "The quantifier of every variable, outermost first.",
			example:   sample + "prefix(phi)",
			output:    `[["exists", 3], ["forall", 1], ["exists", 2]]`,
			run:       builtinPrefix,
		},
		{
			signature: "variables(formula)",
			meaning:   "The number of variables, used or not. They are numbered from 1.",
			example:   sample + "variables(phi)",
			output:    "3",
			run:       func(c *call) value.Value { return value.Integer{Int: num.Of(c.formulaArg().Variables())} },
		},
		{
			signature: "universals(formula)",
			meaning:   "The number of universally quantified variables.",
			example:   sample + "universals(phi)",
			output:    "1",
			run:       func(c *call) value.Value { return value.Integer{Int: num.Of(c.formulaArg().Universals())} },
		},
		{
			signature: "assign(formula, literals)",
			meaning: "The formula in which these literals are true. Clauses that they satisfy are dropped, and so are their negations. " +
				"Each fixed variable becomes existential and keeps one clause, which holds its value. All variables keep their numbers.",
			example: "clauses(assign(cnf([[1, 2], [-1, 3]]), [-1]))",
			output:  "[[-1], [2]]",
			run:     builtinAssign,
		},
		{
			signature: "negate(formula)",
			meaning:   "A QBF of the opposite truth. Every variable keeps its number and changes its quantifier. Each clause adds an innermost existential variable, which says that the clause fails.",
			example:   "let psi = negate(cnf([[1, -2]]))\n[prefix(psi), clauses(psi)]",
			output:    `[[["forall", 1], ["forall", 2], ["exists", 3]], [[-3, -1], [-3, 2], [3]]]`,
			run:       func(c *call) value.Value { return c.madeFormula(c.formulaArg().Negate(c.Meter)) },
		},
		{
			signature: "random_cnf(variables, clauses, width = 3, seed = 0, planted = false)",
			meaning: "A random CNF. The width is the number of different variables in each clause; if there are fewer variables, a clause has them all. Signs are random. The same arguments give the same formula. " +
				"A planted formula is true: it has only clauses that a hidden random assignment satisfies.",
			example: "clauses(random_cnf(3, 2, width = 2, seed = 7))",
			output:  "[[3, 2], [-2, -3]]",
			run:     builtinRandomCNF,
		},
		{
			signature: "random_qbf(variables, clauses, width = 3, seed = 0, prefix = none)",
			meaning: "The clauses of random_cnf, with the variables quantified in order: the last is existential, and a coin decides each of the others. " +
				`A prefix such as "aea" gives the quantifiers instead, with a for forall and e for exists. Its letters share the variables as evenly as they can.`,
			example: "prefix(random_qbf(3, 2, seed = 7))",
			output:  `[["forall", 1], ["exists", 2], ["exists", 3]]`,
			run:     builtinRandomQBF,
		},
	}
}

func (c *call) formulaArg() *formula.Formula { return argAs[value.Formula](c, "formula").Formula }

func (c *call) newFormula(prefix []formula.Quantifier) value.Value {
	a := c.arg("clauses")
	var clauses []formula.Clause
	for literals := range c.Elements(a.pos, c.role("clauses"), a.value) {
		const bytesPerLiteral = 8 // with room to grow
		c.Meter.Alloc(int(min(c.LeastLength(literals)*bytesPerLiteral, math.MaxInt)))
		var clause formula.Clause
		for l := range c.Elements(a.pos, "each clause", literals) {
			clause = append(clause, c.literal(a.pos, l))
		}
		c.Meter.Alloc(32)
		clauses = append(clauses, clause)
	}
	return c.madeFormula(formula.New(0, prefix, clauses))
}

func (c *call) madeFormula(f *formula.Formula, err error) value.Value {
	if err != nil {
		c.Fail(c.pos, "%v", err)
	}
	return value.Formula{Formula: f}
}

func (c *call) literal(pos ast.Pos, v value.Value) formula.Literal {
	c.Meter.Alloc(64)
	n, small := c.AsFinite(pos, "a literal", v).Int()
	if !small || n == 0 || n > formula.MaxVariable || n < -formula.MaxVariable {
		c.Fail(pos, "%s is no literal: variables are numbered from 1 to %d", c.Brief(v), formula.MaxVariable)
	}
	return formula.Literal(n)
}

var quantifierWords = map[bool]value.Value{false: value.Text("exists"), true: value.Text("forall")}

func (c *call) prefixArg() (prefix []formula.Quantifier) {
	a := c.arg("prefix")
	for v := range c.Elements(a.pos, c.role("prefix"), a.value) {
		pair, ok := v.(*value.List)
		if !ok || pair.Len() != 2 || pair.At(0) != quantifierWords[false] && pair.At(0) != quantifierWords[true] {
			c.Fail(a.pos, `a quantifier is written ["forall", 1] or ["exists", 1], not %s`, c.Brief(v))
		}
		prefix = append(prefix, formula.Quantifier{Universal: pair.At(0) == quantifierWords[true], Variable: c.literal(a.pos, pair.At(1))})
	}
	return prefix
}

func builtinClauses(c *call) value.Value {
	clauses := &value.List{}
	for _, clause := range c.formulaArg().Clauses() {
		c.Meter.Alloc(64 + 32*len(clause))
		literals := &value.List{}
		for _, l := range clause {
			c.Append(c.pos, literals, value.Integer{Int: num.Of(l)})
		}
		c.Append(c.pos, clauses, literals)
	}
	return clauses
}

func builtinPrefix(c *call) value.Value {
	f, prefix := c.formulaArg(), &value.List{}
	c.CheckListLength(c.pos, f.Variables())
	for q := range f.Prefix() {
		c.Meter.Alloc(128)
		c.Append(c.pos, prefix, value.NewList(quantifierWords[q.Universal], value.Integer{Int: num.Of(q.Variable)}))
	}
	return prefix
}

func builtinAssign(c *call) value.Value {
	f, a := c.formulaArg(), c.arg("literals")
	var literals []formula.Literal
	for l := range c.Elements(a.pos, c.role("literals"), a.value) {
		literals = append(literals, c.literal(a.pos, l))
	}
	return c.madeFormula(f.Assign(c.Meter, literals))
}

func builtinRandomCNF(c *call) value.Value {
	shape := c.formulaShape()
	if c.arg("planted").absent() || !bool(argAs[value.Boolean](c, "planted")) {
		return value.Formula{Formula: formula.RandomCNF(c.Meter, shape)}
	}
	if shape.Clauses > 0 && min(shape.Variables, shape.Width) == 0 {
		c.Fail(c.pos, "a planted formula needs at least 1 variable and a width of at least 1, since an empty clause has no model")
	}
	return value.Formula{Formula: formula.PlantedCNF(c.Meter, shape)}
}

func builtinRandomQBF(c *call) value.Value {
	shape, a := c.formulaShape(), c.arg("prefix")
	if !a.given() {
		return value.Formula{Formula: formula.RandomQBF(c.Meter, shape)}
	}
	letters := string(argAs[value.Text](c, "prefix"))
	if strings.Trim(letters, "ae") != "" || letters == "" && shape.Variables > 0 {
		c.Fail(a.pos, `a prefix is written with the letters a for forall and e for exists, such as "aea", not %s`, c.Brief(a.value))
	}
	if len(letters) > shape.Variables {
		c.Fail(a.pos, "each letter of the prefix needs a variable, but there are %s for %s", spell.Count(len(letters), "letter"), spell.Count(shape.Variables, "variable"))
	}
	clauses := formula.RandomCNF(c.Meter, shape).Clauses()
	c.Meter.Alloc(48 * shape.Variables)
	prefix := make([]formula.Quantifier, shape.Variables)
	for i := range prefix {
		letter := letters[int64(i)*int64(len(letters))/int64(shape.Variables)]
		prefix[i] = formula.Quantifier{Universal: letter == 'a', Variable: formula.Literal(i + 1)}
	}
	return c.madeFormula(formula.New(0, prefix, clauses))
}

func (c *call) formulaShape() formula.Shape {
	shape := formula.Shape{Variables: c.sizeArg("variables"), Clauses: c.sizeArg("clauses"), Width: 3}
	if !c.arg("width").absent() {
		shape.Width = c.sizeArg("width")
	}
	if a := c.arg("seed"); !a.absent() {
		shape.Seed = uint64(c.AsFinite(a.pos, c.role("seed"), a.value).Mod(num.Of(int64(math.MaxInt64))).Big().Int64())
	}
	return shape
}

func (c *call) sizeArg(name string) int {
	n := c.naturalArg(name).Clamp(value.MaxListLength + 1)
	if n > value.MaxListLength {
		c.Fail(c.arg(name).pos, "%s is too large: the limit is %d", c.role(name), value.MaxListLength)
	}
	return n
}
