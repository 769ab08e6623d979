// Package repl is the interactive prompt of bva.
//
// Lines come from an input: an editor on a terminal, and plain text otherwise.
// A session gathers them into entries, and runs each as a command or as code.
package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"time"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
)

// sourceName stands for an entry in diagnostics.
const sourceName = "<prompt>"

// errQuit ends the session.
var errQuit = errors.New("quit")

// A session is the state of the prompt.
type session struct {
	scope    *eval.Interpreter
	reporter Reporter
	lines    input
	last     string // the latest entry that was code, for :edit
	failed   bool   // whether it has just stopped with an error
	transcript
	loaded       []string // the files for :reload, in order
	declarations declarations
	took         time.Duration // by the latest code or script, for :time
}

// Run reads entries from standard input and runs them in scope until the input
// ends. An entry goes on for as many lines as it needs. Errors are reported and
// Ctrl-C stops the entry; neither ends the session.
//
// The file, unless empty, and then the code are what has already run in scope.
func Run(scope *eval.Interpreter, reporter Reporter, file string, code []string) error {
	// A Ctrl-C between two entries must not end the process.
	stray := make(chan os.Signal, 1)
	signal.Notify(stray, os.Interrupt)
	defer signal.Stop(stray)

	lines, err := openInput(scope, reporter)
	if err != nil {
		return err
	}
	defer lines.close()
	options := scope.Options()
	options.Abridge = IsTerminal(os.Stdout)
	scope.SetOptions(options)
	s := newSession(scope, reporter)
	s.adopt(file, code)
	return s.loop(lines)
}

// adopt takes note of what ran before the prompt opened.
func (s *session) adopt(file string, code []string) {
	if file != "" {
		s.loaded = []string{file}
		s.addFile(file)
		s.declarations.addScript(readAgain(file))
	}
	s.addCode(code...)
	for _, text := range code {
		s.declarations.addScript(parser.NewSource(sourceName, text))
	}
}

func newSession(scope *eval.Interpreter, reporter Reporter) *session {
	return &session{scope: scope, reporter: reporter}
}

func (s *session) loop(lines input) error {
	s.lines = lines
	for {
		entry, err := s.readEntry()
		if strings.TrimSpace(entry) != "" {
			lines.remember(entry)
			if errors.Is(err, errDiscarded) {
				s.last = entry
			} else if !s.enter(entry) {
				return nil
			}
		}
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil && !errors.Is(err, errDiscarded) {
			return err
		}
	}
}

// enter carries out an entry, and reports whether the session goes on.
func (s *session) enter(entry string) bool {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	var err error
	s.failed = false
	if command, ok := s.asCommand(entry); ok {
		err = s.obey(ctx, command)
	} else {
		err = s.evaluate(ctx, entry)
	}
	if errors.Is(err, errQuit) {
		return false
	}
	if ctx.Err() != nil && isScreen(os.Stderr) {
		fmt.Fprint(os.Stderr, eraseLine) // The terminal has echoed ^C.
	}
	if err != nil {
		s.reporter.Error(err)
	}
	if s.failed && strings.Contains(s.last, "\n") && s.lines.interactive() {
		s.reporter.hint(editHint)
	}
	return true
}

// evaluate runs code, and adds to the transcript as much of it as succeeded.
func (s *session) evaluate(ctx context.Context, code string) error {
	done, err := s.run(ctx, parser.NewSource(sourceName, code))
	if s.last, s.failed = code, err != nil; err == nil {
		s.addCode(code)
		return nil
	}
	for _, statement := range done {
		s.addCode(statement.Text)
	}
	return err
}

// run returns the statements of src that ran to their end.
func (s *session) run(ctx context.Context, src *parser.Source) (done []eval.Statement, err error) {
	options := s.scope.Options()
	options.Begin = func(statement eval.Statement) { done = append(done, statement) }
	s.scope.SetOptions(options)
	began := time.Now()
	err = RunWithProgress(ctx, s.scope, src)
	s.took = time.Since(began)
	if err != nil && len(done) > 0 {
		done = done[:len(done)-1]
	}
	for _, statement := range done {
		s.declarations.addStatement(src.Name(), statement)
	}
	return done, err
}

func (s *session) println(text string) { fmt.Fprintln(s.scope.Options().Output, text) }
