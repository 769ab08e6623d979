package evidence

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/base/view"
)

// A source is a way to give a certificate its proof.
type source struct {
	fits  func(*Verdict) bool
	build func(job, *proof.Certificate) error
	// work names what is given up when the allowance is spent.
	work      string
	allowance allowance
}

// An allowance is so many steps, and so many more for each that the verdict took. The zero value sets no limit.
type allowance struct{ base, perStep int64 }

var (
	brief = allowance{100_000, 0}
	// usual is some tenths of a second, and more for a costly verdict.
	usual = allowance{4_000_000, 2}
	// secondTry is for a stand-in that fails on what is hard for all methods.
	secondTry = allowance{10_000_000, 2}
	// ample is for evidence that repeats the verdict's search and records each case, and for a lasso,
	// on which each part of the property is evaluated at each step.
	ample = allowance{100_000_000, 50}
)

// own has the sources of a verdict's own evidence, of which the first that fits is taken.
// standIns may replace a costly one, and all that fit are tried. They are set by init, since some ask for the certificates of other verdicts.
var own, standIns []*source

var secondRefutation = source{(*Verdict).mayRefute, metered(refuteAfresh), "a refutation", secondTry}

func init() {
	own = []*source{
		{(*Verdict).aboutFuture, metered(future), "a list of markings", ample},
		{(*Verdict).hasCases, byCases, "a proof", allowance{}},
		{(*Verdict).isDrained, drained, "a proof", allowance{}},
		{(*Verdict).isNetMax, runAndExclusion, "a refutation", ample},
		{(*Verdict).isValue, bounds, "bounds from both sides", ample},
		{func(v *Verdict) bool { return v.HasRun() && v.Claim.Query.Property != nil }, run, "evaluating the property on the run", ample},
		{(*Verdict).HasRun, run, "a run", allowance{}},
		{func(v *Verdict) bool { return v.Outcome.Graph == nil }, metered(excludeNet), "a refutation", ample},
		{(*Verdict).mayUnroll, metered(noLoops), "a refutation", allowance{10 * brief.base, 0}},
		{func(v *Verdict) bool { return v.Question.Kind == ask.Recur }, metered(noLoops), "a refutation", ample},
		{func(v *Verdict) bool { return v.decides() && v.has(ask.Parameters) }, metered(refuteAfresh), "a refutation", ample},
		{func(v *Verdict) bool { return v.Excludes() && v.Refutes() }, metered(exclude), "a refutation", ample},
		{func(v *Verdict) bool { return v.Excludes() && v.onPlaces() }, metered(exclude), "an invariant", ample},
		{func(v *Verdict) bool { return v.mayDescend() && v.by(searchMethod) }, metered(exclude), "an invariant", allowance{brief.base, usual.perStep}}, // a descent is sure to be cheap
		{(*Verdict).byDigits, metered(exclude), "an invariant", allowance{brief.base, usual.perStep}},                                                   // and so is a circuit
		{(*Verdict).Excludes, metered(exclude), "an invariant", usual},
	}
	standIns = []*source{
		{(*Verdict).mayUnroll, drained, "a proof", allowance{}},
		{(*Verdict).byDigits, metered(refuteCircuit), "a circuit", ample},
		{(*Verdict).mayDescend, metered(descend), "an invariant", ample},
		{(*Verdict).byDigits, metered(exclude), "an invariant", ample},
		&secondRefutation,
		{(*Verdict).mayUseCircuit, metered(refuteCircuit), "a circuit", secondTry},
	}
}

// metered returns the build of a source that is one piece of work.
func metered(work func(*budget.Meter, *Verdict, *proof.Certificate)) func(job, *proof.Certificate) error {
	return func(j job, c *proof.Certificate) error {
		return j.within(func(m *budget.Meter) { work(m, j.Verdict, c) })
	}
}

func (v *Verdict) own() *source {
	if i := slices.IndexFunc(own, func(s *source) bool { return s.fits(v) }); i >= 0 {
		return own[i]
	}
	return nil
}

// sources returns the verdict's own source and then its stand-ins, or why it has none.
func (v *Verdict) sources() ([]*source, error) {
	first := v.own()
	if first == nil {
		return nil, fmt.Errorf("%w: %s gives a value that has no certificate", ask.ErrNoEvidence, v.Claim.Query.Kind)
	}
	return append([]*source{first}, slices.DeleteFunc(slices.Clone(standIns), func(s *source) bool { return v.Drained || v.aboutFuture() || v.hasCases() || !s.fits(v) })...), nil
}

// allowance returns the steps that a source gets for this verdict, with some for each rule of a system. It is 0 for no limit.
func (v *Verdict) allowance(s *source) int64 {
	const perRule = 500
	steps := s.allowance.base
	if steps > 0 && v.Claim.System != nil {
		steps += perRule * int64(len(view.Rules(v.Claim.System)))
	}
	for _, c := range v.Outcome.Costs {
		if c.Method == v.Outcome.Winner {
			steps += s.allowance.perStep * c.Steps
		}
	}
	return steps
}

// decides reports whether the query asks for a yes or a no.
func (v *Verdict) decides() bool { return v.Question.Decides() }

func (v *Verdict) has(f ask.Features) bool { return v.Outcome.Features().Any(f) }

func (v *Verdict) by(method string) bool { return v.Outcome.Winner.Name == method }

func (v *Verdict) onPlaces() bool { return v.Outcome.Winner.OnPlaces != nil }

// takes reports whether a method that is to be asked for evidence takes all the features of the system.
func (v *Verdict) takes(method string) bool {
	return ask.OfSystem(v.Claim.System.Features()).Within(v.Outcome.Methods.Named(method).Takes)
}
