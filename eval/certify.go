package eval

import (
	"errors"
	"time"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/proof"
)

// A Certification is what came of checking an answer's evidence.
type Certification struct {
	// Obstacle is why the answer is not certified. It is empty if it is.
	Obstacle string
}

// Certified reports whether the checker accepted a certificate.
func (c *Certification) Certified() bool { return c.Obstacle == "" }

func (c *Certification) String() string {
	if c.Certified() {
		return "certified"
	}
	return "not certified: " + c.Obstacle
}

// certify runs the checker. A rejection stops the script.
func (c *call) certify(about account, timeout time.Duration) *Certification {
	ctx, cancel := c.deadline(timeout)
	defer cancel()
	var err error
	switch r := about.(type) {
	case *decide.Result:
		err = c.certifier.Certify(ctx, r)
	case *formulaResult:
		err = r.certify(ctx, c.options.Memory)
	}
	c.checkInterrupt()
	switch {
	case err == nil:
		return &Certification{}
	case errors.Is(err, decide.ErrRejected):
		panic(c.errorf(Rejected, c.pos, "do not trust \"%s\", which is a bug in bva: %s", abridge(about.String()), abridge(err.Error())))
	}
	return &Certification{err.Error()}
}

// certifyIfAsked returns nil unless the options ask for every answer to be certified.
func (c *call) certifyIfAsked(about account) *Certification {
	if !c.options.Certify {
		return nil
	}
	return c.certify(about, c.timeout())
}

func builtinCertified(c *call) value {
	switch v := c.answer("answer").(type) {
	case *verdict:
		if v.certification == nil {
			v.certification = c.certify(v.account, c.options.Timeout)
		}
		return boolean(v.certification.Certified())
	case set, integer, *list, none:
		return boolean(false)
	}
	panic(c.wrong("answer", "the answer of a query"))
}

// certificate returns the certificate of the argument value, a verdict about a system or a net.
// With needsSets it has an invariant in place of a refutation or a descent, where there is one.
func (c *call) certificate(v *verdict, needsSets bool) *proof.Certificate {
	pos := c.arg("value").pos
	c.needKnown(pos, v)
	result := v.account.(*decide.Result)
	ctx, cancel := c.deadline(c.options.Timeout)
	defer cancel()
	certificate, err := result.Certificate(ctx)
	if err == nil && needsSets && (certificate.Refutation != nil || certificate.Descent != nil) && hasSets(result, certificate) {
		certificate.Refutation, certificate.Descent = nil, nil
		certificate.Invariant, err = result.Invariant(ctx)
	}
	if c.checkInterrupt(); err != nil {
		c.fail(pos, "cannot build a certificate for \"%s\": %v", c.brief(v), err)
	}
	return certificate
}

func hasSets(r *decide.Result, c *proof.Certificate) bool {
	return r.Query.Kind != decide.Recur && r.Query.Property == nil && len(c.System.Params()) == 0
}
