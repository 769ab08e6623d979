// Command bench counts the instances that bva and Z3's Horn solver solve in a fixed time, and prints Markdown tables.
//
//	go run ./internal/dev/bench all [-answers TSV] FOLDER
//	go run ./internal/dev/bench families [-only NAME,…] [-z3=false] [-plot SVG]
//	go run ./internal/dev/bench nets [-answers TSV] [-certify] [-z3] [-plot SVG] FOLDER
//	go run ./internal/dev/bench methods [-only NAME,…]
//	go run ./internal/dev/bench napkin [-seed 0] [-states 6] [-bits 16,32,64,128] [-count 10] [-keep DIR]
//	go run ./internal/dev/bench machines [-seed 0] [-count 10] [-keep DIR]
//
// Each takes -limit, the time for one instance. docs/benchmarks.md says what
// they measure, and all rewrites the figures of that page.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"os/signal"
	"time"
)

const usage = "usage: bench all FOLDER | families | nets FOLDER | methods | napkin | machines; with -h, each lists its flags"

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := run(ctx, os.Args[1:])
	stop()
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context, args []string) (err error) {
	if len(args) == 0 {
		return errors.New(usage)
	}
	if args[0] == "napkin" {
		s, err := parseSurvey(args[1:])
		if err != nil {
			return err
		}
		return s.run(ctx, os.Stdout)
	}
	j, err := parseJob(args[0], args[1:])
	if err != nil {
		return err
	}
	if _, err := exec.LookPath("z3"); err != nil && j.z3 {
		return errors.New("z3 is not on PATH; on Debian, apt-get install z3")
	}
	dir, err := os.MkdirTemp("", "bva-bench")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	b, err := newBench(ctx, dir, j.limit, log.New(os.Stderr, "", log.Ltime))
	if err != nil {
		return err
	}
	return j.run(b)
}

// A job is a subcommand that runs bva as a process, with what its arguments chose.
type job struct {
	command     string
	limit       time.Duration
	ladders     []ladder
	nets        []netFile
	z3, certify bool
	plot        string
	survey      survey
}

func parseJob(command string, args []string) (j job, err error) {
	j.command, j.z3 = command, command == "all" || command == "machines"
	flags := flag.NewFlagSet("bench "+command, flag.ExitOnError)
	j.limit = 5 * time.Second
	if command == "machines" {
		j.survey.define(flags)
		if flags.Parse(args) != nil || flags.NArg() > 0 || j.survey.count < 1 || j.survey.limit <= 0 {
			return j, errors.New("machines takes only flags, with -count and -limit above 0")
		}
		return j, nil
	}
	flags.DurationVar(&j.limit, "limit", j.limit, "the time that each process may take")
	var only, table string
	folders := 0
	switch command {
	case "all", "nets":
		folders = 1
		flags.StringVar(&table, "answers", "", "a table of known answers (default FOLDER/MANIFEST.tsv, if there is one)")
	case "families", "methods":
		flags.StringVar(&only, "only", "", "the families to run, with commas between them")
	default:
		return j, errors.New(usage)
	}
	switch command {
	case "families":
		flags.BoolVar(&j.z3, "z3", true, "run Z3 too")
		flags.StringVar(&j.plot, "plot", "", "an SVG file for the cactus plot")
	case "nets":
		flags.BoolVar(&j.certify, "certify", false, "run each answered net again with --certify, in twice the time")
		flags.BoolVar(&j.z3, "z3", false, "give Z3 a short time for each .spec file")
		flags.StringVar(&j.plot, "plot", "", "an SVG file for the cactus plot")
	}
	switch err = flags.Parse(args); {
	case err != nil || flags.NArg() != folders:
		err = errors.New(usage)
	case j.limit <= 0:
		err = errors.New("-limit must be above 0")
	case folders > 0:
		j.nets, err = listNets(flags.Arg(0), table)
	default:
		j.ladders, err = choose(only)
	}
	return j, err
}

func (j job) run(b *bench) error {
	switch j.command {
	case "all":
		return b.measureAll(j.nets)
	case "methods":
		return b.compareMethods(j.ladders)
	case "machines":
		table, err := j.survey.machines(b)
		fmt.Print(table)
		return err
	case "nets":
		nets, err := b.runNets(j.nets, j.certify, j.z3)
		if err != nil {
			return err
		}
		return j.report(scores(nil, nets), netTable(nets, j.certify))
	}
	contests, err := b.climbAll(j.ladders, j.z3)
	if err != nil {
		return err
	}
	return j.report(scores(contests, nil), ladderTable(contests))
}

func (j job) report(all []score, details string) error {
	fmt.Print(summaryTable(all, j.limit), "\n", details)
	if j.plot == "" {
		return nil
	}
	return os.WriteFile(j.plot, []byte(cactus(all, j.limit)), 0o600)
}
