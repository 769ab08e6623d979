package main

import (
	"bytes"
	"compress/gzip"
	"encoding/xml"
	"errors"
	"io"
	"log"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

const (
	swapSpec = "vars a b\nrules a >= 1 -> a' = a - 1, b' = b + 1;\ninit a = 2, b = 0\ntarget b >= 2\n"
	sinkPNML = `<pnml><net id="n"><place id="p"><initialMarking><text>3</text></initialMarking></place>
		<transition id="t"/><arc id="a" source="p" target="t"/></net></pnml>`
)

func folderOf(t *testing.T, files map[string]string) string {
	t.Helper()
	folder := t.TempDir()
	for name, text := range files {
		path := filepath.Join(folder, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o750), os.WriteFile(path, []byte(text), 0o600)); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func gzipped(t *testing.T, text string) string {
	t.Helper()
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	if _, err := io.WriteString(w, text); errors.Join(err, w.Close()) != nil {
		t.Fatal("cannot compress")
	}
	return packed.String()
}

// The subtests share one build of bva.
func TestWithBva(t *testing.T) {
	b, err := newBench(t.Context(), t.TempDir(), time.Hour, log.New(io.Discard, "", 0))
	if err != nil {
		t.Fatal(err)
	}
	t.Run("every family starts with a right answer", func(t *testing.T) {
		for _, l := range ladders {
			known, err := b.write(l.family, l.sizes[0], true)
			if m := b.runBva(); err != nil || !m.solved() || m.contradicts(known) || !slices.IsSorted(l.sizes[:]) {
				t.Errorf("%s: got %v, %v, and the family says %q", l.family, m, err, known)
			}
		}
	})
	t.Run("planted runs of machines are real", func(t *testing.T) { testMachines(t, b) })
	t.Run("nets are counted by set", func(t *testing.T) { testNets(t, b) })
	t.Run("a wrong answer is an error", func(t *testing.T) {
		for name, known := range map[string]answers{"n.spec": {"target": "no"}, "n.pnml": {"deadlock": "yes", "most": "4"}} {
			files, _ := listNets(folderOf(t, map[string]string{name: map[string]string{"n.spec": swapSpec, "n.pnml": sinkPNML}[name]}), "")
			files[0].known = known
			if _, err := b.runNets(files, false, false); err == nil || !strings.Contains(err.Error(), "is known to be") {
				t.Errorf("%s: got %v", name, err)
			}
		}
	})
	t.Run("a ladder ends at its first failure", func(t *testing.T) {
		hurried := *b
		hurried.limit = 0
		c, err := hurried.climb(ladders[0], false)
		if err != nil || len(c.bva) != 1 || !strings.Contains(ladderTable([]contest{c}), "| 0 | | |  | 4: out of time | not run |") {
			t.Errorf("got %v and\n%s", err, ladderTable([]contest{c}))
		}
	})
}

func testNets(t *testing.T, b *bench) {
	files, err := listNets(folderOf(t, map[string]string{
		"one/{a} b.spec": swapSpec, "one/packed.spec.gz": gzipped(t, swapSpec), "one/[bad].spec": "vars", "two/sink.pnml": sinkPNML, "notes.txt": "",
		"MANIFEST.tsv": "file\ttarget\tdeadlock\tmost\none/{a} b.spec\tyes\t\t\none/packed.spec.gz\t?\t\t\ntwo/sink.pnml\t\tyes\t3\n",
	}), "")
	if err != nil {
		t.Fatal(err)
	}
	results, err := b.runNets(files, true, false)
	table := netTable(results, true)
	for _, want := range []string{"| one | 3 | 2 | 2 |", "| two | 1 | 1 | 1 |", "`.spec`** | 3 | 2 | 2 |", `- one/\[bad].spec: refused`} {
		if err != nil || !strings.Contains(table, want) {
			t.Errorf("got %v, and no %q in\n%s", err, want, table)
		}
	}
}

func TestBadJobsAreRefused(t *testing.T) {
	with := func(table string) string {
		return folderOf(t, map[string]string{"n.spec": swapSpec, "MANIFEST.tsv": table})
	}
	for _, args := range [][]string{
		{"unheard"}, {"machines", "more"}, {"machines", "-count", "0"}, {"nets"}, {"families", "more"}, {"families", "-only", "qbf,unheard"}, {"families", "-limit", "0s"},
		{"nets", t.TempDir()}, {"all", filepath.Join(t.TempDir(), "missing")}, {"nets", "-answers", "missing.tsv", with("file\nn.spec\n")},
		{"nets", with("")}, {"nets", with("name\nn.spec\n")}, {"nets", with("file\ttarget\nn.spec\n")}, {"nets", with("file\nother.spec\n")},
	} {
		if _, err := parseJob(args[0], args[1:]); err == nil {
			t.Errorf("%q was accepted", args)
		}
	}
}

func TestSummaryAndPlotCountBothSolvers(t *testing.T) {
	hit, miss := measurement{outcome: solved, elapsed: time.Second}, measurement{outcome: outOfTime}
	all := scores([]contest{
		{ladder{group: parameters}, ascent{hit, miss}, ascent{hit, hit, hit, miss}},
		{ladder{group: parameters}, ascent{hit, hit, hit, miss}, ascent{miss}},
	}, []netResult{{measurement: hit}, {measurement: miss}})
	if table := summaryTable(all, time.Second); !strings.HasSuffix(table, "| Parameters | 16 | 4 | 3 | 2 |\n| Public nets | 2 | 1 | not run | |\n") {
		t.Errorf("got\n%s", table)
	}
	var svg struct {
		Lines []struct {
			Points string `xml:"points,attr"`
		} `xml:"g>polyline"`
	}
	err := xml.Unmarshal([]byte(cactus(all, time.Second)), &svg)
	var points []int
	for _, line := range svg.Lines {
		points = append(points, len(strings.Fields(line.Points)))
	}
	if err != nil || !slices.Equal(points, []int{4, 3, 1}) {
		t.Errorf("got %v, and curves of %v points", err, points)
	}
}

func TestPagesHaveAPlaceForEverySection(t *testing.T) {
	for file, names := range map[string][]string{readme: {"summary"}, page: {"summary", "machine", "families", "nets", "napkin", "machines"}} {
		data, err := os.ReadFile(filepath.Join("..", "..", "..", file))
		if err != nil {
			t.Fatal(err)
		}
		for _, name := range names {
			first, _ := section{name, "stale\n"}.replace(string(data))
			if text, err := (section{name, "fresh\n"}).replace(first); err != nil || strings.Contains(text, "\nstale\n") || !strings.Contains(text, "\nfresh\n") {
				t.Errorf("%s, %s: got %v", file, name, err)
			}
		}
	}
	if _, err := (section{"a", ""}).replace("<!-- bench a -->\ntext\n<!-- bench b -->\n<!-- end -->"); err == nil {
		t.Error("a section without an end took the next one")
	}
}
