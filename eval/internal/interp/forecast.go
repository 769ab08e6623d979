package interp

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/view"
)

// A forecast bounds from below what a loop will make, without running it, so
// that a loop which must pass a limit is refused at once. What it cannot tell
// counts as nothing.
type forecast struct {
	*Thread
	hidden []string // the names that the loop declares
}

func (f *forecast) hide(first ast.Ident, more ...ast.Ident) {
	f.hidden = append(f.hidden, first.Name)
	for _, name := range more {
		f.hidden = append(f.hidden, name.Name)
	}
}

// leastCombinations returns at most the number of combinations of generators, the first of which is over v.
func (t *Thread) leastCombinations(generators []ast.Generator, v value.Value) int {
	if slices.ContainsFunc(generators, func(g ast.Generator) bool { return len(g.Filters) > 0 }) {
		return 0
	}
	f, count := forecast{Thread: t}, t.LeastLength(v)
	for i := 1; i < len(generators) && count > 0; i++ {
		f.hide(generators[i-1].Var, generators[i-1].More...)
		count = min(count*f.turns(generators[i].Over), value.Plenty)
	}
	return int(count)
}

// A Loop is the forecast for a loop in the body of a declaration.
type Loop struct {
	*ast.For
	// Items is a number of rules or constraints that it is sure to add.
	Items int
	// Distinct is a number of turns that are sure to run to their end, each with a value of its own.
	Distinct int64
}

// checkLoop tells the draft what a loop over v will add.
func (t *Thread) checkLoop(s *ast.For, v value.Value) {
	turns := t.LeastLength(v)
	if turns < 2 {
		return
	}
	loop := Loop{For: s, Items: int(min(turns*forecast{Thread: t}.itemsPerTurn(s), value.Plenty))}
	if _, mayRepeat := v.(*value.List); !mayRepeat && s.More == nil && !t.assigned[s.Var.Name] && !mayLeave(s.Body, true) {
		loop.Distinct = turns
	}
	t.body.draft.Expect(loop)
}

// itemsPerTurn counts the rules or constraints that every turn of a loop adds.
func (f forecast) itemsPerTurn(loop *ast.For) int64 {
	if mayLeave(loop.Body, false) {
		return 0
	}
	f.hide(loop.Var, loop.More...)
	return f.items(loop.Body)
}

func (f forecast) items(body []ast.Stmt) (count int64) {
	for i, s := range body {
		switch s := s.(type) {
		case *ast.Rule, *ast.Transition, *ast.Constraint:
			count++
		case *ast.Include:
			count += f.included(s.Value)
		case *ast.Let:
			f.hide(s.Name, s.More...)
		case *ast.Fn:
			f.hide(s.Name)
		case *ast.For:
			if each := f.itemsPerTurn(s); each > 0 {
				count += each * f.turns(s.Over)
			}
		case *ast.If:
			least := f.items(s.Else)
			for _, branch := range s.Branches {
				if least > 0 {
					least = min(least, f.items(branch.Body))
				}
			}
			count += least
		}
		if count = min(count, value.Plenty); mayLeave(body[i:i+1], true) {
			break
		}
	}
	return count
}

// mayLeave reports whether the statements hold a break of the loop around them, or else a continue if that counts.
func mayLeave(body []ast.Stmt, byContinue bool) bool {
	return slices.ContainsFunc(body, func(s ast.Stmt) bool {
		switch s := s.(type) {
		case *ast.Break:
			return true
		case *ast.Continue:
			return byContinue
		case *ast.If:
			return mayLeave(s.Else, byContinue) ||
				slices.ContainsFunc(s.Branches, func(b ast.Branch) bool { return mayLeave(b.Body, byContinue) })
		}
		return false
	})
}

// turns returns at most the number of turns of an inner loop over e. An error
// in e is left for the loop to meet, which may never get so far.
func (f forecast) turns(e ast.Expr) (least int64) {
	if f.fixed(e) {
		_ = f.Attempt(func() { least = f.LeastLength(f.Eval(e)) })
	}
	return least
}

// included returns at most the number of rules or transitions that include e adds.
func (f forecast) included(e ast.Expr) (least int64) {
	if call, ok := e.(*ast.Call); ok && len(call.Args) == 1 {
		name, ok := call.Fn.(*ast.Ident)
		if ok && name.Name == "rules" && name.Binding.Scope == ast.Global && f.variable(name) == nil {
			e = call.Args[0]
		}
	}
	if f.fixed(e) {
		_ = f.Attempt(func() {
			switch v := f.Eval(e).(type) {
			case *value.System:
				least = int64(len(view.Rules(v.System)))
			case *value.Net:
				least = int64(v.Transitions())
			case *value.List:
				least = int64(v.Len())
			}
		})
	}
	return least
}

// fixed reports whether e has no effect, and the same value throughout the loop.
func (f forecast) fixed(e ast.Expr) bool {
	varies := func(e ast.Expr) bool { return !f.fixed(e) }
	switch e := e.(type) {
	case nil, *ast.Int:
		return true
	case *ast.Ident:
		return !f.assigned[e.Name] && !slices.Contains(f.hidden, e.Name) && e.Binding.Scope != ast.Imported && f.variable(e) != nil
	case *ast.Range:
		return f.fixed(e.From) && f.fixed(e.To) && f.fixed(e.Step)
	case *ast.Unary:
		return f.fixed(e.X)
	case *ast.Power:
		return f.fixed(e.Base) && f.fixed(e.Exponent)
	case *ast.Chain:
		return f.fixed(e.First) && !slices.ContainsFunc(e.Rest, func(l ast.Link) bool { return varies(l.X) })
	case *ast.List:
		return !slices.ContainsFunc(e.Elems, varies)
	case *ast.Set:
		return e.Generators == nil && !slices.ContainsFunc(e.Elems, varies)
	}
	return false
}
