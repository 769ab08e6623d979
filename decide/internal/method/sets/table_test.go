package sets

import (
	"testing"

	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// Small systems end before a scout sets out, so its graph is tried here.
func TestViewsOfAGraphHaveItsValues(t *testing.T) {
	shape := brute.Shape{States: 9, Update: 7, Constant: 30, Branching: 10, Disequality: 10, Comparison: 25}
	shortened := 0
	for seed := range 3000 {
		sys := shape.Random(seed)
		g, q := graph.New(sys), system.State(seed%len(sys.States()))
		want, short := newTable(g).valuesOf(nil, q), g.Shortcut()
		if short != g {
			shortened++
		}
		for name, view := range map[string]*graph.Graph{"shortcut": short, "fused": short.Fuse(q)} {
			table := newTable(view)
			got := table.valuesOf(nil, q)
			if !natset.Equal(nil, got, want) {
				t.Fatalf("%s: q%d has %s, not %s, in %s", name, q, got, want, brute.Script(sys))
			}
			for p := range got.Progressions() {
				w := proof.Witness{System: sys, Root: table.derive(nil, q, p.Lo)}
				if err := w.Check(nil); err != nil || !w.Root.Counters[0].Eq(p.Lo) {
					t.Fatalf("%s: the run to q%d(%s) is wrong (%v) in %s", name, q, p.Lo, err, brute.Script(sys))
				}
			}
		}
	}
	if shortened < 500 {
		t.Errorf("only %d systems have a shortcut", shortened)
	}
}
