package main

import (
	"context"
	"errors"
	"os"

	"github.com/spf13/cobra"

	"github.com/bva-lang/bva/internal/files/certfile"
)

const checkHelp = `Check a certificate that save(verdict, "file.json") wrote, and say what it proves.

The file holds the system or net, the query, the verdict and the proof, and is
not trusted. No decision procedure runs. FILE may be - for standard input.

Exit codes: 0 accepted; 1 rejected; 2 the file cannot be read; 3 the check ran
out of --timeout or --memory.`

func newCheckCommand(s *settings) *cobra.Command {
	return &cobra.Command{
		Use: "check FILE", Short: "Check a certificate and say what it proves", Long: checkHelp, Args: oneFile,
		Example: "  bva model.bva -e 'save(reach(S.q(5)), \"q5.json\")'\n  bva check q5.json",
		RunE: func(_ *cobra.Command, files []string) error {
			text, err := readCertificate(files[0])
			if err != nil {
				return err
			}
			return interruptibly(func(ctx context.Context) error { return s.check(ctx, files[0], text) })
		},
	}
}

func readCertificate(path string) (string, error) {
	open := os.Open
	if path == standardInput {
		open = func(string) (*os.File, error) { return os.Stdin, nil }
	}
	return certfile.Read(path, open, os.Stderr)
}

func (s *settings) check(ctx context.Context, path, text string) error {
	limited := ctx
	if s.timeout.Duration > 0 {
		var cancel context.CancelFunc
		limited, cancel = context.WithTimeoutCause(ctx, s.timeout.Duration, errors.New("out of time"))
		defer cancel()
	}
	err := certfile.Check(limited, int64(s.memory), path, text, os.Stdout)
	if ctx.Err() != nil {
		return errInterrupted
	}
	return err
}
