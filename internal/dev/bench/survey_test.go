package main

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/internal/dev/brute"
)

func TestPlantedTargetsAreReachable(t *testing.T) {
	for _, c := range classes {
		for seed := range uint64(4) {
			n := &napkin{class: c, Rand: rand.New(rand.NewPCG(seed, 0)), states: 3, bits: leastBits}
			sys, questions, err := n.draw()
			if err != nil {
				t.Fatal(err)
			}
			r, err := decide.New(sys).Decide(t.Context(), questions[0].Query)
			if err != nil || r.Verdict != decide.Yes {
				t.Errorf("got %v, %v for\n%s", r, err, brute.Script(sys))
			}
		}
	}
}

// The limit has passed before any work starts, so every question is kept.
func TestUnansweredQuestionsAreKept(t *testing.T) {
	s := survey{count: 1, states: 8, bits: []int{128}, limit: -time.Second, keep: filepath.Join(t.TempDir(), "kept")}
	var table strings.Builder
	if err := s.run(t.Context(), &table); err != nil {
		t.Fatal(err)
	}
	script, err := os.ReadFile(filepath.Join(s.keep, "ceiling-128-0-bounded.bva"))
	if err != nil || !strings.HasSuffix(string(script), "}\nbounded(S)\n") || !strings.HasSuffix(table.String(), "answered 0 of 59 questions.\n") {
		t.Errorf("got %v, the script %q and the table\n%s", err, script, &table)
	}
}

func TestBadSizesAreRefused(t *testing.T) {
	for _, args := range []string{"-bits 16,x", "-bits 0", "-states 0", "-states 1000", "-count -1", "more"} {
		if _, err := parseSurvey(strings.Fields(args)); err == nil {
			t.Errorf("%s was accepted", args)
		}
	}
}
