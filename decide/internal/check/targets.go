package check

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/system"
)

// fitsTargets is fits for a query with targets.
func (q Query) fitsTargets(sys *system.System) error {
	if q.Kind != Reach || len(q.States) > 0 || q.Counters != nil || !q.Mod.Is(0) || q.Property != nil {
		return errors.New("only reach takes targets, and then no states, counters, mod or property")
	}
	for _, t := range q.Targets {
		if err := sys.CheckTarget(t); err != nil {
			return err
		}
	}
	return nil
}

// allows returns the values that a target allows a counter.
func allows(m *budget.Meter, t system.Target, counter int) arith.Set {
	return arith.Union(m, arith.Read(m, t.Set(counter)))
}

// endsIn reports whether a configuration is in the target.
func endsIn(m *budget.Meter, t system.Target, c system.Config) bool {
	for i, v := range c.Counters {
		if m.Step(1); c.State != t.State || !allows(m, t, i).Covers(m, arith.Point(v)) {
			return false
		}
	}
	return true
}

// missesTargets checks that no set of an invariant meets a target.
func (c Claim) missesTargets(m *budget.Meter, inv Invariant) error {
	read := map[system.State][]arith.P{}
	for _, t := range c.Targets {
		var met bool
		if inv.Boxes != nil {
			met = meetsBoxes(m, t, inv.Boxes[t.State])
		} else {
			if read[t.State] == nil {
				read[t.State] = arith.Read(m, inv.Sets[t.State])
			}
			wanted := allows(m, t, 0)
			met = slices.ContainsFunc(read[t.State], func(p arith.P) bool {
				_, found := wanted.Meets(m, p)
				return found
			})
		}
		if met {
			return fmt.Errorf("the set of %s meets the target", c.System.StateName(t.State))
		}
	}
	return nil
}

func meetsBoxes(m *budget.Meter, t system.Target, boxes []Box) bool {
	for i := range t.Values {
		wanted := allows(m, t, i)
		boxes = slices.DeleteFunc(slices.Clone(boxes), func(b Box) bool {
			side, _ := arith.Span(b.Lo[i], b.Hi[i], one)
			_, found := wanted.Meets(m, side)
			return !found
		})
	}
	return len(boxes) > 0
}

// eachTargetFlow visits the equations of each flow for the values that it names, and checks that these are all that the targets have in the pieces.
func (p *partition) eachTargetFlow(targets []system.Target, flows []flow.Flow, visit func(*equations) error) error {
	refuted := map[int][]arith.P{}
	for _, f := range flows {
		if f.Goal < 0 || f.Goal >= len(p.pieces) || f.Wanted == nil || !arith.P(*f.Wanted).Canonical() || !p.values(f.Goal).Covers(arith.P(*f.Wanted)) {
			return errors.New("with targets, each flow names a progression of the values of its piece")
		}
		err := p.checkMoves(f)
		if err == nil {
			err = visit(p.equations(f, arith.P(*f.Wanted)))
		}
		if err != nil {
			return fmt.Errorf("a flow of piece %d: %w", f.Goal+1, err)
		}
		refuted[f.Goal] = append(refuted[f.Goal], arith.P(*f.Wanted))
	}
	unions := map[int]arith.Set{}
	for i, values := range refuted {
		unions[i] = arith.Union(p.meter, values)
	}
	for _, t := range targets {
		for _, wanted := range arith.Read(p.meter, t.Set(0)) {
			for i := p.first[t.State]; i < p.first[t.State+1]; i++ {
				p.meter.Step(1 + wanted.Step.Words()*p.values(i).Step.Words())
				if goal, meets := p.values(i).Intersect(p.meter, wanted); meets && (refuted[i] == nil || !unions[i].Covers(p.meter, goal)) {
					return fmt.Errorf("piece %d meets the target in values that no flow rules out", i+1)
				}
			}
		}
	}
	return nil
}
