package net

import "github.com/bva-lang/bva/decide/num"

// A Firing is a Transition, or else the firings of a Block, taken a positive number of Times in a row.
// The firings of a block have no blocks. Infinite Times make a pump, which can be taken as often as one likes.
type Firing struct {
	Transition int
	Block      []Firing
	Times      num.Int
}

// Turn returns the firings that are repeated.
func (f Firing) Turn() []Firing {
	if f.Block != nil {
		return f.Block
	}
	return []Firing{{Transition: f.Transition, Times: num.Of(1)}}
}
