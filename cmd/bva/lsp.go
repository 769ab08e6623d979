package main

import (
	"os"

	"github.com/spf13/cobra"

	"github.com/bva-lang/bva/internal/lsp"
)

const lspHelp = `Serve an editor, by the Language Server Protocol on standard input and output.

The editor starts this command. It then gets diagnostics, completion, help,
definitions, references, renaming, an outline and formatting. No script is run.`

func newLSPCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use: "lsp", Short: "Serve an editor as its language server", Long: lspHelp, Example: "  bva lsp",
		Args: cobra.NoArgs, ValidArgsFunction: cobra.NoFileCompletions,
		RunE: func(*cobra.Command, []string) error { return lsp.Serve(os.Stdin, os.Stdout) },
	}
	cmd.Flags().Bool("stdio", true, "changes nothing; some editors pass it")
	return cmd
}
