package decide

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// mostBoxes limits the goals into which the targets of a system with several counters fall.
const mostBoxes = 100_000

func (q Query) checkTargets(sys *system.System) error {
	switch {
	case len(q.Targets) == 0:
		return nil
	case !slices.Contains([]Kind{Reach, Shortest, Solutions, Starts}, q.Kind):
		return fmt.Errorf("%s takes no set or list of targets; reach, shortest, starts and solutions do", q.Kind)
	case q.Counters != nil || len(q.States) > 0 && q.Kind != Starts:
		return fmt.Errorf("%s takes targets in place of a state and its counters, not both", q.Kind)
	}
	var boxes num.Int
	for _, t := range q.Targets {
		if err := sys.CheckTarget(t); err != nil {
			return err
		}
		if sys.Counters() > 1 {
			boxes = boxes.Add(countBoxes(t))
		}
	}
	if num.Of(mostBoxes).Less(boxes) {
		return fmt.Errorf("these targets are too irregular: with several counters they may have %d combinations of ranges", mostBoxes)
	}
	return nil
}

func countBoxes(t system.Target) num.Int {
	boxes := num.Of(1)
	for _, set := range t.Values {
		n := 0
		for range set.Progressions() {
			if n++; n > mostBoxes {
				break
			}
		}
		boxes = num.Min(boxes.Mul(num.Of(n)), num.Of(mostBoxes+1))
	}
	return boxes
}
