package value

import (
	"iter"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
)

// A Lazy is what a function makes of the elements of a sequence, each when it is needed. It keeps none.
// It is no [Sequence], since comparing or hashing one must not run a script's code.
type Lazy struct {
	Of   Sequence
	Make func(Value) Value
}

// Kind implements [Value].
func (*Lazy) Kind() string { return "a lazy sequence" }

// Write implements [Value].
func (l *Lazy) Write(p *Printer) {
	p.Text("lazy sequence of length ")
	Integer{l.Length(p.env, p.env.Stmt)}.Write(p)
}

// Length implements [Sized].
func (l *Lazy) Length(env *Env, pos ast.Pos) num.Int { return l.Of.Length(env, pos) }

// Index implements [Indexable].
func (l *Lazy) Index(env *Env, pos ast.Pos, key Value) Value {
	picked := env.Element(pos, l.Of, Subscript{Value: key, Pos: pos})
	if _, isSlice := key.(Range); isSlice {
		return &Lazy{picked.(Sequence), l.Make}
	}
	return l.Make(picked)
}

func (l *Lazy) elements(env *Env, pos ast.Pos) iter.Seq[Value] {
	return func(yield func(Value) bool) {
		env.Elements(pos, "", l.Of)(func(v Value) bool { return yield(l.Make(v)) })
	}
}
