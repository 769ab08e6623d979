package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/internal/files/export"
	"github.com/bva-lang/bva/parser"
	"github.com/bva-lang/bva/repl"
)

// standardInput is the file name that stands for it.
const standardInput = "-"

// A runner runs files, then code, then the prompt.
type runner struct {
	*settings
	code, lets  []string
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
	cmd.Flags().StringArrayVar(&r.lets, "let", nil, "give the script's top-level let NAME another value, as `NAME=VALUE`")
	cmd.Flags().BoolVarP(&r.interactive, "interactive", "i", false, "then open the prompt in that scope")
	return cmd
}

func (r *runner) run(root *cobra.Command, files []string) error {
	if len(files) == 0 && len(r.code) == 0 && !r.interactive {
		if r.interactive = repl.IsTerminal(os.Stdin); !r.interactive {
			files = []string{standardInput}
		}
	}
	lets, err := r.readLets(files)
	if err != nil {
		return err
	}
	r.scope = eval.New(r.options())
	err = interruptibly(func(ctx context.Context) error { return r.runScripts(ctx, root, files, lets) })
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

func (r *runner) readLets(files []string) (map[string]string, error) {
	lets := map[string]string{}
	for _, let := range r.lets {
		name, value, ok := strings.Cut(let, "=")
		name = strings.TrimSpace(name)
		switch _, twice := lets[name]; {
		case !ok || name == "":
			return nil, fmt.Errorf("--let takes NAME=VALUE, as in --let n=20, not %q", let)
		case twice:
			return nil, fmt.Errorf("--let gives %s twice", name)
		case len(files) == 0:
			return nil, errors.New("--let needs a script, whose top-level let it replaces")
		}
		lets[name] = value
	}
	return lets, nil
}

// lastFile returns the file whose scope the prompt opens in, or "" if there is none to read again.
func lastFile(files []string) string {
	if len(files) == 0 || files[len(files)-1] == standardInput {
		return ""
	}
	return files[len(files)-1]
}

func (r *runner) runScripts(ctx context.Context, root *cobra.Command, files []string, lets map[string]string) error {
	for i, file := range files {
		if i > 0 {
			r.unknown = r.unknown || r.scope.PrintedUnknown()
			r.scope = eval.New(r.options())
		}
		src, err := readScript(file)
		if err != nil {
			return adviseOnMissing(err, root, file)
		}
		if err := r.runFile(ctx, src, lets); err != nil {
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

// runFile runs a whole script, which unlike an entry at the prompt is vetted first.
func (r *runner) runFile(ctx context.Context, src *parser.Source, lets map[string]string) error {
	if export.Extension(src.Name()) == ".json" && startsWithMap(src) {
		return src.Errorf(0, "") // for adviseOnData to word
	}
	usual := r.scope.Options()
	defer r.scope.SetOptions(usual)
	options := usual
	options.Vet, options.Lets = true, lets
	r.scope.SetOptions(options)
	return repl.RunWithProgress(ctx, r.scope, src)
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
