package memory

import (
	"io/fs"
	"path"
	"strconv"
	"strings"
)

// groupLimit returns the least memory limit of the process's control groups and
// their ancestors, in version 1 or 2.
func groupLimit(root fs.FS) int64 {
	limit := unlimited
	groups, _ := fs.ReadFile(root, "proc/self/cgroup") // without it there are none
	for line := range strings.Lines(string(groups)) {
		_, rest, _ := strings.Cut(strings.TrimSpace(line), ":")
		switch controller, group, _ := strings.Cut(rest, ":"); controller {
		case "":
			limit = min(limit, leastAbove(root, "sys/fs/cgroup", group, "memory.max"))
		case "memory":
			limit = min(limit, leastAbove(root, "sys/fs/cgroup/memory", group, "memory.limit_in_bytes"))
		}
	}
	return limit
}

func leastAbove(root fs.FS, mount, group, file string) int64 {
	limit := unlimited
	for group = path.Join("/", group); ; group = path.Dir(group) {
		text, _ := fs.ReadFile(root, path.Join(mount, group, file)) // a container sees only some levels
		if n, err := strconv.ParseInt(strings.TrimSpace(string(text)), 10, 64); err == nil {
			limit = min(limit, n)
		}
		if group == "/" {
			return limit
		}
	}
}
