package value

import (
	"iter"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// characters yields each as a string.
func (s Text) characters(yield func(Value) bool) {
	for _, r := range s {
		if !yield(Text(r)) {
			return
		}
	}
}

// contains is part in s.
func (s Text) contains(env *Env, pos ast.Pos, part Value) bool {
	text, ok := part.(Text)
	if !ok {
		env.Fail(pos, "only a string can be in a string, and this is %s; str(x) makes a string", part.Kind())
	}
	env.Step(len(s) / 64)
	return strings.Contains(string(s), string(text))
}

// Join returns so many values as str writes them, with a separator between them.
func (env *Env) Join(pos ast.Pos, values iter.Seq[Value], count num.Int, separator Text) Text {
	// Only a list or a map can hold empty strings, and they are too short to be refused for that.
	if num.Of(MaxListLength).Less(count) {
		env.checkStringSize(pos, count.Plus(-1).Mul(num.Of(1+len(separator))).Clamp(maxStringBytes+1))
	}
	p, before := Printer{env: env, limit: maxStringBytes}, ""
	for v := range values {
		p.Text(before)
		p.bare(v)
		env.checkStringSize(pos, p.out.Len())
		before = string(separator)
	}
	env.printedUnknown = env.printedUnknown || p.unknown
	return Text(p.out.String())
}
