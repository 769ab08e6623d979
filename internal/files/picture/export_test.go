package picture

import (
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// TraceEnd returns where the trace of a run ends, if it shows so many turns of each cycle.
func TraceEnd(w *proof.Witness, shown int) system.Config {
	t := trace{sys: w.System, rules: view.Rules(w.System), most: 1 << 30, shown: shown, laps: map[lapKey]lap{}}
	t.follow(branchTo(w.Root))
	return t.last().Config
}
