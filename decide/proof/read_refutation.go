package proof

import (
	"math"
	"strings"

	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A flowReader reads what refers to the pieces and the splits of a refutation.
type flowReader struct {
	*reader
	pieces int
	splits [][]linear.Term
}

// refutationName returns the kind of the proof that refutes such a query.
func (k Kind) refutationName() string {
	if k.infinite() {
		return "loops"
	}
	return "refutation"
}

func (r *reader) sealed(e *element, kind Kind) *Refutation {
	if !kind.infinite() {
		return flow.Seal(r.refutation(e, r.state))
	}
	e.only("kind", "loops")
	// The checker writes the systems of the loops, so only it can tell what states and rules they have.
	inner := &reader{meter: r.meter, rules: math.MaxInt32}
	state := func(e *element) system.State {
		return system.State(e.ordinal(math.MaxInt32, "the number of a state") - 1)
	}
	return flow.Seal(&flow.Refutation{Loops: each(e.field("loops").list(), func(item *element) flow.Loop {
		item.only("returning", "climbing")
		return flow.Loop{Returning: inner.refutation(item.field("returning"), state), Climbing: inner.refutation(item.field("climbing"), state)}
	})})
}

func (r *reader) refutation(e *element, state func(*element) system.State) *flow.Refutation {
	e.only("kind", "above", "pieces", "flows", "splits")
	e.field("kind").choice("refutation")
	pieces := each(e.field("pieces").list(), func(item *element) flow.Piece {
		piece := flow.Piece{State: state(item.field("state")), Values: r.progression(item.field("values"))}
		if item.find("offsets") == nil {
			item.only("state", "values")
		} else {
			item.only("state", "values", "offsets")
			piece.Offsets = each(item.field("offsets").sized(1, MaxBytes), r.offset)
		}
		return piece
	})
	f := flowReader{r, len(pieces), each(e.field("splits").list(), r.terms)}
	return &flow.Refutation{Pieces: pieces, Above: r.integer(e.field("above")), Flows: each(e.field("flows").list(), f.flow)}
}

func (r *reader) offset(e *element) flow.Offset {
	parts := e.sized(4, 4)
	o := flow.Offset{Down: num.Inf(), Up: r.upperEnd(parts[1]), Step: r.integer(parts[2]), Base: r.integer(parts[3])}
	if parts[0].text() != "-inf" {
		o.Down = r.integer(parts[0]).Neg()
	}
	return o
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
	var wanted *natset.Progression
	if e.find("values") == nil {
		e.only("goal", "moves", "tree")
	} else {
		e.only("goal", "values", "moves", "tree")
		wanted = new(r.progression(e.field("values")))
	}
	return flow.Flow{Goal: r.piece(e.field("goal")), Wanted: wanted, Moves: each(e.field("moves").list(), r.move), Case: r.tree(e.field("tree"))}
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
	c.Lemma, c.Unused = flow.Lemma(1+e.field("lemma").choice(lemmaNames...)), &flow.Case{}
	switch {
	case c.Lemma == flow.Fits:
		e.only("lemma", "move", "used")
		c.Move = e.field("move").ordinal(math.MaxInt32, "the number of a move") - 1
	case c.Lemma != flow.Linked && e.find("parameter") != nil:
		e.only("lemma", "pieces", "parameter", "used")
		c.Axis = e.field("parameter").ordinal(math.MaxInt32, "the number of a parameter")
	default:
		e.only("lemma", "pieces", "used")
	}
	if c.Lemma != flow.Fits {
		c.Pieces = each(e.field("pieces").list(), r.piece)
	}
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
