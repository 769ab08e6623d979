package eval

import (
	"errors"
	"io/fs"
	"os"
	"strconv"

	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/export"
	"github.com/bva-lang/bva/internal/netfile"
	"github.com/bva-lang/bva/internal/textfile"
	"github.com/bva-lang/bva/parser"
)

func fileBuiltins() []*builtin {
	return []*builtin{
		{
			signature: "read(path)",
			meaning:   "The system, net or formula in a .json file that save wrote, the net in a .pnml or .spec file, or the formula in a DIMACS or QDIMACS file. All but .json may be compressed with gzip, bzip2 or xz. The path is relative to the script.",
			example:   "save(cnf([[1, -2]]), \"small.cnf\")\nclauses(read(\"small.cnf\"))",
			output:    "[[1, -2]]",
			run:       builtinRead,
		},
		{
			signature: "save(value, path)",
			options:   pictureOptions,
			meaning: "Writes a file, relative to the script, and replaces an old one only once the new is complete. The extension picks the format: " +
				export.Systems.String() + " for a system; " + export.Nets.String() + " for a net; " + export.Formulas.String() + " for a formula; " +
				export.Witnesses.String() + " for a witness; " + export.Certificates.String() + " for a verdict, as its certificate or as a check of its invariant; " +
				export.FormulaCertificates.String() + " for a verdict of valid, as its certificate or as the refutation of a CNF; " +
				export.Targets.String() + " for a state or configuration, as Horn clauses that are unsat iff it is reachable. " +
				`In a picture, layout = "horizontal" goes from left to right, highlight = w marks the rules of a run in its system, and plot = true draws the counters along a run.`,
			example: "system S { init p; for i in 1..2 { p -> q[i] : 2^(100 * i) } }\nsave(S, \"flat.bva\")\nimport \"flat.bva\"\nstates(S)",
			output:  "[S.p, S.q[1], S.q[2]]",
			run:     builtinSave,
		},
	}
}

func (c *call) pathArg() string { return c.relative(string(argAs[text](c, "path"))) }

func builtinRead(c *call) value {
	path := c.pathArg()
	read := c.readFormula
	switch extension := export.Extension(path); {
	case extension == ".json":
		read = c.readModel
	case netfile.Is(path):
		read = c.readNet
	case extension == ".bva":
		c.fail(c.arg("path").pos, "read takes a .json, .pnml, .spec or DIMACS file; for a script, write import %s", abridge(strconv.Quote(string(argAs[text](c, "path")))))
	}
	content, err := read(path)
	if problem, ok := errors.AsType[*formula.Problem](err); ok {
		call := c.src.Errorf(c.pos, "in this call of read").Error()
		panic(&Error{At: placed(path, *problem), Backtrace: append([]string{call}, c.backtrace()...)})
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	if err != nil {
		c.fail(c.arg("path").pos, "cannot read %s: %v", abridge(path), err)
	}
	return content
}

func (c *call) readModel(path string) (value, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close() //nolint:errcheck // it is only read
	content, warning, err := textfile.ReadNames(file, proof.MaxBytes)
	if err != nil {
		return nil, err
	}
	if warning != "" && c.options.Warn != nil {
		c.options.Warn(c.src.Errorf(c.arg("path").pos, "warning: in %s, %s", abridge(path), warning))
	}
	sys, n, err := proof.ParseModel(c.meter, content)
	if n != nil {
		return &netValue{Net: n}, err
	}
	if errors.Is(err, proof.ErrAboutFormula) {
		return c.certifiedFormula(content)
	}
	return &systemValue{System: sys}, err
}

// certifiedFormula returns the formula that a certificate is about.
func (t *thread) certifiedFormula(content string) (value, error) {
	c, err := proof.Parse(t.meter, content)
	if err != nil {
		return nil, err
	}
	return formulaValue{c.Formula}, nil
}

func (t *thread) readNet(path string) (value, error) {
	n, warnings, err := netfile.Load(t.meter, path)
	t.warnOfFile(path, warnings)
	return &netValue{Net: n}, err
}

func (t *thread) readFormula(path string) (value, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close() //nolint:errcheck // it is only read
	f, warnings, err := formula.Read(t.meter, file)
	t.warnOfFile(path, warnings)
	return formulaValue{f}, err
}

func (t *thread) warnOfFile(path string, warnings []formula.Problem) {
	for _, w := range warnings {
		if w.Message = "warning: " + w.Message; t.options.Warn != nil {
			t.options.Warn(placed(path, w))
		}
	}
}

func placed(path string, p formula.Problem) *parser.Error {
	return parser.ErrorIn(path, p.Line, p.Column, p.Text, p.Message)
}

func builtinSave(c *call) value {
	if c.savePicture() {
		return none{}
	}
	switch v := c.answer("value").(type) {
	case *systemValue:
		if export.Targets[export.Extension(c.pathArg())] != nil {
			c.fail(c.arg("value").pos, "Horn clauses need a target: save a state such as S.q or a configuration such as S.q(0)")
		}
		saveAs(c, export.Systems, v.System)
	case *netValue:
		c.saveNet(v)
	case state:
		saveAs(c, export.Targets, export.Target{System: v.owner.System, State: v.id})
	case configuration:
		saveAs(c, export.Targets, export.Target{System: v.state.owner.System, State: v.state.id, Counters: v.counters})
	case *witness:
		saveAs(c, export.Witnesses, v.Witness)
	case *verdict:
		if r, ok := v.account.(*formulaResult); ok {
			c.saveFormulaVerdict(v, r)
			break
		}
		if export.Certificates[export.Extension(c.pathArg())] == nil {
			c.fail(c.arg("path").pos, "a verdict is saved as %v; for a picture, save witness(v)", export.Certificates)
		}
		saveAs(c, export.Certificates, c.certificate(v, export.Extension(c.pathArg()) == ".smt2"))
	case invariant:
		c.fail(c.arg("value").pos, "an invariant is saved with its query: save the verdict, as %v", export.Certificates)
	case *condition:
		c.saveNet(c.withTarget(v))
	case automaton:
		saveAs(c, export.Automata, v.Automaton)
	case formulaValue:
		saveAs(c, export.Formulas, v.Formula)
	default:
		panic(c.wrong("value", "a system, a net, a state, a configuration, a formula, a verdict or a witness"))
	}
	return none{}
}

func (c *call) saveNet(n *netValue) {
	saveAs(c, export.Nets, n.Net)
	for _, warning := range export.NetWarnings(c.meter, c.pathArg(), n.Net) {
		if c.options.Warn != nil {
			c.options.Warn(c.src.Errorf(c.arg("path").pos, "warning: %s", warning))
		}
	}
}

func saveAs[T any](c *call, formats export.Formats[T], content T) {
	path := c.pathArg()
	if err := formats.Save(c.meter, path, content); err != nil {
		c.checkInterrupt()
		c.fail(c.arg("path").pos, "cannot save %s as %s: %v", c.arg("value").value.kind(), abridge(path), err)
	}
}
