package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// A survey counts the questions about small random systems that get an answer in time.
type survey struct {
	seed          uint64
	count, states int
	bits          []int
	limit         time.Duration
	keep          string
}

// Within these limits a system with a long run is soon drawn.
const mostStates, leastBits, mostBits = 32, 4, 1024

// define adds the flags that every survey takes.
func (s *survey) define(flags *flag.FlagSet) {
	flags.Uint64Var(&s.seed, "seed", 0, "chooses the systems")
	flags.IntVar(&s.count, "count", 10, "the systems for each class and size")
	flags.DurationVar(&s.limit, "limit", time.Second, "the time that each question may take")
	flags.StringVar(&s.keep, "keep", "", "a folder for the unanswered questions, one script each")
}

// save keeps the script of an unanswered question, if there is a folder for them.
func (s survey) save(name, script string) error {
	if s.keep == "" {
		return nil
	}
	path := filepath.Join(s.keep, strings.ReplaceAll(name, " ", "-")+".bva")
	return errors.Join(os.MkdirAll(s.keep, 0o750), os.WriteFile(path, []byte(script), 0o600))
}

func parseSurvey(args []string) (s survey, err error) {
	flags := flag.NewFlagSet("bench napkin", flag.ExitOnError)
	s.define(flags)
	flags.IntVar(&s.states, "states", 6, "the states of each system")
	sizes := flags.String("bits", "16,32,64,128", "the sizes of the updates")
	if err := flags.Parse(args); err != nil {
		return s, err
	}
	if flags.NArg() > 0 || s.count < 1 || s.limit <= 0 || s.states < 1 || s.states > mostStates {
		return s, fmt.Errorf("napkin takes only flags, with -count and -limit above 0 and -states from 1 to %d", mostStates)
	}
	for size := range strings.SplitSeq(*sizes, ",") {
		bits, err := strconv.Atoi(size)
		if err != nil || bits < leastBits || bits > mostBits {
			return s, fmt.Errorf("-bits takes numbers from %d to %d, not %q", leastBits, mostBits, size)
		}
		s.bits = append(s.bits, bits)
	}
	return s, nil
}

type tally struct{ answered, asked int }

func (t tally) String() string { return fmt.Sprintf(" %d of %d |", t.answered, t.asked) }

// run prints a Markdown table with a row for each class, and a column for each size.
func (s survey) run(ctx context.Context, out io.Writer) error {
	table := "| Class |"
	for _, bits := range s.bits {
		table += fmt.Sprintf(" %d bits |", bits)
	}
	table += "\n|---|" + strings.Repeat("--:|", len(s.bits))
	var all tally
	for i, c := range classes {
		table += "\n| " + c.name + " |"
		for _, bits := range s.bits {
			n := &napkin{class: c, Rand: rand.New(rand.NewPCG(s.seed, uint64(i<<16+bits))), states: s.states, bits: bits}
			t, err := s.measure(ctx, n)
			if err != nil {
				return err
			}
			table, all = table+t.String(), tally{all.answered + t.answered, all.asked + t.asked}
		}
	}
	_, err := fmt.Fprintf(out, "%s\n\nbva answered %d of %d questions.\n", table, all.answered, all.asked)
	return err
}

func (s survey) measure(ctx context.Context, n *napkin) (t tally, err error) {
	for i := range s.count {
		sys, questions, err := n.draw()
		if err != nil {
			return t, err
		}
		for _, q := range questions {
			script, answered, err := s.ask(ctx, sys, q)
			if t.asked++; answered {
				t.answered++
			} else if err == nil {
				err = s.save(fmt.Sprintf("%s-%d-%d-%s", n.name, n.bits, i, q.label), script)
			}
			if err != nil {
				return t, fmt.Errorf("%w\n%s", err, script)
			}
		}
	}
	return t, nil
}

// ask puts a question to a fresh solver. It is an error if the planted run or the checker contradicts the answer.
func (s survey) ask(ctx context.Context, sys *system.System, q question) (script string, answered bool, err error) {
	timed, cancel := context.WithTimeout(ctx, s.limit)
	defer cancel()
	r, err := decide.New(sys).Decide(timed, q.Query)
	if err != nil {
		return brute.Script(sys), false, err
	}
	script = fmt.Sprintf("%s\n%s\n", brute.Script(sys), r.QueryText())
	if q.planted && r.Verdict == decide.No {
		return script, false, errors.New("the answer is no, but there is a run")
	}
	if err := new(decide.Certifier).Certify(timed, r); errors.Is(err, decide.ErrRejected) {
		return script, false, err
	}
	return script, r.Verdict != decide.Unknown, ctx.Err()
}
