package picture

import (
	"bytes"
	"encoding/xml"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/internal/files/page"
	"github.com/bva-lang/bva/internal/files/table"
)

func metered(t *testing.T, work func(*budget.Meter)) {
	t.Helper()
	if err := budget.Run(t.Context(), 0, work); err != nil {
		t.Fatal(err)
	}
}

func cellsOf(texts string) []table.Cell {
	return page.Mapped(strings.Fields(texts), func(s string) table.Cell {
		if s == "inf" {
			return table.Cell{Kind: table.Inf, Text: s}
		}
		return table.Cell{Kind: table.String, Text: s}
	})
}

func TestScales(t *testing.T) {
	huge := "1" + strings.Repeat("0", 400)
	for _, c := range []struct {
		numbers string
		log     bool
		labels  string
		places  []float64
	}{
		{"1 2 4", false, "1 2 3 4", []float64{0, 1.0 / 3, 1}},
		{"3 97", false, "0 20 40 60 80 100", []float64{0.03, 0.97}},
		{"-15 25", false, "−20 −10 0 10 20 30", []float64{0.1, 0.9}},
		{"0", false, "0 1", []float64{0}},
		{"0.001 2.5e-2", false, "0 0.005 0.01 0.015 0.02 0.025", []float64{0.04, 1}},
		{huge + "1 " + huge + "8", false, "0 2 4 6 8 − 10^401", []float64{0.125, 1}},
		{"1267650600228229401496703205377 1267650600228229401496703205378", false, "0 1 − (2^100 + 1)", []float64{0, 1}},
		{"0.01 1000 10", true, "0.01 0.1 1 10 100 1000", []float64{0, 1, 0.6}},
		{"1", true, "1 2 5 10", []float64{0}},
		{"10 " + huge, true, "10^0 10^50 10^100 10^150 10^200 10^250 10^300 10^350 10^400", []float64{0.0025, 1}},
	} {
		metered(t, func(m *budget.Meter) {
			s := numberScale(m, cellsOf(c.numbers), c.log)
			labels := strings.Fields(strings.Join(page.Mapped(s.ticks, func(t tick) string { return t.label.plain }), " ") + s.offset.plain)
			if strings.Join(labels, " ") != c.labels || !slices.EqualFunc(s.places, c.places, func(a, b float64) bool { return math.Abs(a-b) < 1e-9 }) {
				t.Errorf("%.30s: labels %q and places %v", c.numbers, labels, s.places)
			}
		})
	}
}

func TestChartHasGapsAndKeepsText(t *testing.T) {
	const name = `</text>&^2$\`
	rows := page.Mapped([]string{"5 10", "1 1", "2 2", "3 inf", "4 3", "6 0", "7 4"}, cellsOf)
	c := Chart{Table: &table.Table{Columns: []string{"n", name}, Rows: rows}, Y: []int{1}, LogY: true}
	var svg, tex bytes.Buffer
	metered(t, func(m *budget.Meter) {
		if a, b := Charts[".svg"](m, &svg, c), Charts[".tex"](m, &tex, c); a != nil || b != nil {
			t.Error(a, b)
		}
	})
	var drawn struct {
		Texts   []string   `xml:"text"`
		Circles []struct{} `xml:"circle"`
	}
	if err := xml.Unmarshal(svg.Bytes(), &drawn); err != nil || !slices.Contains(drawn.Texts, name) {
		t.Errorf("the texts are %q, %v", drawn.Texts, err)
	}
	// Each count has one for the legend.
	if lines := strings.Count(tex.String(), `\draw[curve1, thick]`); lines != 3 || len(drawn.Circles) != 6 || c.LeftOut() != 1 {
		t.Errorf("%d lines, %d markers and %d left out", lines, len(drawn.Circles), c.LeftOut())
	}
	if want := `\mbox{\textless{}/text\textgreater{}\&\textasciicircum{}2\$\textbackslash{}}`; !strings.Contains(tex.String(), want) {
		t.Errorf("no %s in\n%s", want, &tex)
	}
}
