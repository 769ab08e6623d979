package value

import (
	"iter"
	"maps"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/phrase"
)

// A Map gives values to keys, which it lists in order of first insertion. The zero value is empty.
type Map struct {
	nest
	root       *branch
	size, next int      // next is the order of the next new key
	ordered    []*entry // nil until it is needed
}

// Kind implements [Value].
func (*Map) Kind() string { return "a map" }

// Len returns the number of keys.
func (m *Map) Len() int { return m.size }

// Length implements [Sized].
func (m *Map) Length(*Env, ast.Pos) num.Int { return num.Of(m.size) }

// Get returns the value of a key, or nil.
func (m *Map) Get(env *Env, pos ast.Pos, key Value) Value {
	if e := m.root.find(env.newKey(pos, key)); e != nil {
		return e.value
	}
	return nil
}

// Has implements [Collection].
func (m *Map) Has(env *Env, pos ast.Pos, key Value) bool { return m.Get(env, pos, key) != nil }

// Index implements [Indexable].
func (m *Map) Index(env *Env, pos ast.Pos, key Value) Value {
	v := m.Get(env, pos, key)
	if v == nil {
		env.Fail(pos, "this map has no key %s%s", env.Brief(key), m.adviseOn(key))
	}
	return v
}

func (m *Map) adviseOn(key Value) string {
	const looked = 10_000
	names := map[string]bool{}
	for e := range m.root.entries {
		if name, ok := e.key.(Text); ok {
			names[string(name)] = true
		}
		if len(names) == looked {
			break
		}
	}
	if name, ok := key.(Text); ok {
		if hint := phrase.Suggest(string(name), maps.Keys(names)); hint != "" {
			return hint
		}
	}
	return "; k in m tests for a key, and get(m, k, default) does without it"
}

// Items yields the keys and their values, in order.
func (m *Map) Items() iter.Seq2[Value, Value] {
	if m.ordered == nil {
		m.ordered = slices.AppendSeq(make([]*entry, 0, m.size), m.root.entries)
		slices.SortFunc(m.ordered, func(a, b *entry) int { return a.order - b.order })
	}
	return func(yield func(Value, Value) bool) {
		for _, e := range m.ordered {
			if !yield(e.key, e.value) {
				return
			}
		}
	}
}

func (m *Map) all() iter.Seq[Value] {
	return func(yield func(Value) bool) { m.Items()(func(key, _ Value) bool { return yield(key) }) }
}

// Write implements [Value].
func (m *Map) Write(p *Printer) {
	separator := "{"
	for key, v := range m.Items() {
		if p.full() {
			return
		}
		p.Text(separator)
		key.Write(p)
		p.Text(": ")
		v.Write(p)
		separator = ", "
	}
	if m.size == 0 {
		p.Text("{:")
	}
	p.Text("}")
}

// Put sets a key of a map that is still being built.
func (env *Env) Put(pos ast.Pos, m *Map, key, v Value) {
	if m.owner == nil {
		m.owner = builder()
	}
	env.checkDepth(pos, max(depthAround(key), depthAround(v)))
	m.with(m.owner, env.newKey(pos, key), v)
}

// fork returns m as a map that o may write to.
func (m *Map) fork(o *owner) *Map {
	if m.owner != o {
		m = new(*m)
	}
	m.owner, m.ordered = o, nil
	return m
}

// with returns m with a value for a key. It writes into whatever o owns.
func (m *Map) with(o *owner, k key, v Value) *Map {
	old := m.root.find(k)
	if old == nil && m.size == MaxListLength {
		k.env.Fail(k.pos, "this map is too large: the limit is %d keys", MaxListLength)
	}
	m = m.fork(o)
	m.depth = max(m.depth, depthAround(k.Value), depthAround(v))
	switch {
	case old == nil:
		k.env.Meter.Alloc(128)
		m.root = m.root.with(o, 0, nil, &entry{o, k.hash, m.next, k.Value, v})
		m.size, m.next = m.size+1, m.next+1
	case old.owner == o:
		old.value = v
	default:
		m.root = m.root.with(o, 0, old, &entry{o, k.hash, old.order, old.key, v})
	}
	return m
}

// merge returns a | b.
func (env *Env) merge(pos ast.Pos, a, b *Map) *Map {
	both := a.fork(builder())
	for key, v := range b.Items() {
		env.Put(pos, both, key, v)
	}
	return both
}

// without returns m - keys.
func (env *Env) without(pos ast.Pos, m *Map, keys Value) *Map {
	rest := m.fork(builder())
	for k := range env.Elements(pos, "what follows -", keys) {
		if e := rest.root.find(env.newKey(pos, k)); e != nil {
			rest.root, rest.size = rest.root.with(rest.owner, 0, e, nil), rest.size-1
		}
	}
	return rest
}

func (env *Env) equalMaps(pos ast.Pos, a, b *Map) bool {
	if a.size != b.size {
		return false
	}
	for e := range a.root.entries {
		if other := b.root.find(key{e.key, e.hash, env, pos}); other == nil || !env.equal(pos, e.value, other.value) {
			return false
		}
	}
	return true
}
