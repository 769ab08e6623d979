package interp

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
)

// A variable is a name and its current value. Local ones form a list, innermost
// first, so that a block costs nothing to open and a function captures its
// surroundings by one pointer.
type variable struct {
	name  string
	value value.Value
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
func (t *Thread) declare(name ast.Ident, v value.Value) {
	if !t.nested {
		t.globals[name.Name] = &variable{name: name.Name, value: v}
		return
	}
	if t.locals.find(name.Name, t.outside) != nil {
		t.Fail(name.Start, "%s is already declared in this block", name.Name)
	}
	x := t.blockIndex()
	t.Bind(name.Name, v)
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

// Bind adds a local variable that is known to be new to its block.
func (t *Thread) Bind(name string, v value.Value) {
	t.locals = &variable{name: name, value: v, outer: t.locals}
}

// find returns the variable of the given name, or nil.
func (t *Thread) find(name string) *variable {
	if local := t.locals.find(name, nil); local != nil {
		return local
	}
	return t.globals[name]
}

// ValueOf returns the value of a variable in sight, which may be deferred, or nil if there is none.
func (t *Thread) ValueOf(name string) value.Value {
	if v := t.find(name); v != nil {
		return v.value
	}
	return nil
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

func (t *Thread) lookup(name *ast.Ident) value.Value {
	if t.body != nil && t.body.checker != nil {
		t.body.checker.CheckName(name)
	}
	if v := t.find(name.Name); v != nil {
		return v.value
	}
	b, ok := t.builtins[name.Name]
	if !ok {
		t.Fail(name.Start, "%s is not defined%s", name.Name, t.adviseOn(name.Name))
	}
	return b
}

func (t *Thread) assign(name ast.Ident, v value.Value) {
	target := t.find(name.Name)
	if target == nil {
		t.Fail(name.Start, "%s is not declared: write let %[1]s = … the first time%s", name.Name, phrase.Suggest(name.Name, t.variableNames()))
	}
	target.value = v
}
