package main

import (
	"context"
	"fmt"
	"os/exec"
	"strings"
	"time"
)

// An outcome says how a process ended. The zero value is for one that was not started.
type outcome string

const (
	solved    outcome = "solved"
	outOfTime outcome = "out of time"
	gaveUp    outcome = "unknown"
	refused   outcome = "refused"
)

// A measurement is one solver's attempt at one instance.
type measurement struct {
	outcome outcome
	output  string
	answer  string // if solved
	elapsed time.Duration
	peak    int64 // bytes; 0 where the system does not tell
}

func (m measurement) solved() bool { return m.outcome == solved }

// contradicts reports whether m has an answer other than the given one, which may be "" for none.
func (m measurement) contradicts(answer string) bool {
	return m.solved() && answer != "" && m.answer != answer
}

func (m measurement) String() string {
	if !m.solved() {
		return string(m.outcome)
	}
	return m.answer + " in " + seconds(m.elapsed)
}

func (b *bench) runBva(flags ...string) measurement {
	return b.best(b.bva, append(flags, "instance.bva")...).read("yes", "no")
}

// hornFile is where Z3 finds its question.
const hornFile = "instance.smt2"

func (b *bench) runZ3() measurement { return b.best("z3", hornFile).read("unsat", "sat") }

func (b *bench) runZ3Once(limit time.Duration) measurement {
	return b.once(limit, "z3", hornFile).read("unsat", "sat")
}

// agree returns an error if the solvers contradict each other or the known answer, which may be "" for none.
func agree(bva, z3 measurement, known string) error {
	if bva.contradicts(known) || z3.contradicts(known) || z3.solved() && bva.contradicts(z3.answer) {
		return fmt.Errorf("the answers differ: bva %q, Z3 %q, known %q", bva.answer, z3.answer, known)
	}
	return nil
}

// read takes the answer from the first word of the output.
func (m measurement) read(yes, no string) measurement {
	word, _, _ := strings.Cut(strings.TrimSpace(m.output), ":")
	if m.answer = map[string]string{yes: "yes", no: "no"}[word]; m.solved() && m.answer == "" {
		m.outcome = gaveUp
	}
	return m
}

// best returns the quickest of up to three runs, repeating only while that is cheap.
func (b *bench) best(program string, args ...string) measurement {
	const cheap = 100 * time.Millisecond
	best := b.once(b.limit, program, args...)
	for runs := 1; runs < 3 && best.solved() && best.elapsed < cheap; runs++ {
		if m := b.once(b.limit, program, args...); m.solved() && m.elapsed < best.elapsed {
			best = m
		}
	}
	return best
}

func (b *bench) once(limit time.Duration, program string, args ...string) measurement {
	const exitUnknown = 3
	ctx, cancel := context.WithTimeout(b.ctx, limit)
	defer cancel()
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Dir = b.dir
	start := time.Now()
	out, err := cmd.Output()
	m := measurement{outcome: refused, output: string(out), elapsed: time.Since(start), peak: peakMemory(cmd.ProcessState)}
	switch {
	case ctx.Err() != nil:
		m.outcome = outOfTime
	case err == nil:
		m.outcome = solved
	case cmd.ProcessState.ExitCode() == exitUnknown:
		m.outcome = gaveUp
	}
	return m
}

func seconds(d time.Duration) string {
	if d < time.Second {
		return fmt.Sprintf("%.0f ms", d.Seconds()*1000)
	}
	return fmt.Sprintf("%.1f s", d.Seconds())
}
