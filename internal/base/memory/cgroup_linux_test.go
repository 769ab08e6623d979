package memory

import (
	"testing"
	"testing/fstest"
)

func TestGroupLimit(t *testing.T) {
	for want, files := range map[int64]map[string]string{
		unlimited: {},
		100: {
			"proc/self/cgroup":             "0::/a/b\n",
			"sys/fs/cgroup/a/b/memory.max": "max\n",
			"sys/fs/cgroup/a/memory.max":   "100\n",
			"sys/fs/cgroup/memory.max":     "900\n",
		},
		200: {
			"proc/self/cgroup":                           "5:cpu:/\n4:memory:/hidden\n0::/\n",
			"sys/fs/cgroup/memory/memory.limit_in_bytes": "200\n",
		},
		300: {
			"proc/self/cgroup":              "0::/a/b\n",
			"sys/fs/cgroup/a/b/memory.max":  "900\n",
			"sys/fs/cgroup/a/b/memory.high": "max\n",
			"sys/fs/cgroup/a/memory.high":   "300\n",
		},
		400: {
			"proc/self/cgroup": "4:cpu,memory,pids:/a\n3:name=memory:/b\n",
			"sys/fs/cgroup/cpu,memory,pids/a/memory.limit_in_bytes": "400\n",
			"sys/fs/cgroup/memory/b/memory.limit_in_bytes":          "1\n",
		},
		500: {
			"proc/self/cgroup": "4:cpu,memory:/box/job\n",
			"proc/self/mountinfo": "odd\n30 2 0:9 /box /my\\040groups rw shared:1 - cgroup none rw,memory,cpu\n" +
				"31 2 0:9 /bo /other rw - cgroup none rw,memory,cpu\n",
			"my groups/job/memory.limit_in_bytes": "500\n",
			"other/memory.limit_in_bytes":         "1\n",
		},
		600: {
			"proc/self/cgroup":                    "0::/a\n",
			"proc/self/mountinfo":                 "30 2 0:9 / /sys/fs/cgroup/unified rw - cgroup2 cgroup2 rw\n",
			"sys/fs/cgroup/unified/a/memory.high": "600\n",
		},
	} {
		root := fstest.MapFS{}
		for name, text := range files {
			root[name] = &fstest.MapFile{Data: []byte(text)}
		}
		if got := groupLimit(root); got != want {
			t.Errorf("got %d, want %d", got, want)
		}
	}
}
