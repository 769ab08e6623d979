package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/internal/files/certfile"
	"github.com/bva-lang/bva/parser"
	"github.com/bva-lang/bva/stdlib"
)

// A reduction is a function of std/reductions, with the question that its result poses.
type reduction struct {
	function string
	// The formula has the property iff the query holds.
	property, query string
	// target and values say what the query asks to reach, if it is of that kind.
	target string
	values []natset.Set
	// prover is the function of the suite's library that gives the evidence for a true formula.
	prover string
}

var (
	fromQBF = reduction{"qbf_to_bvass", "valid", "reach(instance.root(0))", "root", []natset.Set{natset.Of(num.Of(0))}, "qbf_run"}
	fromCNF = map[string]reduction{
		"vass": {"cnf_to_vass", "satisfiable", "unbounded_starts(instance.start) != {0..}", "", nil, "bounded_start"},
		"poca": {"cnf_to_poca", "satisfiable", "reach(instance.goal)", "goal", nil, "poca_run"},
	}
)

const genHelp = `Write the counter system that a formula reduces to, as the system "instance".

FILE is DIMACS, QDIMACS or QCIR, and may be packed by gzip, bzip2 or xz. The
extension of OUT picks the format. A .bva file ends with its query in a comment,
and a .smt2 file holds Horn clauses that are unsat iff the query holds. An
instance that would not fit in --memory is refused.

bva gen suite writes many instances, with their answers and the evidence.`

// A generator turns a file into an instance.
type generator struct {
	*settings
	output, to string
}

func newGenCommand(s *settings) *cobra.Command {
	g := &generator{settings: s}
	cmd := &cobra.Command{
		Use: "gen", Short: "Turn QBF or CNF formulas into counter systems", Long: genHelp,
		Example: "  bva gen suite --sizes 4,8,14 -o suite\n  bva gen qbf game.qdimacs -o game.bva\n  bva game.bva -e 'reach(instance.root(0))'\n  bva gen cnf puzzle.cnf --to poca -o puzzle.smt2",
		Args:    cobra.ArbitraryArgs,
		RunE: func(*cobra.Command, []string) error {
			return errors.New("write bva gen qbf FILE, bva gen cnf FILE or bva gen suite -o FOLDER; see bva gen --help")
		},
	}
	cmd.PersistentFlags().StringVarP(&g.output, "output", "o", "", "write to the file `OUT` (default .bva on standard output)")
	qbf := &cobra.Command{
		Use: "qbf FILE", Short: "A 1-BVASS in which root(0) is reachable iff the formula is valid", Args: oneFile,
		RunE: func(_ *cobra.Command, files []string) error { return g.run(fromQBF, files[0]) },
	}
	cnf := &cobra.Command{
		Use: "cnf FILE", Short: "A 1-VASS with disequalities, or a POCA, that tells whether the formula is satisfiable", Args: oneFile,
		RunE: func(_ *cobra.Command, files []string) error { return g.runCNF(files[0]) },
	}
	cnf.Flags().StringVar(&g.to, "to", "vass", "the `class` of the instance: vass or poca")
	cmd.AddCommand(qbf, cnf, newSuiteCommand(s))
	return cmd
}

func oneFile(cmd *cobra.Command, args []string) error {
	if len(args) != 1 {
		return fmt.Errorf("%s takes one file; see %[1]s --help", cmd.CommandPath())
	}
	return nil
}

func (g *generator) runCNF(file string) error {
	r, ok := fromCNF[g.to]
	if !ok {
		return fmt.Errorf("--to takes vass or poca, not %q", g.to)
	}
	return g.run(r, file)
}

func (g *generator) run(r reduction, file string) error {
	format, err := r.formatFor(g.output)
	if err != nil {
		return err
	}
	return interruptibly(func(ctx context.Context) error {
		sys, err := g.reduce(ctx, r, file)
		if err != nil {
			return err
		}
		return metered(ctx, func(m *budget.Meter) error {
			return g.write(m, format, instance{system: sys, name: nameOf(file), title: declared})
		})
	})
}

// reduce runs the reduction in the standard library.
func (g *generator) reduce(ctx context.Context, r reduction, file string) (*system.System, error) {
	scope := eval.New(g.options())
	code := fmt.Sprintf("import \"std/reductions\"\nlet instance = %s(%s)", r.function, reading(file))
	if err := unplaced(scope.Run(ctx, parser.NewSource(genSource, code))); err != nil {
		return nil, err
	}
	return scope.System("instance"), nil
}

// reading returns the code that reads a formula.
func reading(file string) string {
	if file == standardInput {
		file = os.Stdin.Name()
	}
	return fmt.Sprintf("read(%q)", file)
}

// genSource names the code that gen runs.
const genSource = "<gen>"

// unplaced takes from an error of that code any place but one in a formula's file, since the user wrote no script.
func unplaced(err error) error {
	stopped, ok := errors.AsType[*eval.Error](err)
	switch {
	case !ok:
		return err
	case stopped.Cause == eval.Interrupted:
		return errInterrupted
	case stopped.Cause == eval.Rejected:
		return fmt.Errorf("%w: %s", certfile.ErrRejected, stopped.At.Message)
	case stopped.At.File == genSource || slices.Contains(stdlib.Names(), stopped.At.File):
		return errors.New(stopped.At.Message)
	}
	return stopped.At
}

// metered runs work that Ctrl-C can stop.
func metered(ctx context.Context, work func(*budget.Meter) error) (err error) {
	stopped := budget.Run(ctx, 0, func(m *budget.Meter) { err = work(m) })
	if stopped != nil && ctx.Err() != nil {
		return errInterrupted
	}
	return errors.Join(err, stopped)
}
