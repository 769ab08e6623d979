// Package memory keeps the whole process within what the system allows it, since
// Go cannot recover from a failed allocation. Until [Confine] is called there
// is no ceiling, so a program that imports the library keeps its own policy.
//
// Physical memory is known on Linux and macOS. The limit of a control group is the least of memory.max, memory.high and
// memory.limit_in_bytes.
//
// Go reserves 0.8 to 1.3 GB of address space on linux/amd64 without using it. So ulimit -v 1000000 leaves about 50 MiB
// for data, and ulimit -v 2000000 about 170 MiB. At 1.5 GB and below, the runtime can fail before the program starts.
// MALLOC_ARENA_MAX=1 makes that rarer, and so does a build with CGO_ENABLED=0.
package memory

import (
	"errors"
	"fmt"
	"math"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync/atomic"
)

// unlimited stands for a limit that is absent or unknown.
const unlimited int64 = math.MaxInt64

// ErrExhausted is what the error of [Check] wraps.
var ErrExhausted = errors.New("out of memory")

// ceiling bounds the bytes of live data; 0 means that nothing does.
var ceiling atomic.Int64

// mappable is the most that a limit on address space lets the ceiling be; 0 before [Confine].
var mappable atomic.Int64

// Confine sets the ceiling to half of physical memory or of the control group's
// limit, or to wanted if that is more. The other half is room for garbage.
//
// Under a limit on address space the ceiling is at most a quarter of what is
// left, because a growing slice leaves holes that are too small for its successors.
func Confine(wanted int64) {
	mappable.Store(max(addressRoom()/4, 1))
	limit := min(max(residentLimit()/2, wanted), mappable.Load())
	ceiling.Store(limit)
	if soft := limit + limit/2; soft < debug.SetMemoryLimit(-1) {
		debug.SetMemoryLimit(soft)
	}
}

// Tighten has the runtime hand free pages back to the system rather than grow
// by more than room bytes, until loosen is called. Calls must nest.
func Tighten(room int64) (loosen func()) {
	if ceiling.Load() == 0 {
		return func() {}
	}
	usual := debug.SetMemoryLimit(-1)
	samples := []metrics.Sample{{Name: "/memory/classes/total:bytes"}, {Name: "/memory/classes/heap/released:bytes"}}
	metrics.Read(samples)
	debug.SetMemoryLimit(min(usual, int64(samples[0].Value.Uint64()-samples[1].Value.Uint64())+room))
	return func() { debug.SetMemoryLimit(usual) }
}

// Within returns limit, or the ceiling if that is lower.
func Within(limit int64) int64 {
	if c := ceiling.Load(); c > 0 {
		return min(limit, c)
	}
	return limit
}

// Mappable returns the highest ceiling that ulimit -v and -d allow, and whether they set one.
func Mappable() (int64, bool) {
	most := mappable.Load()
	return most, 0 < most && most < unlimited/4
}

// Fits reports whether n more bytes stay under the ceiling. It takes about a
// microsecond, unless it has to collect garbage to tell.
func Fits(n int64) bool {
	c := ceiling.Load()
	if c == 0 || used()+n <= c {
		return true
	}
	runtime.GC()
	// Without some room left, the work would do little but collect garbage.
	return used()+n <= c-c/8
}

// Check is [Fits] with an error for an answer.
func Check(n int64) error {
	if Fits(n) {
		return nil
	}
	return fmt.Errorf("%w: the system leaves room for %d MiB of data", ErrExhausted, ceiling.Load()>>20)
}

// Heap returns the bytes of the heap's objects, with those that are garbage but not yet collected.
func Heap() int64 {
	sample := []metrics.Sample{{Name: heapObjects}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}

const heapObjects = "/memory/classes/heap/objects:bytes"

func used() int64 {
	samples := []metrics.Sample{{Name: heapObjects}, {Name: "/memory/classes/heap/stacks:bytes"}}
	metrics.Read(samples)
	return int64(samples[0].Value.Uint64() + samples[1].Value.Uint64())
}
