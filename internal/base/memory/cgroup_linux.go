package memory

import (
	"io/fs"
	"path"
	"slices"
	"strconv"
	"strings"
)

// A mount shows the control groups from top downwards in a directory.
type mount struct{ top, directory string }

// groupLimit returns the least memory limit of the process's control groups and
// their ancestors, in version 1 or 2. memory.high counts as a limit, because
// past it the kernel slows the process almost to a halt.
func groupLimit(root fs.FS) int64 {
	limit := unlimited
	version1, version2 := mounts(root)
	groups, _ := fs.ReadFile(root, "proc/self/cgroup") // without it there are none
	for line := range strings.Lines(string(groups)) {
		_, rest, _ := strings.Cut(strings.TrimSpace(line), ":")
		switch controllers, group, _ := strings.Cut(rest, ":"); {
		case controllers == "":
			for _, m := range append(version2, mount{"/", "/sys/fs/cgroup"}) {
				limit = min(limit, m.leastAbove(root, group, "memory.max"), m.leastAbove(root, group, "memory.high"))
			}
		case listsMemory(controllers):
			for _, m := range append(version1, mount{"/", "/sys/fs/cgroup/memory"}, mount{"/", "/sys/fs/cgroup/" + controllers}) {
				limit = min(limit, m.leastAbove(root, group, "memory.limit_in_bytes"))
			}
		}
	}
	return limit
}

func listsMemory(list string) bool { return slices.Contains(strings.Split(list, ","), "memory") }

// mounts returns where the hierarchies that can limit memory are mounted.
func mounts(root fs.FS) (version1, version2 []mount) {
	unescape := strings.NewReplacer(`\040`, " ", `\011`, "\t", `\012`, "\n", `\134`, `\`).Replace
	table, _ := fs.ReadFile(root, "proc/self/mountinfo") // without it, the usual places remain
	for line := range strings.Lines(string(table)) {
		before, after, _ := strings.Cut(line, " - ")
		place, system := strings.Fields(before), strings.Fields(after)
		if len(place) < 5 || len(system) < 2 {
			continue
		}
		switch m := (mount{unescape(place[3]), unescape(place[4])}); {
		case system[0] == "cgroup2":
			version2 = append(version2, m)
		case system[0] == "cgroup" && listsMemory(system[len(system)-1]):
			version1 = append(version1, m)
		}
	}
	return version1, version2
}

// leastAbove returns the least number in the file of that name, over the group and those of its ancestors that m shows.
func (m mount) leastAbove(root fs.FS, group, file string) int64 {
	limit := unlimited
	group, shown := strings.CutPrefix(group+"/", strings.TrimSuffix(m.top, "/")+"/")
	if !shown {
		return limit
	}
	for group = path.Join("/", group); ; group = path.Dir(group) {
		text, _ := fs.ReadFile(root, path.Join(".", m.directory, group, file)) // a container sees only some levels
		if n, err := strconv.ParseInt(strings.TrimSpace(string(text)), 10, 64); err == nil {
			limit = min(limit, n)
		}
		if group == "/" {
			return limit
		}
	}
}
