package resolve

import (
	"slices"

	"github.com/bva-lang/bva/ast"
)

// termNames knows which names in the rules of a declaration may be counters or places, and so need not be variables.
type termNames struct {
	rule     ast.Node // the one being resolved, or nil
	counters map[string]bool
	included bool // an include may have brought any counter
}

func (t *termNames) mayName(name *ast.Ident) bool {
	from := func(n ast.Node) bool { return n != nil && n.Extent().Start <= name.Start }
	switch rule := t.rule.(type) {
	case *ast.Transition:
		return len(rule.Changes) > 0 && from(rule.Changes[0]) || from(rule.When)
	case *ast.Rule:
		updated := slices.ContainsFunc(rule.Changes, func(c ast.Change) bool { return c.Start == name.Start })
		return updated || name.Start >= rule.Right[len(rule.Right)-1].End && (name.Name == "c" || t.included || t.counters[name.Name])
	}
	return false
}

// Stem returns the name and the indices of x or x[i]. The name is nil if e is neither.
func Stem(e ast.Expr) (name *ast.Ident, indices []ast.Expr) {
	if index, ok := e.(*ast.Index); ok {
		e, indices = index.X, index.Indices
	}
	name, _ = e.(*ast.Ident)
	return name, indices
}

func (r *resolver) counters(s *ast.Counters) {
	for _, e := range slices.Concat([]ast.Expr{s.Count}, s.More) {
		name, indices := Stem(e)
		if name == nil {
			r.node(e)
			continue
		}
		if r.terms.counters == nil {
			r.terms.counters = map[string]bool{}
		}
		r.terms.counters[name.Name] = true
		r.bind(name)
		for _, index := range indices {
			r.node(index)
		}
	}
}
