package main

import (
	"os"

	"github.com/spf13/cobra"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/repl"
)

// settings holds the flags that all subcommands share.
type settings struct {
	timeout duration
	memory  byteSize
	jobs    jobCount
	method  methodName
	color   colorMode
	json    bool
	certify bool
}

func (s *settings) register(root *cobra.Command) {
	s.method, s.color = "auto", colorAuto
	flags := root.PersistentFlags()
	flags.Var(&s.timeout, "timeout", "time for each query, such as 10s (default no limit)")
	flags.Var(&s.memory, "memory", "memory for each query, such as 512MiB (default 4GiB, or what the system allows)")
	flags.Var(&s.jobs, "jobs", "cores to use; the answers do not depend on it (default all)")
	flags.Var(&s.method, "method", "procedure for each query: "+methodList())
	flags.BoolVar(&s.json, "json", false, "write a JSON object for each query; other output goes to standard error")
	flags.BoolVar(&s.certify, "certify", false, "check the certificate of each verdict; a rejected one is an error")
	flags.Var(&s.color, "color", "auto, always or never")
	flags.Lookup("color").NoOptDefVal = string(colorAlways)
}

func (s *settings) reporter() repl.Reporter {
	return repl.Reporter{Out: os.Stderr, Color: s.color.appliesTo(os.Stderr)}
}

func (s *settings) options() eval.Options {
	options := eval.Options{Warn: s.reporter().Warning, Timeout: s.timeout.Duration, Memory: int64(s.memory), Method: string(s.method), Certify: s.certify}
	output := os.Stdout
	if s.json {
		output, options.Observe = os.Stderr, jsonLines(os.Stdout)
	}
	options.Output, options.Color = output, s.color.appliesTo(output)
	return options
}
