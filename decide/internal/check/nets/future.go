package nets

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

var errWrongKind = errors.New("the evidence is of the wrong kind for the verdict")

// aboutFuture reports whether the claim is about what every reachable marking can still do.
func (c Claim) aboutFuture() bool { return c.Kind == "home" || c.Kind == "live" || c.Kind == "sound" }

// future is Check for such a claim.
func (c Claim) future(m *budget.Meter, run *Run, p *exclusion.Proof) (err error) {
	var goal Goal
	switch c.Kind {
	case "home":
		goal = goalOf(c.Condition)
	case "sound":
		if goal, err = completion(m, c.Net); err != nil {
			return err
		}
	}
	switch {
	case c.Holds && run == nil && p != nil:
		return c.always(m, goal, p)
	case c.Holds, run == nil && (p == nil || c.Kind != "sound"):
		return errWrongKind
	case p == nil && c.Kind == "sound" && c.Net.Plain():
		// If a marking can complete, one with more tokens can mark the sink with some left over, and no firing removes the last of those.
		return unbounded(m, c.Net, run.Start, run.Steps, total(0, c.Net.Places()))
	case p == nil, (p.Never != nil) != (c.Kind == "live" || run == nil):
		return errWrongKind
	case p.Never == nil:
	case *p.Never < 0 || *p.Never >= c.Net.Transitions():
		return errors.New("the net has no such transition")
	default:
		goal = fires(c.Net.Transition(*p.Never))
	}
	if run == nil {
		return Problem{expanded(m, c.Net), goal}.excludedBy(m, p)
	}
	end, err := Replay(m, c.Net, run.Start, run.Steps)
	if err != nil {
		return err
	} else if slices.ContainsFunc(end, num.Int.IsInf) || slices.ContainsFunc(run.Steps, func(f net.Firing) bool { return f.Times.IsInf() }) {
		return errors.New("a run to a marking has no pumps")
	}
	onward := &Net{Initial: end}
	onward.addOwn(m, c.Net, nil)
	return Problem{onward, goal}.excludedBy(m, p)
}

// always checks a yes.
func (c Claim) always(m *budget.Meter, goal Goal, p *exclusion.Proof) error {
	n, begun := expanded(m, c.Net), Goal{}
	if !c.Net.Plain() && len(n.Transitions) > c.Net.Transitions() {
		begun = atLeast(single(c.Net.Places()+1), one) // the gate is open
	}
	w, err := newWays(m, n, c.Net.Transitions(), p)
	switch {
	case err != nil:
		return err
	case c.Kind == "live":
		return w.lead(begun, w.firesAll)
	case c.Kind == "sound" && !w.firesAll(w.index[key(sparse(n.Initial))]):
		return errors.New("a transition never fires")
	}
	return w.lead(begun, w.meets(goal))
}

// CheckHome returns nil if the proof, and for a no the run to where it starts, show a claim of home about a system.
func CheckHome(m *budget.Meter, c check.Claim, run *check.Witness, p *exclusion.Proof) error {
	if c.System.Features().Any(system.Parameters | system.Branching) {
		return errors.New("home takes no parameters and no branching")
	} else if p == nil || p.Never != nil || c.Holds != (run == nil) {
		return errWrongKind
	}
	k, rules := c.System.Counters(), len(view.Rules(c.System))
	n, goal := translated(m, c.System, false), goalOf(c.Condition).overPlaces(k)
	if c.Holds {
		w, err := newWays(m, n, rules, p)
		if err != nil {
			return err
		}
		return w.lead(atLeast(total(k, k+len(view.States(c.System))), one), w.meets(goal))
	}
	own := *run
	if own.System = c.System; own.Pump != nil || own.Loop != nil {
		return errors.New("a run to a configuration has no pump and no loop")
	} else if err := own.Check(m); err != nil {
		return err
	}
	n.Transitions, n.Initial = n.Transitions[:rules], make([]num.Int, k+len(view.States(c.System)))
	copy(n.Initial, own.Root.Counters)
	n.Initial[k+int(own.Root.State)] = one
	return Problem{n, goal}.excludedBy(m, p)
}

// fires returns the goal that a transition can fire.
func fires(t net.Transition) (g Goal) {
	for _, a := range t.Takes {
		g.Parts = append(g.Parts, atLeast(single(int(a.Place)), a.Count))
	}
	if t.When != nil {
		g.Parts = append(g.Parts, goalOf(t.When))
	}
	for _, a := range assignmentsOf(t.Assign) {
		g.Parts = append(g.Parts, atLeast(a.Terms, valueAt(nil, a.Terms, arcsOf(t.Takes)).Sub(a.Offset)))
	}
	return g
}

// ways are markings that hold all that are reachable, with their steps.
type ways struct {
	*checker
	*exclusion.Forward
	index map[string]int
	own   int // transitions, after which come those that choose the start
}

func newWays(m *budget.Meter, n *Net, own int, p *exclusion.Proof) (ways, error) {
	w := ways{newChecker(m, n), p.Forward, map[string]int{}, own}
	if w.Forward == nil || w.Downward || p.Reversed || p.Units != nil || p.Never != nil || len(w.Steps) != len(w.Markings) {
		return w, errWrongKind
	} else if err := w.forward(Goal{Any: true}, w.Forward); err != nil {
		return w, err
	}
	for i, at := range w.Markings {
		m.Alloc(64 + 16*len(at))
		w.index[key(at)] = i
	}
	return w, nil
}

// next returns the position of the marking to which one of the model's own transitions leads, if it can fire.
func (w ways) next(i, t int) (int, bool) {
	if t < 0 || t >= w.own || !covers(w.Markings[i], w.Transitions[t].Takes) {
		return 0, false
	}
	at, fired := w.fire(&w.Transitions[t], w.Markings[i])
	j, listed := w.index[key(at)]
	return j, fired && listed
}

// lead returns nil if the steps lead from each marking in which the run has begun to one that is good.
func (w ways) lead(begun Goal, good func(int) bool) error {
	for i, t := range w.Steps {
		if t != exclusion.NoStep {
			if j, ok := w.next(i, t); !ok || j >= i {
				return errors.New("a step does not lead to an earlier marking")
			}
		} else if begun.mayHold(w.m, w.Markings[i], false) && !good(i) {
			return errors.New("a marking has no step, and is not at the goal")
		}
	}
	return nil
}

func (w ways) meets(goal Goal) func(int) bool {
	return func(i int) bool { return goal.mayHold(w.m, w.Markings[i], false) }
}

// firesAll reports whether each of the model's own transitions fires in some run from a marking.
func (w ways) firesAll(from int) bool {
	fired, seen := map[int]bool{}, map[int]bool{from: true}
	for todo := []int{from}; len(todo) > 0 && len(fired) < w.own; todo = todo[1:] {
		w.m.Alloc(48)
		for _, t := range w.enabled(w.Markings[todo[0]]) {
			if j, ok := w.next(todo[0], t); ok {
				if fired[t] = true; !seen[j] {
					seen[j], todo = true, append(todo, j)
				}
			}
		}
	}
	return len(fired) == w.own
}
