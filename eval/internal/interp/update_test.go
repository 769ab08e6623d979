package interp_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval/internal/evaltest"
)

// A model is an integer, a list or a map, which every change copies. A map's keys are integers.
type model struct {
	number int
	kind   byte // 0, '[' or '{'
	keys   []int
	elems  []model
}

func (x model) String() string {
	parts := make([]string, len(x.elems))
	for i, elem := range x.elems {
		if parts[i] = elem.String(); x.kind == '{' {
			parts[i] = fmt.Sprint(x.keys[i], ": ", parts[i])
		}
	}
	switch text := strings.Join(parts, ", "); {
	case x.kind == '[':
		return "[" + text + "]"
	case x.kind == '{' && text == "":
		return "{:}"
	case x.kind == '{':
		return "{" + text + "}"
	}
	return fmt.Sprint(x.number)
}

func (x model) size() int {
	n := 1
	for _, elem := range x.elems {
		n += elem.size()
	}
	return n
}

// place returns where a key or an index is, or -1.
func (x model) place(key int) int {
	if x.kind == '[' {
		return key
	}
	return slices.Index(x.keys, key)
}

func (x model) at(path []int) model {
	for _, key := range path {
		x = x.elems[x.place(key)]
	}
	return x
}

func (x model) with(path []int, v model) model {
	if len(path) == 0 {
		return v
	}
	x.keys, x.elems = slices.Clone(x.keys), slices.Clone(x.elems)
	if i := x.place(path[0]); i >= 0 {
		x.elems[i] = x.elems[i].with(path[1:], v)
	} else {
		x.keys, x.elems = append(x.keys, path[0]), append(x.elems, v)
	}
	return x
}

// A program is a random script over a few variables, with the values that they should have.
type program struct {
	*rand.Rand
	text      strings.Builder
	variables [4]model
}

const prelude = `let v0 = 0; let v1 = 0; let v2 = 0; let v3 = 0; let kept = 0
fn changed(x, i, y) { x[i] = y; return x }
fn keep(x) { kept = x }
fn holder(x) => fn() => x
`

func (p *program) say(format string, args ...any) { fmt.Fprintf(&p.text, format+"\n", args...) }

// fresh returns a new value, of a size on either side of where the trees gain a level.
func (p *program) fresh(depth int) model {
	x := model{number: p.IntN(100), kind: "\x00[[{"[p.IntN(4)]}
	if depth == 0 || x.kind == 0 {
		return model{number: x.number}
	}
	for i := range []int{1, 2, 3, 32, 33, 70, 1025}[p.IntN(min(7, 4*depth-1))] {
		x.keys, x.elems = append(x.keys, i*7), append(x.elems, p.fresh(p.IntN(depth)*p.IntN(2)))
	}
	return x
}

// path returns a way into x, and the text of that.
func (p *program) path(x model) (path []int, text string) {
	for len(x.elems) > 0 && p.IntN(4) > 0 {
		key := []int{0, len(x.elems) - 1, p.IntN(len(x.elems))}[p.IntN(3)]
		if x.kind == '{' {
			key = x.keys[key]
		}
		path, text, x = append(path, key), fmt.Sprintf("%s[%d]", text, key), x.elems[x.place(key)]
	}
	return path, text
}

// operand returns a value and an expression for it, which is mostly an alias of a part of a variable.
func (p *program) operand() (model, string) {
	v := p.IntN(4)
	path, text := p.path(p.variables[v])
	x, text := p.variables[v].at(path), fmt.Sprint("v", v, text)
	switch way := p.IntN(9); {
	case way < 2 || x.size() > 1500:
		x = p.fresh(2 * way % 3)
		return x, x.String()
	case way == 2:
		return model{kind: '[', elems: []model{x, x}}, "[" + text + ", " + text + "]"
	case way == 3:
		return x, "holder(" + text + ")()"
	case way == 4 && x.kind == '{' && len(x.keys) > 0:
		return x.elems[0], fmt.Sprintf("get(%s, %d)", text, x.keys[0])
	case way == 4 && len(x.elems) > 0:
		return x.elems[len(x.elems)-1], "last(" + text + ")"
	case way == 5 && x.kind == '[' && len(x.elems) > 1:
		from, to := p.IntN(2), len(x.elems)-p.IntN(2)
		return model{kind: '[', elems: x.elems[from:to]}, fmt.Sprintf("%s[%d..%d]", text, from, to-1)
	case way == 6 && x.kind == '[' && len(x.elems) > 0:
		return x.with([]int{0}, model{number: -1}), "changed(" + text + ", 0, -1)"
	}
	return x, text
}

func (p *program) step() {
	v := p.IntN(4)
	path, text := p.path(p.variables[v])
	old, target := p.variables[v].at(path), fmt.Sprint("v", v, text)
	x, operand := p.operand()
	switch way := p.IntN(8); {
	case way == 0 && old.kind == '[':
		x = model{kind: '[', elems: slices.Concat(old.elems, []model{x})}
		p.say("%s += [%s]", target, operand)
	case way == 1 && old.kind == '[':
		x = model{kind: '[', elems: slices.Concat([]model{x}, old.elems)}
		p.say("%s = [%s] + %[1]s", target, operand)
	case way == 0 && old.kind == '{':
		key := p.IntN(300)
		x = old.with([]int{key}, x)
		p.say([]string{"%s[%d] = %s", "%s |= {%d: %s}"}[p.IntN(2)], target, key, operand)
	case way == 1 && len(old.keys) > 0 && old.kind == '{':
		i := p.IntN(len(old.keys))
		x = model{kind: '{', keys: slices.Delete(slices.Clone(old.keys), i, i+1), elems: slices.Delete(slices.Clone(old.elems), i, i+1)}
		p.say("%s -= [%d]", target, old.keys[i])
	case way == 2 && old.kind == '[': // a loop over the value itself, which reverses it
		x = model{kind: '[', elems: slices.Clone(old.elems)}
		slices.Reverse(x.elems)
		p.say("kept = len(%s); for y in %[1]s { kept -= 1; %[1]s[kept] = y }", target)
	case way == 3 && old.kind == '[' && len(old.elems) > 0: // an index whose evaluation updates what is indexed
		x = old.with([]int{0}, model{number: -2})
		p.say("assert %s[(fn() { %[1]s[0] = -2; return 0 })()] == %s", target, old.elems[0])
	case way == 4: // an update that fails, and an argument that outlives its call
		p.say(`attempt(fn() { %s[-1][-1] = 0 }).error != none and true; keep(%[1]s); %[1]s = %s; assert str(kept) == %q`, target, operand, old)
	default:
		p.say("%s = %s", target, operand)
	}
	p.variables[v] = p.variables[v].with(path, x)
	if p.variables[v].size() > 4000 {
		p.variables[v] = p.fresh(2)
		p.say("v%d = %s", v, p.variables[v])
	}
}

func TestUpdatesAgreeWithAModelThatCopies(t *testing.T) {
	for seed := range uint64(120) {
		p := &program{Rand: rand.New(rand.NewPCG(seed, 1))}
		for v := range p.variables {
			p.variables[v] = p.fresh(2)
			p.say("v%d = %s", v, p.variables[v])
		}
		for range 80 {
			p.step()
		}
		want := fmt.Sprintln(p.variables[0], p.variables[1], p.variables[2], p.variables[3])
		script := prelude + p.text.String() + "print(v0, v1, v2, v3)\n"
		if seed%2 == 0 { // as locals that functions capture
			script = "fn main() {\n" + script + "}\nmain()"
		}
		got, err := evaltest.Run(t.Context(), script)
		if err != nil || !strings.HasSuffix(got, want) {
			t.Fatalf("seed %d: %v\ngot  %.2000s\nwant %.2000s", seed, err, got, want)
		}
	}
}
