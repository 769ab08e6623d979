//go:build js && wasm

package main

import (
	"context"
	"errors"
	"os"
	"strings"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/internal/files/certfile"
	"github.com/bva-lang/bva/parser"
)

// A session holds the scope of the last script.
type session struct{ scope *eval.Interpreter }

func newSession() *session { return &session{eval.New(eval.Options{})} }

func (s *session) run(text string) ending {
	s.scope = eval.New(eval.Options{})
	return s.evaluate(parser.NewSource("script.bva", text), eval.Options{Vet: true})
}

func (s *session) enter(text string) ending {
	if strings.HasPrefix(strings.TrimSpace(text), ":") {
		return report(errors.New("commands that start with a colon work only in a terminal; try help() here"))
	}
	src := parser.NewSource("<prompt>", text)
	_, err := parser.Parse(src)
	if at, ok := errors.AsType[*parser.Error](err); ok && at.Incomplete {
		return incomplete
	}
	return s.evaluate(src, eval.Options{Abridge: true})
}

func (s *session) evaluate(src *parser.Source, options eval.Options) ending {
	p := startProgress("reading " + src.Name())
	defer p.stop()
	options.Output, options.Begin, options.Turn = output, p.begin, p.setTurn
	options.Warn = func(at *parser.Error) { warnings.show(at) }
	s.scope.SetOptions(options)
	return report(s.scope.Run(context.Background(), src))
}

func check(path string) ending {
	defer startProgress("checking " + path).stop()
	text, err := certfile.Read(path, os.Open, warnings)
	if err == nil {
		err = certfile.Check(context.Background(), 0, path, text, output)
	}
	return report(err)
}
