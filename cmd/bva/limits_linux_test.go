//go:build !race

package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// limited runs code under a shell's ulimit, and returns the exit code and all output.
func limited(t *testing.T, limit, code string) (int, string) {
	output, err := exec.CommandContext(t.Context(), "sh", "-c", "ulimit "+limit+` && exec bva -e "$0"`, code).CombinedOutput()
	return statusOf(err), string(output)
}

func TestLittleAddressSpace(t *testing.T) {
	for name, code := range map[string]string{
		"list":      "let a = [1]; for i in 1..99 { a = a + a }",
		"string":    `let a = "a"; for i in 1..99 { a = a + a }`,
		"integers":  "[2^4000000 + i for i in 1..10^6]",
		"counters":  "system S { counters 10000; for i in 1..10^4 { init q[i] } }",
		"recursion": "fn f() { return " + strings.Repeat("[", 100) + "f()" + strings.Repeat("]", 100) + " }; f()",
		"import":    `import "/dev/zero"`,
		"read":      `read("/dev/zero")`,
	} {
		t.Run(name, func(t *testing.T) {
			status, output := limited(t, "-v 2000000", code)
			if status != exitError || !strings.HasPrefix(output, "<code>:1:") || !strings.Contains(output, "out of memory") {
				t.Errorf("exit code %d:\n%.500s", status, output)
			}
		})
	}
}

func TestAdviceOnMemoryHeedsTheAddressSpace(t *testing.T) {
	const code = `need_memory(2^50, "this")`
	for limit, want := range map[string]string{"-v 2000000": "ulimit -v or -d keeps", "-c 0": "--memory raises it"} {
		if _, output := limited(t, limit, code); !strings.Contains(output, want) {
			t.Errorf("under ulimit %s: %s", limit, output)
		}
	}
}

func TestHugeArcsKeepToTheMemory(t *testing.T) {
	status, output := limited(t, "-v 2000000", "let a = 2^4000000; net N { init p[0](a); for i in 1..10000 { p[i-1](a) -> p[i](a) } }; reach(N.p[10000] >= 1)")
	if status != exitUnknown || !strings.Contains(output, "out of memory") {
		t.Errorf("exit code %d:\n%.500s", status, output)
	}
}

func TestSaveOnAFullDiskKeepsTheOldFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "old.cnf")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	status, output := limited(t, "-f 1", `save(random_cnf(99, 999), "`+path+`")`)
	kept, _ := os.ReadFile(path)
	files, _ := os.ReadDir(filepath.Dir(path))
	if status != exitError || string(kept) != "old" || len(files) != 1 {
		t.Errorf("exit code %d, %d files, content %.20q:\n%s", status, len(files), kept, output)
	}
}
