// Package repl is the interactive prompt of bva.
package repl

import (
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"strings"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
)

// sourceName stands for an entry in diagnostics.
const sourceName = "<prompt>"

// Run reads entries from standard input and runs them in scope until the input
// ends. An entry goes on for as many lines as it needs. Errors are reported and
// Ctrl-C stops the entry; neither ends the session.
func Run(scope *eval.Interpreter, reporter Reporter) error {
	lines, err := openInput(reporter)
	if err != nil {
		return err
	}
	return errors.Join(loop(lines, scope, reporter), lines.Close())
}

func loop(lines input, scope *eval.Interpreter, reporter Reporter) error {
	for {
		entry, err := readEntry(lines)
		if entry != "" {
			execute(entry, scope, reporter)
		}
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil && !errors.Is(err, errDiscarded) {
			return err
		}
	}
}

// readEntry reads lines until they make whole statements or can no longer do
// so. At the end of the input it returns what there is, with io.EOF.
func readEntry(lines input) (string, error) {
	var entry []string
	for {
		line, err := lines.readLine(len(entry) > 0)
		if errors.Is(err, errDiscarded) {
			return "", err
		}
		if err != nil {
			return strings.Join(entry, "\n"), err
		}
		entry = append(entry, line)
		if text := strings.Join(entry, "\n"); !incomplete(text) {
			return text, nil
		}
	}
}

func incomplete(text string) bool {
	_, err := parser.Parse(parser.NewSource(sourceName, text))
	at, ok := errors.AsType[*parser.Error](err)
	return ok && at.Incomplete
}

func execute(entry string, scope *eval.Interpreter, reporter Reporter) {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	if err := scope.Run(ctx, parser.NewSource(sourceName, entry)); err != nil {
		reporter.Error(err)
	}
}
