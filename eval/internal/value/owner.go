package value

// An owner lets a variable update its list or map in place, which no script can tell from a copy.
//
// An update copies the path to the element, and marks what it made with an owner. Later updates write straight into what
// has that mark. That is sound while the variable alone can reach it. So whoever reads a list or map as a value calls [Share], which ends
// the owner for good, and the next update copies its path again.
type owner struct {
	shared bool
	loans  int
}

func (o *owner) live() bool { return o != nil && !o.shared && o.loans == 0 }

// builder returns an owner for a value that is being built, which no update will take over.
func builder() *owner { return &owner{shared: true} }

// A nest is what lists and maps have in common.
type nest struct {
	owner *owner
	depth int // how deep lists and maps nest within this one, at most
}

func nestOf(v Value) *nest {
	switch v := v.(type) {
	case *List:
		return &v.nest
	case *Map:
		return &v.nest
	case *Choices:
		return &v.nest
	case *Table:
		return &v.nest
	}
	return nil
}

// depthAround returns the depth of a list or map that holds v.
func depthAround(v Value) int {
	if inner := nestOf(v); inner != nil {
		return inner.depth + 1
	}
	return 0
}

// Share returns v, which may be held from now on by others than the variable that it was read from.
func Share(v Value) Value {
	if n := nestOf(v); n != nil && n.owner != nil {
		n.owner.shared = true
	}
	return v
}

// A Loan keeps a value from being updated in place for a while, for a reader that will not hold on to it.
type Loan struct{ owner *owner }

// Lend starts a loan of v. A loan that is never ended is as good as [Share].
func Lend(v Value) Loan {
	n := nestOf(v)
	if n == nil || n.owner == nil {
		return Loan{}
	}
	n.owner.loans++
	return Loan{n.owner}
}

// End ends the loan.
func (l Loan) End() {
	if l.owner != nil {
		l.owner.loans--
	}
}
