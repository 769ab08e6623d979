package picture

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"syscall/js"
)

// graphviz lays out DOT text with the host's global function of that name, which returns {svg} or {failure}.
func graphviz(_ context.Context, w io.Writer, source *bytes.Buffer, format string) error {
	if format != "svg" || js.Global().Get("graphviz").IsUndefined() {
		return errors.New("this format cannot be drawn in the browser: save as .svg, .dot or .tex")
	}
	result := js.Global().Call("graphviz", source.String())
	if failure := result.Get("failure"); !failure.IsUndefined() {
		return fmt.Errorf("dot failed: %.300s", failure.String())
	}
	_, err := io.WriteString(w, result.Get("svg").String())
	return err
}
