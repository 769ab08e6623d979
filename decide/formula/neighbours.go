package formula

import (
	"errors"
	"regexp"
	"strings"
	"sync"
)

// A neighbour is a format that may be mistaken for DIMACS.
type neighbour struct {
	name string
	// sign matches the text from the start of the line on which DIMACS fails.
	sign        string
	afterHeader bool // the format shares the header of DIMACS
}

var neighbours = []neighbour{
	{"DQDIMACS", `d(\s+\d+)+\s`, true},
	{"SDIMACS", `r\s+\d*\.\d+\s`, true},
	{"DIMACS with XOR clauses", `x\s*-?\d+(\s+-?\d+)*\s+0\s`, true},
	{"WCNF", `p\s+wcnf\s|((\d[-\d \t]*|c.*)?\n\s*)*h\s+-?\d`, false},
	{"incremental CNF", `p\s+inccnf\s`, false},
	{"group CNF", `p\s+gcnf\s`, false},
	{"a DIMACS graph", `p\s+(edge|col)\s`, false},
	{"AIGER", `a[ai]g\s+\d`, false},
	{"SMT-LIB", `(;.*\s+)*\(\s*(set-|declare-|define-|assert|check-sat)`, false},
	{"OPB", `\*\s*#variable`, false},
	{"XML", `<([?!]|\pL[\pL\d:_.-]*(\s|/?>\s*<|/?>\s))`, false},
	{"a tar archive", `(?s).*\x00ustar[ \x00]`, false},
}

var signs = sync.OnceValue(func() (compiled []*regexp.Regexp) {
	for _, n := range neighbours {
		compiled = append(compiled, regexp.MustCompile(`^\s*(?:`+n.sign+`)`))
	}
	return compiled
})

// explain rewords the parser's error if the text is in another format.
func (p *parser) explain(err error, text string) error {
	const window = 1 << 16
	problem, ok := errors.AsType[*Problem](err)
	if !ok {
		return err
	}
	rest := text[p.offset:min(len(text), p.offset+window)] + "\n"
	for i, n := range neighbours {
		if n.afterHeader == (p.header.line != 0) && signs()[i].MatchString(rest) {
			problem.Message = "this is " + n.name + ", which bva does not read; a formula must be DIMACS, QDIMACS or QCIR"
			return problem
		}
	}
	if p.header.line == 0 && strings.HasPrefix(strings.TrimSpace(rest), "{") {
		problem.Message = "this is JSON, not DIMACS; a saved system is read from an uncompressed file whose name ends in .json"
	}
	return problem
}
