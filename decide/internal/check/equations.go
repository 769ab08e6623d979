package check

import (
	"errors"
	"maps"
	"slices"

	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// The equations of a flow have a solution for each run to a wanted value of its goal.
//
// Variable j counts the uses of move j. Then each start has one for the steps by
// which its values, taken together, exceed the lowest. The next does so for the final value,
// and the parameters come last.
type equations struct {
	*partition
	flow.Flow
	wanted arith.P
	excess []int // by move: the second variable of a start
	final  int
	ranges []ranges // by move
}

func term(index int, factor num.Int) linear.Term { return linear.Term{Index: index, Factor: factor} }

func (p *partition) equations(f flow.Flow, wanted arith.P) *equations {
	e := &equations{p, f, wanted, make([]int, len(f.Moves)), len(f.Moves), make([]ranges, len(f.Moves))}
	for j, mv := range f.Moves {
		if mv.Rule == flow.None {
			e.excess[j] = e.final
			e.final++
		}
		e.ranges[j] = e.rangesOf(mv)
	}
	return e
}

func (e *equations) rule(mv flow.Move) *system.Rule { return &view.Rules(e.sys)[mv.Rule] }

func (e *equations) variables() int { return e.final + 1 + len(e.params) }

func (e *equations) firstRows() []linear.Row { return slices.Concat(e.balances(), e.totals()) }

// balances say that each piece is entered as often as it is left, and the goal once more.
func (e *equations) balances() (rows []linear.Row) {
	terms := map[int][]linear.Term{e.Goal: nil}
	for j, mv := range e.Moves {
		terms[mv.To] = append(terms[mv.To], term(j, one))
		for _, source := range mv.Sources() {
			terms[source] = append(terms[source], term(j, one.Neg()))
		}
	}
	for _, piece := range slices.Sorted(maps.Keys(terms)) {
		rows = append(rows, linear.Exactly(terms[piece], num.Of(bit(piece == e.Goal))))
	}
	return rows
}

// totals say that the starts and updates add up to the final value, and that both ends are in their ranges.
func (e *equations) totals() []linear.Row {
	sum := []linear.Term{term(e.final, e.wanted.Step.Neg())}
	var limits []linear.Row
	for j, mv := range e.Moves {
		if mv.Rule != flow.None {
			sum = append(sum, term(j, e.rule(mv).Update))
			continue
		}
		sum = append(sum, e.yield(j)...)
		limits = append(limits, linear.AtMost([]linear.Term{term(e.excess[j], one), term(j, one.Sub(arith.P(mv.Values).Len()))}, num.Int{}))
	}
	if !e.wanted.Hi.IsInf() {
		limits = append(limits, linear.AtMost([]linear.Term{term(e.final, one)}, e.wanted.Len().Plus(-1)))
	}
	return append([]linear.Row{linear.Exactly(sum, e.wanted.Lo)}, limits...)
}

// yield returns the sum of the values that a start gives.
func (e *equations) yield(j int) []linear.Term {
	return []linear.Term{term(j, e.Moves[j].Values.Lo), term(e.excess[j], e.Moves[j].Values.Step)}
}

// cases walks the tree of lemmas, and checks the refutation at each leaf.
func (e *equations) cases(rows []linear.Row) error {
	type visit struct {
		node  *flow.Case
		above int // the number of rows that hold at its parent
		added []linear.Row
	}
	for stack := []visit{{e.Case, len(rows), nil}}; len(stack) > 0; {
		v := stack[len(stack)-1]
		stack, rows = stack[:len(stack)-1], append(rows[:v.above], v.added...)
		e.meter.Step(len(rows) + len(e.Moves))
		if v.node == nil {
			return errors.New("a case is missing")
		}
		if v.node.Lemma == flow.Solved {
			if err := v.node.Rows.Check(e.meter, linear.Problem{Variables: e.variables(), Rows: rows}); err != nil {
				return err
			}
			continue
		}
		inQuestion, unused, used, err := e.lemma(v.node)
		if err != nil {
			return err
		}
		if len(inQuestion) > 0 || v.node.Used != nil {
			stack = append(stack, visit{v.node.Used, len(rows), append([]linear.Row{linear.AtLeast(inQuestion, one)}, used...)})
		}
		stack = append(stack, visit{v.node.Unused, len(rows), unused})
	}
	return nil
}
