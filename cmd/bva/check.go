package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/base/memory"
	"github.com/bva-lang/bva/internal/base/textfile"
)

const checkHelp = `Check a certificate that save(verdict, "file.json") wrote, and say what it proves.

The file holds the system or net, the query, the verdict and the proof, and is
not trusted. No decision procedure runs. FILE may be - for standard input.

Exit codes: 0 accepted; 1 rejected; 2 the file cannot be read; 3 the check ran
out of --timeout or --memory.`

var (
	errRejected  = errors.New("rejected")
	errUnchecked = errors.New("neither accepted nor rejected")
)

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

func readCertificate(path string) (text string, err error) {
	file := os.Stdin
	if path != standardInput {
		file, err = os.Open(path)
	}
	if err == nil {
		defer file.Close() //nolint:errcheck // it is only read
		var warning string
		if text, warning, err = textfile.ReadNames(file, proof.MaxBytes); warning != "" {
			fmt.Fprintf(os.Stderr, "warning: in %s, %s\n", path, warning)
		}
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return "", fmt.Errorf("cannot read %s: %w", path, failure.Err)
	} else if errors.Is(err, memory.ErrExhausted) {
		return "", fmt.Errorf("%s is %w: %w", path, errUnchecked, err)
	} else if err != nil {
		return "", fmt.Errorf("%s is %w: %w", path, errRejected, err)
	}
	return text, nil
}

func (s *settings) check(ctx context.Context, path, text string) error {
	limited := ctx
	if s.timeout.Duration > 0 {
		var cancel context.CancelFunc
		limited, cancel = context.WithTimeoutCause(ctx, s.timeout.Duration, errors.New("out of time"))
		defer cancel()
	}
	var c *proof.Certificate
	var fault error
	stopped := budget.Run(limited, int64(s.memory), func(m *budget.Meter) {
		if c, fault = proof.Parse(m, text); fault == nil {
			fault = c.Check(m)
		}
	})
	switch {
	case ctx.Err() != nil:
		return errInterrupted
	case stopped != nil:
		return fmt.Errorf("%s is %w: %w", path, errUnchecked, stopped)
	case fault != nil:
		return fmt.Errorf("%s is %w: %.1000s", path, errRejected, fault.Error())
	}
	_, err := fmt.Printf("certified: %s.\n", c.Claim())
	return err
}
