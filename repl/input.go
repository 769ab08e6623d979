package repl

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/chzyer/readline"

	"github.com/bva-lang/bva/eval"
)

const greeting = "bva: :help shows the way, Tab completes, Ctrl-D leaves."

const firstPrompt, laterPrompt = "bva> ", "...> "

// errDiscarded means that the user gave up the entry being typed.
var errDiscarded = errors.New("entry discarded")

// An input is where lines come from.
type input interface {
	// readLine returns the line that follows the earlier ones of an entry,
	// without its end; or io.EOF or errDiscarded.
	readLine(earlier []string) (string, error)
	// pasting reports whether the next line is code that was pasted with the last.
	pasting() bool
	// remember adds an entry to the history.
	remember(entry string)
	// offer lets Up recall a line once, without adding it to the history.
	offer(line string)
	// interactive reports whether a person types the lines, and so can correct one.
	interactive() bool
	close()
}

// IsTerminal reports whether f is a terminal.
func IsTerminal(f *os.File) bool { return readline.IsTerminal(int(f.Fd())) }

// isScreen reports whether f is a terminal that understands escape sequences.
func isScreen(f *os.File) bool { return os.Getenv("TERM") != "dumb" && IsTerminal(f) }

// openInput uses readline only between two terminals: on a pipe it drops tabs
// and misreads CRLF.
func openInput(scope *eval.Interpreter, reporter Reporter) (input, error) {
	if !IsTerminal(os.Stdin) {
		return plainInput{bufio.NewReader(os.Stdin), io.Discard}, nil
	}
	if !isScreen(os.Stdout) {
		return plainInput{bufio.NewReader(os.Stdin), os.Stderr}, nil
	}
	fmt.Println(greeting)
	return newEditor(scope, reporter)
}

func promptAfter(earlier []string) string {
	if len(earlier) > 0 {
		return laterPrompt
	}
	return firstPrompt
}

// A plainInput is one without editing or history.
type plainInput struct {
	reader  *bufio.Reader
	prompts io.Writer
}

func (p plainInput) readLine(earlier []string) (string, error) {
	fmt.Fprint(p.prompts, promptAfter(earlier))
	line, err := p.reader.ReadString('\n')
	if line == "" {
		return "", err
	}
	return strings.TrimRight(line, "\r\n"), nil
}

func (p plainInput) interactive() bool { return p.prompts != io.Discard }

func (plainInput) offer(string)    {}
func (plainInput) pasting() bool   { return false }
func (plainInput) remember(string) {}
func (plainInput) close()          {}
