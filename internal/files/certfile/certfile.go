// Package certfile checks a saved certificate and words the outcome, for the command and the playground alike.
package certfile

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/base/memory"
	"github.com/bva-lang/bva/internal/base/textfile"
)

// What the errors wrap, unless the file cannot be read.
var (
	ErrRejected  = errors.New("rejected")
	ErrUnchecked = errors.New("neither accepted nor rejected")
)

// Read returns the text of the file that open gives for path.
func Read(path string, open func(string) (*os.File, error), warnings io.Writer) (text string, err error) {
	file, err := open(path)
	if err == nil {
		defer file.Close() //nolint:errcheck // it is only read
		var warning string
		if text, warning, err = textfile.ReadNames(file, proof.MaxBytes); warning != "" {
			fmt.Fprintf(warnings, "warning: in %s, %s\n", path, warning)
		}
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return "", fmt.Errorf("cannot read %s: %w", path, failure.Err)
	} else if errors.Is(err, memory.ErrExhausted) {
		return "", fmt.Errorf("%s is %w: %w", path, ErrUnchecked, err)
	} else if err != nil {
		return "", fmt.Errorf("%s is %w: %w", path, ErrRejected, err)
	}
	return text, nil
}

// Check tells out what the text proves. The limits are as those of [budget.Run].
func Check(ctx context.Context, bytes int64, path, text string, out io.Writer) error {
	var c *proof.Certificate
	var fault error
	stopped := budget.Run(ctx, bytes, func(m *budget.Meter) {
		if c, fault = proof.Parse(m, text); fault == nil {
			fault = c.Check(m)
		}
	})
	switch {
	case stopped != nil:
		return fmt.Errorf("%s is %w: %w", path, ErrUnchecked, stopped)
	case fault != nil:
		return fmt.Errorf("%s is %w: %.1000s", path, ErrRejected, fault.Error())
	}
	_, err := fmt.Fprintf(out, "certified: %s.\n", c.Claim())
	return err
}
