package value

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
)

// Resolved returns v in its plain form, if it is deferred, and otherwise v.
//
// A deferred value is a large string or set in a form that is cheap to add to,
// so that a loop which builds one does not copy it at every turn. It passes
// through variables, operators, arguments and results of functions.
// The interpreter resolves it for everything else.
func (env *Env) Resolved(v Value) Value {
	switch d := v.(type) {
	case *longText:
		return d.resolve(env)
	case *editedSet:
		return d.resolve(env)
	}
	return v
}

// A longText is a string that was made by +.
type longText struct {
	bytes strip[byte]
	whole Text // empty until it is resolved
}

// shortText is the length up to which strings are joined at once.
const shortText = 256

func (*longText) Kind() string       { return Text("").Kind() }
func (s *longText) Write(p *Printer) { s.resolve(p.env).Write(p) }

func (s *longText) resolve(env *Env) Value {
	if s.whole == "" {
		env.Meter.Alloc(len(s.bytes.elems))
		s.whole = Text(s.bytes.elems)
	}
	return s.whole
}

// joinTexts returns x + y, and whether both are strings.
func (env *Env) joinTexts(pos ast.Pos, x, y Value) (Value, bool) {
	a, xIsPlain := x.(Text)
	if b, ok := y.(Text); ok && xIsPlain && len(a)+len(b) <= shortText {
		env.Meter.Alloc(len(a) + len(b))
		return a + b, true
	}
	if x.Kind() != a.Kind() || y.Kind() != a.Kind() {
		return nil, false
	}
	left, right := env.bytesOf(x), env.bytesOf(y)
	env.checkStringSize(pos, len(left.elems)+len(right.elems))
	return &longText{bytes: join(env, left, right, 1)}, true
}

func (env *Env) bytesOf(v Value) strip[byte] {
	if s, ok := v.(Text); ok {
		env.Meter.Alloc(len(s))
		return strip[byte]{elems: []byte(s)}
	}
	return v.(*longText).bytes
}

// An editedSet is (below - removed) | added. An edit is merged with the one
// below once it is about as large, so n edits make log n layers, and each
// member is copied log n times.
type editedSet struct {
	below          *editedSet // nil for the empty set
	removed, added natset.Set
}

const (
	// smallSet is the number of progressions up to which a set is edited at once.
	smallSet = 64
	// layerRatio is how many times larger a layer is than the one above it.
	layerRatio = 2
)

func (*editedSet) Kind() string       { return Set{}.Kind() }
func (s *editedSet) Write(p *Printer) { s.resolve(p.env).Write(p) }
func (s *editedSet) size() int        { return s.removed.Size() + s.added.Size() }

func (s *editedSet) resolve(env *Env) Value {
	for s.below != nil {
		*s = Metered(env, env.Stmt, s.merged)
	}
	return Set{s.added}
}

// merged returns the same set with one layer fewer.
func (s *editedSet) merged(m *budget.Meter) editedSet {
	both := editedSet{below: s.below.below, added: natset.Union(m, natset.Minus(m, s.below.added, s.removed), s.added)}
	if both.below != nil {
		both.removed = natset.Union(m, s.below.removed, s.removed)
	}
	return both
}

func (s *editedSet) has(n num.Int) bool {
	return s != nil && (s.added.Contains(n) || !s.removed.Contains(n) && s.below.has(n))
}

// editSet returns x | y or x - y, if one is a large set that the other changes little.
func (env *Env) editSet(pos ast.Pos, op ast.Op, x, y Value) (Value, bool) {
	if op == ast.Union && !isLargeSet(x) {
		x, y = y, x
	}
	change, ok := y.(Set)
	if !ok || !isLargeSet(x) || isLargeSet(y) {
		return nil, false
	}
	s := &editedSet{}
	switch {
	case op == ast.Union:
		s.added = change.Set
	case op == ast.Sub && hasFewMembers(change.Set): // taking away more can make a set too large, which must be told here
		s.removed = change.Set
	default:
		return nil, false
	}
	if s.below, ok = x.(*editedSet); !ok {
		s.below = &editedSet{added: x.(Set).Set}
	}
	for s.below != nil && s.below.size() <= layerRatio*s.size() {
		*s = Metered(env, pos, s.merged)
	}
	return s, true
}

func isLargeSet(v Value) bool {
	_, edited := v.(*editedSet)
	s, plain := v.(Set)
	return edited || plain && s.Size() > smallSet
}

func hasFewMembers(s natset.Set) bool {
	var members num.Int
	for p := range s.Progressions() {
		if members = members.Add(p.Len()); num.Of(smallSet).Less(members) {
			return false
		}
	}
	return true
}
