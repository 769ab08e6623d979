package export

import (
	"context"
	"errors"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

func TestWritersKeepToTheLimitsOfReaders(t *testing.T) {
	million := strings.Repeat("7", 1_000_000)
	for _, c := range []struct {
		extension string
		parts     []string
		refusal   string
	}{
		{".bva", []string{million, " ", million, " + 2^4194303"}, ""},
		{".bva", []string{million, "7"}, "1000000 digits; .json takes"},
		{".bva", []string{"2^419", "4304 - 1"}, "2^4194303"},
		{".pnml", []string{million, "7"}, "1000000 digits"},
		{".spec", []string{million, "7"}, "1000000 digits"},
		{".json", []string{million, million}, ""},
		{".json", []string{million, million, "7"}, "2000000 digits"},
		{".smt2", []string{million, million, "7"}, ""},
		{".cnf", slices.Repeat([]string{million}, 537), "512 MiB"},
	} {
		w, got := keepReadable(io.Discard, c.extension), ""
		for _, part := range c.parts {
			if _, err := io.WriteString(w, part); err != nil {
				got = err.Error()
			}
		}
		if (got == "") != (c.refusal == "") || !strings.Contains(got, c.refusal) {
			t.Errorf("%s: got %q, want %q", c.extension, got, c.refusal)
		}
	}
}

func TestSaveRefusesWhatCannotBeReadBack(t *testing.T) {
	b := system.NewBuilder("S")
	b.Init(b.State("p"), num.Of(1).Lsh(1<<22).Plus(-1))
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	err = Systems.Save(nil, filepath.Join(dir, "s.bva"), sys)
	if files, _ := os.ReadDir(dir); err == nil || !strings.Contains(err.Error(), "could not read the file back") || len(files) > 0 {
		t.Errorf("got %v, and %d files", err, len(files))
	}
}

type canceller struct{ cancel func() }

func (c canceller) Write(p []byte) (int, error) {
	c.cancel()
	return len(p), nil
}

func TestFormulaWritersCanBeStopped(t *testing.T) {
	f, err := formula.New(0, nil, make([]formula.Clause, 100_000))
	if err != nil {
		t.Fatal(err)
	}
	for extension, write := range Formulas {
		ctx, cancel := context.WithCancel(t.Context())
		if err := budget.Run(ctx, 0, func(m *budget.Meter) { _ = write(m, canceller{cancel}, f) }); !errors.Is(err, context.Canceled) {
			t.Errorf("%s: got %v", extension, err)
		}
		cancel()
	}
}
