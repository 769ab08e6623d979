package lower

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/interp"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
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
	words              vocabulary
	// unnamed is set in a system whose counters have no names. There the first c on the left of a test
	// is the counter even if a variable has that name, and leftmost is set while that c is still to come.
	unnamed, leftmost bool
}

// A mention is where a state or a place is first named.
type mention struct {
	pos ast.Pos
	// expected means that something leads to the state, or that it is indexed,
	// computed, included or declared by an item of its own.
	expected bool
}

func mentionIn(ref *ast.Ref) mention { return mention{ref.Start, len(ref.Indices) > 0} }

// addNode notes the first mention of the next node.
func (d *model) addNode(m mention) {
	if len(d.nodes) == maxStates {
		d.tooLarge(m.pos, maxStates, d.nodeNoun)
	}
	d.nodes = append(d.nodes, m)
}

func (d *model) expectNode(node int) { d.nodes[node].expected = true }

func (d *model) countRules(pos ast.Pos, more int) {
	if d.rules += more; d.rules > maxRules {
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
	e := label.Computed()
	if e == nil {
		return d.nameOf(label)
	}
	v := d.Eval(e)
	if _, isNone := v.(value.None); isNone {
		return ""
	}
	return d.nameFrom(e, v, "a computed label", "a string, a state, a place or none")
}

// evalName returns the name of a state or a place, which may be computed.
func (d *draft) evalName(ref *ast.Ref) string {
	if e := ref.Computed(); e != nil {
		return d.nameFrom(e, d.Eval(e), "a name in parentheses", "a state, a place or a string")
	}
	return d.nameOf(ref)
}

// nameFrom returns the name that v, the value of e, stands for.
func (d *draft) nameFrom(e ast.Expr, v value.Value, what, want string) string {
	switch v := v.(type) {
	case value.State:
		return v.Name()
	case value.Place:
		return v.Owner.PlaceName(v.ID)
	case value.Text:
		if d.Step(len(v)); v == "" || !utf8.ValidString(string(v)) || strings.ContainsFunc(string(v), func(r rune) bool { return !unicode.IsGraphic(r) }) {
			d.Fail(e.Extent().Start, "a name is not empty and has no control characters")
		}
		return string(v)
	}
	panic(d.Mismatch(e.Extent().Start, what, want, v))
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
