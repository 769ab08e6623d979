package proof

import (
	"math"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/internal/codec"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// A treeReader reads the tree of cases of a refutation or an exclusion: a list in which each item comes before its cases.
type treeReader struct {
	*reader
	splits [][]linear.Term
	list   codec.Element
	items  []codec.Element // still to be read
}

func (r *reader) tree(e codec.Element, splits [][]linear.Term) *treeReader {
	return &treeReader{r, splits, e, e.Items()}
}

func (r *treeReader) take() codec.Element {
	if r.Meter.Alloc(256); len(r.items) == 0 {
		r.list.Fail("a case is missing")
	}
	item := r.items[0]
	r.items = r.items[1:]
	return item
}

func (r *treeReader) end() {
	if len(r.items) > 0 {
		r.items[0].Fail("the tree has ended before it")
	}
}

// linear reads the splits and sums that start with e, which has been taken.
func (r *treeReader) linear(e codec.Element) *linear.Refutation {
	root := &linear.Refutation{}
	for unread := r.split(e, root); len(unread) > 0; {
		n := pop(&unread)
		unread = append(unread, r.split(r.take(), n)...)
	}
	return root
}

// split fills n with a split or a sum, and returns its cases, the first last.
func (r *treeReader) split(e codec.Element, n *linear.Refutation) []*linear.Refutation {
	if !e.Has("split") {
		n.Sum = r.sum(e.Field("sum"))
		return nil
	}
	n.Split, n.At = r.splits[e.Field("split").Index(len(r.splits), "a split")], r.Integer(e.Field("at"))
	n.Below, n.Above = &linear.Refutation{}, &linear.Refutation{}
	return []*linear.Refutation{n.Above, n.Below}
}

func (r *reader) sum(e codec.Element) []linear.Term {
	return r.terms(e, "a variable or row", r.Integer)
}

// terms reads what writer.terms writes: the numbers of such things, each with a factor.
func (r *reader) terms(e codec.Element, thing string, read func(codec.Element) num.Int) (terms []linear.Term) {
	for pair := range strings.FieldsSeq(e.Text()) {
		r.Meter.Alloc(32)
		index, factor, _ := strings.Cut(pair, ":")
		terms = append(terms, linear.Term{Index: e.Holding(index).Index(math.MaxInt32, thing), Factor: read(e.Holding(factor))})
	}
	return terms
}

// A splitTable numbers the distinct terms on which trees split.
type splitTable struct {
	texts []string
	index map[string]int
}

func (t *splitTable) number(text string) string {
	if _, ok := t.index[text]; !ok {
		t.index[text], t.texts = len(t.texts), append(t.texts, text)
	}
	return codec.Ordinal(t.index[text])
}

func (w *writer) splits(items []string, root *linear.Refutation, splits *splitTable) []string {
	for stack := []*linear.Refutation{root}; len(stack) > 0; {
		switch n := pop(&stack); {
		case n == nil:
		case n.Below == nil && n.Above == nil:
			items = append(items, codec.Object("sum", w.terms(n.Sum)))
		default:
			items = append(items, codec.Object("split", splits.number(w.terms(n.Split)), "at", w.Integer(n.At)))
			stack = append(stack, n.Above, n.Below)
		}
	}
	return items
}

// terms writes one string, since a list would cost its reader many times the memory.
func (w *writer) terms(terms []linear.Term) string {
	return `"` + strings.Join(codec.Each(terms, func(t linear.Term) string {
		w.Meter.Alloc(16 + 24*t.Factor.Words())
		return strconv.Itoa(t.Index+1) + ":" + t.Factor.String()
	}), " ") + `"`
}

func pop[T any](stack *[]T) T {
	top := (*stack)[len(*stack)-1]
	*stack = (*stack)[:len(*stack)-1]
	return top
}
