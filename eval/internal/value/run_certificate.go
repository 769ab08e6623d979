package value

import (
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// Certificate implements [Run].
func (w *Witness) Certificate(*Env) *proof.Certificate {
	query := proof.Query{Kind: proof.Reach, States: []system.State{w.Root.State}, Counters: w.Root.Counters, From: w.from()}
	return &proof.Certificate{System: w.Owner.System, Query: query, Holds: true, Witness: w.to(w.Root).Witness}
}

// from returns the start that the run's query was given, or nil if the run starts as its system does.
func (w *Witness) from() *system.Config {
	starts := view.Initial(w.System)
	if w.System == w.Owner.System || len(starts) != 1 || starts[0].Sets != nil || starts[0].Terms != nil {
		return nil
	}
	start := starts[0].State.At(starts[0].Vector...)
	if least, ok := starts[0].Values.Min(); ok {
		start.Counters = []num.Int{least}
	}
	if w.Owner.isInitial(start, w.Valuation) {
		return nil
	}
	return &start
}

// Certificate implements [Run]. A root with as many tokens as one likes is no one marking, so the claim is then that the net is unbounded.
func (f Firings) Certificate(env *Env) *proof.Certificate {
	root := f.root(env)
	if root.isInfinite() {
		return &proof.Certificate{Net: f.Net, Query: proof.Query{Kind: proof.Bounded}, Firings: f.Firings}
	}
	env.Meter.Alloc(256 * f.Net.Places())
	parts := make([]*net.Condition, f.Net.Places())
	for p := range net.Place(len(parts)) {
		parts[p] = net.Compare(net.Tokens(p), net.Equal, net.Constant(root.count(p)))
	}
	return &proof.Certificate{Net: f.Net, Query: proof.Query{Kind: proof.Reach, Condition: net.And(parts...)}, Holds: true, Firings: f.Firings}
}
