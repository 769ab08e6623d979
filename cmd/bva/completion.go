package main

import (
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bva-lang/bva/eval"
)

// inputExtensions gives the kinds of file that each subcommand takes.
var inputExtensions = map[string][]string{
	"run":   {"bva"},
	"fmt":   {"bva"},
	"check": {"json"},
	"cnf":   {"cnf", "dimacs", "gz", "bz2", "xz"},
	"qbf":   {"qdimacs", "qcir", "qcir", "cnf", "dimacs", "gz", "bz2", "xz"},
	"suite": {"qdimacs", "qcir", "cnf", "dimacs", "gz", "bz2", "xz"},
}

// flagValues gives what to offer after each flag whose value is no file.
func flagValues() map[string][]string {
	return map[string][]string{
		"method":  eval.Methods(),
		"color":   {string(colorAuto), string(colorAlways), string(colorNever)},
		"to":      {"vass", "poca"},
		"family":  familyNames(),
		"formats": {"bva", "json", "smt2"},
		"sizes":   nil,
		"count":   nil,
		"seed":    nil,
		"timeout": nil,
		"memory":  nil,
		"jobs":    nil,
		"eval":    nil,
	}
}

// addCompletions tells shells what can follow cmd, its flags and its subcommands.
func addCompletions(cmd *cobra.Command) {
	if extensions, ok := inputExtensions[cmd.Name()]; ok {
		cmd.ValidArgsFunction = cobra.FixedCompletions(extensions, cobra.ShellCompDirectiveFilterFileExt)
	}
	for name, values := range flagValues() {
		// This fails just for a flag that cmd lacks, or has from its parent.
		_ = cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(values, cobra.ShellCompDirectiveNoFileComp))
	}
	for _, sub := range cmd.Commands() {
		addCompletions(sub)
	}
}

// completeScript completes an argument of bva itself. Cobra offers the
// subcommands that fit a first argument, and shells cannot mix those with a
// filter on extensions, so the scripts are then listed here.
func completeScript(root *cobra.Command, args []string, prefix string) ([]string, cobra.ShellCompDirective) {
	fits := func(sub *cobra.Command) bool {
		return !sub.Hidden && strings.HasPrefix(sub.Name(), prefix)
	}
	if len(args) > 0 || !slices.ContainsFunc(root.Commands(), fits) {
		return inputExtensions["run"], cobra.ShellCompDirectiveFilterFileExt
	}
	return scriptsAndFolders(prefix), cobra.ShellCompDirectiveNoFileComp
}

// scriptsAndFolders lists those of the working directory that start with prefix.
func scriptsAndFolders(prefix string) (names []string) {
	entries, _ := os.ReadDir(".") // what cannot be listed is not offered
	for _, entry := range entries {
		switch name := entry.Name(); {
		case !strings.HasPrefix(name, prefix) || strings.HasPrefix(name, "."):
		case entry.IsDir():
			names = append(names, name+"/")
		case strings.HasSuffix(name, ".bva"):
			names = append(names, name)
		}
	}
	return names
}
