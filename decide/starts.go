package decide

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/system"
)

func (q Query) checkStarts(sys *system.System) error {
	switch {
	case q.Kind != Starts && len(q.Recurring) > 0:
		return errors.New("only starts takes states that are to recur")
	case q.Kind == Starts && (len(q.Targets) > 0) == (len(q.Recurring) > 0):
		return errors.New("starts takes either targets to reach, or states that are to recur")
	case slices.ContainsFunc(q.Recurring, func(s system.State) bool { return !sys.Has(s) }):
		return fmt.Errorf("%s names a state that %s does not have", q.Kind, sys.Name())
	}
	return nil
}

// describeEnd returns the named argument of a Starts.
func (q Query) describeEnd(sys *system.System) string {
	if len(q.Targets) > 0 {
		return "to = " + describeTargets(sys, q.Targets)
	}
	states := make([]system.Target, len(q.Recurring))
	for i, state := range q.Recurring {
		states[i] = state.In()
	}
	return "recur = " + describeTargets(sys, states)
}
