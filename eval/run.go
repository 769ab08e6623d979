package eval

import (
	"iter"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

// A runValue is the compressed run behind a verdict. Nothing here unfolds it.
type runValue interface {
	sized
	// counts returns how often it uses each rule.
	counts(t *thread) []num.Int
	// at returns what it has reached after i steps, which are fewer than its size.
	at(t *thread, pos ast.Pos, i num.Int) value
	all(t *thread, pos ast.Pos) iter.Seq[value]
}

// A witness is a run of a system.
type witness struct {
	*proof.Witness
	owner  *systemValue
	path   *proof.Path // nil until it is needed
	length num.Int     // 0 until it is needed
}

func (*witness) kind() string { return "a witness" }

func (w *witness) write(p *printer) { p.text(strings.TrimSuffix(detached(p.t, w.String), "\n")) }

func (w *witness) size(t *thread, _ ast.Pos) num.Int {
	if w.length.Is(0) {
		w.length = detached(t, w.Len)
	}
	return w.length
}

func (w *witness) counts(t *thread) []num.Int { return w.Counts(t.meter) }

func (w *witness) all(t *thread, pos ast.Pos) iter.Seq[value] { return t.walk(pos, w) }

func (w *witness) at(t *thread, pos ast.Pos, i num.Int) value {
	if w.path == nil {
		var err error
		if w.path, err = w.Path(t.meter); err != nil {
			t.fail(pos, "%v; print it to see them, or ask counts(…) how often it uses each rule", err)
		}
	}
	c, _ := w.path.At(t.meter, i)
	return configuration{state{w.owner, c.State}, c.Counters}
}

// walk yields what a run reaches, from its start, by asking for each position.
func (t *thread) walk(pos ast.Pos, r runValue) iter.Seq[value] {
	length := r.size(t, pos)
	return func(yield func(value) bool) {
		for i := num.Of(0); i.Less(length) && yield(r.at(t, pos, i)); {
			i = i.Plus(1)
		}
	}
}

func builtinCounts(c *call) value {
	r, ok := c.arg("run").value.(runValue)
	if !ok {
		panic(c.wrong("run", "a witness"))
	}
	counts := r.counts(c.thread)
	return c.listOf(len(counts), func(i int) value { return integer{counts[i]} })
}
