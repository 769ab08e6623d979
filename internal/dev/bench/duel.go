package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"math/rand/v2"
	"sync"
	"time"
)

// A duel counts the questions that each solver answered.
type duel struct{ asked, bva, z3, onlyZ3 int }

func (d *duel) add(bva, z3 bool) {
	count := map[bool]int{true: 1}
	*d = duel{d.asked + 1, d.bva + count[bva], d.z3 + count[z3], d.onlyZ3 + count[z3 && !bva]}
}

func (d duel) row(title string) string {
	return fmt.Sprintf("| %s | %d | %d | %d | %d |\n", title, d.asked, d.bva, d.z3, d.onlyZ3)
}

func duelHeader(limit time.Duration) string {
	return fmt.Sprintf("| Solved in %g s each | Instances | bva | Z3 | Z3 but not bva |\n|---|--:|--:|--:|--:|\n", limit.Seconds())
}

// machines surveys counter machines, and returns a Markdown table with a row for each class.
func (s survey) machines(b *bench) (string, error) {
	table := duelHeader(s.limit)
	var all duel
	for i, c := range machineClasses {
		m := &machine{machineClass: c, Rand: rand.New(rand.NewPCG(s.seed, uint64(i)))}
		var class duel
		for j := range s.count {
			declaration, questions := m.draw()
			for _, q := range questions {
				script := fmt.Sprintf("%sreach(%s)\n", declaration, q.target)
				bva, z3, err := b.askBoth(declaration, q, s.limit)
				if err == nil && !bva.solved() {
					err = s.save(fmt.Sprintf("%s-%d-%s", c.name, j, q.label), script)
				}
				if err != nil {
					return "", fmt.Errorf("%w\n%s", err, script)
				}
				b.progress.Printf("%s %d, %s: bva %s, Z3 %s", c.name, j, q.label, bva, z3)
				class.add(bva.solved(), z3.solved())
				all.add(bva.solved(), z3.solved())
			}
		}
		table += class.row(c.name)
	}
	return table + all.row("**all**"), nil
}

// askBoth runs the two solvers at the same time. It is an error if they or the planted run disagree.
func (b *bench) askBoth(declaration string, q machineQuestion, limit time.Duration) (bva, z3 measurement, err error) {
	if m := b.once(b.limit, b.bva, "-e", fmt.Sprintf("%ssave(%s, %q)", declaration, q.target, hornFile)); !m.solved() {
		return bva, z3, fmt.Errorf("writing Horn clauses: %s", m)
	}
	var running sync.WaitGroup
	running.Go(func() { z3 = b.runZ3Once(limit) })
	bva, err = b.once(limit, b.bva, "--certify", "--json", "-e", fmt.Sprintf("%sreach(%s)", declaration, q.target)).readCertified()
	running.Wait()
	return bva, z3, errors.Join(err, agree(bva, z3, q.answer), b.ctx.Err())
}

// readCertified takes the answer from a run of one query with --certify and --json. A verdict without a checked proof is an error.
func (m measurement) readCertified() (measurement, error) {
	if m.outcome == outOfTime || m.outcome == gaveUp {
		return m, nil
	}
	if certified, err := allCertified(m); !certified {
		return m, errors.Join(err, fmt.Errorf("no certified verdict in %q", m.output))
	}
	var query struct {
		Verdict string `json:"verdict"`
	}
	err := json.Unmarshal([]byte(m.output), &query)
	m.answer = query.Verdict
	return m, err
}
