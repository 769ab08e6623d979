// Command bench measures bva beside Z3's Horn solver, and prints a Markdown table.
//
//	go run ./internal/bench [-limit 10s] [-only FAMILY] [-methods]
//	go run ./internal/bench napkin [-seed 0] [-states 6] [-bits 16,32,64,128] [-count 10] [-limit 1s] [-keep DIR]
//
// Each instance is written twice, as a flat script and as bva's Horn export,
// and each solver reads its file as a whole process under one time limit. With
// -methods it compares auto with each forced method instead. With napkin it
// counts the answers on small random systems with large constants.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"time"
)

func main() {
	limit := flag.Duration("limit", 10*time.Second, "the time that each process may take")
	only := flag.String("only", "", "the one family to run")
	methods := flag.Bool("methods", false, "compare auto with the forced methods, not with Z3")
	flag.Parse()
	var err error
	if flag.Arg(0) == "napkin" {
		err = runSurvey(flag.Args()[1:])
	} else {
		err = run(*limit, *only, *methods)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func runSurvey(args []string) error {
	s, err := parseSurvey(args)
	if err != nil {
		return err
	}
	return s.run(context.Background(), os.Stdout)
}

func run(limit time.Duration, only string, methods bool) (err error) {
	if _, err := exec.LookPath("z3"); err != nil && !methods {
		return errors.New("z3 is not on PATH; on Debian, apt-get install z3")
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	dir, err := os.MkdirTemp("", "bva-bench")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()
	b, err := newBench(ctx, dir, limit)
	if err != nil {
		return err
	}
	var chosen []ladder
	for _, l := range ladders {
		if only == "" || only == l.family {
			chosen = append(chosen, l)
		}
	}
	if chosen == nil {
		return fmt.Errorf("there is no family %q", only)
	}
	if methods {
		return b.compareMethods(chosen)
	}
	return b.compareWithZ3(chosen)
}
