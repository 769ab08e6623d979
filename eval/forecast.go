package eval

import (
	"math"
	"slices"

	"github.com/bva-lang/bva/ast"
)

// A forecast bounds from below what a loop will make, without running it, so
// that a loop which must pass a limit is refused at once. What it cannot tell
// counts as nothing.
type forecast struct {
	*thread
	hidden []string // the names that the loop declares
}

// plenty is where counts stop. It is past every limit, and its square fits an int64.
const plenty = math.MaxInt32

// bytesPerProp is less than a part of a formula takes.
const bytesPerProp = 16

// noteAssignments records the names that the statements can assign to.
func (in *Interpreter) noteAssignments(stmts []ast.Stmt) {
	for _, s := range stmts {
		switch s := s.(type) {
		case *ast.Assign:
			in.assigned[s.Name.Name] = true
		case *ast.Fn:
			in.noteAssignments(s.Body)
		case *ast.For:
			in.noteAssignments(s.Body)
		case *ast.System:
			in.noteAssignments(s.Body)
		case *ast.Net:
			in.noteAssignments(s.Body)
		case *ast.Formula:
			in.noteAssignments(s.Body)
		case *ast.Property:
			in.noteAssignments(s.Body)
		case *ast.If:
			for _, branch := range s.Branches {
				in.noteAssignments(branch.Body)
			}
			in.noteAssignments(s.Else)
		}
	}
}

// leastLength returns at most the number of turns of a loop over v.
func (t *thread) leastLength(v value) (length int64) {
	switch v := v.(type) {
	case runValue:
		return int64(v.size(t, t.stmt).Clamp(plenty))
	case *list:
		return int64(len(v.elems))
	case span:
		return int64(v.length().Clamp(plenty))
	case set:
		if v.IsFinite() {
			for p := range v.Progressions() { // they may overlap
				length = max(length, int64(p.Len().Clamp(plenty)))
			}
		}
	}
	return length
}

// leastCombinations returns at most the number of combinations of generators, the first of which is over v.
func (t *thread) leastCombinations(generators []ast.Generator, v value) int {
	if slices.ContainsFunc(generators, func(g ast.Generator) bool { return len(g.Filters) > 0 }) {
		return 0
	}
	f, count := forecast{thread: t}, t.leastLength(v)
	for i := 1; i < len(generators) && count > 0; i++ {
		f.hidden = append(f.hidden, generators[i-1].Var.Name)
		count = min(count*f.turns(generators[i].Over), plenty)
	}
	return int(count)
}

// checkLoop refuses a loop over v that would make the system, net, formula or property being declared too large.
func (t *thread) checkLoop(s *ast.For, v value) {
	turns := t.leastLength(v)
	if turns < 2 {
		return
	}
	items := int(min(turns*forecast{thread: t}.itemsPerTurn(s), plenty))
	if t.outline != nil {
		t.expectClaims(items)
		return
	}
	if t.sketch != nil {
		t.expectProps(items)
		return
	}
	var made int
	what, rules, states := "system", "rules", "states"
	if t.blueprint != nil {
		what, rules, states, made = "net", "transitions", "places", t.blueprint.transitions
	} else {
		made = t.draft.rules
	}
	if items > maxRules-made {
		t.fail(s.Start, "this %s is too large: the limit is %d %s", what, maxRules, rules)
	}
	if _, mayRepeat := v.(*list); !mayRepeat && turns > maxStates && t.namesStateEachTurn(s) {
		t.fail(s.Start, "this %s is too large: the limit is %d %s", what, maxStates, states)
	}
}

// expectProps stops the script if so many parts of a formula cannot fit in memory.
func (t *thread) expectProps(count int) {
	t.meter.Alloc(min(count, math.MaxInt/bytesPerProp) * bytesPerProp)
}

// namesStateEachTurn reports whether the loop starts with items, one of which
// has a state or place that is indexed by the loop's variable.
func (t *thread) namesStateEachTurn(loop *ast.For) bool {
	if t.assigned[loop.Var.Name] || mayLeave(loop.Body, true) {
		return false
	}
	isVariable := func(e ast.Expr) bool {
		name, ok := e.(*ast.Ident)
		return ok && name.Name == loop.Var.Name
	}
	indexed := func(ref ast.Ref) bool { return slices.ContainsFunc(ref.Indices, isVariable) }
	for _, s := range loop.Body {
		switch s := s.(type) {
		case *ast.States:
			if slices.ContainsFunc(s.List, indexed) {
				return true
			}
		case *ast.Places:
			if slices.ContainsFunc(s.List, indexed) {
				return true
			}
		case *ast.Marking:
			if slices.ContainsFunc(s.List, func(a ast.Arc) bool { return indexed(a.Place) }) {
				return true
			}
		case *ast.Configs:
			if slices.ContainsFunc(s.List, func(c ast.Config) bool { return indexed(c.State) }) {
				return true
			}
		default:
			return false
		}
	}
	return false
}

// itemsPerTurn counts the rules or constraints that every turn of a loop adds.
func (f forecast) itemsPerTurn(loop *ast.For) int64 {
	if mayLeave(loop.Body, false) {
		return 0
	}
	f.hidden = append(f.hidden, loop.Var.Name)
	return f.items(loop.Body)
}

func (f forecast) items(body []ast.Stmt) (count int64) {
	for i, s := range body {
		switch s := s.(type) {
		case *ast.Rule, *ast.Transition, *ast.Constraint:
			count++
		case *ast.Let:
			f.hidden = append(f.hidden, s.Name.Name)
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
		if count = min(count, plenty); mayLeave(body[i:i+1], true) {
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
func (f forecast) turns(e ast.Expr) int64 {
	if !f.fixed(e) {
		return 0
	}
	nesting := f.nesting
	defer func() {
		r := recover()
		if err, ok := r.(*Error); r != nil && (!ok || err.Cause != Mistake) {
			panic(r)
		}
		f.nesting = nesting
	}()
	return f.leastLength(f.eval(e))
}

// fixed reports whether e has no effect, and the same value throughout the loop.
func (f forecast) fixed(e ast.Expr) bool {
	varies := func(e ast.Expr) bool { return !f.fixed(e) }
	switch e := e.(type) {
	case nil, *ast.Int:
		return true
	case *ast.Ident:
		return !f.assigned[e.Name] && !slices.Contains(f.hidden, e.Name) && f.find(e.Name) != nil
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
