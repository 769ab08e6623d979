package interp

import (
	"maps"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
)

// foreignNames are what people try after reading a verdict or a paper, or using another language.
var foreignNames = map[string]string{
	"yes":         "a verdict serves as a Boolean, as in assert v or v == true",
	"no":          "a verdict serves as a Boolean, as in assert not v or v == false",
	"unknown":     "known(v) tests whether a verdict is known",
	"reachable":   "did you mean reach?",
	"coverable":   "did you mean cover?",
	"transitions": "rules(N) lists the transitions of a net",
	"range":       "a range is written 1..n, with both ends",
	"append":      "xs += [x] adds an element to a list",
	"push":        "xs += [x] adds an element to a list",
	"extend":      "xs += ys adds the elements of a list",
	"pop":         "last(xs) is the last element, and xs = xs[0..len(xs) - 2] drops it",
	"remove":      "m = m - [k] drops a key of a map, and [x for x in xs if x != y] an element of a list",
	"dict":        `a map is written {"a": 1} or {k: v for k, v in pairs}, and the empty one {:}`,
	"tuple":       "a list serves as a tuple, as in let a, b = [1, 2]",
	"sort":        "sorted(xs) gives the list in order, and takes key = f",
	"map":         `[f(x) for x in xs] applies f to each element, and a map is written {"a": 1}`,
	"filter":      "[x for x in xs if f(x)] keeps some elements",
	"reduce":      "write a for loop, or use sum, product, min, max, any or all",
	"lambda":      "a function without a name is written fn(x) => x + 1",
	"unique":      "distinct(xs) drops repeated elements",
	"contains":    "write x in xs, which also finds a key in a map and a part of a string",
	"slice":       "a slice is written xs[a..b], with both ends",
	"format":      `a string with values in it is written f"n = {n}"`,
	"type":        "kind(x) names the kind of a value",
	"typeof":      "kind(x) names the kind of a value",
	"try":         "attempt(fn() => …) gives a value or an error",
	"powerset":    "subsets(xs) goes through all subsets",

	"combinations": "subsets(xs, size = k) goes through the choices of k elements",
}

// adviseOn returns the end of the message about a name that is not defined.
func (t *Thread) adviseOn(use *ast.Ident) string {
	name, variables := use.Name, t.variableNames(use.Start)
	if library, ok := LibraryDefining(name); ok {
		return `; import "` + library + `" brings it`
	}
	if within[*ast.System](t) && name == "c" {
		return "; the counter stands only in the tests and updates of a rule, as in : c = 2 * c when c < 9"
	}
	if within[*ast.System](t) && name == "reset" {
		return "; a reset is written as in : c = 0"
	}
	if within[*ast.Property](t) {
		return "; in a property, the counter, a register or a parameter stands alone on its side of a test" + phrase.Suggest(name, slices.Values(variables))
	}
	if owner, ok := variableWhere(t, func(s *value.System) bool { _, has := s.Lookup(name); return has }); ok {
		return "; the state is written " + owner + "." + name
	}
	if owner, ok := variableWhere(t, func(n *value.Net) bool { _, has := n.Lookup(name); return has }); ok {
		return "; the place is written " + owner + "." + name
	}
	if owner, ok := variableWhere(t, func(s *value.System) bool { return slices.Contains(s.Params(), name) }); ok && !within[*ast.System](t) {
		return "; the parameter is written " + owner + "." + name
	}
	if advice, ok := foreignNames[name]; ok {
		return "; " + advice
	}
	return phrase.Suggest(name, slices.Values(slices.AppendSeq(variables, maps.Keys(t.builtins))))
}

// variableWhere returns the first top-level variable, by name, that holds a T that fits.
func variableWhere[T value.Value](t *Thread, fits func(T) bool) (owner string, found bool) {
	for name, v := range t.unit.names.variables {
		if s, ok := v.Other.(T); ok && (!found || name < owner) && fits(s) {
			owner, found = name, true
		}
	}
	return owner, found
}
