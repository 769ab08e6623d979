package proof

import (
	"math"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/codec"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A Refutation shows that no numbers of uses of the rules add up to a wanted
// value, or close a loop, under any valuation. It is for one counter. It cannot be changed, and is
// read by writing its certificate as JSON.
type Refutation = flow.Sealed

var refutations = evidence{
	in: func(c *Certificate) bool { return c.Refutation != nil },
	checks: map[string]checker{"system": byClaim(func(m *budget.Meter, c *Certificate, claim check.Claim) error {
		return claim.ByRefutation(m, flow.Open(c.Refutation))
	})},
	takes:   system.Conditions | system.Remainders,
	section: "proof",
	names: func(k Kind) []string {
		if k.infinite() {
			return []string{"loops"}
		}
		return []string{"refutation"}
	},
	read:  func(r *reader, e codec.Element, c *Certificate) { c.Refutation = flow.Seal(r.flows(e, c.Query.Kind)) },
	write: (*writer).flows,
}

// lemmaNames is indexed by flow.Lemma, less 1.
var lemmaNames = []string{"linked", "floor", "ceiling", "fits"}

// A flowReader reads what refers to the pieces and the splits of a refutation.
type flowReader struct {
	*reader
	pieces int
	splits [][]linear.Term
}

func (r *reader) flows(e codec.Element, kind Kind) *flow.Refutation {
	if !kind.infinite() {
		return r.refutation(e, r.State)
	}
	// The checker writes the systems of the loops, so only it can tell what states and rules they have.
	inner := &reader{Reader: &codec.Reader{Meter: r.Meter, Rules: math.MaxInt32}}
	state := func(e codec.Element) system.State { return system.State(e.Index(math.MaxInt32, "a state")) }
	return &flow.Refutation{Loops: codec.Map(e.Field("loops"), func(item codec.Element) flow.Loop {
		return flow.Loop{Returning: inner.refutation(item.Field("returning"), state), Climbing: inner.refutation(item.Field("climbing"), state)}
	})}
}

func (r *reader) refutation(e codec.Element, state func(codec.Element) system.State) *flow.Refutation {
	e.Field("kind").Choice("refutation")
	pieces := codec.Map(e.Field("pieces"), func(item codec.Element) flow.Piece {
		piece := flow.Piece{State: state(item.Field("state")), Values: r.Progression(item.Field("values"))}
		if item.Has("offsets") {
			piece.Offsets = codec.Map(item.Field("offsets").Some(), r.offset)
		}
		return piece
	})
	f := flowReader{r, len(pieces), codec.Map(e.Field("splits"), r.sum)}
	return &flow.Refutation{Pieces: pieces, Above: r.Integer(e.Field("above")), Flows: codec.Map(e.Field("flows"), f.flow)}
}

func (r *reader) offset(e codec.Element) flow.Offset {
	parts := e.Sized(4, 4).Items()
	o := flow.Offset{Down: num.Inf(), Up: r.UpperEnd(parts[1]), Step: r.Integer(parts[2]), Base: r.Integer(parts[3])}
	if parts[0].Text() != "-inf" {
		o.Down = r.Integer(parts[0]).Neg()
	}
	return o
}

func (r flowReader) piece(e codec.Element) int { return e.Index(r.pieces, "a piece") }

func (r flowReader) flow(e codec.Element) flow.Flow {
	var wanted *natset.Progression
	if e.Has("values") {
		wanted = new(r.Progression(e.Field("values")))
	}
	return flow.Flow{Goal: r.piece(e.Field("goal")), Wanted: wanted, Moves: codec.Map(e.Field("moves"), r.move), Case: r.cases(e.Field("tree"))}
}

func (r flowReader) move(e codec.Element) flow.Move {
	mv := flow.Move{To: r.piece(e.Field("to")), Rule: flow.None, Left: flow.None, Right: flow.None}
	if !e.Has("rule") {
		mv.Values = r.Progression(e.Field("values"))
		return mv
	}
	on := append(codec.Map(e.Field("on").Sized(1, 2), r.piece), flow.None)
	mv.Rule, mv.Left, mv.Right = r.RuleIndex(e.Field("rule")), on[0], on[1]
	return mv
}

// cases keeps its own stack, since lemmas may be nested to any depth.
func (r flowReader) cases(e codec.Element) *flow.Case {
	root, t := &flow.Case{}, r.tree(e, r.splits)
	for unread := []*flow.Case{root}; len(unread) > 0; {
		c, item := pop(&unread), t.take()
		if item.Has("lemma") {
			unread = append(unread, r.lemma(item, c)...)
		} else {
			c.Rows = t.linear(item)
		}
	}
	t.end()
	return root
}

// lemma fills c, and returns its cases, the first last.
func (r flowReader) lemma(e codec.Element, c *flow.Case) []*flow.Case {
	c.Lemma, c.Unused = flow.Lemma(1+e.Field("lemma").Choice(lemmaNames...)), &flow.Case{}
	if c.Lemma == flow.Fits {
		c.Move = e.Field("move").Index(math.MaxInt32, "a move")
	} else {
		c.Pieces = codec.Map(e.Field("pieces"), r.piece)
	}
	if c.Lemma != flow.Fits && c.Lemma != flow.Linked && e.Has("parameter") {
		c.Axis = 1 + e.Field("parameter").Index(math.MaxInt32, "a parameter")
	}
	if !e.Field("used").Flag() {
		return []*flow.Case{c.Unused}
	}
	c.Used = &flow.Case{}
	return []*flow.Case{c.Used, c.Unused}
}

func (w *writer) flows(c *Certificate) {
	p, targeted := flow.Open(c.Refutation), len(c.Query.Targets) > 0
	if !c.Query.Kind.infinite() {
		w.refutation(p, w.State, targeted)
		return
	}
	numbered := func(q system.State) string { return codec.Ordinal(int(q)) } // a state of a system that the checker writes
	w.Field("kind", `"loops"`)
	w.Field("loops", "[")
	for i, l := range p.Loops {
		w.Put(strings.Repeat(",", min(i, 1)), "\n   {\"returning\": ")
		w.Nested("\n   ", func() { w.refutation(l.Returning, numbered, targeted) })
		w.Put(", \"climbing\": ")
		w.Nested("\n   ", func() { w.refutation(l.Climbing, numbered, targeted) })
		w.Put("}")
	}
	w.Put("]")
}

func (w *writer) piece(p flow.Piece, state func(system.State) string) string {
	return codec.Object("state", state(p.State), "values", w.Progression(p.Values), codec.If(len(p.Offsets) > 0, "offsets"), codec.List(p.Offsets, w.offset))
}

func (w *writer) offset(o flow.Offset) string {
	least := `"-inf"`
	if !o.Down.IsInf() {
		least = w.Integer(o.Down.Neg())
	}
	return "[" + strings.Join([]string{least, w.Integer(o.Up), w.Integer(o.Step), w.Integer(o.Base.Mod(o.Step))}, ", ") + "]"
}

func (w *writer) refutation(r *flow.Refutation, state func(system.State) string, targeted bool) {
	w.Field("kind", `"refutation"`)
	w.Field("above", w.Integer(r.Above))
	w.Rows("pieces", len(r.Pieces), func(i int) string { return w.piece(r.Pieces[i], state) })
	splits := &splitTable{index: map[string]int{}}
	w.Rows("flows", len(r.Flows), func(i int) string {
		f := r.Flows[i]
		return codec.Object("goal", codec.Ordinal(f.Goal), codec.If(targeted && f.Wanted != nil, "values"), codec.OrNull(f.Wanted, w.Progression),
			"moves", codec.Indented(codec.Each(f.Moves, w.move)), "tree", codec.Indented(w.tree(f.Case, splits)))
	})
	w.Lines("splits", splits.texts)
}

func (w *writer) move(mv flow.Move) string {
	if mv.Rule == flow.None {
		return codec.Object("to", codec.Ordinal(mv.To), "values", w.Progression(mv.Values))
	}
	return codec.Object("to", codec.Ordinal(mv.To), "rule", codec.Ordinal(mv.Rule), "on", codec.List(mv.Sources(), codec.Ordinal))
}

// tree returns the lemmas, splits and sums, each before its cases.
func (w *writer) tree(root *flow.Case, splits *splitTable) (items []string) {
	for stack := []*flow.Case{root}; len(stack) > 0; {
		switch c := pop(&stack); {
		case c == nil:
		case c.Lemma == flow.Solved:
			items = w.splits(items, c.Rows, splits)
		default:
			w.Meter.Alloc(64 + 8*len(c.Pieces))
			items = append(items, lemma(c))
			stack = append(stack, c.Used, c.Unused)
		}
	}
	return items
}

func lemma(c *flow.Case) string {
	name, used := codec.Quote(lemmaNames[c.Lemma-1]), strconv.FormatBool(c.Used != nil)
	if c.Lemma == flow.Fits {
		return codec.Object("lemma", name, "move", codec.Ordinal(c.Move), "used", used)
	}
	return codec.Object("lemma", name, "pieces", codec.List(c.Pieces, codec.Ordinal), codec.If(c.Axis > 0, "parameter"), codec.Ordinal(c.Axis-1), "used", used)
}
