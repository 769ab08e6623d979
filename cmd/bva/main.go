// Command bva runs scripts that declare counter systems and ask about them.
package main

import (
	"errors"
	"os"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/internal/base/memory"
	"github.com/bva-lang/bva/internal/base/replace"
	"github.com/bva-lang/bva/internal/files/certfile"
	"github.com/bva-lang/bva/parser"
)

// The exit codes.
const (
	exitDone        = 0
	exitFailed      = 1
	exitError       = 2
	exitUnknown     = 3
	exitInterrupted = 130
)

// errPrintedUnknown ends a run that went well but for an unknown verdict, which
// has already said why.
var errPrintedUnknown = errors.New("an unknown verdict was printed")

func main() {
	memory.SpareAddressSpace()
	relaxCollector()
	parser.Prepare()
	var s settings
	root := newRootCommand(&s)
	root.SetArgs(joinColorValue(os.Args[1:]))
	err := root.Execute()
	if err != nil && !errors.Is(err, errPrintedUnknown) && !errors.Is(err, errFindings) {
		s.reporter().Error(err)
	}
	replace.Settle() // interrupted work may still be saving a file
	os.Exit(exitCode(err))
}

func exitCode(err error) int {
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, certfile.ErrRejected), errors.Is(err, errFindings):
		return exitFailed
	case errors.Is(err, errPrintedUnknown), errors.Is(err, certfile.ErrUnchecked):
		return exitUnknown
	case errors.Is(err, errInterrupted):
		return exitInterrupted
	}
	if stopped, ok := errors.AsType[*eval.Error](err); ok {
		return exitCodes[stopped.Cause]
	}
	return exitError
}

var exitCodes = map[eval.Cause]int{
	eval.Mistake:       exitError,
	eval.FailedAssert:  exitFailed,
	eval.Rejected:      exitFailed,
	eval.NeededUnknown: exitUnknown,
	eval.Interrupted:   exitInterrupted,
}
