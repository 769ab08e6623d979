package lower

import (
	"iter"
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/interp"
	"github.com/bva-lang/bva/eval/internal/phrase"
)

// Limits on what a script may declare. They lie well above real use.
const (
	maxStates   = 10_000_000 // or places
	maxRules    = 10_000_000 // or transitions
	maxCounters = 10_000
)

// A model is what the drafts of a system and of a net have in common: nodes,
// which exist by being named, and rules between them.
type model struct {
	draft
	nodeNoun, ruleNoun string    // in the plural
	nodes              []mention // by their numbers
	rules              int
}

// A mention is where a state or a place is first named.
type mention struct {
	pos ast.Pos
	// expected means that something leads to the state, or that it is indexed
	// or declared by an item of its own.
	expected bool
}

// addNode notes the first mention of the next node.
func (d *model) addNode(ref *ast.Ref) {
	if len(d.nodes) == maxStates {
		d.tooLarge(ref.Start, maxStates, d.nodeNoun)
	}
	d.nodes = append(d.nodes, mention{ref.Start, len(ref.Indices) > 0})
}

func (d *model) expectNode(node int) { d.nodes[node].expected = true }

func (d *model) countRule(pos ast.Pos) {
	if d.rules++; d.rules > maxRules {
		d.tooLarge(pos, maxRules, d.ruleNoun)
	}
}

func (d *model) Expect(loop interp.Loop) {
	if loop.Items > maxRules-d.rules {
		d.tooLarge(loop.Start, maxRules, d.ruleNoun)
	}
	if loop.Distinct > maxStates && namesNodeEachTurn(loop.For) {
		d.tooLarge(loop.Start, maxStates, d.nodeNoun)
	}
}

// namesNodeEachTurn reports whether the loop starts with items, one of which
// has a state or place that is indexed by the loop's variable.
func namesNodeEachTurn(loop *ast.For) bool {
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

// evalLabel returns "" if there is no label.
func (d *model) evalLabel(label *ast.Ref) string {
	if label == nil {
		return ""
	}
	return d.nameOf(label)
}

// maxStrayWarnings bounds the warnings about one system or net.
const maxStrayWarnings = 5

// warnOfStrays points out the plain-named states or places that nothing leads to.
func (d *model) warnOfStrays(names []string, lead string) {
	warnings := 0
	for q, m := range d.nodes {
		if m.expected || d.Options.Warn == nil {
			continue
		}
		if warnings++; warnings > maxStrayWarnings {
			return
		}
		d.WarnOnce(m.pos, func() string { return lead + " " + names[q] + phrase.Suggest(names[q], plainNames(d.nodes, names)) })
	}
}

func plainNames(mentions []mention, names []string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for q, name := range names {
			if mentions[q].expected && !strings.HasSuffix(name, "]") && !yield(name) {
				return
			}
		}
	}
}
