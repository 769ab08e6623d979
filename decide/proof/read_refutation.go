package proof

import (
	"math"
	"strings"

	"github.com/bva-lang/bva/decide/internal/flow"
	"github.com/bva-lang/bva/decide/internal/linear"
)

// A flowReader reads what refers to the pieces and the splits of a refutation.
type flowReader struct {
	*reader
	pieces int
	splits [][]linear.Term
}

func (r *reader) refutation(e *element) *Refutation {
	e.only("kind", "above", "pieces", "flows", "splits")
	pieces := each(e.field("pieces").list(), func(item *element) flow.Piece {
		item.only("state", "values")
		return flow.Piece{State: r.state(item.field("state")), Values: r.progression(item.field("values"))}
	})
	f := flowReader{r, len(pieces), each(e.field("splits").list(), r.terms)}
	return flow.Seal(&flow.Refutation{Pieces: pieces, Above: r.integer(e.field("above")), Flows: each(e.field("flows").list(), f.flow)})
}

func (r *reader) terms(e *element) (terms []linear.Term) {
	for pair := range strings.FieldsSeq(e.text()) {
		r.meter.Alloc(32)
		index, factor, _ := strings.Cut(pair, ":")
		terms = append(terms, linear.Term{Index: e.holding(index).ordinal(math.MaxInt32, "the number of a variable or row") - 1, Factor: r.integer(e.holding(factor))})
	}
	return terms
}

// holding returns an element in the place of e that has a part of its text.
func (e *element) holding(text string) *element {
	return &element{parent: e.parent, key: e.key, index: e.index, token: text}
}

func (r flowReader) piece(e *element) int { return e.ordinal(r.pieces, "the number of a piece") - 1 }

func (r flowReader) flow(e *element) flow.Flow {
	e.only("goal", "moves", "tree")
	return flow.Flow{Goal: r.piece(e.field("goal")), Moves: each(e.field("moves").list(), r.move), Case: r.tree(e.field("tree"))}
}

func (r flowReader) move(e *element) flow.Move {
	mv := flow.Move{To: r.piece(e.field("to")), Rule: flow.None, Left: flow.None, Right: flow.None}
	if e.find("rule") == nil {
		e.only("to", "values")
		mv.Values = r.progression(e.field("values"))
		return mv
	}
	e.only("to", "rule", "on")
	on := append(each(e.field("on").sized(1, 2), r.piece), flow.None)
	mv.Rule, mv.Left, mv.Right = r.ruleIndex(e.field("rule")), on[0], on[1]
	return mv
}

// tree reads a list in which each item comes before its cases. The cases of a split are read before any other.
func (r flowReader) tree(e *element) *flow.Case {
	root := &flow.Case{}
	cases, rows := []*flow.Case{root}, []*linear.Refutation(nil) // those still to be read
	for _, item := range e.list() {
		if r.meter.Alloc(256); len(rows) == 0 {
			if len(cases) == 0 {
				item.fail("the tree has ended before it")
			}
			c := cases[len(cases)-1]
			if cases = cases[:len(cases)-1]; item.find("lemma") != nil {
				cases = append(cases, r.lemma(item, c)...)
				continue
			}
			c.Rows = &linear.Refutation{}
			rows = append(rows, c.Rows)
		}
		rows = append(rows[:len(rows)-1], r.split(item, rows[len(rows)-1])...)
	}
	if len(cases)+len(rows) > 0 {
		e.fail("a case is missing")
	}
	return root
}

// lemma fills c, and returns its cases, the first last.
func (r flowReader) lemma(e *element, c *flow.Case) []*flow.Case {
	e.only("lemma", "pieces", "used")
	c.Lemma, c.Pieces, c.Unused = flow.Lemma(1+e.field("lemma").choice(lemmaNames...)), each(e.field("pieces").list(), r.piece), &flow.Case{}
	if !e.field("used").flag() {
		return []*flow.Case{c.Unused}
	}
	c.Used = &flow.Case{}
	return []*flow.Case{c.Used, c.Unused}
}

// split fills n with a split or a sum, and returns its cases, the first last.
func (r flowReader) split(e *element, n *linear.Refutation) []*linear.Refutation {
	if e.find("split") == nil {
		e.only("sum")
		n.Sum = r.terms(e.field("sum"))
		return nil
	}
	e.only("split", "at")
	n.Split, n.At = r.splits[e.field("split").ordinal(len(r.splits), "the number of a split")-1], r.integer(e.field("at"))
	n.Below, n.Above = &linear.Refutation{}, &linear.Refutation{}
	return []*linear.Refutation{n.Above, n.Below}
}
