//go:build linux || darwin

package replace

import (
	"errors"
	"io/fs"
	"os"
	"syscall"

	"golang.org/x/sys/unix"
)

// renewable reports whether a file has neither other hard links nor extended
// attributes, such as an access list, which a new file would lack.
func renewable(path string, info fs.FileInfo) bool {
	stat, ok := info.Sys().(*syscall.Stat_t)
	if !ok || stat.Nlink != 1 {
		return false
	}
	const givenToAll = "security.selinux\x00"
	names := make([]byte, len(givenToAll))
	n, err := unix.Listxattr(path, names)
	if err != nil {
		return errors.Is(err, errors.ErrUnsupported)
	}
	return n == 0 || string(names) == givenToAll
}

// inherit gives a new file the owner and group of an old one. It reports whether
// that worked, and the folder gave the file no access list.
func inherit(heir *os.File, old fs.FileInfo) bool {
	stat, ok := old.Sys().(*syscall.Stat_t)
	info, err := heir.Stat()
	return ok && err == nil && renewable(heir.Name(), info) && heir.Chown(int(stat.Uid), int(stat.Gid)) == nil
}
