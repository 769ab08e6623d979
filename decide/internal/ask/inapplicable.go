package ask

import "fmt"

// An Inapplicable is the error for a well-formed query that the chosen method, or every method, does not take.
type Inapplicable struct{ why string }

// Inapplicablef returns an [Inapplicable] with this text.
func Inapplicablef(format string, args ...any) error {
	return Inapplicable{fmt.Sprintf(format, args...)}
}

func (e Inapplicable) Error() string { return e.why }
