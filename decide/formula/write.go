package formula

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strconv"
)

// WriteDIMACS writes the clauses of a formula that has no universal quantifier.
func (f *Formula) WriteDIMACS(w io.Writer) error {
	if f.Universals() > 0 {
		return errors.New("DIMACS cannot hold universal quantifiers; use .qdimacs")
	}
	return f.write(w, nil)
}

// WriteQDIMACS writes the formula so that it reads back equal. Like
// WriteDIMACS, it stops at the first error of w.
func (f *Formula) WriteQDIMACS(w io.Writer) error { return f.write(w, f.bound) }

func (f *Formula) write(w io.Writer, prefix []Quantifier) error {
	out := bufio.NewWriter(w)
	fmt.Fprintf(out, "p cnf %d %d\n", f.variables, len(f.clauses))
	for len(prefix) > 0 {
		universal, letter := prefix[0].Universal, "e "
		if universal {
			letter = "a "
		}
		var block []Literal
		for ; len(prefix) > 0 && prefix[0].Universal == universal; prefix = prefix[1:] {
			block = append(block, prefix[0].Variable)
		}
		if err := writeLine(out, letter, block); err != nil {
			return err
		}
	}
	for _, c := range f.clauses {
		if err := writeLine(out, "", c); err != nil {
			return err
		}
	}
	return out.Flush()
}

func writeLine(out *bufio.Writer, start string, literals []Literal) error {
	line := append(out.AvailableBuffer(), start...)
	for _, l := range literals {
		line = append(strconv.AppendInt(line, int64(l), 10), ' ')
	}
	_, err := out.Write(append(line, "0\n"...))
	return err
}
