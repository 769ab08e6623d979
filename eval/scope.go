package eval

import (
	"iter"
	"maps"
	"slices"

	"github.com/bva-lang/bva/ast"
)

// A variable is a name and its current value. Local ones form a list, innermost
// first, so that a block costs nothing to open and a function captures its
// surroundings by one pointer.
type variable struct {
	name  string
	value value
	outer *variable
	index *index // of this variable and some before it, or nil
}

// An index finds the variables of a long block without a walk along the list.
type index struct {
	entries map[string]entry
	outer   *variable // the first variable that it does not hold
}

// An entry is a variable, which is in sight from those of the same or a higher rank.
type entry struct {
	*variable
	rank int
}

// longBlock is the number of variables from which a block has an index.
const longBlock = 32

// A namespace holds the top-level variables of one file.
type namespace map[string]*variable

// A scope is the local variables in sight. The zero value is the top level.
type scope struct {
	locals  *variable
	outside *variable // the first of locals that is not of the current block
	nested  bool
}

// inner returns the scope of a new block within s.
func (s scope) inner() scope { return scope{locals: s.locals, outside: s.locals, nested: true} }

// declare adds a variable to the current block, or to the top level.
func (t *thread) declare(name ast.Ident, v value) {
	if !t.nested {
		t.globals[name.Name] = &variable{name: name.Name, value: v}
		return
	}
	if t.locals.find(name.Name, t.outside) != nil {
		t.fail(name.Start, "%s is already declared in this block", name.Name)
	}
	x := t.blockIndex()
	t.bind(name.Name, v)
	if x != nil {
		t.locals.index, x.entries[name.Name] = x, entry{t.locals, len(x.entries)}
	}
}

// blockIndex returns the index for the next variable of the block, or nil while the block is short.
func (s scope) blockIndex() *index {
	if s.locals != s.outside && s.locals.index != nil {
		return s.locals.index
	}
	end, length := s.locals, 0
	for ; end != s.outside && end.index == nil; end = end.outer {
		length++
	}
	if length < longBlock {
		return nil
	}
	x := &index{map[string]entry{}, end}
	for local := s.locals; local != end; local = local.outer {
		if _, hidden := x.entries[local.name]; !hidden {
			x.entries[local.name] = entry{variable: local}
		}
	}
	return x
}

// bind adds a local variable that is known to be new to its block.
func (t *thread) bind(name string, v value) {
	t.locals = &variable{name: name, value: v, outer: t.locals}
}

// find returns the variable of the given name, or nil.
func (t *thread) find(name string) *variable {
	if local := t.locals.find(name, nil); local != nil {
		return local
	}
	return t.globals[name]
}

// find returns the variable of the given name in the list from v up to end, or nil.
func (v *variable) find(name string, end *variable) *variable {
	for v != end {
		if v.name == name {
			return v
		}
		if v.index == nil {
			v = v.outer
			continue
		}
		if e, ok := v.index.entries[name]; ok && e.rank <= v.index.entries[v.name].rank {
			return e.variable
		}
		v = v.index.outer
	}
	return nil
}

func (t *thread) lookup(name *ast.Ident) value {
	if t.outline != nil {
		t.checkNoRegister(name)
	}
	if v := t.find(name.Name); v != nil {
		return v.value
	}
	b, ok := t.builtins[name.Name]
	if !ok {
		t.fail(name.Start, "%s is not defined%s", name.Name, t.adviseOn(name.Name))
	}
	return b
}

func (t *thread) assign(name ast.Ident, v value) {
	target := t.find(name.Name)
	if target == nil {
		t.fail(name.Start, "%s is not declared: write let %[1]s = … the first time%s", name.Name, suggest(name.Name, t.variableNames()))
	}
	target.value = v
}

// foreignNames are what people try after reading a verdict or a paper, or using another language.
var foreignNames = map[string]string{
	"yes":         "a verdict serves as a Boolean, as in assert v or v == true",
	"no":          "a verdict serves as a Boolean, as in assert not v or v == false",
	"unknown":     "known(v) tests whether a verdict is known",
	"reachable":   "did you mean reach?",
	"coverable":   "did you mean cover?",
	"transitions": "rules(N) lists the transitions of a net",
	"range":       "a range is written 1..n, with both ends",
}

// adviseOn returns the end of the message about a name that is not defined.
func (t *thread) adviseOn(name string) string {
	if library, ok := libraryDefining(name); ok {
		return `; import "` + library + `" brings it`
	}
	if t.draft != nil && name == "c" {
		return "; the counter can only be tested, as in when c < 9, and an update is only the number to add, as in : +1"
	}
	if t.draft != nil && name == "reset" {
		return "; bva has no resets: to empty the counter, write p -> r; r -> r : -1; r -> q when c == 0"
	}
	if t.outline != nil {
		return "; in a property, the counter, a register or a parameter stands alone on its side of a test" + suggest(name, t.variableNames())
	}
	if owner, ok := variableWhere(t, func(s *systemValue) bool { _, has := s.Lookup(name); return has }); ok {
		return "; the state is written " + owner + "." + name
	}
	if owner, ok := variableWhere(t, func(n *netValue) bool { _, has := n.Lookup(name); return has }); ok {
		return "; the place is written " + owner + "." + name
	}
	if owner, ok := variableWhere(t, func(s *systemValue) bool { return slices.Contains(s.Params(), name) }); ok && t.draft == nil {
		return "; the parameter is written " + owner + "." + name
	}
	if advice, ok := foreignNames[name]; ok {
		return "; " + advice
	}
	return suggest(name, func(yield func(string) bool) {
		for _, names := range []iter.Seq[string]{t.variableNames(), maps.Keys(t.builtins)} {
			for name := range names {
				if !yield(name) {
					return
				}
			}
		}
	})
}

// variableWhere returns the first top-level variable, by name, that holds a T that fits.
func variableWhere[T value](t *thread, fits func(T) bool) (owner string, found bool) {
	for name, v := range t.globals {
		if s, ok := v.value.(T); ok && (!found || name < owner) && fits(s) {
			owner, found = name, true
		}
	}
	return owner, found
}

func (t *thread) variableNames() iter.Seq[string] {
	return func(yield func(string) bool) {
		for local := t.locals; local != nil; local = local.outer {
			if !yield(local.name) {
				return
			}
		}
		maps.Keys(t.globals)(yield)
	}
}
