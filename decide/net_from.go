package decide

import (
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/bva-lang/bva/decide/net"
)

// startedNets are solvers for one net with other initial markings, the latest last.
type startedNets struct {
	sync.Mutex
	kept []startedNet
}

type startedNet struct {
	marking []net.Arc
	solver  *Solver
}

// from returns the solver for the net that starts from the query's Marking. It takes turns with s.
func (s *Solver) from(query Query) (*Solver, error) {
	n := s.Net()
	switch {
	case n == nil:
		return nil, fmt.Errorf("a marking is for a net, and %s is a system", s.System().Name())
	case query.Kind == Sound:
		return nil, errors.New("sound always starts from one token in the source, so it takes no from; ask home instead")
	}
	s.started.Lock()
	defer s.started.Unlock()
	for _, at := range s.started.kept {
		if slices.EqualFunc(at.marking, query.Marking, func(a, b net.Arc) bool { return a.Place == b.Place && a.Count.Eq(b.Count) }) {
			return at.solver, nil
		}
	}
	n, err := n.From(query.Marking)
	if err != nil {
		return nil, err
	}
	solver := ForNet(n)
	solver.turn = s.turn
	if s.started.kept = append(s.started.kept, startedNet{query.Marking, solver}); len(s.started.kept) > keptStarts {
		s.started.kept = slices.Delete(s.started.kept, 0, 1)
	}
	return solver, nil
}
