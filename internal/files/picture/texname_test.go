package picture

import "testing"

func TestStringIndicesAreQuotedSubscripts(t *testing.T) {
	for name, want := range map[string]string{
		`a[1]`:        `\textit{a}_{1}`,
		`a'[-1, "1"]`: "\\textit{a}'_{-1, \\mbox{\\scriptsize``\\textit{1}''}}",
		`a["%"]`:      "\\textit{a}_{\\mbox{\\scriptsize``\\textit{{\\upshape\\ttfamily\\char37}}''}}",
	} {
		if got := texName(name); got != want {
			t.Errorf("%s is set as %s, want %s", name, got, want)
		}
	}
}
