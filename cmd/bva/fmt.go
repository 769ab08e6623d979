package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/bva-lang/bva/internal/base/replace"
	"github.com/bva-lang/bva/parser"
)

const fmtHelp = `Format scripts, or standard input if there is no file.

Only white space changes; comments and line breaks stay. The result is UTF-8
with LF line ends. A script with a syntax error is reported and left as it is.`

const fmtExamples = `  bva fmt model.bva      print the formatted script
  bva fmt -w *.bva       format the files in place
  bva fmt < model.bva    as a filter for an editor`

func newFmtCommand(s *settings) *cobra.Command {
	var inPlace bool
	cmd := &cobra.Command{
		Use: "fmt [-w] [FILE...]", Short: "Format scripts, keeping comments", Long: fmtHelp, Example: fmtExamples,
		DisableFlagsInUseLine: true,
		RunE: func(_ *cobra.Command, files []string) error {
			return eachScript(s, files, func(file string) error { return formatFile(file, inPlace) })
		},
	}
	cmd.Flags().BoolVarP(&inPlace, "write", "w", false, "replace each file instead of printing it")
	return cmd
}

// eachScript works on the files, or on standard input if there are none. It goes on past one that fails. It returns the last error, and reports the others.
func eachScript(s *settings, files []string, work func(file string) error) (last error) {
	if len(files) == 0 {
		files = []string{standardInput}
	}
	for _, file := range files {
		err := work(file)
		if err != nil && last != nil {
			s.reporter().Error(last)
		}
		if err != nil {
			last = err
		}
	}
	return last
}

func formatFile(file string, inPlace bool) error {
	if inPlace && file == standardInput {
		return errors.New("-w needs a file to replace, not standard input")
	}
	src, err := readScript(file)
	if err != nil {
		return err
	}
	text, err := parser.Format(src)
	if err != nil {
		return err
	}
	if inPlace {
		return rewrite(file, text)
	}
	_, err = os.Stdout.WriteString(text)
	return err
}

// rewrite leaves a file that already holds text untouched, for tools that watch its time.
func rewrite(file, text string) error {
	if old, err := os.ReadFile(file); err == nil && string(old) == text {
		return nil
	}
	if err := replace.Text(file, text); err != nil {
		return fmt.Errorf("cannot write %s: %w", file, err)
	}
	return nil
}
