// Package smt writes SMT-LIB for other solvers: a query as Horn clauses, and a certificate as queries that confirm it.
//
// A state q is the symbol |at q|. Within a name, |, \, % and every byte outside printable ASCII are written %XX, in
// hexadecimal. The logic of a proof, QF_LIA, has no mod, so each remainder is a variable.
package smt

import (
	"fmt"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/files/page"
)

var smtOps = [...]string{
	system.Equal: "=", system.NotEqual: "distinct",
	system.Less: "<", system.AtMost: "<=", system.Greater: ">", system.AtLeast: ">=",
}

// checkUnsat asks a query of a proof. A status is for the next query only.
const checkUnsat = "(set-info :status unsat) (check-sat)"

// escape makes a name safe in a quoted symbol or a comment, and keeps different names different.
func escape(name string) string {
	var b strings.Builder
	for _, c := range []byte(name) {
		if c < ' ' || c > '~' || c == '|' || c == '\\' || c == '%' {
			fmt.Fprintf(&b, "%%%02X", c)
		} else {
			b.WriteByte(c)
		}
	}
	return b.String()
}

// symbol returns the SMT-LIB symbol for a name. The kind keeps it apart from built-in symbols.
func symbol(kind, name string) string { return "|" + kind + " " + escape(name) + "|" }

func apply(function string, args ...string) string {
	return "(" + function + " " + strings.Join(args, " ") + ")"
}

// fold applies an associative function to one or more arguments.
func fold(function string, args []string) string {
	if len(args) == 1 {
		return args[0]
	}
	return apply(function, args...)
}

func numeral(n num.Int) string {
	if n.Sign() < 0 {
		return apply("-", n.Neg().String())
	}
	return n.String()
}

// member says that the variable is in the set.
func member(variable string, set natset.Set) string {
	return anyOf(page.Mapped(set.Sorted(), func(p natset.Progression) string { return within(variable, p) }))
}

func anyOf(terms []string) string {
	if len(terms) == 0 {
		return "false"
	}
	return fold("or", terms)
}

// within says that the variable is in the progression.
func within(variable string, p natset.Progression) string {
	if p.IsPoint() {
		return apply("=", variable, numeral(p.Lo))
	}
	terms := []string{apply("<=", numeral(p.Lo), variable)}
	if !p.Hi.IsInf() {
		terms = append(terms, apply("<=", variable, numeral(p.Hi)))
	}
	if !p.Step.Is(1) {
		terms = append(terms, apply("=", apply("mod", variable, numeral(p.Step)), numeral(p.Lo.Mod(p.Step))))
	}
	return fold("and", terms)
}

// equalities says that the variables have the values, of which there may be fewer.
func equalities(variables []string, values []num.Int) []string {
	terms := make([]string, len(values))
	for i, v := range values {
		terms[i] = apply("=", variables[i], numeral(v))
	}
	return terms
}

func forall(body string, variables ...[]string) string {
	sorted := page.Mapped(slices.Concat(variables...), func(v string) string { return apply(v, "Int") })
	return apply("forall", "("+strings.Join(sorted, " ")+")", body)
}

func allOf(terms []string) string {
	if len(terms) == 0 {
		return "true"
	}
	return fold("and", terms)
}

func total(terms []string) string {
	if len(terms) == 0 {
		return "0"
	}
	return fold("+", terms)
}
