package check

// Sealed is bounds that users can hold, but neither read nor change.
type Sealed struct{ bounds Bounds }

// Seal wraps bounds, which nobody may change afterwards.
func Seal(b Bounds) *Sealed { return &Sealed{b} }

// Open returns what was sealed.
func Open(s *Sealed) Bounds { return s.bounds }
