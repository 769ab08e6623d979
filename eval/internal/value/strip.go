package value

// A strip is an immutable run of elements that can be lengthened at either end
// in amortised constant time. The first strip to lengthen another takes the
// free places beside it, and later ones copy.
type strip[T any] struct {
	elems []T
	roll  *roll[T] // what elems is a part of, or nil
	start int      // the place of elems in roll
}

// A roll is an array of which the places from lo up to hi are taken.
type roll[T any] struct {
	places []T
	lo, hi int
}

// shortStrip is the length up to which copying is cheaper than keeping free places.
const shortStrip = 16

// join returns a followed by b. An element takes so many bytes.
func join[T any](env *Env, a, b strip[T], bytes int) strip[T] {
	length := len(a.elems) + len(b.elems)
	if r, end := a.roll, a.start+length; r != nil && r.hi == a.start+len(a.elems) && end <= len(r.places) {
		env.Step(len(b.elems) * bytes / 16)
		r.hi += copy(r.places[r.hi:], b.elems)
		return r.part(a.start, end)
	}
	if r := b.roll; r != nil && r.lo == b.start && len(a.elems) <= r.lo {
		env.Step(len(a.elems) * bytes / 16)
		r.lo -= copy(r.places[r.lo-len(a.elems):], a.elems)
		return r.part(r.lo, r.lo+length)
	}
	free := length / 4
	if length <= shortStrip {
		free = 0
	}
	env.Meter.Alloc(bytes * (length + 2*free))
	places := make([]T, length+2*free)
	copy(places[free+copy(places[free:], a.elems):], b.elems)
	if free == 0 {
		return strip[T]{elems: places}
	}
	return (&roll[T]{places, free, free + length}).part(free, free+length)
}

func (r *roll[T]) part(from, to int) strip[T] { return strip[T]{r.places[from:to:to], r, from} }
