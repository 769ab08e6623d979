package token

import (
	"bytes"
	"encoding/binary"
	"hash/maphash"
	"math"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
)

// A Store numbers the markings that a search has found, from 0, and keeps how it found each. It holds no pointers to scan.
type Store struct {
	*Game
	// Target is the number of the marking to which the last Fire led.
	Target int

	text   []byte
	nodes  []node
	table  []uint64 // half of a hash, and a number plus 1
	seed   maphash.Seed
	key    []byte
	buffer Marking
	// Persist has looked so many times, and looks again when its credit is positive.
	looks, credit int
	outlook       outlook
}

type node struct {
	end         int
	parent, via int32
}

// NewStore returns a store that holds the start of a game.
func NewStore(m *budget.Meter, game *Game) *Store {
	s := &Store{Game: game, table: make([]uint64, 64), seed: maphash.MakeSeed()}
	s.add(m, game.Start, -1, -1)
	return s
}

// Len returns the number of markings.
func (s *Store) Len() int { return len(s.nodes) }

func (s *Store) encoded(i int) []byte {
	if i == 0 {
		return s.text[:s.nodes[0].end]
	}
	return s.text[s.nodes[i-1].end:s.nodes[i].end]
}

// At returns a marking, until the store is next used.
func (s *Store) At(m *budget.Meter, i int) Marking {
	s.buffer = s.buffer[:0]
	place := 0
	for text := s.encoded(i); len(text) > 0; {
		gap, n := binary.Uvarint(text)
		count, k := uint64(1), 0
		if gap&1 == 1 {
			count, k = binary.Uvarint(text[n:])
		}
		place, text = place+int(gap>>1), text[n+k:]
		s.buffer = append(s.buffer, Arc{place, int64(count)})
	}
	m.Step(1 + len(s.buffer)/4)
	return s.buffer
}

// Visit loads a marking.
func (s *Store) Visit(m *budget.Meter, i int) { s.Load(s.At(m, i)) }

// Fire adds the marking to which a transition leads from the loaded one, which has the number from.
// It returns the new marking, until the store is next used, unless it was there already.
func (s *Store) Fire(m *budget.Meter, from, t int) (Marking, bool) {
	s.buffer = s.After(m, t, s.buffer[:0])
	return s.buffer, s.add(m, s.buffer, from, t)
}

func (s *Store) add(m *budget.Meter, at Marking, parent, via int) bool {
	m.Step(3 + len(at)/6)
	s.key = s.key[:0]
	place := 0
	for _, a := range at {
		if gap := uint64(a.Place-place) << 1; a.Count == 1 {
			s.key = binary.AppendUvarint(s.key, gap)
		} else {
			s.key = binary.AppendUvarint(binary.AppendUvarint(s.key, gap|1), uint64(a.Count))
		}
		place = a.Place
	}
	s.reserve(m)
	hash, mask := maphash.Bytes(s.seed, s.key)>>32, uint64(len(s.table)-1)
	slot := hash & mask
	for ; s.table[slot] != 0; slot = (slot + 1) & mask {
		if s.table[slot]>>32 == hash && bytes.Equal(s.encoded(int(uint32(s.table[slot]))-1), s.key) {
			s.Target = int(uint32(s.table[slot])) - 1
			return false
		}
	}
	s.text, s.Target = append(s.text, s.key...), len(s.nodes)
	s.nodes = append(s.nodes, node{len(s.text), int32(parent), int32(via)})
	s.table[slot] = hash<<32 | uint64(len(s.nodes))
	return true
}

// reserve makes room for one more marking.
func (s *Store) reserve(m *budget.Meter) {
	if len(s.nodes) == math.MaxInt32 {
		m.GiveUp("%w", budget.ErrMemory)
	}
	if more := len(s.text)/2 + len(s.key); cap(s.text)-len(s.text) < len(s.key) {
		m.Alloc(len(s.text) + more)
		s.text = slices.Grow(s.text, more)
	}
	if 2*len(s.nodes) < len(s.table) {
		return
	}
	m.Alloc(32 * len(s.table))
	table, mask := make([]uint64, 2*len(s.table)), uint64(2*len(s.table)-1)
	for _, entry := range s.table {
		slot := entry >> 32 & mask
		for entry != 0 && table[slot] != 0 {
			slot = (slot + 1) & mask
		}
		table[slot] |= entry
	}
	s.table, s.nodes = table, slices.Grow(s.nodes, len(s.nodes))
}

// Run returns the firings that lead to a marking.
func (s *Store) Run(m *budget.Meter, i int) []petri.Firing { return netgraph.Run(s.path(m, 0, i)) }

// path returns the transitions to a marking from one on the way to it.
func (s *Store) path(m *budget.Meter, from, to int) (path []int) {
	for ; to > from; to = int(s.nodes[to].parent) {
		m.Step(2)
		path = append(path, int(s.nodes[to].via))
	}
	slices.Reverse(path)
	return path
}
