package builtin

import (
	"cmp"
	"errors"
	"io/fs"
	"slices"
	"strconv"

	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/textfile"
	"github.com/bva-lang/bva/internal/files/export"
	"github.com/bva-lang/bva/internal/files/netfile"
	"github.com/bva-lang/bva/internal/files/picture"
	"github.com/bva-lang/bva/internal/files/smt"
	"github.com/bva-lang/bva/parser"
)

func fileBuiltins() []*builtin {
	return []*builtin{
		{
			signature: "read(path)",
			meaning: "Opens a file. A relative path starts from the script's folder. The result depends on the file:\n" +
				"- a .json file that save wrote gives its system, net or formula;\n" +
				"- any other .json file gives maps and lists, in which a number that is not whole is a string;\n" +
				"- a .csv or .tsv file gives a table;\n" +
				"- a .pnml, .xml, .tapn or .spec file gives a net;\n" +
				"- a DIMACS, QDIMACS or prenex QCIR file gives a formula.\n\n" +
				"The files of nets and formulas, other than .json, may be compressed with gzip, bzip2 or xz.",
			example: "save(cnf([[1, -2]]), \"small.cnf\")\nclauses(read(\"small.cnf\"))",
			output:  "[[1, -2]]",
			run:     builtinRead,
		},
		{
			signature: "save(value, path)",
			options:   slices.Concat(questionOptions, pictureOptions, chartOptions),
			meaning: "Writes the value to a file. A relative path starts from the script's folder. Missing folders are created, and an old file is replaced only once the new one is complete. " +
				"The extension picks the format:\n" +
				"- a system: " + export.Systems.String() + "\n" +
				"- a net: " + export.Nets.String() + "\n" +
				"- a condition with its net, or a net with target =: the same, and .smt2\n" +
				"- a condition with its system: .smt2\n" +
				"- a witness: " + export.Witnesses.String() + ", or .json for a proof that its root is reachable\n" +
				"- a formula: " + export.Formulas.String() + "\n" +
				"- a table: .csv, .json, .md, .tex\n" +
				"- the chart of a table, if x is given: .svg, .tex\n" +
				"- a string: " + export.Strings.String() + "\n" +
				"- a verdict with its proof: " + export.Certificates.String() + "\n" +
				"- a verdict of valid with its proof: " + export.FormulaCertificates.String() + "\n" +
				"- a target of reach with its system, or a system with target =: " + export.Questions(smt.Unknown).String() + "\n\n" +
				"A target in .smt2 is Horn clauses that are unsat iff it is reachable. A system in .pnml or .spec becomes a net, and must have no branching or parameters. " +
				"A proof in .json is for bva check, and one in .smt2 is for an SMT solver. A .lrat file refutes a CNF.\n\n" +
				"The formats .dot, .png, .svg and .tex are pictures.",
			example: "system S { init p; for i in 1..2 { p -> q[i] : 2^(100 * i) } }\nsave(S, \"flat.bva\")\nimport \"flat.bva\"\nstates(S)",
			output:  "[S.p, S.q[1], S.q[2]]",
			run:     builtinSave,
		},
	}
}

func (c *call) pathArg() string { return c.Relative(string(argAs[value.Text](c, "path"))) }

func builtinRead(c *call) value.Value {
	path := c.pathArg()
	read := c.readFormula
	switch extension := export.Extension(path); {
	case extension == ".json":
		read = c.readModel
	case extension == ".csv" || extension == ".tsv":
		read = c.readTable
	case netfile.Is(path):
		read = c.readNet
	case extension == ".bva":
		c.Fail(c.arg("path").pos, "read takes a .json, .csv, .pnml, .spec or DIMACS file; for a script, write import %s", phrase.Abridge(strconv.Quote(string(argAs[value.Text](c, "path")))))
	}
	content, err := read(path)
	c.CheckInterrupt()
	if problem, ok := errors.AsType[*formula.Problem](err); ok {
		call := c.Src.Errorf(c.pos, "in this call of read").Error()
		panic(&value.Error{At: placed(path, *problem), Backtrace: append([]string{call}, c.Backtrace()...)})
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	if err != nil {
		c.Fail(c.arg("path").pos, "cannot read %s: %v", phrase.Abridge(path), err)
	}
	return content
}

func (c *call) readModel(path string) (value.Value, error) {
	file, err := textfile.Open(c.Meter.Context(), path)
	if err != nil {
		return nil, err
	}
	defer file.Close() //nolint:errcheck // it is only read
	content, warning, err := textfile.ReadNames(file, proof.MaxBytes)
	if err != nil {
		return nil, err
	}
	if warning != "" {
		c.Warn(c.arg("path").pos, "in "+phrase.Abridge(path)+", "+warning)
	}
	sys, n, err := proof.ParseModel(c.Meter, content)
	if n != nil {
		return &value.Net{Net: n}, err
	}
	if errors.Is(err, proof.ErrAboutFormula) {
		return c.certifiedFormula(content)
	}
	if err != nil && !meantForBva(content) {
		return c.readData(content)
	}
	return &value.System{System: sys}, err
}

// certifiedFormula returns the formula that a certificate is about.
func (c *call) certifiedFormula(content string) (value.Value, error) {
	certificate, err := proof.Parse(c.Meter, content)
	if err != nil {
		return nil, err
	}
	return value.Formula{Formula: certificate.Formula}, nil
}

func (c *call) readNet(path string) (value.Value, error) {
	n, warnings, err := netfile.Load(c.Meter, path)
	c.warnOfFile(path, warnings)
	return &value.Net{Net: n}, err
}

func (c *call) readFormula(path string) (value.Value, error) {
	file, err := textfile.Open(c.Meter.Context(), path)
	if err != nil {
		return nil, err
	}
	defer file.Close() //nolint:errcheck // it is only read
	f, warnings, err := formula.Read(c.Meter, file)
	if problem, ok := errors.AsType[*formula.Problem](err); ok {
		problem.Message = cmp.Or(netfile.Mistaken(path, problem.Text), problem.Message)
	}
	c.warnOfFile(path, warnings)
	return value.Formula{Formula: f}, err
}

func (c *call) warnOfFile(path string, warnings []formula.Problem) {
	for _, w := range warnings {
		if w.Message = "warning: " + w.Message; c.Options.Warn != nil {
			c.Options.Warn(placed(path, w))
		}
	}
}

func placed(path string, p formula.Problem) *parser.Error {
	return parser.ErrorIn(path, p.Line, p.Column, p.Text, p.Message)
}

func builtinSave(c *call) value.Value {
	if c.saveQuestion() || c.saveChart() || c.savePicture() {
		return value.None{}
	}
	switch v := c.answer("value").(type) {
	case *value.System:
		c.saveSystem(export.Systems, v.System)
	case *value.Net:
		c.saveNet(export.Nets, v)
	case *value.Witness:
		saveRun(c, v, export.Witnesses, v.Witness)
	case value.Firings:
		saveRun(c, v, picture.Style{}.Firings(), v.Firings)
	case *value.Verdict:
		c.saveVerdict(v)
	case value.Invariant:
		c.Fail(c.arg("value").pos, "an invariant is saved with its query: save the verdict, as %v", export.Certificates)
	case *value.Table:
		c.saveTable(v)
	case value.Text:
		saveAs(c, export.Strings, string(v))
	case value.Automaton:
		saveAs(c, export.Automata, v.Automaton)
	case value.Formula:
		saveAs(c, export.Formulas, v.Formula)
	default:
		panic(c.wrong("value", "a system, a net, a state, a configuration, a condition, a formula, an automaton, a table, a string, a verdict or a witness"))
	}
	return value.None{}
}

func (c *call) saveSystem(formats export.Formats[*system.System], sys *system.System) {
	saveAs(c, formats, sys)
	for _, warning := range export.SystemWarnings(c.Meter, c.pathArg(), sys) {
		c.Warn(c.arg("path").pos, warning)
	}
}

func (c *call) saveNet(formats export.Formats[*net.Net], n *value.Net) {
	saveAs(c, formats, n.Net)
	for _, warning := range export.NetWarnings(c.Meter, c.pathArg(), n.Net) {
		c.Warn(c.arg("path").pos, warning)
	}
}

func saveAs[T any](c *call, formats export.Formats[T], content T) {
	path := c.pathArg()
	if err := formats.Save(c.Meter, path, content); err != nil {
		c.CheckInterrupt()
		c.Fail(c.arg("path").pos, "cannot save %s as %s: %v", c.arg("value").value.Kind(), phrase.Abridge(path), err)
	}
}
