package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
	"github.com/bva-lang/bva/repl"
)

// standardInput is the file name that stands for it.
const standardInput = "-"

// A runner runs files, then code, then the prompt.
type runner struct {
	*settings
	code        []string
	interactive bool
	scope       *eval.Interpreter // that of the last file
	unknown     bool              // an earlier scope printed an unknown verdict
}

func newRunCommand(s *settings) *cobra.Command {
	cmd := newScriptCommand(s)
	cmd.Use = "run [flags] [FILE...]"
	cmd.Short = "Run scripts, each in a scope of its own"
	cmd.Example = "  bva run first.bva second.bva\n  bva run - < model.bva"
	return cmd
}

// newScriptCommand returns what bva and bva run have in common.
func newScriptCommand(s *settings) *cobra.Command {
	r := &runner{settings: s}
	cmd := &cobra.Command{
		Args: cobra.ArbitraryArgs,
		RunE: func(cmd *cobra.Command, files []string) error { return r.run(cmd.Root(), files) },
	}
	cmd.Flags().StringArrayVarP(&r.code, "eval", "e", nil, "run this `code`, in the scope of the last file")
	cmd.Flags().BoolVarP(&r.interactive, "interactive", "i", false, "then open the prompt in that scope")
	return cmd
}

func (r *runner) run(root *cobra.Command, files []string) error {
	if len(files) == 0 && len(r.code) == 0 && !r.interactive {
		if r.interactive = repl.IsTerminal(os.Stdin); !r.interactive {
			files = []string{standardInput}
		}
	}
	r.scope = eval.New(r.options())
	err := interruptibly(func(ctx context.Context) error { return r.runScripts(ctx, root, files) })
	if r.interactive && !errors.Is(err, errInterrupted) {
		if err != nil {
			r.reporter().Error(err)
		}
		return repl.Run(r.scope, r.reporter(), lastFile(files), r.code)
	}
	if err == nil && (r.unknown || r.scope.PrintedUnknown()) {
		return errPrintedUnknown
	}
	return err
}

// lastFile returns the file whose scope the prompt opens in, or "" if there is none to read again.
func lastFile(files []string) string {
	if len(files) == 0 || files[len(files)-1] == standardInput {
		return ""
	}
	return files[len(files)-1]
}

func (r *runner) runScripts(ctx context.Context, root *cobra.Command, files []string) error {
	for i, file := range files {
		if i > 0 {
			r.unknown = r.unknown || r.scope.PrintedUnknown()
			r.scope = eval.New(r.options())
		}
		src, err := readScript(file)
		if err != nil {
			return adviseOnMissing(err, root, file)
		}
		if err := repl.RunWithProgress(ctx, r.scope, src); err != nil {
			return adviseOnData(err, file)
		}
	}
	for _, code := range r.code {
		if err := repl.RunWithProgress(ctx, r.scope, parser.NewSource("<code>", code)); err != nil {
			return err
		}
	}
	return nil
}

func readScript(file string) (*parser.Source, error) {
	if file == standardInput {
		return parser.Read("<stdin>", os.Stdin)
	}
	src, err := parser.ReadFile(file)
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, fmt.Errorf("cannot read %s: %w", file, failure.Err)
	}
	return src, err
}
