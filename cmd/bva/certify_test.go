package main

import (
	"encoding/json"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// TestRandomCasesAreCertified requires a certificate for every verdict, maximum and set of values.
func TestRandomCasesAreCertified(t *testing.T) {
	files, err := filepath.Glob(root + "/testdata/cases/random-*.bva")
	if err != nil || len(files) == 0 {
		t.Fatal("there are no random cases", err)
	}
	output, err := exec.CommandContext(t.Context(), "bva", append(files, "--certify", "--json")...).Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(output)) {
		var r struct {
			Query, Value string
			Certified    *bool
		}
		if err := json.Unmarshal([]byte(line), &r); err != nil || r.Certified == nil {
			t.Fatal(line, err)
		}
		exempt := r.Value != "" && !strings.HasPrefix(r.Query, "max") && !strings.HasPrefix(r.Query, "values")
		if *r.Certified == exempt {
			t.Error(line)
		}
	}
}
