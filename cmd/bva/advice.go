package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/files/export"
	"github.com/bva-lang/bva/parser"
)

// adviseOnMissing adds to the error for a script that does not exist what the
// argument may have been meant as.
func adviseOnMissing(err error, root *cobra.Command, arg string) error {
	if !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if strings.ContainsAny(arg, "({") {
		return fmt.Errorf("%w; code goes after -e", err)
	}
	if _, missing := os.Stat(arg + ".bva"); missing == nil {
		return fmt.Errorf("%w; did you mean %s.bva?", err, arg)
	}
	if arg == "version" {
		return fmt.Errorf("%w; did you mean bva --version?", err)
	}
	var commands []string
	for _, cmd := range root.Commands() {
		commands = append(commands, cmd.Name())
	}
	if nearest, ok := spell.Nearest(arg, slices.Values(commands)); ok {
		return fmt.Errorf("%w; did you mean bva %s?", err, nearest)
	}
	return err
}

// dataAdvice says, by extension, how to use the files that bva opens but does not run.
var dataAdvice = map[string]string{
	".cnf":     `this is a formula, not a script: open it with read("%s"), or use bva gen cnf`,
	".qdimacs": `this is a formula, not a script: open it with read("%s"), or use bva gen qbf`,
	".qcir":    `this is a formula, not a script: open it with read("%s"), or use bva gen qbf`,
	".pnml":    `this is a net, not a script: open it with read("%s")`,
	".xml":     `this is XML, not a script: open a net with read("%s")`,
	".tapn":    `this is a net, not a script: open it with read("%s")`,
	".spec":    `this is a net, not a script: open it with read("%s")`,
	".json":    `this is JSON, not a script: open a system or net with read("%s"), or a certificate with bva check`,
}

// adviseOnData rewords the syntax error of a file that was never meant to be a script.
func adviseOnData(err error, file string) error {
	if _, ran := errors.AsType[*eval.Error](err); ran {
		return err
	}
	extension := export.Extension(file)
	if slices.Contains([]string{".gz", ".bz2", ".xz"}, extension) {
		extension = export.Extension(strings.TrimSuffix(file, filepath.Ext(file)))
	}
	advice, isData := dataAdvice[extension]
	if at, ok := errors.AsType[*parser.Error](err); ok && isData {
		at.Message = fmt.Sprintf(advice, filepath.ToSlash(file))
	}
	return err
}

// startsWithMap reports whether a text starts as a JSON document does. That would run as a script which prints a map.
func startsWithMap(src *parser.Source) bool {
	stmts, _ := parser.Parse(src)
	if len(stmts) == 0 {
		return false
	}
	s, ok := stmts[0].(*ast.ExprStmt)
	return ok && strings.HasPrefix(src.Text(s), "{")
}
