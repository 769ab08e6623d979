package sat

// A clause is the index of its first literal in the arena. It watches its first two literals.
type clause int32

// none is the reason of a decision.
const none clause = 0

// An arena holds clauses end to end, each after a header. So a visit reads one stretch of
// memory, and the garbage collector has nothing to follow.
type arena []Lit

// The fields of a header, by their distance before the first literal.
const (
	sizeField   = 1 + iota
	resumeField // where the last search for a literal to watch ended
	glueField   // the number of decision levels that a learnt clause spanned, or 0 if it was added
	usedField   // how many more reductions spare the clause
	idField     // its step, if the solver records
	header      = idField
)

// fullArena is the length past which an arena takes no more, so that a clause fits its type.
const fullArena = 1 << 30

func (a *arena) store(lits []Lit, glue int, id ID) clause {
	*a = append(append(*a, Lit(id), 0, Lit(glue), 2, Lit(len(lits))), lits...)
	return clause(len(*a) - len(lits))
}

func (a arena) lits(c clause) []Lit { return a[c : c+clause(a[c-sizeField])] }
func (a arena) glue(c clause) int   { return int(a[c-glueField]) }
func (a arena) id(c clause) ID      { return ID(a[c-idField]) }

// all yields the clauses in order. The caller may overwrite those that it has been given.
func (a arena) all(yield func(clause) bool) {
	for c := clause(header); int(c) <= len(a); {
		next := c + clause(a[c-sizeField]) + header
		if !yield(c) {
			return
		}
		c = next
	}
}
