package main

import (
	"fmt"
	"time"
)

// A curve holds the times of the instances that a solver solved.
type curve []time.Duration

func (c *curve) add(attempts ...measurement) {
	for _, m := range attempts {
		if m.solved() {
			*c = append(*c, m.elapsed)
		}
	}
}

// A score is what the solvers made of one group.
type score struct {
	group             group
	instances, onlyZ3 int
	bva, z3           curve
	z3Ran             bool
}

// scores returns one for each group that has instances.
func scores(contests []contest, nets []netResult) []score {
	var all []score
	for _, g := range groups {
		s := score{group: g}
		for _, c := range contests {
			if c.group == g {
				s.addContest(c)
			}
		}
		if g == publicNets {
			s.instances = len(nets)
			for _, r := range nets {
				s.bva.add(r.measurement)
			}
		}
		if s.instances > 0 {
			all = append(all, s)
		}
	}
	return all
}

func (s *score) addContest(c contest) {
	s.instances += rungs
	s.onlyZ3 += max(0, c.z3.height()-c.bva.height())
	s.z3Ran = s.z3Ran || c.z3 != nil
	s.bva.add(c.bva...)
	s.z3.add(c.z3...)
}

func summaryTable(all []score, limit time.Duration) string {
	table := duelHeader(limit)
	for _, s := range all {
		z3 := "not run |"
		if s.z3Ran {
			z3 = fmt.Sprintf("%d | %d", len(s.z3), s.onlyZ3)
		}
		table += fmt.Sprintf("| %s | %d | %d | %s |\n", s.group, s.instances, len(s.bva), z3)
	}
	return table
}
