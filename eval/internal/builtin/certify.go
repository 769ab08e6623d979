package builtin

import (
	"context"
	"errors"
	"time"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/view/key"
	"github.com/bva-lang/bva/internal/files/export"
)

// certify runs the checker. A rejection stops the script.
func (c *call) certify(about value.Account, timeout time.Duration) *value.Certification {
	ctx, cancel := c.Deadline(timeout)
	defer cancel()
	var err error
	switch r := about.(type) {
	case *decide.Result:
		err = c.builtin.library.certifier.Certify(ctx, r)
	case *formulaResult:
		err = r.certify(ctx, c.Options.Memory)
	}
	c.CheckInterrupt()
	switch {
	case err == nil:
		return &value.Certification{}
	case errors.Is(err, decide.ErrRejected):
		panic(c.Errorf(value.Rejected, c.pos, "do not trust \"%s\", which is a bug in bva: %s", phrase.Abridge(about.String()), phrase.Abridge(err.Error())))
	}
	return &value.Certification{Obstacle: err.Error()}
}

// certifyIfAsked returns nil unless the options ask for every answer to be certified.
func (c *call) certifyIfAsked(about value.Account) *value.Certification {
	if !c.Options.Certify {
		return nil
	}
	return c.certify(about, c.timeout())
}

func builtinCertified(c *call) value.Value {
	switch v := c.answer("answer").(type) {
	case *value.Verdict:
		if v.Certification == nil {
			v.Certification = c.certify(v.Account, c.Options.Timeout)
		}
		return value.Boolean(v.Certification.Certified())
	case value.Run:
		return value.Boolean(c.certifyRun(v))
	case value.Set, value.Integer, *value.List, value.None:
		return value.Boolean(false)
	}
	panic(c.wrong("answer", "the answer of a query, or a run"))
}

// certifyRun reports whether the checker has accepted the run in the time of a query. A rejection stops the script.
func (c *call) certifyRun(r value.Run) bool {
	rejection, stopped := budgeted(c, c.Options.Timeout, r.Certificate(c.Env).Check)
	if rejection != nil {
		panic(c.Errorf(value.Rejected, c.pos, "do not trust this run, which is a bug in bva: %s", phrase.Abridge(rejection.Error())))
	}
	return stopped == nil
}

// saveRun saves a picture of the run, or its certificate.
func saveRun[T any](c *call, r value.Run, pictures export.Formats[T], drawn T) {
	switch extension := export.Extension(c.pathArg()); {
	case extension == ".json":
		saveAs(c, export.Certificates, r.Certificate(c.Env))
	case pictures[extension] == nil:
		c.Fail(c.arg("path").pos, "a run is saved as a picture (%v) or as a certificate (.json)", pictures)
	default:
		saveAs(c, pictures, drawn)
	}
}

// saveVerdict saves the certificate of the argument value.
func (c *call) saveVerdict(v *value.Verdict) {
	pos, extension := c.arg("value").pos, export.Extension(c.pathArg())
	c.NeedKnown(pos, v)
	formats, choices := export.Certificates, "a verdict is saved with its proof, as %v; this one has no run to draw"
	switch r, ofModel := v.Account.(*decide.Result); {
	case !ofModel:
		formats, choices = export.FormulaCertificates, "a verdict about a formula is saved as %v"
	case v.HasWitness():
		choices = "a verdict is saved as %v; for a picture, save witness(v)"
	case v.Outcome != decide.Computed:
	case r.Query.Kind != decide.Max && r.Query.Kind != decide.Values:
		c.Fail(pos, "the answer of %s has no proof to save and no run to draw; print it instead", r.Query.Kind)
	case formats[extension] == nil:
		c.Fail(c.arg("path").pos, "the answer of %s has no run to draw; save it with its proof, as .json", r.Query.Kind)
	}
	if formats[extension] == nil {
		c.Fail(c.arg("path").pos, choices, formats)
	}
	certificate, err := c.certificate(v.Account, extension == ".smt2")
	if err != nil {
		c.Fail(pos, "cannot build a certificate for \"%s\": %v", c.Brief(v), err)
	}
	saveAs(c, formats, certificate)
}

// certificate builds that of a known verdict. With forSolver its proof is one that SMT-LIB can state.
func (c *call) certificate(about value.Account, forSolver bool) (*proof.Certificate, error) {
	if r, ok := about.(*formulaResult); ok {
		return budgeted(c, c.Options.Timeout, r.certificate)
	}
	result := about.(*decide.Result)
	return within(c, c.Options.Timeout, func(ctx context.Context) (*proof.Certificate, error) {
		if forSolver {
			return result.Statable(ctx, key.Key{})
		}
		return result.Certificate(ctx)
	})
}
