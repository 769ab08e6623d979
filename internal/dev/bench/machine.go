package main

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/system"
)

// A machineClass is a kind of tiny counter machine.
type machineClass struct {
	name     string
	counters int
	tests    []testKind
	moves    int // the chance, in per cent, that a rule resets, copies or transfers a counter
	bits     int // of the constants in tests, and of the turns that the planted run gives a loop
}

type testKind int

const (
	zeroTest testKind = iota
	boundTest
	orderTest
	remainderTest
)

var machineClasses = []machineClass{
	{"zero tests", 3, []testKind{zeroTest}, 0, 4},
	{"comparisons", 3, []testKind{orderTest}, 0, 4},
	{"remainders", 2, []testKind{remainderTest, remainderTest, boundTest}, 10, 6},
	{"transfers", 3, []testKind{zeroTest, boundTest}, 40, 4},
	{"distant bounds", 2, []testKind{boundTest, boundTest, orderTest}, 15, 36},
}

// A vector has a number for each of the counters x, y and z. The classes keep all far below 2^63.
type vector [3]int64

const counterNames = "xyz"

// A clause is a test or an update, as it is written and as it acts.
type clause struct {
	text string
	// act reads the old values, and says whether the rule may apply. An update also writes to next.
	act func(old vector, next *vector) bool
	// steady says that the clause adds a constant, or is a test that holds between any two points where it holds.
	steady bool
}

type machineRule struct {
	from, to       int
	updates, tests []clause
}

// step returns the values after the rule, and whether it applies.
func (r machineRule) step(old vector) (vector, bool) {
	next := old
	for _, c := range slices.Concat(r.tests, r.updates) {
		if !c.act(old, &next) {
			return old, false
		}
	}
	return next, min(slices.Min(old[:]), slices.Min(next[:])) >= 0
}

func (r machineRule) steadyLoop() bool {
	return r.from == r.to && !slices.ContainsFunc(slices.Concat(r.tests, r.updates), func(c clause) bool { return !c.steady })
}

func (r machineRule) String() string {
	text, before := fmt.Sprintf("q%d -> q%d", r.from, r.to), " : "
	for _, c := range r.updates {
		text, before = text+before+c.text, ", "
	}
	for _, c := range r.tests {
		text += " when " + c.text
	}
	return text
}

// A machine draws counter machines of one class. It runs them itself, so that a planted answer owes nothing to bva.
type machine struct {
	machineClass
	*rand.Rand
	states int
	rules  []machineRule
}

type machineConfig struct {
	state  int
	values vector
}

// A machineQuestion asks whether a condition on the system S can be reached. Its answer is "yes" if a run is known, and else "".
type machineQuestion struct{ label, target, answer string }

// test returns one of counter i, which may be compared with counter j.
func (m *machine) test(i, j int) clause {
	signs := map[system.Op]string{system.Less: "<", system.Equal: "==", system.NotEqual: "!=", system.AtLeast: ">="}
	op := []system.Op{system.Less, system.Less, system.AtLeast, system.AtLeast, system.Equal, system.NotEqual}[m.IntN(6)]
	term, k, value := counterNames[i:i+1], 1+m.Int64N(1<<m.bits), func(v vector) int64 { return v[i] }
	kind := m.tests[m.IntN(len(m.tests))]
	switch kind {
	case zeroTest:
		op, k = system.Equal, 0
	case orderTest:
		term, k, value = term+" - "+counterNames[j:j+1], m.Int64N(4), func(v vector) int64 { return v[i] - v[j] }
	case remainderTest:
		modulus := 2 + m.Int64N(11)
		op, k = system.Equal, m.Int64N(modulus)
		term, value = fmt.Sprintf("%s %% %d", term, modulus), func(v vector) int64 { return v[i] % modulus }
	case boundTest:
	}
	holds := func(old vector, _ *vector) bool { return op.Holds(cmp.Compare(value(old), k)) }
	return clause{fmt.Sprintf("%s %s %d", term, signs[op], k), holds, kind != remainderTest && op != system.NotEqual}
}

// add returns an update of counter i by a small constant, which more often rises than falls.
func (m *machine) add(i int) clause {
	sign, k := '+', 1+m.Int64N(5)
	by := k
	if m.IntN(5) < 2 {
		sign, by = '-', -k
	}
	return clause{fmt.Sprintf("%c %c= %d", counterNames[i], sign, k), func(_ vector, next *vector) bool { next[i] += by; return true }, true}
}

// move returns an update that resets counter i, copies j to it, or empties it into j.
func (m *machine) move(i, j int) clause {
	x, y := counterNames[i], counterNames[j]
	return []clause{
		{text: fmt.Sprintf("%c = 0", x), act: func(_ vector, next *vector) bool { next[i] = 0; return true }},
		{text: fmt.Sprintf("%c = %c", x, y), act: func(old vector, next *vector) bool { next[i] = old[j]; return true }},
		{text: fmt.Sprintf("%c += %c, %c = 0", y, x, x), act: func(old vector, next *vector) bool { next[i], next[j] = 0, old[i]+old[j]; return true }},
	}[m.IntN(3)]
}

// drawRules makes a ring through two to four states, and some more rules, of which most are loops.
func (m *machine) drawRules() {
	m.states = 2 + m.IntN(3)
	m.rules = make([]machineRule, m.states+2+m.IntN(3))
	for i := range m.rules {
		r := machineRule{from: i, to: (i + 1) % m.states}
		if i >= m.states {
			r.from = m.IntN(m.states)
			r.to = []int{r.from, m.IntN(m.states)}[m.IntN(2)]
		}
		order := m.Perm(m.counters)
		if m.IntN(100) < m.moves {
			r.updates = []clause{m.move(order[0], order[1])}
		} else {
			for _, x := range order[:1+m.IntN(m.counters)] {
				r.updates = append(r.updates, m.add(x))
			}
		}
		if order = m.Perm(m.counters); i == m.states-2 || m.IntN(2) == 0 {
			r.tests = []clause{m.test(order[0], order[1])}
		}
		m.rules[i] = r
	}
}

// walk tries so many random rules, and returns the new configurations that they reach. It turns steady loops in bulk.
func (m *machine) walk(tries int) (reached []machineConfig) {
	var at machineConfig
	for range tries {
		r := m.rules[m.IntN(len(m.rules))]
		next, allowed := r.step(at.values)
		if r.from != at.state || !allowed {
			continue
		}
		for turns := m.Int64N(1 << m.bits); r.steadyLoop() && turns > 0; turns /= 2 {
			last := at.values
			for i := range last {
				last[i] += turns * (next[i] - last[i])
			}
			if end, allowed := r.step(last); allowed {
				next = end
				break
			}
		}
		if at = (machineConfig{r.to, next}); !slices.Contains(reached, at) {
			reached = append(reached, at)
		}
	}
	return reached
}

// draw returns the declaration of a machine S with a long run, and questions about it.
func (m *machine) draw() (string, []machineQuestion) {
	const longRun = 20
	var reached []machineConfig
	for len(reached) < longRun {
		m.drawRules()
		reached = m.walk(8 * longRun)
	}
	text := fmt.Sprintf("system S {\n  counters %s\n  init q0\n", strings.Join(strings.Split(counterNames[:m.counters], ""), ", "))
	for _, r := range m.rules {
		text += fmt.Sprintf("  %s\n", r)
	}
	end, last := reached[len(reached)-1], m.states-1
	beside, gap := end, 1+m.Int64N(1<<m.bits)
	beside.values[m.IntN(m.counters)]++
	ask := func(label, target string, meets func(machineConfig) bool) machineQuestion {
		return machineQuestion{label, target, map[bool]string{true: "yes"}[slices.ContainsFunc(reached, meets)]}
	}
	exactly := func(label string, goal machineConfig) machineQuestion {
		target := fmt.Sprint("S.q", goal.state)
		for i, n := range goal.values[:m.counters] {
			target += fmt.Sprintf(" and S.%c == %d", counterNames[i], n)
		}
		return ask(label, target, func(c machineConfig) bool { return c == goal })
	}
	return text + "}\n", []machineQuestion{
		exactly("planted", end),
		exactly("beside", beside),
		ask("state", fmt.Sprint("S.q", last), func(c machineConfig) bool { return c.state == last }),
		ask("gap", fmt.Sprintf("S.q0 and S.x == S.y + %d", gap), func(c machineConfig) bool { return c.state == 0 && c.values[0] == c.values[1]+gap }),
	}
}
