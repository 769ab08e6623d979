package search

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A reason is the rule that makes a configuration, with the value of its first source.
type reason struct {
	rule int
	left num.Int
}

// An outcome is what is known of a configuration.
type outcome uint8

const (
	unexplored outcome = iota
	refuted
	proved
)

const (
	entryBytes = 96
	// cyclicSteps overcharges for a state on a cycle, which leaves other procedures most of a race.
	cyclicSteps = 160
)

// A descent is one depth-first search. On a cycle it takes a configuration
// that is still open, or above the ceiling, to be unreachable; so what it
// refutes in a loose state, one on or above a cycle, holds only for this descent.
type descent struct {
	*hunt
	meter   *budget.Meter
	ceiling num.Int
	stack   []frame
	assumed map[config]bool // refuted for now; true while open

	metOpen, metCeiling, provedLoose bool
}

type config struct {
	state system.State
	value num.Key
}

// A frame is a configuration whose rules are being tried.
type frame struct {
	config
	number num.Int
	rules  []int // those not yet exhausted
	splits splitter
	// The sources of the candidate, and how many of them are still to be proved.
	sources [2]num.Int
	pending int
}

// lookUp returns what is known of q(v) without trying its rules.
func (d *descent) lookUp(q system.State, v num.Int) (outcome, config) {
	n, exact := d.nodes[q], d.known(q)
	d.meter.Step(4 + v.Words() + len(n.shape.digits)/4)
	if n.cyclic {
		d.meter.Step(cyclicSteps)
	}
	switch {
	case exact != nil && exact.Contains(v):
		return proved, config{}
	case exact != nil || !n.shape.admits(v) || d.Sys.Avoided(q).Contains(v):
		return refuted, config{}
	case d.isInitial(q, v):
		return proved, config{}
	}
	c := config{q, v.Key()}
	if why, known := d.memo[c]; known && why != nil {
		return proved, c
	} else if known {
		return refuted, c
	}
	if open, seen := d.assumed[c]; seen {
		d.metOpen = d.metOpen || open
		return refuted, c
	}
	if n.cyclic && d.ceiling.Less(v) {
		d.metCeiling = true
		return refuted, c
	}
	return unexplored, c
}

// visit returns what is known of q(v), or opens a frame for it.
func (d *descent) visit(q system.State, v num.Int) outcome {
	known, c := d.lookUp(q, v)
	if known == unexplored {
		d.meter.Alloc(2*entryBytes + 24*v.Words())
		if d.goals != nil {
			d.goals[c] = v
		}
		d.stack = append(d.stack, frame{config: c, number: v, rules: d.Into(q)})
		if !d.Acyclic(q) {
			d.assumed[c] = true
		}
	}
	return known
}

// run reports whether it finds a run to q(v).
func (d *descent) run(q system.State, v num.Int) bool {
	last := d.visit(q, v)
	for len(d.stack) > 0 {
		f := &d.stack[len(d.stack)-1]
		if last == proved {
			f.pending--
		} else if !d.advance(f) {
			last = d.leave(f, nil)
			continue
		}
		r := &d.Rules[f.rules[0]]
		switch {
		case f.pending == 0:
			last = d.leave(f, &reason{f.rules[0], f.sources[0]})
		case f.pending == 1 && r.Branches():
			last = d.visit(r.Right, f.sources[1])
		default:
			last = d.visit(r.Left, f.sources[0])
		}
	}
	return last == proved
}

// advance moves the frame to its next candidate, and reports whether there is one.
func (d *descent) advance(f *frame) bool {
	if f.pending > 0 && f.splits == nil {
		f.rules = f.rules[1:]
	}
	for ; len(f.rules) > 0; f.rules, f.splits = f.rules[1:], nil {
		r := &d.Rules[f.rules[0]]
		total := f.number.Sub(r.Update)
		if f.splits == nil {
			if d.meter.Step(2); total.Sign() < 0 || len(r.Tests) > 0 && !r.Guard().Admits(total) {
				continue
			}
			if !r.Branches() {
				f.sources[0], f.pending = total, 1
				return true
			}
			f.splits = d.splits(d.meter, f.rules[0], total)
		}
		if f.splits != nil && d.nextSplit(f, r, total) {
			return true
		}
	}
	return false
}

func (d *descent) nextSplit(f *frame, r *system.Rule, total num.Int) bool {
	for {
		left, ok := f.splits.next(d.meter)
		if !ok {
			return false
		}
		f.sources, f.pending = [2]num.Int{left, total.Sub(left)}, 2
		if known, _ := d.lookUp(r.Right, f.sources[1]); known != refuted {
			return true
		}
	}
}

// leave records the top frame as proved for a reason, or as refuted.
func (d *descent) leave(f *frame, why *reason) outcome {
	loose, c := !d.Acyclic(f.state), f.config
	d.stack = d.stack[:len(d.stack)-1]
	if why == nil && loose {
		d.assumed[c] = false
		return refuted
	}
	d.memo[c] = why
	if why == nil {
		return refuted
	}
	d.provedLoose = d.provedLoose || loose
	return proved
}
