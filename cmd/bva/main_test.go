package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
)

const root = "../.."

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"bva": main}) }

func TestScripts(t *testing.T) {
	examples, err := filepath.Abs(root + "/examples")
	if err != nil {
		t.Fatal(err)
	}
	testscript.Run(t, testscript.Params{
		Dir:           root + "/testdata/script",
		UpdateScripts: os.Getenv("UPDATE_SCRIPTS") != "",
		Cmds:          map[string]func(*testscript.TestScript, bool, []string){"exits": exits, "appears": appears},
		Setup: func(env *testscript.Env) error {
			env.Setenv("EXAMPLES", examples)
			return nil
		},
	})
}

// exits is the script command "exits CODE PROGRAM ARGS...".
func exits(ts *testscript.TestScript, _ bool, args []string) {
	if got := statusOf(ts.Exec(args[1], args[2:]...)); strconv.Itoa(got) != args[0] {
		ts.Fatalf("exit code %d, want %s", got, args[0])
	}
}

// appears is the script command "appears FILE", which waits for a program in the background to write it.
func appears(ts *testscript.TestScript, _ bool, args []string) {
	for range 6000 {
		if _, err := os.Stat(ts.MkAbs(args[0])); err == nil {
			return
		}
		time.Sleep(10 * time.Millisecond)
	}
	ts.Fatalf("%s did not appear", args[0])
}

func statusOf(err error) int {
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		return exit.ExitCode()
	}
	if err != nil {
		return -1
	}
	return 0
}

// runEach runs bva on each file that matches, and passes on how it ended.
func runEach(t *testing.T, pattern string, check func(t *testing.T, file string, status int, stderr string)) {
	files, err := filepath.Glob(filepath.Join(root, pattern))
	if err != nil || len(files) == 0 {
		t.Fatal("no file matches", pattern, err)
	}
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			t.Parallel()
			var stderr strings.Builder
			cmd := exec.CommandContext(t.Context(), "bva", file)
			cmd.Stderr = &stderr
			status := statusOf(cmd.Run())
			check(t, file, status, stderr.String())
		})
	}
}

func succeeds(t *testing.T, _ string, status int, stderr string) {
	if status != exitDone {
		t.Errorf("exit code %d:\n%s", status, stderr)
	}
}

func TestCases(t *testing.T)    { runEach(t, "testdata/cases/*.bva", succeeds) }
func TestExamples(t *testing.T) { runEach(t, "examples/*.bva", succeeds) }
func TestLectures(t *testing.T) { runEach(t, "examples/papers/*.bva", succeeds) }

func TestVetIsSilentOnTheProjectsScripts(t *testing.T) {
	scripts := 0
	err := filepath.WalkDir(root, func(file string, _ fs.DirEntry, err error) error {
		meantToFail := strings.Contains(filepath.ToSlash(file), "testdata/errors") || strings.Contains(filepath.ToSlash(file), "parser/testdata")
		if err != nil || filepath.Ext(file) != ".bva" || meantToFail {
			return err
		}
		scripts++
		if out, err := exec.CommandContext(t.Context(), "bva", "vet", file).CombinedOutput(); err != nil || len(out) > 0 {
			t.Errorf("%s: %v\n%s", file, err, out)
		}
		return nil
	})
	if err != nil || scripts < 20 {
		t.Errorf("%v, after %d scripts", err, scripts)
	}
}

var expectation = regexp.MustCompile(`^# exit (\d+), line (\d+), mentions (.+)`)

// TestErrors checks that each script fails as its first line says.
func TestErrors(t *testing.T) {
	runEach(t, "testdata/errors/*.bva", func(t *testing.T, file string, status int, stderr string) {
		content, err := os.ReadFile(file)
		want := expectation.FindStringSubmatch(string(content))
		if err != nil || want == nil {
			t.Fatal("cannot read the first line", err)
		}
		_, message, placed := strings.Cut(stderr, fmt.Sprintf("%s:%s:", file, want[2]))
		message, _, _ = strings.Cut(message, "\n")
		if strconv.Itoa(status) != want[1] || !placed || !strings.Contains(message, want[3]) {
			t.Errorf("want %s; got exit %d:\n%s", want[0], status, stderr)
		}
	})
}
