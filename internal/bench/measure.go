package main

import (
	"context"
	"fmt"
	"os/exec"
	"strings"
	"time"
)

// A measurement is one solver's attempt at the current instance.
type measurement struct {
	solved    bool
	reachable bool
	refused   bool // it ended at once with an error
	elapsed   time.Duration
	peak      int64 // bytes; 0 where the system does not tell
}

func (b *bench) runBva(flags ...string) measurement {
	return b.best("yes", "no", b.bva, append(flags, "instance.bva")...)
}

func (b *bench) runZ3() measurement { return b.best("unsat", "sat", "z3", "instance.smt2") }

// best returns the quickest of up to five runs, repeating only while that is cheap.
func (b *bench) best(yes, no, program string, args ...string) measurement {
	best := b.once(yes, no, program, args)
	for runs := 1; runs < 5 && best.solved && time.Duration(runs)*best.elapsed < time.Second; runs++ {
		if m := b.once(yes, no, program, args); m.solved && m.elapsed < best.elapsed {
			best = m
		}
	}
	return best
}

func (b *bench) once(yes, no, program string, args []string) measurement {
	ctx, cancel := context.WithTimeout(b.ctx, b.limit)
	defer cancel()
	cmd := exec.CommandContext(ctx, program, args...)
	cmd.Dir = b.dir
	start := time.Now()
	out, err := cmd.Output()
	m := measurement{elapsed: time.Since(start), peak: peakMemory(cmd.ProcessState)}
	answer, _, _ := strings.Cut(strings.TrimSpace(string(out)), ":")
	m.solved, m.reachable = err == nil && (answer == yes || answer == no), answer == yes
	m.refused = cmd.ProcessState.ExitCode() == 2
	return m
}

// cells returns the time and the memory, for a table.
func (m measurement) cells() string {
	switch {
	case m.elapsed == 0:
		return "not run | "
	case m.refused:
		return "refused | "
	case !m.solved:
		return "no answer | "
	}
	return fmt.Sprintf("%s | %d MB", seconds(m.elapsed), m.peak/1e6)
}

func seconds(d time.Duration) string {
	if d < time.Second {
		return fmt.Sprintf("%.0f ms", d.Seconds()*1000)
	}
	return fmt.Sprintf("%.1f s", d.Seconds())
}
