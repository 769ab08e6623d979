package builtin

import (
	"slices"
	"strings"
)

// A guide is the help on a part of the language.
type guide struct {
	name     string
	keywords string // those that it explains, apart by spaces
	text     string
	// example is a script, and output what it prints. The tests check that.
	example, output string
}

func guides() []guide {
	return []guide{systemsGuide, queriesGuide, netsGuide, includeGuide, valuesGuide, stringsGuide, listsGuide, mapsGuide, setsGuide, statementsGuide, functionsGuide, formulasGuide, propertiesGuide, libraryGuide}
}

// guideHelp returns the guide of that name or on that keyword, then the group
// of built-ins with that title. It is empty if there is neither.
func guideHelp(subject string) string {
	var parts []string
	for _, g := range guides() {
		if strings.EqualFold(g.name, subject) || slices.Contains(strings.Fields(g.keywords), subject) {
			parts = append(parts, g.text, "Example:", indent(g.example), "prints:", indent(g.output))
		}
	}
	for _, topic := range topics() {
		if strings.EqualFold(topic.title, subject) {
			parts = append(parts, hanging("See", topic.names()))
		}
	}
	return strings.Join(parts, "\n")
}

var systemsGuide = guide{
	name:     "systems",
	keywords: "system init final avoid state param counters topdown when",
	text: `system S { … } declares a system, and system S(n) { … } a function that returns
one. A state exists by being named. The body may use let, for and if.
  init a, b(5)          a(0) and b(5) are reachable
  p -> q[1] : z         from p(n) to q[1](n + z), if that is not negative
  l, r -> q : z         from l(m) and r(n) to q(m + n + z)
  p -> q when c != 9    tests the counter c before the update
  p -> q when c in s    or not in; s is a set or a range
  open: p -> q          a label, which witnesses show
  avoid q(6), p({3..9}) these configurations occur in no run
  param x               an unknown natural, for tests; outside it is S.x
  state a               declares a state that nothing else names
  counters 2            configurations are q(1, 0), updates : [1, -1]
  (x) -> q, include A   a computed state; see help("include")
system S topdown { final f; q -> l, r : z } reads from the root to the leaves.`,
	example: "system S { init p; p -> p : +3; p -> q : -10; avoid p(18) }\nvalues(S.q)",
	output:  "{2, 5}",
}

var queriesGuide = guide{
	name: "queries",
	text: `A query asks about a system S, a state S.q or a configuration S.q(5). Its
verdict is yes, no or unknown, and serves as a Boolean unless it is unknown.
witness(v) is the run behind a verdict, and explain(v) how it was found.`,
	example: "system S { init p; p -> p : +3 }\nassert reach(S.p(2^100 - 1)) and not bounded(S)\nvalues(S.p, from = S.p(1))",
	output:  "{1.. step 3}",
}

var netsGuide = guide{
	name:     "nets",
	keywords: "net place",
	text: `net N { … } declares a Petri net, and net N(n) { … } a function that returns
one. A place exists by being named. The body may use let, for and if.
  init a, b(5), c({1..})  one token, five, and any number from 1
  use: a, b(2) -> c       a transition, with a label; none is an empty side
  place d                 declares a place that nothing fills
  (x) -> c, include M     a computed place; see help("include")
N.a is a place, and so is N["a-1"]. Places and integers make terms, with +, -,
* and sum. Comparisons of terms make conditions, with and, or and not.
  reach(N.a + N.b >= 2)   does some reachable marking meet the condition?
  max(N.a), bounded(N)    the largest value of a term; is there a bound?
  markings(dead(N))       the list of the reachable markings that meet it
  home(N.a == 1)          can it always be met again? See also live and sound`,
	example: "net N { init a(7); a(2) -> b }\nassert reach(N.a == 1 and N.b > 2) and deadlock(N)\nmax(N.b)",
	output:  "3",
}

var includeGuide = guide{
	name:     "include",
	keywords: "as",
	text: `A system can be built from other systems, and a net from other nets.
  include A              all the items of A, over states of the same names
  include rules(A)       only the rules in this list
  include A as g[i]      the state q of A becomes g[i, "q"]
  (x): (y) -> (z)        in parentheses, a label, state or place is computed
A state, a place or a string stands for the one of that name. A label of none
is no label.`,
	example: "system A { init p; p -> q : +3 }\nsystem B { include A; (A.q) -> r : +1 }\nvalues(B.r)",
	output:  "{4}",
}

var valuesGuide = guide{
	name:     "expressions",
	keywords: "and or not true false none inf _ then",
	text: `  12, 2^200, 0xff, inf  integers of any size: + - * / % ^; / and % round down
  true, false           and, or, not
  "text", [1, 2]        see help("strings") and help("lists")
  {"a": 1}, {0, 5..}    see help("maps") and help("sets")
  1..9, 9..1 step -2    ranges, with both ends
  if c then a else b    a if c holds, and otherwise b
  fn(x) => x + 1        a function
  none                  no value; it is not printed
  _                     the value of the last bare expression`,
	example: "[x^2 for x in 1..5 if x % 2 == 1]\nsum(_)",
	output:  "[1, 9, 25]\n35",
}

var stringsGuide = guide{
	name: "strings",
	text: `  "a" + "b", len(s)     joins two strings; counts characters
  f"n = {n}"            a string with values in it; {{ and }} are braces
  s[0], s[1..3], s[2..] a character, and slices, with both ends
  "ab" in s, s < t      tests for a part; dictionary order
A for goes through the characters. See also str, int, join and split.`,
	example: "let words = split(\"to be or not\")\nf\"{len(words)} words: {join(sorted(words), \"/\")}\"",
	output:  "4 words: be/not/or/to",
}

var listsGuide = guide{
	name: "lists",
	text: `  [1, 2], xs + ys, x in xs      < is dictionary order
  [f(x) for x in xs if x > 0]   a comprehension
  xs[0], xs[1..3], xs[2..]      an element, and slices, with both ends
  xs[i] = v, xs += [v]          give xs a new value, and change no other variable
  let a, b = pair               unpacks, as does for a, b in pairs`,
	example: "let xs = [5, 3, 8]\nlet old = xs\nxs[0] += 1\n[xs[0..1], old]",
	output:  "[[6, 3], [5, 3, 8]]",
}

var mapsGuide = guide{
	name: "maps",
	text: `A map keeps its keys in order of first insertion, which does not count for ==.
A key is any value but a function, a verdict or a condition.
  {"a": 1}, {x: x^2 for x in xs}  maps; the empty one is {:}
  m[k], m.name                    the value of a key; m.name is m["name"]
  m[k] = v, m.name += 1           give m a new value, and change no other variable
  k in m, for k in m, len(m)      go by the keys
  m | n, m - [k]                  the merge, in which n wins; m without the key
See also keys, items and get.`,
	example: "let tally = {:}\nfor c in \"abca\" { tally[c] = get(tally, c, 0) + 1 }\ntally",
	output:  `{"a": 2, "b": 1, "c": 1}`,
}

var setsGuide = guide{
	name:     "sets",
	keywords: "step in",
	text: `A set of naturals is written {0, 3, 5..9, 12.. step 4}, and may be infinite.
Operations: in, not in, | (union), & (intersection), -, <= (subset), ==, min,
max and len. A for goes through a finite set, and {x^2 for x in 1..9} makes one.`,
	example: "{0.. step 2} & {0.. step 3} & {1..20}",
	output:  "{6..18 step 6}",
}

var statementsGuide = guide{
	name:     "statements",
	keywords: "let for while if else break continue assert",
	text: `A statement ends at a newline or a semicolon, and # starts a comment.
  let n = 3                      declares; let a, b = pair unpacks
  n = n + 1, xs[i] = 0           assigns; so do +=, -=, *= and |=
  fn f(x) { return x }           declares a function
  for i in 1..n { … }            with break and continue
  while n > 0 { … }              likewise
  if n > 2 { … } else { … }
  assert n == 3, "message"       stops the script unless it holds`,
	example: "let n = 20\nwhile n % 2 == 0 { n = n / 2 }\nfor i in 1..2 { print(i * n) }",
	output:  "5\n10",
}

var functionsGuide = guide{
	name:     "functions",
	keywords: "fn return",
	text: `A function is a value, and sees the variables around the place where it is made.
  fn f(x, by = 2) { return x }   arguments go by position, then by name
  fn f(x) => x + 1               returns one expression
  fn(x) => x + 1, fn(x) { … }    functions without a name`,
	example: "fn times(x, by = 2) => x * by\nsorted(1..3, key = fn(x) => times(x, by = -1))",
	output:  "[3, 2, 1]",
}

var formulasGuide = guide{
	name:     "formulas",
	keywords: "formula forall exists",
	text: `formula phi { … } declares a Boolean formula, with ! & | -> <-> and the
quantifiers forall and exists. Its lines are conjoined. It takes parameters,
indices, let, for and if as a system does.`,
	example: "formula phi { forall p; exists q; (p | !q) & (!p | q) }\nclauses(phi)",
	output:  "[[1, -2], [-1, 2]]",
}

var propertiesGuide = guide{
	name:     "properties",
	keywords: "property next eventually always until release freeze fires",
	text: `property f { … } declares what an infinite run may do. Its lines are conjoined.
It takes parameters, indices, let, for and if as a system does.
  q, q[3]                 the run is in this state
  fires send              the rule taken next has this label
  c >= x                  x is a register, a number or a parameter of the system
  ! & | -> <->            as in formulas
  next f                  f holds after one step
  eventually f, always f  f holds now or later; f holds from now on
  f until g               g holds at some point, and f at all points before it
  f release g             g holds up to and at the first f, or else for ever
  freeze r: f             f holds, with the counter's present value in r`,
	example: "system S { init p; p -> p : +3 }\nproperty passes(n) { eventually c > n }\nassert every_run(S, passes(10))\npasses(2^3)",
	output:  "property passes { eventually c > 8 }",
}

var libraryGuide = guide{
	name:     "imports",
	keywords: "import",
	text: `An import runs a script once, and brings its top-level names into scope.
  import "lib/mine.bva"     a file, relative to the importing one
  import "std/families"     families of systems, such as doubling(n)
  import "std/reductions"   hardness reductions, such as qbf_to_bvass(phi)`,
	example: "import \"std/families\"\nvalues(doubling(10).q)",
	output:  "{0..1024}",
}
