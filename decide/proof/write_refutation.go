package proof

import (
	"slices"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// lemmaNames is indexed by flow.Lemma, less 1.
var lemmaNames = []string{"linked", "floor", "ceiling", "fits"}

// A splitTable numbers the distinct terms on which trees split.
type splitTable struct {
	texts []string
	index map[string]int
}

func (t *splitTable) number(text string) string {
	if _, ok := t.index[text]; !ok {
		t.index[text], t.texts = len(t.texts), append(t.texts, text)
	}
	return ordinal(t.index[text])
}

// loops writes the refutation of a query about infinite runs.
func (w *writer) loops(loops []flow.Loop) {
	w.put("\n    \"kind\": \"loops\"")
	w.field("loops", "[")
	for i, l := range loops {
		w.put(strings.Repeat(",", min(i, 1)), "\n   {\"returning\": {")
		w.refutation(l.Returning, numbered)
		w.put("\n   }, \"climbing\": {")
		w.refutation(l.Climbing, numbered)
		w.put("\n   }}")
	}
	w.put("]")
}

// numbered names a state of a system that the checker writes.
func numbered(q system.State) string { return ordinal(int(q)) }

func (w *writer) piece(p flow.Piece, state func(system.State) string) string {
	fields := []string{"state", state(p.State), "values", w.progression(p.Values)}
	if len(p.Offsets) > 0 {
		fields = append(fields, "offsets", list(p.Offsets, w.offset))
	}
	return object(fields...)
}

func (w *writer) offset(o flow.Offset) string {
	least := `"-inf"`
	if !o.Down.IsInf() {
		least = w.integer(o.Down.Neg())
	}
	return "[" + strings.Join([]string{least, w.integer(o.Up), w.integer(o.Step), w.integer(o.Base.Mod(o.Step))}, ", ") + "]"
}

func (w *writer) refutation(r *flow.Refutation, state func(system.State) string) {
	w.put("\n    \"kind\": \"refutation\"")
	w.field("above", w.integer(r.Above))
	w.rows("pieces", len(r.Pieces), func(i int) string { return w.piece(r.Pieces[i], state) })
	splits := &splitTable{index: map[string]int{}}
	w.rows("flows", len(r.Flows), func(i int) string {
		f := r.Flows[i]
		goal := []string{"goal", ordinal(f.Goal)}
		if w.targeted && f.Wanted != nil {
			goal = append(goal, "values", w.progression(*f.Wanted))
		}
		return object(append(goal, "moves", indented(each(f.Moves, w.move)), "tree", indented(w.tree(f.Case, splits)))...)
	})
	w.rows("splits", len(splits.texts), func(i int) string { return splits.texts[i] })
}

// indented returns a list within a row, one item a line.
func indented(items []string) string {
	if len(items) == 0 {
		return "[]"
	}
	return "[\n        " + strings.Join(items, ",\n        ") + "\n      ]"
}

func (w *writer) progression(p prog.P) string { return w.vector([]num.Int{p.Lo, p.Hi, p.Step}) }

func (w *writer) move(mv flow.Move) string {
	if mv.Rule == flow.None {
		return object("to", ordinal(mv.To), "values", w.progression(mv.Values))
	}
	return object("to", ordinal(mv.To), "rule", ordinal(mv.Rule), "on", list(mv.Sources(), ordinal))
}

// tree returns the lemmas, splits and sums, each before its cases.
func (w *writer) tree(root *flow.Case, splits *splitTable) (items []string) {
	for stack := []*flow.Case{root}; len(stack) > 0; {
		c := stack[len(stack)-1]
		switch stack = stack[:len(stack)-1]; {
		case c == nil:
		case c.Lemma == flow.Solved:
			items = w.splits(items, c.Rows, splits)
		default:
			w.meter.Alloc(64 + 8*len(c.Pieces))
			items = append(items, lemma(c))
			stack = append(stack, c.Used, c.Unused)
		}
	}
	return items
}

func lemma(c *flow.Case) string {
	about := []string{"pieces", list(c.Pieces, ordinal)}
	if c.Lemma == flow.Fits {
		about = []string{"move", ordinal(c.Move)}
	} else if c.Axis > 0 {
		about = append(about, "parameter", ordinal(c.Axis-1))
	}
	return object(slices.Concat([]string{"lemma", quote(lemmaNames[c.Lemma-1])}, about, []string{"used", strconv.FormatBool(c.Used != nil)})...)
}

func (w *writer) splits(items []string, root *linear.Refutation, splits *splitTable) []string {
	for stack := []*linear.Refutation{root}; len(stack) > 0; {
		n := stack[len(stack)-1]
		switch stack = stack[:len(stack)-1]; {
		case n == nil:
		case n.Below == nil && n.Above == nil:
			items = append(items, object("sum", w.terms(n.Sum)))
		default:
			items = append(items, object("split", splits.number(w.terms(n.Split)), "at", w.integer(n.At)))
			stack = append(stack, n.Above, n.Below)
		}
	}
	return items
}

// terms writes one string, since a list would cost its reader many times the memory.
func (w *writer) terms(terms []linear.Term) string {
	return `"` + strings.Join(each(terms, func(t linear.Term) string {
		w.meter.Alloc(16 + 24*t.Factor.Words())
		return strconv.Itoa(t.Index+1) + ":" + t.Factor.String()
	}), " ") + `"`
}
