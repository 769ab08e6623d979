//go:build js && wasm

package main

import (
	"errors"
	"strings"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
)

// A stream is a kind of text that the page shows.
type stream string

const (
	output   stream = "output"
	warnings stream = "warning"
	failures stream = "error"
)

// flooded is set once the page takes no more output from this task. A call to JavaScript is slow.
var flooded bool

func (s stream) Write(text []byte) (int, error) {
	flooded = flooded || !host.Call("print", string(text), string(s)).Bool()
	return len(text), nil
}

// show prints a message with its source line, and tells the page its place.
func (s stream) show(at *parser.Error, backtrace ...string) {
	lines := append([]string{at.Render()}, backtrace...)
	host.Call("print", strings.Join(lines, "\n")+"\n", string(s), map[string]any{"file": at.File, "line": at.Line, "column": at.Column})
}

// report shows an error, if there is one, in the words of the command.
func report(err error) ending {
	if err == nil {
		return done
	}
	if stopped, ok := errors.AsType[*eval.Error](err); ok {
		failures.show(stopped.At, stopped.Backtrace...)
	} else if at, ok := errors.AsType[*parser.Error](err); ok {
		failures.show(at)
	} else {
		host.Call("print", "bva: "+err.Error()+"\n", string(failures))
	}
	return failed
}
