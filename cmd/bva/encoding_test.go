package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

func TestLegacyCodePagesAreNeverSilent(t *testing.T) {
	saved, err := os.ReadFile(root + "/testdata/saved/reach.json")
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range []struct {
		name, message string
		accepted      bool
	}{
		{"caf\xe9", `Windows-1252 gives the name "café"`, true},
		{"\xf1\xf2\xee\xef", "cannot be told; save the file as UTF-8", false},
	} {
		dir := t.TempDir()
		text := strings.ReplaceAll(string(saved), `"done"`, `"`+c.name+`"`)
		if err := os.WriteFile(filepath.Join(dir, "old.json"), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		for _, args := range [][]string{{"check", "old.json"}, {"-e", `states(read("old.json"))`}} {
			cmd := exec.CommandContext(t.Context(), "bva", args...)
			cmd.Dir = dir
			if output, err := cmd.CombinedOutput(); (err == nil) != c.accepted || !strings.Contains(string(output), c.message) {
				t.Errorf("%q on %q: got %v and\n%s", args, c.name, err, output)
			}
		}
	}
}
