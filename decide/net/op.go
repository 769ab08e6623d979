package net

// An Op compares two values.
type Op uint8

// The comparisons.
const (
	Equal Op = iota
	NotEqual
	Less
	AtMost
	Greater
	AtLeast
)

// String returns the operator as it is written in a script.
func (op Op) String() string {
	if op > AtLeast {
		return "?"
	}
	return [...]string{"==", "!=", "<", "<=", ">", ">="}[op]
}

// Holds reports whether the comparison is true of a value that is below (-1),
// equal to (0) or above (+1) the other.
func (op Op) Holds(sign int) bool {
	switch {
	case sign < 0:
		return op == NotEqual || op == Less || op == AtMost
	case sign > 0:
		return op == NotEqual || op == Greater || op == AtLeast
	}
	return op == Equal || op == AtMost || op == AtLeast
}

func (op Op) negated() Op {
	return [...]Op{NotEqual, Equal, AtLeast, Greater, AtMost, Less, op}[min(op, AtLeast+1)]
}

// Mirrored returns the comparison that says the same with its sides exchanged.
func (op Op) Mirrored() Op {
	return [...]Op{Equal, NotEqual, Greater, AtLeast, Less, AtMost, op}[min(op, AtLeast+1)]
}
