package unpack

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/ulikunitz/xz"
)

const text, textBzip2 = "text", "\x42\x5a\x68\x39\x31\x41\x59\x26\x53\x59\xcb\x28\xd3\x2d\x00\x00\x00\x81\x80\x02\x00\x04\x40\x20\x00\x21\x98\x19\x83\x2c\x2e\xe4\x8a\x70\xa1\x21\x96\x51\xa6\x5a"

func TestPadding(t *testing.T) {
	var gzipped, xzipped bytes.Buffer
	xzWriter, err := xz.NewWriter(&xzipped)
	if err != nil {
		t.Fatal(err)
	}
	for _, w := range []io.WriteCloser{gzip.NewWriter(&gzipped), xzWriter} {
		if _, err := io.WriteString(w, text); errors.Join(err, w.Close()) != nil {
			t.Fatal("cannot pack")
		}
	}
	for _, packed := range []string{gzipped.String(), textBzip2, xzipped.String()} {
		for _, n := range []int{0, 1, 2, 3, 10_000} {
			zeros := strings.Repeat("\x00", n)
			if got, err := Read(nil, strings.NewReader(packed+packed+zeros)); err != nil || string(got) != text+text {
				t.Errorf("%.3q with %d zeros: got %q, %v", packed, n, got, err)
			}
			for _, damaged := range []string{packed + zeros + "x", packed + "x" + zeros, packed[:len(packed)-6] + zeros} {
				if got, err := Read(nil, strings.NewReader(damaged)); err == nil {
					t.Errorf("%.100q: got %q", damaged, got)
				}
			}
		}
	}
}
