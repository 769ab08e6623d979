package main

import (
	"fmt"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/bva-lang/bva/internal/base/memory"
)

const rootHelp = `bva runs scripts that declare counter systems and ask what they can reach.

Each file runs in a scope of its own. With no file and no code, bva opens a
prompt on a terminal and otherwise runs standard input.

Exit codes: 0 done; 1 an assertion failed or a certificate was rejected; 2 an
error in usage, input or evaluation; 3 an unknown verdict was printed or needed;
130 interrupted.`

const rootExamples = `  bva                                  open the prompt; try help()
  bva examples/tour.bva                run a script
  bva -e 'system S { init p; p -> p : +3 }; values(S.p)'
  bva model.bva -e 'bounded(S)'        ask about what a file declares
  bva model.bva --let n=20             with another value for its let n
  bva -i model.bva                     the same, at the prompt
  bva --json --timeout 10s model.bva   one JSON object for each query`

func newRootCommand(s *settings) *cobra.Command {
	root := newScriptCommand(s)
	root.Use = "bva [flags] [FILE...]"
	root.Long, root.Example, root.Version = rootHelp, rootExamples, version()
	root.SilenceErrors, root.SilenceUsage = true, true
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see %s --help", err, cmd.CommandPath())
	})
	root.PersistentPreRun = func(*cobra.Command, []string) {
		memory.Confine(int64(s.memory))
		cramped.Store(0 < s.memory && s.memory < roomy)
		s.jobs.apply()
	}
	s.register(root)
	root.AddCommand(newRunCommand(s), newGenCommand(s), newCheckCommand(s), newFmtCommand(s), newVetCommand(s), newLSPCommand())
	root.ValidArgsFunction = completeScript
	addCompletions(root)
	refuseUnknownTopics(root)
	return root
}

// version returns what the Go tool recorded: a tag, or the date and commit.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
