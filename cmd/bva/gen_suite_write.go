package main

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/signal"
	"path"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
	"github.com/bva-lang/bva/internal/files/certfile"
	"github.com/bva-lang/bva/internal/files/export"
	"github.com/bva-lang/bva/internal/files/table"
	"github.com/bva-lang/bva/parser"
	"github.com/bva-lang/bva/repl"
)

//go:embed gen_suite.bva
var suiteLibrary string

// What the folder of a suite holds.
const (
	manifestFile   = "manifest.csv"
	formulaFolder  = "formulas"
	instanceFolder = "instances"
	evidenceFolder = "evidence"
)

var manifestColumns = []string{"name", "formula", "instance", "query", "answer", "evidence", "states", "rules", "bits"}

// An entry is a formula of a suite. It is the variable phi of its scope, or else the code declares that.
type entry struct {
	name  string
	scope *eval.Interpreter
	code  string
}

// run runs code in the entry's scope, and returns what it prints.
func (e entry) run(ctx context.Context, format string, args ...any) (string, error) {
	var printed strings.Builder
	options := e.scope.Options()
	options.Output, options.Color = &printed, false
	e.scope.SetOptions(options)
	err := repl.RunWithProgress(ctx, e.scope, parser.NewSource(genSource, fmt.Sprintf(format, args...)))
	return strings.TrimSpace(printed.String()), unplaced(err)
}

// A suite writes its entries into a folder. The manifest never lists a file that is not complete.
type suite struct {
	*settings
	reduction  reduction
	folder     string
	extensions []string
	entries    []entry
	rows       [][]table.Cell
	answers    map[decide.Verdict]int
}

func (s *suite) write() error {
	// Work is not abandoned on Ctrl-C, since the folder must be put in order after it.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	for _, folder := range []string{formulaFolder, instanceFolder, evidenceFolder} {
		if err := os.MkdirAll(s.path(folder), 0o777); err != nil { //nolint:gosec // the umask decides
			return fmt.Errorf("cannot write %s: %w", s.folder, errors.Unwrap(err))
		}
	}
	// The manifest of an earlier suite goes before any of its files changes.
	if err := s.writeManifest(); err != nil {
		return err
	}
	s.answers = map[decide.Verdict]int{}
	err := s.addAll(ctx)
	if failure := s.writeManifest(); failure != nil {
		return failure
	}
	_, _ = fmt.Fprintf(s.options().Output, "%s lists %d of %d instances: %d yes, %d no, %d unknown\n",
		s.path(manifestFile), len(s.rows), len(s.entries), s.answers[decide.Yes], s.answers[decide.No], s.answers[decide.Unknown])
	switch {
	case err != nil:
		return err
	case len(s.rows) < len(s.entries):
		return errors.New("some instances could not be made")
	case s.answers[decide.Unknown] > 0:
		return errPrintedUnknown
	}
	return nil
}

// addAll goes on after an instance that cannot be made, such as one that is too large.
func (s *suite) addAll(ctx context.Context) error {
	for i, e := range s.entries {
		s.entries[i].scope = nil // which frees its work
		outcome, err := s.add(ctx, e)
		if err != nil {
			_ = s.remove(e.name) // the manifest does not list what stays
			if errors.Is(err, errInterrupted) || errors.Is(err, certfile.ErrRejected) {
				return err
			}
			outcome = "left out: " + err.Error()
		}
		fmt.Fprintf(os.Stderr, "[%d/%d] %s: %s\n", i+1, len(s.entries), strings.Trim(strconv.Quote(e.name), `"`), outcome)
		// This is for a process that is killed. A long manifest is rewritten less often.
		if i%(1+i/100) == 0 {
			if err := s.writeManifest(); err != nil {
				return err
			}
		}
	}
	return nil
}

// add writes the files of an entry and notes its row. It returns the answer, and why if that is unknown.
func (s *suite) add(ctx context.Context, e entry) (outcome string, err error) {
	if err := s.remove(e.name); err != nil {
		return "", err
	}
	if e.scope == nil {
		e.scope = eval.New(s.options())
	}
	measures, err := e.run(ctx, "%s\n%s\nlet instance = %s(phi)\nprint(universals(phi), bits(instance))", suiteLibrary, e.code, s.reduction.function)
	if err != nil {
		return "", err
	}
	universals, bits, _ := strings.Cut(measures, " ")
	formula := path.Join(formulaFolder, e.name+".qdimacs")
	if universals == "0" {
		formula = path.Join(formulaFolder, e.name+".cnf")
	}
	if _, err := e.run(ctx, "save(phi, %q)", s.path(formula)); err != nil {
		return "", err
	}
	in := instance{system: e.scope.System("instance"), name: e.name, title: e.name}
	evidence := text(path.Join(evidenceFolder, e.name+".json"))
	in.answer, err = s.prove(ctx, e, s.path(evidence.Text))
	outcome = in.answer.String()
	if errors.Is(err, errInterrupted) || errors.Is(err, certfile.ErrRejected) {
		return "", err
	} else if err != nil {
		evidence, outcome = table.Cell{}, outcome+": "+err.Error()
	}
	stem := path.Join(instanceFolder, e.name)
	for _, extension := range s.extensions {
		format, _ := s.reduction.formatFor(extension) // the plan has checked it
		if err := metered(ctx, func(m *budget.Meter) error { return writeWhole(m, s.path(stem+extension), format, in) }); err != nil {
			return "", err
		}
	}
	s.answers[in.answer]++
	s.rows = append(s.rows, []table.Cell{
		text(e.name), text(formula), text(stem + s.extensions[0]), text(s.reduction.query), text(in.answer.String()), evidence,
		number(strconv.Itoa(len(view.States(in.system)))), number(strconv.Itoa(len(view.Rules(in.system)))), number(bits),
	})
	return outcome, nil
}

func text(s string) table.Cell   { return table.Cell{Kind: table.String, Text: s} }
func number(s string) table.Cell { return table.Cell{Kind: table.Integer, Text: s} }

// prove decides the formula and saves the evidence. With an error, the answer is unknown and nothing is saved.
func (s *suite) prove(ctx context.Context, e entry, file string) (decide.Verdict, error) {
	verdict, err := e.run(ctx, "let answer = valid(phi)\nprint(answer)")
	if err != nil {
		return decide.Unknown, err
	}
	answer, evidence := decide.No, "answer"
	switch word, account, _ := strings.Cut(verdict, ": "); word {
	case decide.No.String():
	case decide.Yes.String():
		answer, evidence = decide.Yes, s.reduction.prover+"(phi)"
	default:
		return decide.Unknown, errors.New(account)
	}
	limited := ctx
	if s.timeout.Duration > 0 { // a run is built by a script, which no query's limit stops
		var cancel context.CancelFunc
		limited, cancel = context.WithTimeout(ctx, s.timeout.Duration)
		defer cancel()
	}
	_, err = e.run(limited, "let evidence = %s\nif %t { assert certified(evidence) }\nsave(evidence, %q)", evidence, s.certify, file)
	if err == nil && answer == decide.Yes {
		err = metered(ctx, func(m *budget.Meter) error { return retitle(m, file, e.name) })
	}
	if err == nil {
		return answer, nil
	}
	_ = os.Remove(file) // time may have run out just after it was saved
	if errors.Is(err, errInterrupted) && ctx.Err() == nil {
		err = errors.New("out of time")
	}
	if errors.Is(err, errInterrupted) {
		return decide.Unknown, err
	}
	return decide.Unknown, fmt.Errorf("no evidence: %w", err)
}

// retitle gives the system in a certificate the name of its instance, which bva check then shows.
func retitle(m *budget.Meter, file, name string) error {
	content, err := readCertificate(file)
	if err != nil {
		return errors.New(err.Error()) // nothing was checked, so it is no rejection
	}
	c, err := proof.Parse(m, content)
	if err != nil {
		return err
	}
	c.System = c.System.Renamed(key.Key{}, name)
	return export.Certificates.Save(m, file, c)
}

// remove deletes the files that any suite can have for an instance of this name.
func (s *suite) remove(name string) error {
	files := []string{path.Join(formulaFolder, name+".cnf"), path.Join(formulaFolder, name+".qdimacs"), path.Join(evidenceFolder, name+".json")}
	for _, extension := range instanceExtensions() {
		files = append(files, path.Join(instanceFolder, name+extension))
	}
	for _, file := range files {
		if err := os.Remove(s.path(file)); err != nil && !errors.Is(err, fs.ErrNotExist) {
			return fmt.Errorf("cannot replace %s: %w", s.path(file), errors.Unwrap(err))
		}
	}
	return nil
}

func (s *suite) path(file string) string { return filepath.Join(s.folder, filepath.FromSlash(file)) }

func (s *suite) writeManifest() error {
	return metered(context.Background(), func(m *budget.Meter) error {
		return writeWhole(m, s.path(manifestFile), table.WriteCSV, &table.Table{Columns: manifestColumns, Rows: s.rows})
	})
}
