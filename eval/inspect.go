package eval

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/bva-lang/bva/internal/export"
	"github.com/bva-lang/bva/internal/view"
)

// Names returns the top-level names in alphabetical order, without _.
func (in *Interpreter) Names() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(in.top)), func(name string) bool { return name == lastName })
}

// Builtins returns the names of the built-ins, in no order.
func (in *Interpreter) Builtins() []string { return slices.Collect(maps.Keys(in.builtins)) }

// Parameters returns the names by which arguments can be given to a top-level
// function or a built-in, without those of a built-in that it requires.
func (in *Interpreter) Parameters(callee string) []string {
	var v value
	if declared := in.top[callee]; declared != nil {
		v = declared.value
	} else if b := in.builtins[callee]; b != nil {
		v = b
	}
	switch f := v.(type) {
	case *function:
		return f.paramNames()
	case *builtin:
		return slices.Clone(f.params[f.required:])
	}
	return nil
}

// Members returns the names that can follow a dot after a top-level variable.
func (in *Interpreter) Members(name string) []string {
	if in.top[name] == nil {
		return nil
	}
	switch v := in.top[name].value.(type) {
	case *systemValue:
		return slices.Concat(view.States(v.System), v.Params())
	case *netValue:
		return slices.DeleteFunc(v.placeNames(), func(name string) bool { return !export.IsName(nil, name) })
	case record:
		return v.fields()
	}
	return nil
}

// Summary returns one short line about the value of a top-level name, or "" if
// there is no such name.
func (in *Interpreter) Summary(ctx context.Context, name string) (summary string, err error) {
	v, t := in.top[name], in.idleThread(ctx)
	if v == nil {
		return "", nil
	}
	err = t.guard(func() error {
		p := printer{t: t, limit: wholeBytes}
		v.value.write(&p)
		line, _, _ := strings.Cut(p.out.String(), "\n")
		summary = abridge(shortenNumbers(line))
		return nil
	})
	return summary, err
}
