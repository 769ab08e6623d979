package netfile

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/proof"
)

// outcome returns the net in a text with its warnings, on one line, or the error.
func outcome(read reader, text string) string {
	n, warnings, err := read.from(nil, "N", strings.NewReader(text))
	if err != nil {
		return err.Error()
	}
	var items []string
	side := func(arcs []net.Arc) (text string) {
		for _, a := range arcs {
			text += fmt.Sprintf(" %s(%v)", n.PlaceName(a.Place), a.Count)
		}
		return text
	}
	for p := range net.Place(n.Places()) {
		items = append(items, fmt.Sprint(n.PlaceName(p), strings.Join(append([]string{""}, n.Aliases()[p]...), "/"), n.Initial(p)))
	}
	for i := range n.Transitions() {
		t := n.Transition(i)
		item := t.Label + ":" + side(t.Takes) + " ->" + side(t.Gives)
		for _, a := range t.Assign {
			item += " : " + a.Text(n.PlaceName)
		}
		if t.When != nil {
			item += " when " + t.When.Text(n.PlaceName)
		}
		items = append(items, item)
	}
	if n.Target() != nil {
		items = append(items, n.Target().Text(n.PlaceName))
	}
	for _, w := range warnings {
		items = append(items, "warning "+w.Error())
	}
	return strings.Join(items, "; ")
}

// A sample is a text and its outcome. One that ends in "..." is the start of the outcome, and one that starts so is a part.
type sample struct{ text, want string }

func check(t *testing.T, read reader, samples []sample) {
	t.Helper()
	for _, s := range samples {
		got := outcome(read, s.text)
		start, isStart := strings.CutSuffix(s.want, "...")
		part, isPart := strings.CutPrefix(s.want, "...")
		if got != s.want && (!isStart || !strings.HasPrefix(got, start)) && (!isPart || !strings.Contains(got, part)) {
			t.Errorf("%.300q\n got %s\nwant %s", s.text, got, s.want)
		}
	}
}

// fuzz requires that a net which is read can be saved, and that a message is safe to print.
func fuzz(f *testing.F, read reader, samples []sample) {
	for _, s := range samples {
		f.Add(s.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		n, _, err := read.from(nil, "N", strings.NewReader(text))
		if err == nil {
			if err := proof.WriteNet(nil, io.Discard, n); err != nil {
				t.Fatal(err)
			}
		} else if strings.ContainsAny(err.Error(), "\x1b\n\r") {
			t.Fatalf("%q", err)
		}
	})
}

func TestIs(t *testing.T) {
	for path, want := range map[string]bool{
		"a.spec": true, "a.1.spec.gz": true, "d/A.PNML.XZ": true, "a.pnml.zip": true, "a.xml": true, "a.tapn.gz": true, "spec": false, "a.spec/b": false, "a.spec.cnf": false, "a.gz": false,
	} {
		if Is(path) != want {
			t.Errorf("%s: got %v", path, !want)
		}
	}
}

func TestMistaken(t *testing.T) {
	for _, test := range []struct{ path, line, want string }{
		{"a.txt", "net n", "Tina's .net"},
		{"a.net.gz", "# two places", "Tina's .net"},
		{"a.net", "PLACE p, q;", "LoLA"},
		{"a.net", "|0|", "GreatSPN"},
		{"a.lola", "{ two places }", "LoLA"},
		{"a", ".model half", "Petrify"},
		{"a.txt", "<pnml>", "ends in .pnml"},
		{"a.txt", "vars", "ends in .spec"},
		{"a.net", "1 x 0", ""},
		{"a.blif", ".model half", ""},
		{"a.cnf", "hello", ""},
	} {
		if got := Mistaken(test.path, test.line); !strings.Contains(got, test.want) || test.want == "" && got != "" {
			t.Errorf("%v: got %q", test, got)
		}
	}
}

func TestLoad(t *testing.T) {
	write := func(name, text string) string {
		var packed bytes.Buffer
		w, path := gzip.NewWriter(&packed), filepath.Join(t.TempDir(), name)
		_, err := io.WriteString(w, text)
		if err := errors.Join(err, w.Close(), os.WriteFile(path, packed.Bytes(), 0o600)); err != nil {
			t.Fatal(err)
		}
		return path
	}
	path := write("pool.spec.gz", "vars p\nrules\ninit")
	n, warnings, err := Load(nil, path)
	if err != nil || n.Name() != "pool" || len(warnings) != 1 || !strings.HasPrefix(warnings[0].Error(), "3:1: init omits") {
		t.Errorf("got %v, %v, %v", n, warnings, err)
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	path = write("long.spec", "vars p rules"+strings.Repeat("->;", 100_000))
	if err := budget.Run(cancelled, 0, func(m *budget.Meter) { _, _, _ = Load(m, path) }); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	path = write("bad.pnml", "\n<svg/>")
	_, _, err = Load(nil, path)
	if p, ok := errors.AsType[*formula.Problem](err); !ok || p.Text != "<svg/>" || !strings.HasPrefix(err.Error(), path+":2:1: ") {
		t.Errorf("got %v", err)
	}
	if _, _, err := Load(nil, path+".spec"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("got %v", err)
	}
}
