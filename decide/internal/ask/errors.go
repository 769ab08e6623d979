package ask

import (
	"errors"
	"fmt"
)

// The errors about evidence, which package decide exports.
var (
	ErrNoEvidence = errors.New("no evidence")
	ErrRejected   = errors.New("the certificate is rejected")
)

// Disagreement is the error for a method that contradicts the verdict of another.
func Disagreement(method, other string) error {
	return fmt.Errorf("%w: the procedures %s and %s disagree", ErrRejected, method, other)
}

// An Inapplicable is the error for a well-formed query that the chosen method, or every method, does not take.
type Inapplicable struct{ why string }

// Inapplicablef returns an [Inapplicable] with this text.
func Inapplicablef(format string, args ...any) error {
	return Inapplicable{fmt.Sprintf(format, args...)}
}

func (e Inapplicable) Error() string { return e.why }
