package export

import (
	"fmt"
	"io"

	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/base/unpack"
	"github.com/bva-lang/bva/internal/files/table"
	"github.com/bva-lang/bva/parser"
)

// readLimits are what bva's reader of a format accepts. A 0 is no limit.
type readLimits struct {
	bytes, digits int
	exponent      int // of a power of two
}

var readable = map[string]readLimits{
	".bva":     {parser.MaxFileSize, parser.MaxDigits, 1<<22 - 1},
	".json":    {proof.MaxBytes, 2_000_000, 0},
	".csv":     {table.MaxBytes, 0, 0},
	".pnml":    {unpack.MaxBytes, 1_000_000, 0},
	".spec":    {unpack.MaxBytes, 1_000_000, 0},
	".cnf":     {unpack.MaxBytes, 0, 0},
	".qdimacs": {unpack.MaxBytes, 0, 0},
}

// A readableWriter fails once its text is past the limits.
type readableWriter struct {
	out      io.Writer
	limits   readLimits
	bytes    int64
	digits   int  // at the end of the text
	raised   bool // they follow a ^
	exponent int  // their value, if so
}

// keepReadable returns a writer that takes only so much as bva reads from a file with that extension.
func keepReadable(w io.Writer, extension string) io.Writer {
	if limits, ok := readable[extension]; ok {
		return &readableWriter{out: w, limits: limits}
	}
	return w
}

func (w *readableWriter) Write(p []byte) (int, error) {
	const refusal = "bva could not read the file back: "
	if w.bytes += int64(len(p)); w.bytes > int64(w.limits.bytes) {
		return 0, fmt.Errorf(refusal+"the limit in this format is %d MiB", w.limits.bytes>>20)
	}
	if w.limits.digits == 0 {
		return w.out.Write(p)
	}
	for _, c := range p {
		if c < '0' || c > '9' {
			w.digits, w.exponent, w.raised = 0, 0, c == '^' && w.digits == 1 && w.limits.exponent > 0
			continue
		}
		if w.digits++; w.digits > w.limits.digits {
			return 0, fmt.Errorf(refusal+"the limit for an integer in this format is %d digits%s", w.limits.digits, w.advice())
		}
		if !w.raised {
			continue
		}
		if w.exponent = 10*w.exponent + int(c-'0'); w.exponent > w.limits.exponent {
			return 0, fmt.Errorf(refusal+"the largest power of two in this format is 2^%d%s", w.limits.exponent, w.advice())
		}
	}
	return w.out.Write(p)
}

func (w *readableWriter) advice() string {
	if most := readable[".json"].digits; w.limits.digits < most {
		return fmt.Sprintf("; .json takes %d digits", most)
	}
	return ""
}
