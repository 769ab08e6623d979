// Package bitset provides sets of small naturals, one bit each.
package bitset

import (
	"iter"
	"math/bits"
)

// A Set holds naturals below 64 times its length.
type Set []uint64

// New returns an empty set with room for 0..n-1.
func New(n int) Set { return make(Set, (n+63)/64) }

// Has reports whether i is a member.
func (s Set) Has(i int) bool { return i >= 0 && i/64 < len(s) && s[i/64]&(1<<(i%64)) != 0 }

// Add makes i a member.
func (s Set) Add(i int) { s[i>>6] |= 1 << (i & 63) }

// AddEvery makes lo, lo+step, … up to hi members.
func (s Set) AddEvery(lo, hi, step int) {
	for ; step > 1 && lo <= hi; lo += step {
		s.Add(lo)
	}
	for ; lo <= hi; lo = (lo | 63) + 1 {
		s[lo/64] |= ^uint64(0) << (lo % 64) & (^uint64(0) >> max(0, (lo|63)-hi))
	}
}

// Truncate removes the members from n on.
func (s Set) Truncate(n int) {
	if n/64 < len(s) {
		s[n/64] &= 1<<(n%64) - 1
		clear(s[n/64+1:])
	}
}

// AddShifted adds i+shift for every member i of t, as far as s has room.
// If t is s itself, shift must not be negative.
func (s Set) AddShifted(t Set, shift int) {
	words, offset := shift>>6, uint(shift&63)
	from, to := max(0, words), min(len(s)-1, len(t)+words)
	if to < from {
		return
	}
	s[to] |= t.window(to-words, offset)
	if to-from > 1 { // between the ends, both words of each window exist
		into, source := s[from+1:to], t[from-words:to-words]
		for i := len(into) - 1; i >= 0; i-- {
			into[i] |= source[i+1]<<offset | source[i]>>1>>(63-offset)
		}
	}
	if from < to {
		s[from] |= t.window(from-words, offset)
	}
}

// Next returns the least member from i on, or -1.
func (s Set) Next(i int) int { return s.scan(i, 0) }

// NextAbsent returns the least natural from i on that is no member.
func (s Set) NextAbsent(i int) int {
	if found := s.scan(i, ^uint64(0)); found >= 0 {
		return found
	}
	return max(i, 64*len(s))
}

func (s Set) scan(i int, flip uint64) int {
	for mask := ^uint64(0) << (i % 64); i/64 < len(s); i, mask = i+64, ^uint64(0) {
		if w := (s[i/64] ^ flip) & mask; w != 0 {
			return i&^63 + bits.TrailingZeros64(w)
		}
	}
	return -1
}

// Last returns the greatest member, or -1.
func (s Set) Last() int {
	for i := len(s) - 1; i >= 0; i-- {
		if s[i] != 0 {
			return 64*i + bits.Len64(s[i]) - 1
		}
	}
	return -1
}

// Len returns the number of members.
func (s Set) Len() (n int) {
	for _, w := range s {
		n += bits.OnesCount64(w)
	}
	return n
}

// Runs returns the number of maximal intervals.
func (s Set) Runs() (n int) {
	var carry uint64
	for _, w := range s {
		n += bits.OnesCount64(w &^ (w<<1 | carry))
		carry = w >> 63
	}
	return n
}

// All yields the members in ascending order.
func (s Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, w := range s {
			for ; w != 0; w &= w - 1 {
				if !yield(64*i + bits.TrailingZeros64(w)) {
					return
				}
			}
		}
	}
}

// Absorb is AddShifted that yields the members that are new. If t is s itself,
// sums of new members may be added too.
func (s Set) Absorb(t Set, shift int) iter.Seq[int] {
	return func(yield func(int) bool) {
		words, offset := shift>>6, uint(shift&63)
		for i := max(0, words); i <= min(len(s)-1, len(t)+words); i++ {
			fresh := t.window(i-words, offset) &^ s[i]
			for s[i] |= fresh; fresh != 0; fresh &= fresh - 1 {
				if !yield(64*i + bits.TrailingZeros64(fresh)) {
					return
				}
			}
		}
	}
}

// window returns word j of s once s is shifted up by offset bits.
func (s Set) window(j int, offset uint) (w uint64) {
	if j < len(s) {
		w = s[j] << offset
	}
	if j > 0 {
		w |= s[j-1] >> (64 - offset)
	}
	return w
}
