package eval

import (
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// A topic is a group of built-ins that are documented together.
type topic struct {
	title    string
	builtins []*builtin
}

// topics lists every built-in, in the order of the reference.
func topics() []topic {
	return []topic{
		{"General", generalBuiltins()},
		{"Numbers", numberBuiltins()},
		{"Systems", systemBuiltins()},
		{"Queries", queryBuiltins()},
		{"Nets", netBuiltins()},
		{"Properties", propertyBuiltins()},
		{"Verdicts", verdictBuiltins()},
		{"Automata", automatonBuiltins()},
		{"Formulas", formulaBuiltins()},
		{"Files", fileBuiltins()},
	}
}

// A builtin is a function written in Go, with its documentation.
type builtin struct {
	// signature is shown by help, and arguments are checked against it. A
	// parameter is written "x" if required and "x = default" if optional. The
	// last may be "xs..." for any more positional arguments, or "name = x..."
	// for any named ones.
	signature string
	// options are further optional arguments that can only be given by name.
	options []string
	meaning string
	// example is a script, and output what it prints. The tests check that.
	example, output string
	run             func(*call) value

	// The rest is read from signature.
	name                    string
	params                  []string // those of the signature, then the options
	required, positional    int
	morePositional, anyName bool
}

func newBuiltins() map[string]*builtin {
	byName := map[string]*builtin{}
	for _, topic := range topics() {
		for _, b := range topic.builtins {
			b.readSignature()
			byName[b.name] = b
		}
	}
	return byName
}

func (b *builtin) readSignature() {
	name, params, _ := strings.Cut(strings.TrimSuffix(b.signature, ")"), "(")
	b.name = name
	for param := range strings.FieldsFuncSeq(params, func(r rune) bool { return r == ',' }) {
		name, _, optional := strings.Cut(strings.TrimSpace(param), " = ")
		if strings.HasSuffix(param, "...") {
			b.morePositional, b.anyName = !optional, optional
			break
		}
		b.params = append(b.params, name)
		if !optional {
			b.required++
		}
	}
	b.positional = len(b.params)
	b.params = append(b.params, b.options...)
}

func (*builtin) kind() string { return "a function" }

func (b *builtin) write(p *printer) { p.text("built-in " + b.signature) }

func (b *builtin) call(t *thread, e *ast.Call) value {
	c := &call{thread: t, builtin: b, syntax: e, pos: e.Start, args: make([]argument, len(b.params))}
	for i, arg := range e.Args {
		if a := (argument{value: t.eval(arg), pos: start(arg)}); i < b.positional {
			c.args[i] = a
		} else {
			c.rest = append(c.rest, a)
		}
	}
	if len(c.rest) > 0 && !b.morePositional {
		t.tooManyArguments(e, b.positional, b.signature, c.adviseOnSurplus())
	}
	for _, arg := range e.Named {
		if a := (argument{t.eval(arg.Value), start(arg.Value), arg.Name}); b.anyName {
			c.rest = append(c.rest, a)
		} else {
			c.args[t.placeOf(e, arg.Name, b.params, func() string { return b.name })] = a
		}
	}
	if i := slices.IndexFunc(c.args[:b.required], argument.absent); i >= 0 {
		t.missingArgument(e, b.params[i], b.signature)
	}
	return b.run(c)
}

// A call is one application of a built-in.
type call struct {
	*thread
	builtin *builtin
	syntax  *ast.Call
	pos     ast.Pos
	args    []argument // one for each of builtin.params
	rest    []argument // those that "..." stands for
}

// An argument is a value and where it was written.
type argument struct {
	value value // nil if the argument was left out
	pos   ast.Pos
	name  ast.Ident // if it was given by name
}

func (a argument) absent() bool { return a.value == nil }

// arg returns the argument for a parameter, which is absent if the built-in has none of that name.
func (c *call) arg(name string) argument {
	if i := slices.Index(c.builtin.params, name); i >= 0 {
		return c.args[i]
	}
	return argument{}
}

// written returns the text of the argument for a parameter, which must be present.
func (c *call) written(name string) string {
	if i := slices.IndexFunc(c.syntax.Named, func(a ast.NamedArg) bool { return a.Name.Name == name }); i >= 0 {
		return c.quote(c.syntax.Named[i].Value)
	}
	return c.quote(c.syntax.Args[slices.Index(c.builtin.params, name)])
}

// adviseOnSurplus returns the end of the message about too many positional arguments.
func (c *call) adviseOnSurplus() string {
	options := c.builtin.options
	if len(options) == 0 {
		return ""
	}
	surplus := c.quote(c.syntax.Args[c.builtin.positional])
	option := ""
	switch c.rest[0].value.(type) {
	case state:
		if _, ok := c.args[0].value.(*systemValue); ok {
			return "; a state brings its system, so leave out " + c.quote(c.syntax.Args[0])
		}
	case integer:
		if _, ok := c.arg("target").value.(state); ok && c.builtin.positional == 1 {
			return "; a configuration is written " + c.written("target") + "(" + surplus + ")"
		}
		option = "mod"
	case boolean:
		option = "recur"
		if c.builtin.name == "blocked" {
			option = "forever"
		}
	case configuration:
		option = "from"
	case text:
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
func argAs[T value](c *call, name string) T {
	a := c.arg(name)
	if v, ok := a.value.(T); ok {
		return v
	}
	return as[T](c.thread, a.pos, c.role(name), a.value)
}

// naturalArg returns an argument that is present, finite and not negative.
func (c *call) naturalArg(name string) num.Int {
	a := c.arg(name)
	return c.natural(a.pos, c.role(name), a.value)
}

// wrong returns the error for an argument that is not of the wanted kind.
func (c *call) wrong(name, want string) *Error {
	a := c.arg(name)
	return c.mismatch(a.pos, c.role(name), want, a.value)
}
