package main

import (
	"context"
	"errors"

	"github.com/spf13/cobra"

	"github.com/bva-lang/bva/eval"
)

const vetHelp = `Report the undefined names of scripts, and their calls with the wrong arguments.

Nothing is run. Without a file, standard input is read. Running a script gives
the same findings first, as warnings.

Exit codes: 0 nothing was found; 1 something was; 2 a file cannot be read or
has a syntax error.`

// errFindings has been reported already.
var errFindings = errors.New("vet found mistakes")

func newVetCommand(s *settings) *cobra.Command {
	return &cobra.Command{
		Use: "vet [FILE...]", Short: "Find misspelt names and wrong calls, without running anything", Long: vetHelp,
		Example: "  bva vet experiment.bva\n  bva vet *.bva", ValidArgsFunction: completeScript,
		RunE: func(_ *cobra.Command, files []string) error {
			found := false
			err := eachScript(s, files, func(file string) error {
				src, err := readScript(file)
				if err != nil {
					return err
				}
				return interruptibly(func(ctx context.Context) error {
					findings, err := eval.New(s.options()).Vet(ctx, src)
					for _, finding := range findings {
						found = true
						s.reporter().Error(finding)
					}
					return err
				})
			})
			if err == nil && found {
				return errFindings
			}
			return err
		},
	}
}
