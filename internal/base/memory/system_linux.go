package memory

import (
	"os"
	"runtime"
	"strconv"
	"strings"
	"syscall"
)

func residentLimit() int64 {
	limit := groupLimit(os.DirFS("/"))
	var info syscall.Sysinfo_t
	if syscall.Sysinfo(&info) == nil {
		limit = min(limit, int64(info.Totalram)*int64(info.Unit))
	}
	return limit
}

// addressRoom returns the bytes that ulimit -v and -d still let the process map.
func addressRoom() int64 {
	const sizeField, dataField = 0, 5
	return min(roomUnder(syscall.RLIMIT_AS, sizeField), roomUnder(syscall.RLIMIT_DATA, dataField))
}

// roomUnder returns a resource limit less its use, which is a field of statm.
func roomUnder(resource, field int) int64 {
	limit := resourceLimit(resource)
	if limit == unlimited {
		return unlimited
	}
	statm, _ := os.ReadFile("/proc/self/statm") // without it, nothing counts as used
	if fields := strings.Fields(string(statm)); field < len(fields) {
		pages, _ := strconv.ParseInt(fields[field], 10, 64)
		return limit - pages*int64(os.Getpagesize())
	}
	return limit
}

func resourceLimit(resource int) int64 {
	var limit syscall.Rlimit
	if syscall.Getrlimit(resource, &limit) != nil {
		return unlimited
	}
	return int64(min(limit.Cur, uint64(unlimited)))
}

// SpareAddressSpace matters only under ulimit -v, and may then restart the
// program, so it must be the first thing that main does.
//
// Where Go links the C library, each thread reserves a stack and a 64 MiB arena
// that it never uses, which can take all that the limit leaves. Only the
// environment at the start can turn the arenas off.
func SpareAddressSpace() {
	const arenas, maxThreads = "MALLOC_ARENA_MAX", 2
	if resourceLimit(syscall.RLIMIT_AS) == unlimited {
		return
	}
	if program, err := os.Executable(); err == nil && os.Getenv(arenas) == "" && os.Setenv(arenas, "1") == nil {
		_ = syscall.Exec(program, os.Args, os.Environ()) // if it fails, there is merely less room
	}
	runtime.GOMAXPROCS(min(runtime.GOMAXPROCS(0), maxThreads))
}
