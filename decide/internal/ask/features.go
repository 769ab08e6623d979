package ask

import "github.com/bva-lang/bva/decide/system"

// Features says what a model uses, and what a question adds to it. A method lists those that it takes, so
// a feature that is added here or in package system rules out every method that nobody has taught.
type Features uint32

// The features of systems.
const (
	Branching       = Features(system.Branching)
	Disequalities   = Features(system.Disequalities)
	Comparisons     = Features(system.Comparisons)
	Parameters      = Features(system.Parameters)
	SeveralCounters = Features(system.SeveralCounters)
	BinaryUpdates   = Features(system.BinaryUpdates)
	Conditions      = Features(system.Conditions)
	Remainders      = Features(system.Remainders)
	Resets          = Features(system.Resets)
	Transfers       = Features(system.Transfers)
	SetStarts       = Features(system.SetStarts)
	ParameterTerms  = Features(system.ParameterTerms)
	Ranges          = Features(system.Ranges)
)

// The other features.
const (
	OneCounter Features = 1 << (16 + iota)
	// Places is the feature of every net: transitions that take and give tokens.
	Places
	// Modulus is that of a Cover with a modulus.
	Modulus
)

// OnPlaces returns the features of the net that stands for a system. Only a counter machine with one counter has one.
func (f Features) OnPlaces() Features {
	if f.Any(OneCounter) && !f.Any(Features(system.Machine)) {
		return f
	}
	if f.Any(Disequalities | Comparisons) {
		f |= Conditions
	}
	return f&^(OneCounter|Disequalities|Comparisons|SetStarts) | Places
}

// OfSystem returns the features of a system, or of a part of one.
func OfSystem(f system.Features) Features {
	if f.Any(system.SeveralCounters) {
		return Features(f)
	}
	return Features(f) | OneCounter
}

// System returns those of the features that package system has.
func (f Features) System() system.Features { return system.Features(f & (OneCounter - 1)) }

// Any reports whether f has one of the features in g.
func (f Features) Any(g Features) bool { return f&g != 0 }

// Within reports whether g has all the features in f.
func (f Features) Within(g Features) bool { return f&^g == 0 }
