package value

import (
	"iter"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

// A Run is a compressed run of a system or a net. Nothing here unfolds it.
type Run interface {
	Sized
	Record
	// Height returns the most steps from a leaf to the root.
	Height(env *Env) num.Int
	// Peak returns the largest value of any counter or place.
	Peak(env *Env) num.Int
	// Certificate returns the claim that the root is reachable, with the run as its proof.
	Certificate(env *Env) *proof.Certificate
	// Uses returns how often it uses each rule.
	Uses(env *Env) []num.Int
	// Nth returns what it has reached after i steps, which are fewer than its size.
	Nth(env *Env, pos ast.Pos, i num.Int) Value
	all(env *Env, pos ast.Pos) iter.Seq[Value]
}

// A Witness is a run of a system.
type Witness struct {
	*proof.Witness
	Owner  *System
	path   *proof.Path // nil until it is needed
	length num.Int     // 0 until it is needed
	last   *proof.Node // Root as a leaf or the use of one rule; nil until it is needed
	laps   laps        // shared with the runs below it; nil until it is needed
}

// Kind implements [Value].
func (*Witness) Kind() string { return "a witness" }

// Write implements [Value].
func (w *Witness) Write(p *Printer) { p.Text(strings.TrimSuffix(Detached(p.env, w.String), "\n")) }

// Length implements [Sized].
func (w *Witness) Length(env *Env, _ ast.Pos) num.Int {
	if w.length.Is(0) {
		w.length = Detached(env, w.Len)
	}
	return w.length
}

// Uses implements [Run].
func (w *Witness) Uses(env *Env) []num.Int { return w.Counts(env.Meter) }

func (w *Witness) all(env *Env, pos ast.Pos) iter.Seq[Value] { return env.walk(pos, w) }

// Nth implements [Run].
func (w *Witness) Nth(env *Env, pos ast.Pos, i num.Int) Value {
	if w.path == nil {
		var err error
		if w.path, err = w.Path(env.Meter); err != nil {
			env.Fail(pos, "%v; print it to see them, or ask counts(…) how often it uses each rule", err)
		}
	}
	c, _ := w.path.At(env.Meter, i)
	return Configuration{State{w.Owner, c.State}, c.Counters}
}

// walk yields what a run reaches, from its start, by asking for each position.
func (env *Env) walk(pos ast.Pos, r Run) iter.Seq[Value] {
	length := r.Length(env, pos)
	return func(yield func(Value) bool) {
		for i := num.Of(0); i.Less(length) && yield(r.Nth(env, pos, i)); {
			i = i.Plus(1)
		}
	}
}
