package flow

// Sealed is a refutation that users can hold, but neither read nor change.
type Sealed struct{ refutation *Refutation }

// Seal wraps a refutation, which nobody may change afterwards.
func Seal(r *Refutation) *Sealed { return &Sealed{r} }

// Open returns what was sealed, or an empty refutation if nothing was.
func Open(s *Sealed) *Refutation {
	if s.refutation == nil {
		return &Refutation{}
	}
	return s.refutation
}
