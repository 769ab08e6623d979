package repl

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/chzyer/readline"
	"github.com/fatih/color"
)

const (
	greeting           = "bva: help() lists the built-ins, Ctrl-D leaves."
	firstPrompt        = "bva> "
	continuationPrompt = "...> "
)

// errDiscarded means that the user gave up the entry being typed.
var errDiscarded = errors.New("entry discarded")

// An input is where lines come from.
type input interface {
	// readLine returns a line without its end, io.EOF or errDiscarded.
	readLine(continued bool) (string, error)
	io.Closer
}

// IsTerminal reports whether f is a terminal.
func IsTerminal(f *os.File) bool { return readline.IsTerminal(int(f.Fd())) }

// openInput uses readline only between two terminals: on a pipe it drops tabs
// and misreads CRLF.
func openInput(reporter Reporter) (input, error) {
	if !IsTerminal(os.Stdin) || !IsTerminal(os.Stdout) {
		return plainInput{bufio.NewReader(os.Stdin)}, nil
	}
	fmt.Println(greeting)
	instance, err := readline.NewEx(&readline.Config{HistorySearchFold: true, FuncFilterInputRune: tabAsSpace})
	return editor{instance, reporter}, err
}

// tabAsSpace keeps the words of pasted text apart, where readline would drop the tab.
func tabAsSpace(r rune) (rune, bool) {
	if r == readline.CharTab {
		return ' ', true
	}
	return r, true
}

// An editor is an input with prompts, editing and history.
type editor struct {
	*readline.Instance
	style Reporter
}

func (e editor) readLine(continued bool) (string, error) {
	prompt := firstPrompt
	if continued {
		prompt = continuationPrompt
	}
	e.SetPrompt(e.style.paint(prompt, color.FgCyan))
	line, err := e.Readline()
	if errors.Is(err, readline.ErrInterrupt) {
		return "", errDiscarded
	}
	return line, err
}

type plainInput struct{ reader *bufio.Reader }

func (p plainInput) readLine(bool) (string, error) {
	line, err := p.reader.ReadString('\n')
	if line == "" {
		return "", err
	}
	return strings.TrimRight(line, "\r\n"), nil
}

func (plainInput) Close() error { return nil }
