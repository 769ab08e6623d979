package builtin

import (
	"errors"
	"time"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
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
	case value.Set, value.Integer, *value.List, value.None:
		return value.Boolean(false)
	}
	panic(c.wrong("answer", "the answer of a query"))
}

// certificate returns the certificate of the argument value, a verdict about a system or a net.
// With needsSets it has an invariant in place of a refutation or a descent, where there is one.
func (c *call) certificate(v *value.Verdict, needsSets bool) *proof.Certificate {
	pos := c.arg("value").pos
	c.NeedKnown(pos, v)
	result := v.Account.(*decide.Result)
	ctx, cancel := c.Deadline(c.Options.Timeout)
	defer cancel()
	certificate, err := result.Certificate(ctx)
	if err == nil && needsSets && (certificate.Refutation != nil || certificate.Descent != nil) && hasSets(result, certificate) {
		certificate.Refutation, certificate.Descent = nil, nil
		certificate.Invariant, err = result.Invariant(ctx)
	}
	if c.CheckInterrupt(); err != nil {
		c.Fail(pos, "cannot build a certificate for \"%s\": %v", c.Brief(v), err)
	}
	return certificate
}

func hasSets(r *decide.Result, c *proof.Certificate) bool {
	return r.Query.Kind != decide.Recur && r.Query.Property == nil && len(c.System.Params()) == 0
}
