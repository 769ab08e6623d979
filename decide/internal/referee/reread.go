package referee

import (
	"fmt"
	"strings"

	"github.com/bva-lang/bva/decide/proof"
)

// Reread takes the result of building a certificate. It returns the certificate as it reads back from its file, once that has passed the check.
func Reread(c *proof.Certificate, err error) (*proof.Certificate, error) {
	var text strings.Builder
	if err == nil {
		err = proof.Write(nil, &text, c)
	}
	if err != nil {
		return nil, err
	}
	if c, err = proof.Parse(nil, text.String()); err == nil {
		err = c.Check(nil)
	}
	if err != nil {
		return nil, fmt.Errorf("%w\n%.5000s", err, text.String())
	}
	return c, nil
}
