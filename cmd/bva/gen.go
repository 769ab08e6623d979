package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
)

// A reduction is a function of std/reductions, with the question that its result poses.
type reduction struct {
	function string
	// The formula has the property iff the query holds.
	property, query string
	// target and counters say what the query asks to reach, if it is of that kind.
	target   string
	counters []num.Int
}

var (
	fromQBF = reduction{"qbf_to_bvass", "valid", "reach(instance.root(0))", "root", []num.Int{num.Of(0)}}
	fromCNF = map[string]reduction{
		"vass": {"cnf_to_vass", "satisfiable", "unbounded_starts(instance.start) != {0..}", "", nil},
		"poca": {"cnf_to_poca", "satisfiable", "reach(instance.goal)", "goal", nil},
	}
)

const genHelp = `Write the counter system that a formula reduces to, as the system "instance".

FILE is DIMACS or QDIMACS, and may be compressed with gzip, bzip2 or xz. The
extension of OUT picks the format. A .bva file ends with its query in a comment,
and a .smt2 file holds Horn clauses that are unsat iff the query holds. An
instance that would not fit in --memory is refused.`

// A generator turns a file into an instance.
type generator struct {
	*settings
	output, to string
}

func newGenCommand(s *settings) *cobra.Command {
	g := &generator{settings: s}
	cmd := &cobra.Command{
		Use: "gen", Short: "Turn a QBF or CNF file into a counter system", Long: genHelp,
		Example: "  bva gen qbf game.qdimacs -o game.bva\n  bva game.bva -e 'reach(instance.root(0))'\n  bva gen cnf puzzle.cnf --to poca -o puzzle.smt2",
		Args:    cobra.ArbitraryArgs,
		RunE: func(*cobra.Command, []string) error {
			return errors.New("write bva gen qbf FILE or bva gen cnf FILE; see bva gen --help")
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
	cmd.AddCommand(qbf, cnf)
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
		stopped := budget.Run(ctx, 0, func(m *budget.Meter) { err = g.write(m, format, sys) })
		if stopped != nil && ctx.Err() != nil {
			return errInterrupted
		}
		return errors.Join(err, stopped)
	})
}

// reduce runs the reduction in the standard library. Its errors name no place
// but one in the file, since the user wrote no script.
func (g *generator) reduce(ctx context.Context, r reduction, file string) (*system.System, error) {
	if file == standardInput {
		file = os.Stdin.Name()
	}
	scope := eval.New(g.options())
	code := fmt.Sprintf("import \"std/reductions\"\nlet instance = %s(read(%q))", r.function, file)
	err := scope.Run(ctx, parser.NewSource(genSource, code))
	stopped, ok := errors.AsType[*eval.Error](err)
	switch {
	case err == nil:
		return renamed(scope.System("instance"), "instance")
	case !ok:
		return nil, err
	case stopped.Cause == eval.Interrupted:
		return nil, errInterrupted
	case stopped.At.File == genSource || stopped.At.File == "std/reductions":
		return nil, errors.New(stopped.At.Message)
	}
	return nil, stopped.At
}

const genSource = "<gen>"
