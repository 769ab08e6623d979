package token

import (
	"bytes"
	"encoding/binary"
	"hash/maphash"
	"math"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
)

// A Store numbers the markings that a search has found, from 0, and keeps how it found each. It holds no pointers to scan.
type Store struct {
	*Game
	// Infinite is set once a marking is seen to cover one on the way to it, so that the game has no end of markings.
	Infinite bool

	text   []byte
	nodes  []node
	table  []uint64 // half of a hash, and a number plus 1
	seed   maphash.Seed
	key    []byte
	buffer Marking
	// Persist has looked so many times, and looks again when its credit is positive.
	looks, credit int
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
			return false
		}
	}
	s.text = append(s.text, s.key...)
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
func (s *Store) Run(m *budget.Meter, i int) []petri.Firing {
	var path []int
	for ; i > 0; i = int(s.nodes[i].parent) {
		m.Step(2)
		path = append(path, int(s.nodes[i].via))
	}
	slices.Reverse(path)
	return netgraph.Run(path)
}

// Persist gives up if the game has no end of markings and the store holds more than the question allows.
// Now and then it looks for that, on the way to the loaded marking, which has the number i.
func (s *Store) Persist(m *budget.Meter, i int, q ask.Question) {
	if s.credit++; !s.Infinite && s.credit > 0 {
		s.looks++ // the pause varies, so as not to keep in step with the net, and few looks go far back
		s.credit = -16 - s.looks%37
		for earlier, depth := i, 16*(s.looks&-s.looks); !s.Infinite && earlier > 0 && depth > 0; depth-- {
			earlier, s.credit = int(s.nodes[earlier].parent), s.credit-2
			s.Infinite = !slices.ContainsFunc(s.At(m, earlier), func(a Arc) bool { return s.Tokens[a.Place] < a.Count })
		}
	}
	if s.Infinite && q.Kind == ask.Bounded {
		m.GiveUp("infinitely many markings are reachable")
	} else if s.Infinite && s.Len() > q.Patience() {
		GiveUp(m, q)
	}
}

// GiveUp ends a search that has used up its effort.
func GiveUp(m *budget.Meter, q ask.Question) {
	m.GiveUp("no run was found with effort = %d; a larger effort may find one", q.Patience())
}
