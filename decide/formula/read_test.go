package formula

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/internal/base/unpack"
)

func gzipped(text string) string {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	fmt.Fprint(w, text)
	_ = w.Close() // a buffer takes every write
	return packed.String()
}

const tidy = "p cnf 3 2\n1 -2 0\n3 0\n"

const tidyBzip2 = "\x42\x5a\x68\x39\x31\x41\x59\x26\x53\x59\x10\xd3\x60\x53\x00\x00\x0a\x59\x80\x00\x10\x40\x02\x78\x00\x09\x01\x40\x00\x20\x00\x21\xa3\x40\x34\x20\x1a\x69\xa2\xa4\x51\xb1\xab\x1b\x1f\x49\x09\x47\x8b\xb9\x22\x9c\x28\x48\x08\x69\xb0\x29\x80"

const emptyClause = "this 0 ends an empty clause, which makes the formula false"

func unread(place, format string) string {
	return place + ": this is " + format + ", which bva does not read; a formula must be DIMACS, QDIMACS or QCIR"
}

// A reading pairs a file with its warnings and tidy form, or with its error.
type reading struct{ file, want string }

var readings = []reading{
	{tidy + "%\n0\n\n", tidy},
	{"c p cnf 9 9\np cnf 3 2 c sizes\n1\nc-1 0\n-2 0 3 0 c last", tidy},
	{"\ufeff p\tcnf  3 2 \r\n\t1 -2 0\r\n\r\n3", tidy},
	{"p cnf 3 2\n1" + strings.Repeat(" ", 1<<17) + "-2 0 3 0", tidy},
	{gzipped(tidy), tidy},
	{"p cnf 0 0", "p cnf 0 0\n"},
	{"p cnf 1 2\n0 1 1 -1 0", "p cnf 1 2\n0\n1 1 -1 0\n"},
	{"p cnf 5 1\ne 2 0\ne 1 0\na 0\na 4\n0\n3 0", "p cnf 5 1\ne 2 1 0\na 4 0\n3 0\n"},
	{"p cnf 2 2\n1 -2 0 3 0", "1:1: the header declares 2 variables, but the file has 3\n" + tidy},
	{"c\np cnf 3 7\n1 -2 0 3", "2:1: the header declares 7 clauses, but the file has 2; is it cut off?\n" + tidy},
	{"p cnf 3 1\n1 -2 0 3 0", "1:1: the header declares 1 clause, but the file has 2\n" + tidy},

	{"", `1:1: the file has no header "p cnf VARIABLES CLAUSES"`},
	{"1 2 0", `1:1: expected the header "p cnf VARIABLES CLAUSES", found "1"`},
	{"p dnf 1 1", `1:1: the header must be "p cnf VARIABLES CLAUSES"`},
	{"p cnf -1 1", "1:7: the header needs the number of variables here, from 0 to 2147483647"},
	{"p cnf 1", "1:8: the header needs the number of clauses here, from 0 to 2147483647"},
	{"p cnf 1 1 1", `1:11: found "1" after the header "p cnf VARIABLES CLAUSES"`},
	{tidy + tidy, "4:1: a second header; the first is on line 1"},
	{tidy + "1 x 0", `4:3: expected an integer, found "x"`},
	{tidy + "-2147483648 0", "4:1: this variable's number is over the limit of 2147483647"},
	{tidy + "a 1 0", "4:1: quantifiers must come before the clauses"},
	{tidy + "%\n1 0", `5:1: found "1" after the % that ends the formula`},
	{"p cnf 2 0\na 1 0\ne 2 1 0", "3:5: variable 1 is already quantified on line 2"},
	{"p cnf 2 0\na -1 0", "2:3: a quantifier takes variables, not the negative literal -1"},
	{"p cnf 2 0\na 1\ne 2 0", "3:1: the list of quantified variables before this one lacks its closing 0"},
	{"p cnf 2 0\na 1", "2:1: the file ends inside a list of quantified variables"},
	{gzipped(tidy)[:20], "cannot unpack the gzip data: unexpected EOF"},
	{"\x1b[32m" + tidy, "1:1: unexpected escape character: remove the terminal's colour codes from the file"},
	{"PK\x03\x04", "the file is compressed with zip, and only gzip, bzip2 and xz are read; unpack it first"},

	{tidyBzip2, tidy},
	{xzipped(tidy, 0), tidy},
	{xzipped(tidy, 5), tidy},
	{xzipped(tidy[:12], 0) + "\x00\x00\x00\x00" + xzipped(tidy[12:], 0), tidy},

	{tidy + " 0", "4:2: " + emptyClause + "; the header declares 2 clauses, but the file has 3\np cnf 3 3\n1 -2 0\n3 0\n0\n"},
	{"p cnf 1 2\n1 0 0\n1 0", "2:5: " + emptyClause + "; the header declares 2 clauses, but the file has 3\np cnf 1 3\n1 0\n0\n1 0\n"},
	{"p cnf 0 1\n0\n0\n0", "3:1: " + emptyClause + "; the header declares 1 clause, but the file has 3 (and 1 more like it)\np cnf 0 3\n0\n0\n0\n"},
	{"p cnf 0 2\n0", "1:1: the header declares 2 clauses, but the file has 1; is it cut off?\n2:1: " + emptyClause + "\np cnf 0 1\n0\n"},
	{"p cnf 2 0\na 1 0\ne 2 2 0\na 0\ne 2 0", "3:5: variable 2 is already in this block of quantifiers, on line 3; the repeat is ignored (and 1 more like it)\np cnf 2 0\na 1 0\ne 2 0\n"},
	{"p cnf 2 0\ne 1 0\na 2 0\ne 1 0", "4:3: variable 1 is already quantified on line 2"},
	{"p cnf 2 0\ne 1 0\na 1 0", "3:3: variable 1 is already quantified on line 2"},

	{"p cnf 2 0\na 1 0\nd 2 1 0", unread("3:1", "DQDIMACS")},
	{"p cnf 2 1\nx1 2 0", unread("2:1", "DIMACS with XOR clauses")},
	{"c\np wcnf 1 1", unread("2:1", "WCNF")},
	{"h 1 2 0", unread("1:1", "WCNF")},
	{"3 -1 0\nc hard\nh 1 2 0", unread("1:1", "WCNF")},
	{gzipped("aag 1 1 0 1 0\n"), unread("1:1", "AIGER")},
	{"aig 3 2 0 1 1\n6\n\x02\x82", unread("1:1", "AIGER")},
	{"; a query\n\n(set-logic HORN)", unread("1:1", "SMT-LIB")},
	{"\n<?xml version=\"1.0\"?>", unread("2:1", "XML")},
	{"f.cnf\x00\x00\x00\x00\x00ustar  \x00", unread("1:1", "a tar archive")},
}

func TestRead(t *testing.T) {
	for _, c := range slices.Concat(readings, circuitReadings) {
		var got strings.Builder
		f, warnings, err := Read(nil, strings.NewReader(c.file))
		for _, w := range warnings {
			fmt.Fprintln(&got, w.Error())
		}
		if err == nil {
			err = f.WriteQDIMACS(&got)
		}
		if err != nil {
			got.WriteString(err.Error())
		}
		if got.String() != c.want {
			t.Errorf("%.60q:\n got %q\nwant %q", c.file, got.String(), c.want)
		}
	}
}

func TestUnusedVariablesTakeNoMemory(t *testing.T) {
	err := budget.Run(t.Context(), 8<<20, func(m *budget.Meter) {
		f, _, err := Read(m, strings.NewReader("p cnf 1000000000 1\na 7 0\ne 999999999 0\n7 999999999 0"))
		if err != nil || f.Variables() != 1e9 || !f.Valid(m) || !f.Equal(new(*f)) {
			t.Errorf("got %v and error %v", f, err)
		}
	})
	if err != nil {
		t.Error(err)
	}
}

func TestLargeFileIsRefusedUnread(t *testing.T) {
	file, err := os.Create(filepath.Join(t.TempDir(), "large.cnf"))
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close() //nolint:errcheck // it is only read
	if err := file.Truncate(unpack.MaxBytes + 1); err != nil {
		t.Fatal(err)
	}
	_, _, err = Read(nil, file)
	if read, _ := file.Seek(0, io.SeekCurrent); err == nil || !strings.Contains(err.Error(), "512 MiB") || read > 1<<20 {
		t.Errorf("got %v after %d bytes", err, read)
	}
}

func FuzzRead(f *testing.F) {
	for _, c := range slices.Concat(readings, circuitReadings) {
		f.Add(c.file[:min(len(c.file), 200)])
	}
	f.Fuzz(func(t *testing.T, file string) {
		first, _, err := Read(nil, strings.NewReader(file))
		if err != nil {
			return
		}
		var written bytes.Buffer
		if err := first.WriteQDIMACS(&written); err != nil {
			t.Fatal(err)
		}
		second, warnings, err := Read(nil, &written)
		if err != nil || len(warnings) > 0 || !first.Equal(second) {
			t.Fatalf("read back as %v with %v and error %v", second, warnings, err)
		}
		if len(first.clauses) < 20 {
			first.Valid(nil)
		}
	})
}
