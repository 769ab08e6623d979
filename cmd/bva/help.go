package main

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"
)

// refuseUnknownTopics makes an argument that Cobra's own help and completion
// commands do not know an error. By default they print some help and succeed.
func refuseUnknownTopics(root *cobra.Command) {
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	for _, cmd := range root.Commands() {
		switch cmd.Name() {
		case "help":
			cmd.Args = namesCommand
		case "completion":
			cmd.Args = noOtherShell
			cmd.RunE = func(cmd *cobra.Command, _ []string) error { return cmd.Help() }
		}
	}
}

func namesCommand(help *cobra.Command, args []string) error {
	found, rest, err := help.Root().Find(args)
	switch {
	case err != nil || len(rest) == 0:
		return err
	case found.HasParent():
		return fmt.Errorf("%s has no command %q; see %[1]s --help", found.CommandPath(), rest[0])
	}
	return fmt.Errorf("bva has no command %q; see bva --help, or bva -e 'help()' for the language", rest[0])
}

func noOtherShell(completion *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	var shells []string
	for _, shell := range completion.Commands() {
		shells = append(shells, shell.Name())
	}
	return fmt.Errorf("there is no completion for %q; the shells are %s", args[0], strings.Join(shells, ", "))
}
