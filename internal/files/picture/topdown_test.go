package picture_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/dev/filetest"
	"github.com/bva-lang/bva/internal/files/picture"
)

// arrows lists the edges of a .dot file, sorted, by the labels of their ends and their own.
func arrows(dot string) (all []string) {
	labels := map[string]string{}
	for _, m := range regexp.MustCompile(`(?m)^  (n\d+) \[label="([^"]*)"`).FindAllStringSubmatch(dot, -1) {
		labels[m[1]] = m[2]
	}
	for _, m := range regexp.MustCompile(`(n\d+) -> (n\d+) \[label="([^"]*)"`).FindAllStringSubmatch(dot, -1) {
		all = append(all, strings.TrimSpace(labels[m[1]]+" > "+labels[m[2]]+" "+strings.TrimSpace(m[3])))
	}
	return slices.Sorted(slices.Values(all))
}

func TestTopDownDrawsRulesAsWritten(t *testing.T) {
	const declared = "system T topdown { final f; r -> h, h : +2; h -> f : -3 }\n"
	for drawn, want := range map[string][]string{
		"T":                   {"+ > h", "+ > h", `h > f\nfinal 0 −3`, "r > + +2"},
		"witness(reach(T.r))": {"+ > h(3)", "+ > h(3)", "> r(4)", "h(3) > f(0) −3", "r(4) > + +2"},
	} {
		if got := arrows(filetest.Ran(t, declared+"save("+drawn+", FILE, topdown = true)", "t.dot")); !slices.Equal(got, want) {
			t.Errorf("%s: got %q, want %q", drawn, got, want)
		}
	}
}

func TestTopDownCyclesGoFromTheRoot(t *testing.T) {
	w, write := nestedLasso(t), picture.Style{TopDown: true}.Witnesses()[".dot"]
	if err := write(nil, &strings.Builder{}, w); err == nil || !strings.Contains(err.Error(), "no root") {
		t.Errorf("a lasso gave %v", err)
	}
	w.Loop = nil
	if err := write(nil, &strings.Builder{}, w); err == nil || !strings.Contains(err.Error(), "with when") {
		t.Errorf("a test gave %v", err)
	}
	w = &proof.Witness{System: filetest.Declared(t, "system S topdown { final p; p -> p : -3; p -> p : +2 }"), Root: w.Root}
	dot := filetest.Exported(t, write, w)
	filetest.Contains(t, dot, `cycle 1 is\np → p : +2\np → p : −3`)
	filetest.Contains(t, dot, `7 turns of\ncycle 1\n5 turns of cycle 2`)
}
