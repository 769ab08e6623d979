package table

import (
	"bytes"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
)

func read(t *testing.T, text string) (got *Table, err error) {
	t.Helper()
	if stopped := budget.Run(t.Context(), 0, func(m *budget.Meter) { got, _, err = ReadCSV(m, []byte(text)) }); stopped != nil {
		t.Fatal(stopped)
	}
	return got, err
}

func TestReadAsSpreadsheetsSave(t *testing.T) {
	want := &Table{[]string{"n", "a b"}, [][]Cell{{{Integer, "-3"}, {String, "1,5"}}, {{String, "007"}, {None, ""}}}}
	for _, text := range []string{
		"n,a b\n-3,\"1,5\"\n007,\n",
		"\ufeffn;a b\r\n−3;1,5\r\n;\r\n\r\n007;",
		"\t\nn\ta b\r-3\t1,5\r007\t\r",
		"sep=:\nn:a b\n-3:1,5\n007:\n",
		`"n", "a b"` + "\n" + `"-3", "1,5" ` + "\n" + `"007", ""`,
		";n;;a b;\n;-3;;1,5;\n;007;;\n",
		"\xff\xfe" + strings.Join(strings.Split("n;a b\r\n-3;1,5\r\n007;\r\n", ""), "\x00") + "\x00",
	} {
		if got, err := read(t, text); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%q gives %v, %v", text, got, err)
		}
	}
}

func TestRefusalsNameLineAndCause(t *testing.T) {
	for text, want := range map[string]string{
		"":                         "the file is empty",
		"a,b\n\"x\ny\",1\n\n2\n":   "line 5: this row has 1 cell, and the header on line 1 has 2",
		"a,b\n1,2,3\n":             "line 2: this row has 3 cells",
		"Results\na;b\n1;2\n":      "remove any title",
		"Results,\na,b\n":          `line 2: "b" is in column 2, which has no name`,
		"sep=,\na,b,a\n":           `line 2: two columns have the name "a"`,
		"1,2\n3,4\n":               "line 1: the first row must name the columns",
		"a,b\n1,\"2\n":             "line 2: a quote opens a cell, and is never closed",
		"a,b\n1,\"2\"x\n":          `line 2: "x" follows the closing quote`,
		"\ntime, s;n\n1,5;3\n":     "line 2: each of",
		"name,value\nsome\x00,1\n": "line 2: the file is not text",
	} {
		if _, err := read(t, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", text, err, want)
		}
	}
}

func TestStringsReadBackAndAreNoFormulas(t *testing.T) {
	pieces := []string{"'", `"`, "=", "+", "-", "−", "@", "\t", "\r", "\n", " ", ",", ";", "|", "1", "0", "a", "inf", "true", "sep=", "\ufeff", "\u00a0", "\x1a"}
	random := rand.New(rand.NewPCG(1, 2))
	text := func() (s string) {
		for range random.IntN(4) {
			s += pieces[random.IntN(len(pieces))]
		}
		return s
	}
	for i := range 5000 {
		want := &Table{[]string{text()}, [][]Cell{{{String, text()}}}}
		if i%2 == 0 {
			want.Columns, want.Rows[0] = append(want.Columns, text()+"z"), append(want.Rows[0], Cell{String, text()})
		}
		if field := strings.TrimPrefix(csvField(want.Rows[0][0]), `"`); strings.ContainsAny(field[:1], "=+-@\t\r") {
			t.Fatalf("%q is a formula", field)
		}
		var file bytes.Buffer
		var err error
		if stopped := budget.Run(t.Context(), 0, func(m *budget.Meter) { err = WriteCSV(m, &file, want) }); stopped != nil || err != nil {
			t.Fatal(stopped, err)
		}
		if got, err := read(t, file.String()); err != nil || !reflect.DeepEqual(got, want) {
			t.Fatalf("%q gives %v, %v", file.String(), got, err)
		}
	}
}
