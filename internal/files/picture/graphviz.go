//go:build !js

package picture

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os/exec"
	"strings"
)

// graphviz lays out DOT text with the program dot.
func graphviz(ctx context.Context, w io.Writer, source *bytes.Buffer, format string) error {
	var complaints bytes.Buffer
	dot := exec.CommandContext(ctx, "dot", "-T"+format)
	if format == "png" {
		// Sharp on a dense screen, and scaled down where it would pass 9,000 pixels.
		dot.Args = append(dot.Args, "-Gdpi=144", "-Gsize=60,60")
	}
	dot.Stdin, dot.Stdout, dot.Stderr = source, w, &complaints
	switch err := dot.Run(); {
	case errors.Is(err, exec.ErrNotFound):
		return errors.New("this format needs Graphviz's dot on the PATH: install it (apt install graphviz, or brew install graphviz), or save as .dot or .tex")
	case err != nil:
		return fmt.Errorf("dot failed: %w: %.300s", err, strings.TrimSpace(complaints.String()))
	}
	return nil
}
