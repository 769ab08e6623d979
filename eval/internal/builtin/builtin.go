// Package builtin holds the functions of the language that are written in Go,
// and the help on them and on the language.
//
// A built-in is one row in the table of its topic: signature, meaning, example
// and function. library.go lists the topics, builtin.go checks the arguments of
// a call, and ask.go hands a query to package decide.
package builtin

import (
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/interp"
	"github.com/bva-lang/bva/eval/internal/value"
)

// A builtin is a function written in Go, with its documentation.
type builtin struct {
	// signature is shown by help, and arguments are checked against it. A
	// parameter is written "x" if required and "x = default" if optional. One
	// may be "xs..." for any more positional arguments, so that those after it
	// are given by name. The last may be "name = x..." for any named ones.
	signature string
	// options are further optional arguments that can only be given by name.
	options []string
	meaning string
	// example is a script, and output what it prints. The tests check that.
	example, output string
	run             func(*call) value.Value
	// borrows is set if it only looks into its first argument, keeps nothing and calls no function. A list or map can then still be updated in place.
	borrows bool
	// vet, if not nil, looks at a call as it is written, before its arguments are evaluated.
	vet func(*call)

	library *Library
	spare   *call // one that has ended, if it borrows

	// The rest is read from signature.
	name                    string
	params                  []string // those of the signature, then the options
	required, positional    int
	morePositional, anyName bool
}

func (b *builtin) readSignature() {
	name, params, _ := strings.Cut(strings.TrimSuffix(b.signature, ")"), "(")
	b.name = name
	for param := range strings.FieldsFuncSeq(params, func(r rune) bool { return r == ',' }) {
		name, _, optional := strings.Cut(strings.TrimSpace(param), " = ")
		if strings.HasSuffix(param, "...") {
			b.morePositional, b.anyName = b.morePositional || !optional, optional
			continue
		}
		if b.params = append(b.params, name); !b.morePositional {
			b.positional++
		}
		if !optional {
			b.required++
		}
	}
	b.params = append(b.params, b.options...)
}

func (*builtin) Kind() string { return value.FunctionKind }

func (b *builtin) Write(p *value.Printer) { p.Text("built-in " + b.signature) }

func (b *builtin) Name() string { return b.name }

func (b *builtin) TakesArguments() bool { return b.positional > 0 }

func (b *builtin) Call(t *interp.Thread, e *ast.Call) value.Value {
	c := b.spare
	b.spare = nil
	if c == nil {
		c = &call{builtin: b, args: make([]argument, len(b.params))}
	}
	c.Thread, c.syntax, c.pos = t, e, e.Start
	if b.vet != nil {
		b.vet(c)
	}
	var loan value.Loan
	for i, arg := range e.Args {
		a := argument{pos: arg.Extent().Start}
		if i == 0 && b.borrows {
			a.value = t.Resolved(t.Borrow(arg).Box())
			loan = value.Lend(a.value)
		} else {
			a.value = t.Eval(arg)
		}
		if i < b.positional {
			c.args[i] = a
		} else {
			c.rest = append(c.rest, a)
		}
	}
	if len(c.rest) > 0 && !b.morePositional {
		t.TooManyArguments(e, b.positional, b.signature, c.adviseOnSurplus())
	}
	for _, arg := range e.Named {
		if a := (argument{t.Eval(arg.Value), arg.Value.Extent().Start, arg.Name}); b.anyName {
			c.rest = append(c.rest, a)
		} else {
			c.args[b.placeOf(t, e, arg.Name)] = a
		}
	}
	if i := slices.IndexFunc(c.args[:b.required], argument.absent); i >= 0 {
		t.MissingArgument(e, b.params[i], b.signature)
	}
	loan.End()
	result := value.Share(b.run(c))
	if b.borrows {
		clear(c.args)
		b.spare = c
	}
	return result
}

func (b *builtin) Check(t *interp.Thread, e *ast.Call) {
	if len(e.Args) > b.positional && !b.morePositional {
		t.TooManyArguments(e, b.positional, b.signature, "")
	}
	var given []int
	for _, arg := range e.Named {
		if !b.anyName {
			given = append(given, b.placeOf(t, e, arg.Name))
		}
	}
	for i := len(e.Args); i < b.required; i++ {
		if !slices.Contains(given, i) {
			t.MissingArgument(e, b.params[i], b.signature)
		}
	}
}

// placeOf returns the index in params of a named argument of e.
func (b *builtin) placeOf(t *interp.Thread, e *ast.Call, name ast.Ident) int {
	if i := slices.Index(b.params, name.Name); i >= b.positional {
		return i
	}
	return t.PlaceOf(e, name, b.params, b.Name)
}

// A call is one application of a built-in.
type call struct {
	*interp.Thread
	builtin *builtin
	syntax  *ast.Call
	pos     ast.Pos
	args    []argument // one for each of builtin.params
	rest    []argument // those that "..." stands for
}

// An argument is a value and where it was written.
type argument struct {
	value value.Value // nil if the argument was left out
	pos   ast.Pos
	name  ast.Ident // if it was given by name
}

func (a argument) absent() bool { return a.value == nil }

// given reports whether the argument is present, and not none.
func (a argument) given() bool { return !a.absent() && a.value != value.None{} }

// arg returns the argument for a parameter, which is absent if the built-in has none of that name.
func (c *call) arg(name string) argument {
	if i := slices.Index(c.builtin.params, name); i >= 0 {
		return c.args[i]
	}
	return argument{}
}

// written returns the text of the argument for a parameter, which must be present.
func (c *call) written(name string) string { return c.Quote(c.expr(name)) }

// expr returns the argument for a parameter as it is written, or nil if it is absent.
func (c *call) expr(name string) ast.Expr {
	if i := slices.IndexFunc(c.syntax.Named, func(a ast.NamedArg) bool { return a.Name.Name == name }); i >= 0 {
		return c.syntax.Named[i].Value
	}
	if i := slices.Index(c.builtin.params, name); i < len(c.syntax.Args) {
		return c.syntax.Args[i]
	}
	return nil
}

// adviseOnSurplus returns the end of the message about too many positional arguments.
func (c *call) adviseOnSurplus() string {
	options := c.builtin.options
	if len(options) == 0 {
		return ""
	}
	surplus := c.Quote(c.syntax.Args[c.builtin.positional])
	option := ""
	switch c.rest[0].value.(type) {
	case value.State:
		if _, ok := c.args[0].value.(*value.System); ok {
			return "; a state brings its system, so leave out " + c.Quote(c.syntax.Args[0])
		}
	case value.Integer:
		if _, ok := c.arg("target").value.(value.State); ok && c.builtin.positional == 1 {
			return "; a configuration is written " + c.written("target") + "(" + surplus + ")"
		}
		option = "mod"
	case value.Boolean:
		option = "recur"
		if c.builtin.name == "blocked" {
			option = "forever"
		}
	case value.Configuration:
		option = "from"
	case value.Text:
		option = "method"
	}
	if slices.Contains(options, option) {
		return "; give this one by name, as " + option + " = " + surplus
	}
	return "; its other arguments are given by name: " + strings.Join(options, ", ")
}

// role names an argument in messages.
func (c *call) role(name string) string {
	if c.builtin.positional == 1 && name == c.builtin.params[0] {
		return "the argument of " + c.builtin.name
	}
	return "the argument " + name + " of " + c.builtin.name
}

// argAs returns an argument that is present, as a T.
func argAs[T value.Value](c *call, name string) T {
	a := c.arg(name)
	if v, ok := a.value.(T); ok {
		return v
	}
	return value.As[T](c.Env, a.pos, c.role(name), a.value)
}

// naturalArg returns an argument that is present, finite and not negative.
func (c *call) naturalArg(name string) num.Int {
	a := c.arg(name)
	return c.AsNatural(a.pos, c.role(name), a.value)
}

// wrong returns the error for an argument that is not of the wanted kind.
func (c *call) wrong(name, want string) *value.Error {
	a := c.arg(name)
	return c.Mismatch(a.pos, c.role(name), want, a.value)
}

// listOf returns a list of so many elements.
func (c *call) listOf(length int, elem func(int) value.Value) *value.List {
	c.CheckListLength(c.pos, length)
	c.Meter.Alloc(32 * length)
	elems := make([]value.Value, length)
	for i := range elems {
		elems[i] = elem(i)
	}
	return value.NewList(elems...)
}

// keptList is listOf for a list that is built only once, so that a loop can index the call.
func (c *call) keptList(kept **value.List, length int, elem func(int) value.Value) *value.List {
	if *kept == nil {
		*kept = c.listOf(length, elem)
	}
	return *kept
}
