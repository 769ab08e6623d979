package budget

import (
	"runtime"
	"runtime/debug"
	"sync/atomic"

	"github.com/bva-lang/bva/internal/base/memory"
)

// lookBytes is how much may be announced between two looks at the real heap.
const lookBytes = 1 << 20

// littered is set by work that has grown the heap by much of its limit. What it
// left must not pass for the baseline of the next, which could then take as much again.
var littered atomic.Bool

// heap compares the growth of the process's heap with a limit. Announced sizes
// only decide when to look, so a poor estimate cannot break the limit. The
// ceiling on the whole process, if there is one, applies too.
type heap struct {
	limit    int64
	baseline int64 // the heap at the first look; 0 before it
	unseen   int64
	heavy    bool   // it has grown by a quarter of the limit
	loosen   func() // undoes memory.Tighten
	crowded  bool   // several racers run at once, so that nothing here may be written
}

// admit reports whether n more bytes may be allocated.
func (h *heap) admit(n int64) bool {
	if n >= lookBytes {
		return h.fits(n)
	}
	h.unseen += n
	return h.unseen < lookBytes || h.fits(0)
}

// roomy reports whether n more bytes plainly fit, even if every racer takes as many at once.
func (h *heap) roomy(n int64) bool {
	const racers = 16
	room := h.limit
	if !h.heavy {
		room /= 4
	}
	return h.baseline != 0 && n <= memory.Within(room)/racers && memory.Heap()-h.baseline+racers*n <= room && memory.Fits(n)
}

func (h *heap) fits(wanted int64) bool {
	h.unseen = 0
	if wanted > h.limit || !memory.Fits(wanted) {
		return false
	}
	if h.baseline == 0 {
		if littered.Swap(false) {
			debug.FreeOSMemory()
		}
		h.baseline = memory.Heap()
	}
	grown := memory.Heap() - h.baseline + wanted
	if !h.heavy && grown > h.limit/4 {
		// The room is what is left of the limit, and an eighth more so that the collector can rest.
		h.heavy, h.loosen = true, memory.Tighten(h.limit-(grown-wanted)+h.limit/8)
	}
	if grown <= h.limit {
		return true
	}
	runtime.GC()
	used := memory.Heap()
	h.baseline = min(h.baseline, used)
	// Without some room left, the work would do little but collect garbage.
	return used-h.baseline+wanted <= h.limit-h.limit/8
}

// end leaves the collecting to the next work, so that stopping stays prompt.
func (h *heap) end() {
	if h.heavy {
		h.loosen()
		littered.Store(true)
	}
}
